// The exchange's rates and round trip over the last three minutes, each on a scale from zero.

import { byId, make, setText } from "./elements.js";
import { count } from "./rows.js";

const spanMs = 180_000;

/** @type {{ unit: string, lines: [label: string, field: keyof Reading][] }[]} */
const plans = [
    { unit: "a second", lines: [["Mass-quoted", "quotes"], ["ABBO changes", "abbos"]] },
    { unit: "a second", lines: [["Commands", "commands"], ["Trades", "trades"]] },
    { unit: "µs", lines: [["Round trip, median", "ping"], ["slowest", "slowestPing"]] },
    { unit: "%", lines: [["Processor busy", "busy"]] },
];

const charts = plans.map(({ unit, lines }) => {
    const picture = drawing("svg", { viewBox: "0 0 100 100", preserveAspectRatio: "none", role: "img", "aria-label": lines[0]?.[0] ?? "" });
    const parts = lines.map(([label, field], place) => {
        const className = place === 0 ? "first" : "second";
        return { label, field, legend: make("span", { className }), line: picture.appendChild(drawing("polyline", { class: className })) };
    });
    const scale = make("span", { className: "top" });
    byId("charts").append(make("figure", {}, make("figcaption", {}, ...parts.map(part => part.legend)), scale, picture));
    return { unit, scale, parts };
});

/** @param {Frame} changes */
export function show({ readings }) {
    const last = readings?.at(-1);
    if (!readings || !last) return;

    const shown = readings.filter(reading => reading.time > last.time - spanMs && reading.time <= last.time);
    for (const { unit, scale, parts } of charts) {
        const top = roundUp(Math.max(1, ...parts.flatMap(({ field }) => shown.map(reading => reading[field] ?? 0))));
        setText(scale, `${count(top)} ${unit}`);
        for (const { label, field, legend, line } of parts) {
            const points = shown
                .filter(reading => reading[field] !== null)
                .map(reading => `${100 - (100 * (last.time - reading.time)) / spanMs},${99 - (98 * (reading[field] ?? 0)) / top}`);
            line.setAttribute("points", points.join(" "));
            setText(legend, `${label} ${last[field] === null ? "–" : count(last[field])}`);
        }
    }
}

/**
 * To 1, 2 or 5 times a power of ten.
 * @param {number} value
 */
function roundUp(value) {
    const power = 10 ** Math.floor(Math.log10(value));
    return power * ([1, 2, 5].find(step => step * power >= value) ?? 10);
}

/**
 * @param {string} tag
 * @param {Record<string, string>} attributes
 */
function drawing(tag, attributes) {
    const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
    Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
    return element;
}
