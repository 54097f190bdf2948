// Turns tickets and buttons into a script's lines. A ticket's `data-line` names its fields in braces.

import { chosenQuote, chosenSeries } from "./chain.js";
import { find } from "./elements.js";

const prompt = find("#line", HTMLInputElement);
let lastId = 0;

/** @param {(line: string) => void} send */
export function start(send) {
    document.addEventListener("click", ({ target }) => {
        if (target instanceof HTMLElement && target.dataset.send && isConfirmed(target)) send(target.dataset.send);
    });
    document.addEventListener("submit", event => {
        const { target: form, submitter } = event;
        if (!(form instanceof HTMLFormElement) || "own" in form.dataset) return;
        event.preventDefault();
        const pattern = submitter?.dataset.line ?? form.dataset.line;
        if (pattern && isConfirmed(submitter)) send(lineOf(form, pattern));
    });
    find("#prompt", HTMLFormElement).onsubmit = event => {
        event.preventDefault();
        if (prompt.value.trim()) send(prompt.value.trim());
        prompt.value = "";
    };

    // A space would start another word of the line, and a browser's suggestions would cover the market.
    for (const input of document.querySelectorAll("input")) {
        input.autocomplete = "off";
        if (input.closest("form:not([data-own])")) Object.assign(input, { pattern: "\\s*[^\\s#@=]*\\s*", title: "One word or number" });
    }
}

/**
 * Starts an order that would trade now.
 * @param {Side} side
 */
export function startOrder(side) {
    const [, , bid, offer] = chosenQuote() ?? [];
    find("#order [name=side]", HTMLSelectElement).value = side;
    find("#order [name=price]", HTMLInputElement).value = (side === "buy" ? offer : bid) ?? "";
    find("#order [name=size]", HTMLInputElement).select();
}

/** Starts a quote at the ABBO's prices. */
export function startQuote() {
    const [, , bid, offer] = chosenQuote() ?? [];
    find("#quote [name=bid]", HTMLInputElement).value = bid ?? "";
    find("#quote [name=offer]", HTMLInputElement).value = offer ?? "";
    find("#quote [name=bidSize]", HTMLInputElement).select();
}

/** A price that was meant for another series must not be sent for this one. */
export function forgetPrices() {
    for (const input of document.querySelectorAll(":is(#order, #quote, #rotate) [inputmode=decimal]")) {
        if (input instanceof HTMLInputElement) input.value = "";
    }

    find("#halt-series", HTMLInputElement).value = chosenSeries()?.name ?? "";
}

/** @param {HTMLElement | null} button */
const isConfirmed = button => !button?.dataset.confirm || confirm(button.dataset.confirm);

/**
 * A quote's side with neither size nor price is absent.
 * @param {HTMLFormElement} form
 * @param {string} pattern
 */
function lineOf(form, pattern) {
    const words = pattern.replace(/{(\w+)}/g, (_, name) => valueOf(form, name)).split(" ").filter(Boolean);
    return words.map(word => (word === "@" ? "-" : word)).join(" ");
}

/**
 * @param {HTMLFormElement} form
 * @param {string} name
 */
function valueOf(form, name) {
    if (name === "series") return chosenSeries()?.name ?? "?";
    if (name === "class") return find("#classes", HTMLSelectElement).value;
    if (name === "id") return newOrderId();

    const field = form.elements.namedItem(name);
    if (!(field instanceof HTMLInputElement || field instanceof HTMLSelectElement) || field.closest("[hidden]")) return "";
    const value = field.inputMode === "decimal" ? field.value.trim().replace(/^(\d*),(\d\d?)$/, "$1.$2") : field.value.trim();
    return value && `${field.dataset.prefix ?? ""}${value}`;
}

function newOrderId() {
    lastId = Math.max(lastId + 1, Date.now());
    return `w${lastId.toString(36)}`;
}
