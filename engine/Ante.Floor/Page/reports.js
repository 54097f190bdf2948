// The reports of `ante report`: their last rows on the screen, or all of them as a file.

import { byId, find, make, setOptions, setText } from "./elements.js";
import { ask, wordsOf } from "./link.js";
import { count } from "./rows.js";
import { currentPass } from "./sign-in.js";

const form = find("#report", HTMLFormElement);
const note = byId("report-note");

form.addEventListener("submit", async event => {
    event.preventDefault();
    const fields = new FormData(form, event.submitter);
    const [kind, className, member] = ["kind", "className", "member"].map(name => `${fields.get(name) ?? ""}`.trim() || null);
    const isCsv = fields.has("csv");
    setText(note, "reading the journal…");
    try {
        const response = await ask("report", { pass: currentPass(), kind, className, member, isCsv });
        if (isCsv) save(await response.blob(), `${kind}.csv`);
        else showReport(await response.json());
    } catch (problem) {
        setText(note, wordsOf(problem));
    }
});

/** @param {Frame} changes */
export function show({ control }) {
    if (!control) return;
    const labels = control.reports.map(({ name, summary }) => `${name}: ${summary}`);
    setOptions(find("#report-kinds", HTMLSelectElement), control.reports.map(report => report.name), labels);
}

/** @param {{ columns: string[], rows: string[][], count: number, notes: string[] }} report */
function showReport({ columns, rows, count: all, notes }) {
    const looks = columns.map((_, place) => (rows.every(row => /^[-\d.]*$/.test(row[place] ?? "")) ? "number" : ""));
    byId("report-columns").replaceChildren(...columns.map((name, place) => make("th", { className: looks[place] }, name)));
    byId("report-rows").replaceChildren(
        ...rows.map(row => make("tr", {}, ...row.map((text, place) => make("td", { className: looks[place] }, text)))));
    const size = `${all > rows.length ? `the last ${rows.length} of ` : ""}${count(all)} ${all === 1 ? "row" : "rows"}`;
    setText(note, [size, ...notes].join("; "));
}

/**
 * @param {Blob} file
 * @param {string} name
 */
function save(file, name) {
    const href = URL.createObjectURL(file);
    make("a", { href, download: name }).click();
    URL.revokeObjectURL(href);
    setText(note, `saved as ${name}`);
}
