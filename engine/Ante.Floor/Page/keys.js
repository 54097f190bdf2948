// The keyboard. No key sends anything by itself: it only goes to a ticket or a button.

import * as chain from "./chain.js";
import { byId, find } from "./elements.js";
import { startOrder, startQuote } from "./tickets.js";

const pageOfRows = 15;

/** @param {(tab: Tab) => void} goTo */
export function start(goTo) {
    const showKeys = () => find("#keys", HTMLDialogElement).showModal();

    /** @type {(tab: Tab, act: () => void) => () => void} */
    const inTab = (tab, act) => () => {
        goTo(tab);
        act();
    };

    /** @type {Record<string, () => void>} */
    const actions = {
        "1": () => goTo("market"),
        "2": () => goTo("trade"),
        "3": () => goTo("post"),
        "4": () => goTo("control"),
        "5": () => goTo("reports"),
        "[": () => chain.moveExpiry(-1),
        "]": () => chain.moveExpiry(1),
        "b": inTab("trade", () => startOrder("buy")),
        "s": inTab("trade", () => startOrder("sell")),
        "q": inTab("trade", startQuote),
        "j": inTab("trade", () => find("#join input", HTMLInputElement).select()),
        "d": inTab("post", () => byId("display").querySelector("button")?.focus()),
        "/": () => byId("line").focus(),
        "?": showKeys,
    };

    /** @type {Record<string, () => void>} */
    const moves = {
        arrowup: () => chain.move(-1),
        arrowdown: () => chain.move(1),
        pageup: () => chain.move(-pageOfRows),
        pagedown: () => chain.move(pageOfRows),
        arrowleft: () => chain.move(0, false),
        arrowright: () => chain.move(0, true),
    };

    byId("show-keys").onclick = showKeys;
    document.addEventListener("keydown", event => {
        const { target } = event;

        // Ctrl and Alt together are AltGr, which many keyboards need for a bracket.
        const isBrowsers = event.metaKey || event.ctrlKey !== event.altKey;
        if (isBrowsers || !(target instanceof HTMLElement) || document.querySelector("dialog[open]")) return;
        if (event.key === "Escape") byId("chain-scroll").focus();
        if (target.matches("input, select")) return;

        // In any other list the arrows scroll that.
        const key = event.key.toLowerCase();
        const action = actions[key] ?? (target.matches(".scroll:not(#chain-scroll)") ? undefined : moves[key]);
        if (!action) return;
        event.preventDefault();
        action();
    });
}
