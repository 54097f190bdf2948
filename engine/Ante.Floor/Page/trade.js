// The handheld: both books, the member's orders and fills, and the take-size windows.

import { timeOfDay } from "./clock.js";
import { byId, setText } from "./elements.js";
import { count, dim, showRows, sideCell } from "./rows.js";

const maxFills = 500;

/** @type {Record<string, string>} */
const reasons = {
    "first": "as the first taker",
    "customer": "for a customer, first",
    "parity": "for a customer, on parity",
    "specialist": "as the specialist’s share",
    "shared": "shared with the others",
    "leftover": "of what the others left",
    "by-hand": "by the specialist’s hand",
};

/**
 * A console that has restarted knows only the fills since, so the page keeps those that it has had.
 * @type {Fill[]}
 */
let fills = [];

export function forgetFills() {
    fills = [];
}

/**
 * @param {Frame} changes
 * @param {Frame} all
 */
export function show(changes, all) {
    if (changes.books) showBooks(changes.books);
    if (changes.orders) showOrders(changes.orders);
    if (changes.fills) showFills(changes.fills);
    if (changes.windows) showRows("windows", changes.windows.map(openRow));
    if (changes.splits) showRows("splits", changes.splits.flatMap(window => splitRows(window, all.me?.name)));
}

/**
 * The Central Book from the highest offer down to the lowest bid, and below it the Display Book in its own order.
 * @param {NonNullable<Frame["books"]>} books
 */
function showBooks({ refusal, lines }) {
    /** @param {Side} side */
    const central = side => lines
        .filter(line => !["display", "close"].includes(line.kind) && line.side === side)
        .sort((one, other) => (side === "buy" ? -1 : 1) * (Number(one.price ?? 0) - Number(other.price ?? 0)));
    const parts = [central("sell").reverse(), central("buy"), lines.filter(line => ["display", "close"].includes(line.kind))];
    setText(byId("books-empty"), refusal ? `The books are not shown: ${refusal}.` : "Both books are empty.");
    showRows("books", parts.flatMap((part, index) => part.map(({ kind, side, price, size, who, origin }, place) => ({
        key: `${index} ${place}`,
        look: index > 0 && place === 0 ? "divided" : "",
        cells: [
            { text: kind, tone: kind === "display" ? "accent" : "dim" },
            [who, origin].filter(Boolean).join(", "),
            side === "buy" ? size : null,
            { text: price ?? "market", tone: side },
            side === "sell" ? size : null,
        ],
    }))));
}

/** @param {NonNullable<Frame["orders"]>} orders */
function showOrders({ refusal, lines }) {
    setText(byId("orders-empty"), refusal ? `They are not listed: ${refusal}.` : "No live order.");
    showRows("orders", lines.map(({ id, series, side, size, price, stop, timeInForce, waits }) => ({
        key: id,
        cells: [
            id, series?.label ?? "", sideCell(side), size, price ?? "market", dim(timeInForce), dim(stop ? `stop ${stop}` : waits),
            { actions: [{ label: "Cancel", line: `cancel ${id}` }] },
        ],
    })));
}

/** @param {Fill[]} latest */
function showFills(latest) {
    const numbers = new Set(latest.map(fill => fill.number));
    fills = [...latest, ...fills.filter(fill => !numbers.has(fill.number))]
        .sort((one, other) => other.time - one.time || other.number - one.number)
        .slice(0, maxFills);
    showRows("fills", fills.map(({ number, time, label, side, size, price, source }) => ({
        key: number,
        cells: [dim(timeOfDay(time)), label, sideCell(side), size, price, dim(source)],
    })));
}

/** @param {TakeWindow} window */
export const windowWords = ({ series, side, pool, price }) => `${series?.label ?? ""} ${side} ${count(pool)} at ${price}`;

/**
 * @param {TakeWindow} window
 * @returns {Row}
 */
function openRow(window) {
    const { number, side, openedAt, closesAt, dueAt, shares } = window;
    const claims = shares.map(({ member, claim }) => `${member} ${count(claim)}`).join(", ");
    const left = dueAt ? { text: "by hand", tone: "accent" } : { from: openedAt, until: closesAt };
    return { key: number, cells: [{ text: windowWords(window), tone: side }, claims, left] };
}

/**
 * @param {TakeWindow} window
 * @param {string | undefined} me
 * @returns {Row[]}
 */
function splitRows(window, me) {
    const { number, side, closesAt, shares } = window;
    return [
        { key: number, look: "heading", cells: [{ text: windowWords(window), tone: side, span: 3 }, dim(timeOfDay(closesAt))] },
        ...shares.map(({ member, claim, won, basis }) => ({
            key: `${number} ${member}`,
            look: member === me ? "mine" : "",
            cells: [member, claim, won, dim(won === 0 ? "nothing was left" : reasonsIn(basis))],
        })),
    ];
}

/** @param {Record<string, number>} basis */
const reasonsIn = basis => Object.entries(basis).map(([rule, size]) => `${count(size)} ${reasons[rule] ?? rule}`).join("\n");
