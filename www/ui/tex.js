/** @import { PieceClass } from "../solver/types.js" */
import katex from "katex";
import "katex/dist/katex.min.css";
import { h } from "./dom.js";

const MOST_KEPT = 2000;

/** Copying a formula is much quicker than setting it again. @type {Map<string, HTMLElement>} */
const kept = new Map();

/** @param {string} source */
function typeset(source) {
  const element = h("span");
  try {
    katex.render(source, element, {
      strict: false,
      trust: ({ command }) => command === "\\htmlData",
      macros: { "\\cls": "\\htmlData{cls=#1}{#2}" },
    });
  } catch (error) {
    // The source is still readable, and the tests listen to the console.
    console.error(error);
    element.textContent = source;
  }
  if (kept.size >= MOST_KEPT) kept.clear();
  kept.set(source, element);
  return element;
}

/**
 * A typeset formula. Each `\cls{key}{…}` gets `data-cls="key"`, and the colour of that class.
 * @param {string} source
 * @param {PieceClass[]} [classes]
 */
export function tex(source, classes = []) {
  const element = /** @type {HTMLElement} */ (
    (kept.get(source) ?? typeset(source)).cloneNode(true)
  );
  for (const mention of element.querySelectorAll("[data-cls]")) {
    const known = classes.find(({ key }) => key === mention.getAttribute("data-cls"));
    if (known) mention.setAttribute("data-colour", String(known.colour));
  }
  return element;
}

/**
 * Text with TeX between dollar signs. Not for what users wrote, where a dollar is a dollar.
 * @param {string} text
 * @param {PieceClass[]} [classes]
 */
export function prose(text, classes) {
  const parts = text.split(/\$([^$]+)\$/);
  const shown = parts.map((part, index) => (index % 2 === 1 ? tex(part, classes) : part));
  return h("span", null, shown);
}
