// Wires the page: who is signed in, which view is open, and each frame to the panels.

import * as chain from "./chain.js";
import * as charts from "./charts.js";
import { setClock, tick } from "./clock.js";
import * as control from "./control.js";
import { byId, find, findAll, setOptions, setText } from "./elements.js";
import * as keys from "./keys.js";
import { Link } from "./link.js";
import * as market from "./market.js";
import * as post from "./post.js";
import * as reports from "./reports.js";
import * as signIn from "./sign-in.js";
import * as tickets from "./tickets.js";
import * as trade from "./trade.js";

/** @type {Record<string, Tab>} */
const firstTabs = { specialist: "post", operator: "control", official: "control", governor: "control" };
const panels = [chain, market, trade, post, control, charts, reports];
const classes = find("#classes", HTMLSelectElement);

/** @type {Watch} */
const watch = { tab: "market", className: null, expiry: null, series: null };

/** @type {Link | undefined} */
let link;

/** @type {Frame} */
let all = {};

/** @param {Partial<Watch>} change */
function look(change) {
    Object.assign(watch, change);
    link?.rewatch();
}

/** @param {Tab} tab */
function goTo(tab) {
    if (find(`nav [data-tab=${tab}]`, HTMLElement).hidden || (tab === watch.tab && all.me)) return;
    document.body.dataset.tab = tab;
    findAll("nav button").forEach(button => (button.ariaCurrent = `${button.dataset.tab === tab}`));
    findAll("section").forEach(section => (section.hidden = !section.dataset.tabs?.split(" ").includes(tab)));
    chain.centre();
    look({ tab });
}

/** @param {string} role */
function showRole(role) {
    setText(byId("role"), role);
    findAll("[data-roles]").forEach(element => (element.hidden = !element.dataset.roles?.split(" ").includes(role)));
}

/** @param {string | null} why */
function showLost(why) {
    document.body.classList.toggle("stale", why !== null);
    byId("lost").hidden = why === null;
    setText(byId("lost"), why === null ? "" : `Not current: ${why}. This page will catch up by itself.`);
    setText(byId("link"), why === null ? "Live" : "No connection");
}

/** @param {string | null} why */
function showPartlyLost(why) {
    byId("partly-lost").hidden = why === null;
    setText(byId("partly-lost"), why === null ? "" : `Part of the venue is down, and its classes are not current. ${why}.`);
}

/** @param {Frame} changes */
function showHeading({ me, now, day, underlying, classes: names, chain: listed }) {
    if (now !== undefined) setClock(now);
    if (day !== undefined) setText(byId("day"), day ?? "");
    if (underlying !== undefined) setText(byId("underlying"), underlying ?? "");
    if (names) setOptions(classes, names);
    if (listed) classes.value = listed.className ?? "";
    if (!me) return;

    const { isKilled, seat } = me;
    const warnings = [
        isKilled && "Kill switch on",
        seat?.isAway && "Away from the post",
        seat?.isAtRiskLimit && "At a risk limit",
        seat?.status === "suspended" && "Suspended",
    ];
    setText(byId("warning"), warnings.filter(Boolean).join(", "));
    showRole(me.role);
    if (!all.me) goTo(firstTabs[me.role] ?? "trade");
}

/** @param {Frame} changes */
function onFrame(changes) {
    if (changes.whyDown !== undefined) showLost(changes.whyDown);
    if (changes.whyPartlyDown !== undefined) showPartlyLost(changes.whyPartlyDown);
    showHeading(changes);
    Object.assign(all, changes);
    panels.forEach(panel => panel.show(changes, all));
    tick();
}

/** @param {Pass | undefined} pass */
function become(pass) {
    link?.close();
    all = {};
    trade.forgetFills();
    showRole("");
    goTo("market");

    // What the last member could see must not stay for the next.
    findAll("tbody:not(#chain), #due, #report-columns, #answer, #notice, #warning").forEach(element => element.replaceChildren());
    document.body.classList.add("stale");
    byId("lost").hidden = true;
    setText(byId("link"), pass ? "Connecting" : "Signed out");
    link = pass && new Link(pass, watch, { onFrame, onLost: showLost, onSignedOut: signIn.signOut });
}

chain.start({
    onExpiry: expiry => look({ expiry }),
    onSeries: series => {
        if (watch.series !== (series?.id ?? null)) tickets.forgetPrices();
        look({ series: series?.id ?? null });
    },
});
tickets.start(text => {
    const isSent = link?.send(text) ?? false;
    market.showAnswer({ text, answer: isSent ? null : "not sent: there is no connection", isRefused: !isSent });
});
keys.start(goTo);
classes.onchange = () => look({ className: classes.value, expiry: null });
findAll("nav button").forEach(button => (button.onclick = () => goTo(/** @type {Tab} */ (button.dataset.tab))));
void signIn.start(become);
