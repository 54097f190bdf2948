// What every member has beside the chain: the tape, and what became of his commands.

import { timeOfDay } from "./clock.js";
import { byId, setText } from "./elements.js";
import { dim, showRows } from "./rows.js";

/**
 * @param {Frame} changes
 * @param {Frame} all
 */
export function show(changes, all) {
    if (changes.tape) showTape(changes.tape);
    if (changes.commands?.[0]) showAnswer(changes.commands[0]);
    if (changes.notices) setText(byId("notice"), changes.notices[0]?.words ?? "");
    if (changes.commands || changes.notices) showActivity(all.commands ?? [], all.notices ?? []);
}

/** @param {Pick<Command, "text" | "answer" | "isRefused">} command */
export function showAnswer({ text, answer, isRefused }) {
    setText(byId("answer"), `${text}: ${answer ?? "sent"}`);
    byId("answer").className = isRefused ? "bad" : answer ? "good" : "dim";
}

/** @param {Trade[]} lines */
function showTape(lines) {
    showRows("tape", lines.map(({ number, time, label, size, price, kind, takerSide, isNullified }) => ({
        key: number,
        look: isNullified ? "struck" : "",
        cells: [dim(timeOfDay(time)), label, size, { text: price, tone: takerSide ?? "" }, dim(isNullified ? "nullified" : kind ?? "")],
    })));
}

/**
 * @param {Command[]} commands
 * @param {Notice[]} notices
 */
function showActivity(commands, notices) {
    const lines = [
        ...commands.map(({ number, time, text, answer, isRefused }) =>
            ({ key: `command ${number}`, time, text: `${text}: ${answer ?? "sent"}`, tone: isRefused ? "bad" : "" })),
        ...notices.map(({ number, time, words }) => ({ key: `notice ${number}`, time, text: words, tone: "dim" })),
    ];
    lines.sort((one, other) => other.time - one.time);
    showRows("activity", lines.map(({ key, time, text, tone }) => ({ key, cells: [dim(timeOfDay(time)), { text, tone }] })));
}
