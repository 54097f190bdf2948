// The option chain: calls, strikes and puts of one expiry, and the series that is chosen in it.

import { byId, find, findAll, make, setText } from "./elements.js";
import { arrange, count } from "./rows.js";

/** @typedef {{ series: Series, cells: HTMLElement[], row: number, isPut: boolean, quote?: Quote }} Place */

// A side's cells, in the order of a quote's fields: size, bid, offer, size, last and volume.
const looks = ["number dim", "number buy", "number sell", "number dim", "number", "number dim"];
const expiryDate = new Intl.DateTimeFormat("en-GB", { timeZone: "UTC", day: "numeric", month: "short", year: "2-digit" });
const body = find("#chain", HTMLTableSectionElement);

/** @type {Map<number, Place>} */
const places = new Map();

/** @type {Chain} */
let chain = { className: null, expiries: [], expiry: null, notShown: 0, rows: [] };

/** @type {Place | undefined} */
let chosen;
let moneyRow = -1;

/** @type {{ onSeries: (series: Series | null) => void, onExpiry: (expiry: string) => void }} */
let listener;

export const chosenSeries = () => chosen?.series;

export const chosenQuote = () => chosen?.quote;

/** @param {typeof listener} given */
export function start(given) {
    listener = given;
}

/**
 * @param {Frame} changes
 * @param {Frame} all
 */
export function show(changes, all) {
    if (changes.chain) list(changes.chain);
    if (changes.chain || changes.quotes) all.quotes?.forEach(showQuote);
    if (changes.chain || changes.underlying !== undefined) markTheMoney(Number(all.underlying ?? Number.NaN));
    if (changes.chain) chooseAgain();
}

/**
 * @param {number} rows Down, or up if below zero.
 * @param {boolean | undefined} isPut
 */
export function move(rows, isPut = chosen?.isPut) {
    const row = chain.rows[Math.max(0, Math.min(chain.rows.length - 1, (chosen?.row ?? 0) + rows))];
    choose(places.get((isPut ? row?.put ?? row?.call : row?.call ?? row?.put)?.id ?? -1));
    body.rows[chosen?.row ?? 0]?.scrollIntoView({ block: "nearest" });
}

/** @param {number} step */
export function moveExpiry(step) {
    const expiry = chain.expiries[chain.expiries.indexOf(chain.expiry ?? "") + step];
    if (expiry) listener.onExpiry(expiry);
}

/** @param {Chain} listed */
function list(listed) {
    chain = listed;
    moneyRow = -1;
    places.clear();
    const hasTwoRoots = new Set(chain.rows.map(row => row.root)).size > 1;
    body.replaceChildren(...chain.rows.map(({ strike, root, call, put }, row) => {
        const [calls, puts] = [cellsFor(call, row, false), cellsFor(put, row, true)];
        const words = strike === null ? root : `${hasTwoRoots ? `${root} ` : ""}${strike}`;
        const middle = make("td", { className: "middle strike" }, words);
        return make("tr", {}, ...calls.slice(4).reverse(), ...calls.slice(0, 4), middle, ...puts);
    }));

    const isShare = chain.rows[0]?.strike === null;
    byId("chain-panel").classList.toggle("shares", isShare);
    setText(byId("not-shown"), chain.notShown > 0 ? `${count(chain.notShown)} more series are not shown` : "");
    const expiries = chain.expiries.map(key => ({ key, isCurrent: key === chain.expiry }));
    arrange(byId("expiries"), expiries, ({ key }) => expiryButton(key), (button, { isCurrent }) => {
        button.ariaCurrent = `${isCurrent}`;
        if (isCurrent) button.scrollIntoView({ block: "nearest", inline: "nearest" });
    });
}

/** @param {string} expiry */
function expiryButton(expiry) {
    const words = /^\d/.test(expiry) ? expiryDate.format(Date.parse(expiry)) : expiry;
    return make("button", { tabIndex: -1, onclick: () => listener.onExpiry(expiry) }, words);
}

/**
 * @param {Series | null} series
 * @param {number} row
 * @param {boolean} isPut
 */
function cellsFor(series, row, isPut) {
    const cells = looks.map(className => make("td", { className, onclick: () => series && choose(places.get(series.id)) }));
    if (series) places.set(series.id, { series, cells, row, isPut });
    return cells;
}

/** @param {Quote} quote */
function showQuote(quote) {
    const [id, bidSize, bid, offer, offerSize, last, volume, state] = quote;
    const place = places.get(id);
    if (!place || place.quote?.every((field, index) => field === quote[index])) return;

    const isOpen = state === "open";
    const texts = [bid && count(bidSize), isOpen ? bid ?? "–" : state, isOpen ? offer ?? "–" : "", offer && count(offerSize), last];
    [...texts, volume > 0 ? count(volume) : ""].forEach((text, index) => place.cells[index] && setText(place.cells[index], text ?? ""));
    place.cells[1]?.classList.toggle("state", !isOpen);
    place.quote = quote;
}

/** @param {number} underlying NaN if the exchange has no price for it. */
function markTheMoney(underlying) {
    const above = chain.rows.findIndex(row => row.strike !== null && row.strike >= underlying);
    const row = above < 0 && chain.rows[0]?.strike && underlying > 0 ? chain.rows.length : above;
    if (row === moneyRow) return;

    body.rows[moneyRow]?.classList.remove("at-the-money");
    moneyRow = row;
    body.rows[moneyRow]?.classList.add("at-the-money");
    for (const place of places.values())
        place.cells.forEach(cell => cell.classList.toggle("in-the-money", moneyRow >= 0 && place.row < moneyRow !== place.isPut));
}

/** A series that is still there stays chosen. Otherwise it is the one at the money. */
function chooseAgain() {
    const same = places.get(chosen?.series.id ?? -1);
    const row = chain.rows[moneyRow] ?? chain.rows[Math.floor(chain.rows.length / 2)];
    choose(same ?? places.get((row?.call ?? row?.put)?.id ?? -1));
    if (!same) centre();
}

export function centre() {
    body.rows[chosen?.row ?? 0]?.scrollIntoView({ block: "center" });
}

/** @param {Place | undefined} place */
function choose(place) {
    chosen?.cells.forEach(cell => cell.classList.remove("picked"));
    chosen = place;
    chosen?.cells.forEach(cell => cell.classList.add("picked"));
    findAll(".chosen").forEach(label => setText(label, chosen?.series.label ?? ""));
    listener.onSeries(chosen?.series ?? null);
}
