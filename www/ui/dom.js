// Elements from plain values. Strings always become text, never markup.

/** @typedef {Node | string | number | false | null | undefined} Child */
/** @typedef {Record<string, string | number | boolean | null | undefined | ((event: any) => unknown)>} Props */

/**
 * @template {Element} E
 * @param {E} element
 * @param {Props} props
 * @param {(Child | Child[])[]} children
 */
function build(element, props, children) {
  for (const [name, value] of Object.entries(props)) {
    if (value === null || value === undefined) continue;
    if (typeof value === "function") element.addEventListener(name.slice(2).toLowerCase(), value);
    else if (typeof value !== "boolean" || name.startsWith("aria-")) {
      element.setAttribute(name, String(value));
    } else element.toggleAttribute(name, value);
  }
  return fill(element, ...children);
}

/**
 * An HTML element. Props are attributes, except that functions such as `onclick` are listeners.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Props | null} [props]
 * @param {(Child | Child[])[]} children
 */
export function h(tag, props, ...children) {
  return build(document.createElement(tag), props ?? {}, children);
}

/**
 * @template {keyof SVGElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Props | null} [props]
 * @param {(Child | Child[])[]} children
 */
export function svg(tag, props, ...children) {
  return build(document.createElementNS("http://www.w3.org/2000/svg", tag), props ?? {}, children);
}

/**
 * Replaces an element's children. `false`, `null` and `undefined` are left out.
 * @template {Element} E
 * @param {E} element
 * @param {(Child | Child[])[]} children
 */
export function fill(element, ...children) {
  const shown = children.flat().filter((child) => child || child === 0);
  element.replaceChildren(...shown.map((child) => (child instanceof Node ? child : `${child}`)));
  return element;
}

/** Pixels kept beyond a revealed element, so that its neighbour shows too. */
const MARGIN = 44;

let idsGiven = 0;

export function uniqueId() {
  return `id-${++idsGiven}`;
}

/**
 * Scrolls a panel just enough to show one of its elements, and leaves the page where it is.
 * @param {Element | null | undefined} element
 */
export function reveal(element) {
  const panel = element?.closest(".scrolls");
  if (!element || !panel) return;
  const [inner, outer] = [element.getBoundingClientRect(), panel.getBoundingClientRect()];
  if (inner.top < outer.top + MARGIN) panel.scrollTop -= outer.top - inner.top + MARGIN;
  else if (inner.bottom > outer.bottom - MARGIN)
    panel.scrollTop += inner.bottom - outer.bottom + MARGIN;
}
