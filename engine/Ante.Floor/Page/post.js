// The specialist's post: the Display Book, rotations, a series' parameters, and the windows that he allocates by hand.

import { byId, make, setText } from "./elements.js";
import { arrange, count, countdown, dim, showRows, sideCell } from "./rows.js";
import { windowWords } from "./trade.js";

/** @param {Frame} changes */
export function show({ post }) {
    if (!post) return;
    showDisplayBook(post);
    showRotations(post);
    showParameters(post);
    arrange(byId("due"), post.due.map(window => ({ key: window.number, window })), ({ window }) => allocationTicket(window));
}

/** @param {Post} post */
function showDisplayBook({ displayed, displayBook, assist }) {
    const assistMs = (assist?.assistNs ?? 0) / 1e6;
    setText(byId("displayed"), displayed > displayBook.length ? `the oldest ${displayBook.length} of ${count(displayed)}` : "");
    showRows("display", displayBook.map(({ owner, id, origin, series, side, size, price, assistAt }) => {
        const order = `${owner}/${id}`;
        const actions = [
            { label: "Execute", line: `execute ${order}` },
            { label: "All", line: `execute ${order} all` },
            { label: "Book", line: `book ${order}` },
            { label: "Send away", line: `send ${order}` },
        ];
        const clock = assistAt ? { from: assistAt - assistMs, until: assistAt } : dim(price ? "overdue" : "none");
        const terms = [series?.label ?? "", sideCell(side), size, price ?? "market"];
        return { key: order, cells: [clock, order, dim(origin ?? "undisclosed"), ...terms, { actions }] };
    }));
}

/** @param {Post} post */
function showRotations({ rotations }) {
    showRows("rotations", rotations.map(({ series, state, indication }) => {
        const imbalance = indication?.imbalance ?? 0;
        const side = imbalance > 0 ? "buy" : "sell";
        const [label, verb] = state === "open" ? ["Close", "close"] : ["Open", "open"];
        const needsHisPrice = indication?.needsPrice || state === "manual";
        return {
            key: series.id,
            cells: [
                series.label,
                dim(state),
                indication?.price ?? null,
                indication?.volume ?? null,
                imbalance === 0 ? dim(indication ? "even" : "") : { text: `${side} ${count(Math.abs(imbalance))}`, tone: side },
                needsHisPrice ? { text: "give a price", tone: "accent" } : { actions: [{ label, line: `${verb} ${series.name}` }] },
            ],
        };
    }));
}

/** @param {Post} post */
function showParameters({ parameters, assist }) {
    const approval = assist?.isUnapproved ? ", not approved in time" : assist?.approvalDueAt ? ", approval is due" : "";
    setText(byId("emergency-now"), parameters ? `is ${parameters.emergencyTicks} away, for ${count(parameters.emergencySize)}` : "");
    setText(byId("engaged-now"), parameters ? `is ${parameters.isDisengaged ? "by hand" : "by rule"} in this series` : "");
    setText(byId("assist-now"), assist ? `is ${assist.isAssistOff ? "off" : "on"}${approval}` : "");
}

/** @param {TakeWindow} window */
function allocationTicket(window) {
    const { series, side, price, shares, closesAt, dueAt } = window;
    const heading = make("h3", {}, `Allocate ${windowWords(window)}`, countdown({ from: closesAt, until: dueAt ?? closesAt }));
    const fields = shares.map(({ member, claim }, place) => {
        const input = make("input", { name: `share${place}`, inputMode: "numeric" });
        input.dataset.prefix = `${member}=`;
        return make("label", {}, `${member}, up to ${count(claim)}`, input);
    });
    const form = make("form", {}, heading, ...fields, make("button", { className: "primary" }, "Allocate"));
    form.dataset.line = `allocate ${series?.name} ${side} ${price} ${shares.map((_, place) => `{share${place}}`).join(" ")}`;
    return form;
}
