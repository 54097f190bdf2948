// Finding and making elements. Whatever comes from the exchange is only ever set as text.

/**
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} kind
 * @param {ParentNode} within
 * @returns {T}
 */
export function find(selector, kind, within = document) {
    const found = within.querySelector(selector);
    if (!(found instanceof kind)) throw new Error(`The page has no ${selector}.`);
    return found;
}

/** @param {string} id */
export const byId = id => find(`#${id}`, HTMLElement);

/** @param {string} selector */
export const findAll = selector => [...document.querySelectorAll(selector)].filter(each => each instanceof HTMLElement);

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Partial<HTMLElementTagNameMap[K]>} properties
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[K]}
 */
export function make(tag, properties = {}, ...children) {
    const element = Object.assign(document.createElement(tag), properties);
    element.append(...children);
    return element;
}

/**
 * Leaves text that has not changed alone, so that the browser need not lay it out again.
 * @param {Element} element
 * @param {string} text
 */
export function setText(element, text) {
    if (element.textContent !== text) element.textContent = text;
}

/**
 * @param {HTMLSelectElement} select
 * @param {string[]} values
 * @param {string[]} labels
 */
export function setOptions(select, values, labels = values) {
    if ([...select.options].map(option => option.value).join(" ") !== values.join(" "))
        select.replaceChildren(...values.map((value, place) => make("option", { value }, labels[place] ?? value)));
}
