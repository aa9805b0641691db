/** @import { Child } from "../ui/dom.js" */
/** @import { PieceClass } from "../solver/types.js" */
import { h } from "../ui/dom.js";
import { icon } from "../ui/icons.js";
import { prose } from "../ui/tex.js";

/**
 * Prose in which **stars** mark a new term. A formula alone is set in the middle.
 * @param {string} text
 * @param {PieceClass[]} [classes]
 */
export function paragraph(text, classes) {
  const parts = text
    .replace(/(\d) × (?=\d)/g, "$1\u00a0×\u00a0")
    .split("**")
    .map((part, index) => (index % 2 === 1 ? h("dfn", null, part) : prose(part, classes)));
  return h("p", { class: /^\$[^$]+\$$/.test(text) ? "formula" : null }, parts);
}

/**
 * @param {"right" | "wrong" | "shown"} kind
 * @param {string} headline
 * @param {string} text
 */
export function verdict(kind, headline, text) {
  const mark = kind !== "shown" && icon(kind === "right" ? "check" : "cross");
  const head = h("p", { class: "headline" }, mark, prose(headline));
  return h("div", { class: `verdict ${kind}`, tabindex: -1 }, head, paragraph(text));
}

/**
 * Brings a new element into sight, and has a screen reader read it.
 * @param {HTMLElement} element
 */
export function present(element) {
  element.focus({ preventScroll: true });
  element.scrollIntoView({ block: "nearest" });
}

/**
 * Blocks one under the other, evenly spaced.
 * @param {Child[]} blocks
 */
export function flow(...blocks) {
  return h("div", { class: "flow" }, blocks);
}
