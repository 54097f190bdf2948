// The operator's and the Floor Officials' view: members and their limits, what waits for a decision, and halts.

import { byId, setText } from "./elements.js";
import { count, dim, showRows } from "./rows.js";

const approvalMs = 3 * 60 * 1000;

/**
 * @param {Frame} changes
 * @param {Frame} all
 */
export function show({ control }, { me }) {
    if (!control) return;
    const isOperator = me?.role === "operator";
    showMembers(control, isOperator);
    showApprovals(control, isOperator);
    setText(byId("halted"), control.halted > 0 ? `${count(control.halted)} series` : "");
    showRows("halts", control.halts.map(({ series, model }) => {
        const hasSpecialist = model === "ante" || model === "auto-ex";
        const actions = isOperator ? [{ label: "Reopen", line: `open ${series.name}` }] : [];
        return { key: series.id, cells: [series.label, hasSpecialist ? dim("the specialist reopens it") : { actions }] };
    }));
}

/** @param {number | string} limit */
const unlessOff = limit => (Number(limit) === 0 ? dim("–") : limit);

/** @param {Seat} seat */
function seatWords({ className, role, status, isAway, isAtRiskLimit }) {
    const notes = [role !== "trader" && role, status !== "assigned" && status, isAway && "away", isAtRiskLimit && "at a risk limit"];
    return notes.some(Boolean) ? `${className} (${notes.filter(Boolean).join(", ")})` : className;
}

/**
 * @param {Control} control
 * @param {boolean} isOperator
 */
function showMembers({ members, seats }, isOperator) {
    const isAllStopped = members[0]?.isKilled ?? false;
    const seatsByMember = Map.groupBy(seats.filter(seat => !seat.isRequest), seat => seat.member);
    setText(byId("kill-now"), isAllStopped ? "is ON" : "is off");
    showRows("roll", members.map(({ name, role, rateLimit, quoteBudget, maxSize, collar, isKilled }) => {
        const his = seatsByMember.get(name) ?? [];
        const stop = { label: "Stop", line: `kill-switch ${name} on`, confirm: `Cancel all of ${name}’s orders and quotes?` };
        const action = isKilled ? { label: "Resume", line: `kill-switch ${name} off` } : stop;
        return {
            key: name,
            cells: [
                role ? name : "The venue",
                dim(his.some(seat => seat.role === "specialist") ? "specialist" : role ?? ""),
                his.map(seatWords).join(", "),
                ...[rateLimit, quoteBudget, maxSize, collar].map(unlessOff),
                isKilled || isAllStopped ? { text: "stopped", tone: "bad" } : { text: "yes", tone: "good" },
                { actions: isOperator && role ? [action] : [] },
            ],
        };
    }));
}

/**
 * The operator decides on traders' classes, and a Floor Official on the rest.
 * @param {Control} control
 * @param {boolean} isOperator
 */
function showApprovals({ assists, seats, rulings }, isOperator) {
    /** @param {Action[]} actions */
    const officials = actions => (isOperator ? dim("for a Floor Official") : { actions });
    showRows("approvals", [
        ...assists.map(({ className, approvalDueAt: until }) => ({
            key: `assist ${className}`,
            cells: [
                `Quote assist off in ${className}`,
                until ? { from: until - approvalMs, until } : { text: "overdue", tone: "bad" },
                officials(["Influx", "Gap", "Unusual"].map(label => ({ label, line: `approve ${className} ${label.toLowerCase()}` }))),
            ],
        })),
        ...rulings.map(({ trade, buyer, label, size, price }) => ({
            key: `ruling ${trade} ${buyer}`,
            cells: [
                `${buyer} asks to nullify ${count(size)} ${label} at ${price}`,
                null,
                officials([
                    { label: "Nullify", line: `rule ${trade} ${buyer} nullified` },
                    { label: "It stands", line: `rule ${trade} ${buyer} stands` },
                ]),
            ],
        })),
        ...seats.filter(seat => seat.isRequest).map(({ member, className, status }) => {
            const asked = `${member} ${className}`;
            const actions = [{ label: "Assign", line: `trader ${asked}` }, { label: "Deny", line: `deny ${asked}` }];
            const cells = [`${member} ${status} for ${className}`, null, isOperator ? { actions } : dim("for the operator")];
            return { key: `seat ${member} ${className}`, cells };
        }),
    ]);
}
