// The members that this tab is signed in as. It keeps their passes, never their keys, and forgets them when it closes.

import { byId, find, setOptions, setText } from "./elements.js";
import { ask, wordsOf } from "./link.js";

const maxKeyFileLength = 1024;
const dialog = find("#sign-in", HTMLDialogElement);
const members = find("#members", HTMLSelectElement);
const keyText = find("#key", HTMLInputElement);
const keyFile = find("#key-file", HTMLInputElement);

/** @type {Pass[]} */
let passes = JSON.parse(sessionStorage.getItem("passes") ?? "[]");

/** @type {(pass: Pass | undefined) => void} */
let onChange = () => {};

export const currentPass = () => passes.find(pass => pass.member === members.value);

/** @param {(pass: Pass | undefined) => void} listener Told whenever the member changes. */
export async function start(listener) {
    onChange = listener;
    members.onchange = () => keep(passes, members.value);
    byId("add-member").onclick = () => dialog.showModal();
    byId("sign-out").onclick = () => signOut("");
    byId("key-form").onsubmit = event => {
        event.preventDefault();
        void signIn({ key: keyText.value });
    };
    keyFile.onchange = async () => signIn({ key: await keyFile.files?.[0]?.slice(0, maxKeyFileLength).text() });

    const guest = new URLSearchParams(location.hash.slice(1)).get("guest");
    history.replaceState(null, "", location.pathname);
    if (!guest || !(await signIn({ guest }))) keep(passes, sessionStorage.getItem("member"));
}

/** @param {string} why */
export function signOut(why) {
    const member = members.value;
    setText(byId("sign-in-problem"), why && `${member}: ${why}`);
    keep(passes.filter(pass => pass.member !== member), null);
    if (why) dialog.showModal();
}

/** @param {{ key?: string, guest?: string }} request */
async function signIn(request) {
    keyText.value = keyFile.value = "";
    try {
        /** @type {Pass[]} */
        const given = await (await ask("sign-in", request)).json();
        setText(byId("sign-in-problem"), "");
        dialog.close();
        keep([...passes.filter(pass => !given.some(other => other.member === pass.member)), ...given], given[0]?.member ?? null);
        return true;
    } catch (problem) {
        setText(byId("sign-in-problem"), wordsOf(problem));
        return false;
    }
}

/**
 * @param {Pass[]} kept
 * @param {string | null} member
 */
function keep(kept, member) {
    passes = kept;
    setOptions(members, passes.map(pass => pass.member));
    members.selectedIndex = Math.max(0, passes.findIndex(pass => pass.member === member));
    sessionStorage.setItem("passes", JSON.stringify(passes));
    sessionStorage.setItem("member", members.value);
    if (passes.length === 0) dialog.showModal();
    onChange(currentPass());
}
