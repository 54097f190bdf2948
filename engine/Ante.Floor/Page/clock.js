// The exchange's clock, and the countdowns that run by it.

import { byId, findAll, setText } from "./elements.js";

const newYork = new Intl.DateTimeFormat("en-GB", { timeZone: "America/New_York", timeStyle: "medium" });
let aheadMs = Number.NaN;

/** @param {number} time */
export const timeOfDay = time => newYork.format(time);

/** @param {number} now */
export function setClock(now) {
    aheadMs = now - performance.now();
}

export function tick() {
    const now = performance.now() + aheadMs;
    if (Number.isNaN(now)) return;

    setText(byId("clock"), `${timeOfDay(now)} New York`);
    for (const countdown of findAll(".clock")) {
        const [bar, words] = countdown.children;
        const leftMs = Math.max(0, Number(countdown.dataset.until) - now);
        if (bar instanceof HTMLProgressElement) bar.value = leftMs;
        if (words) setText(words, `${(leftMs / 1000).toFixed(leftMs < 10_000 ? 1 : 0)} s`);
    }
}
