// Keeps a table's rows in step with a list. Only what has changed is touched, so a button keeps the focus while the rest moves.

import { find, make } from "./elements.js";

/** @type {WeakMap<Element, string>} */
const shown = new WeakMap();
const grouped = new Intl.NumberFormat("en-US");

/** @param {number} number */
export const count = number => grouped.format(number);

/** @param {Side} side */
export const sideCell = side => ({ text: side, tone: side });

/** @param {string} text */
export const dim = text => ({ text, tone: "dim" });

/** @param {{ from: number, until: number }} times */
export function countdown({ from, until }) {
    const element = make("span", { className: "clock" }, make("progress", { max: Math.max(1, until - from) }), make("span"));
    element.dataset.until = `${until}`;
    return element;
}

/**
 * @param {string} id Of the table's body.
 * @param {Row[]} rows
 */
export function showRows(id, rows) {
    const body = find(`#${id}`, HTMLTableSectionElement);
    const headings = body.parentElement?.querySelectorAll("th") ?? [];
    arrange(body, rows, () => make("tr"), (element, row) => {
        element.className = row.look ?? "";
        row.cells.forEach((cell, place) => {
            const target = element.cells[place] ?? element.insertCell();
            if (hasChanged(target, cell)) showCell(target, cell, headings[place]?.className ?? "");
        });
    });
}

/**
 * Gives a parent one child for each item, in order, and keeps the child that an item already has.
 * @template {{ key: string | number }} T
 * @template {HTMLElement} E
 * @param {HTMLElement} parent
 * @param {T[]} items
 * @param {(item: T) => E} create
 * @param {(element: E, item: T) => void} update
 */
export function arrange(parent, items, create, update = () => {}) {
    const wanted = new Set(items.map(item => `${item.key}`));
    const known = new Map(/** @type {E[]} */ ([...parent.children]).map(child => [child.dataset.key ?? "", child]));
    for (const [key, child] of known) {
        if (!wanted.has(key)) child.remove();
    }

    let next = parent.firstElementChild;
    for (const item of items) {
        const element = known.get(`${item.key}`) ?? create(item);
        element.dataset.key ??= `${item.key}`;
        if (element === next) next = element.nextElementSibling;
        else parent.insertBefore(element, next);
        if (hasChanged(element, item)) update(element, item);
    }
}

/**
 * @param {Element} element
 * @param {unknown} value
 */
function hasChanged(element, value) {
    const [before, now] = [shown.get(element), JSON.stringify(value)];
    shown.set(element, now);
    return before !== now;
}

/**
 * @param {HTMLTableCellElement} target
 * @param {Cell} cell
 * @param {string} columnLook
 */
function showCell(target, cell, columnLook) {
    target.className = columnLook;
    if (cell === null || typeof cell !== "object") {
        target.textContent = typeof cell === "number" ? count(cell) : cell;
    } else if ("actions" in cell) {
        target.replaceChildren(...cell.actions.map(button));
    } else if ("until" in cell) {
        target.replaceChildren(countdown(cell));
    } else {
        target.textContent = cell.text;
        target.className += ` ${cell.tone}`;
        target.colSpan = cell.span ?? 1;
    }
}

/** @param {Action} action */
function button({ label, line, confirm }) {
    const element = make("button", {}, label);
    Object.assign(element.dataset, confirm ? { send: line, confirm } : { send: line });
    return element;
}
