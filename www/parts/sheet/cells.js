// What rows and bins share: cells, and the marks on those at fault.

/** @import { Fault } from "../../work/instance.js" */
import { h } from "../../ui/dom.js";
import { SIDES } from "../../work/sheet.js";

/**
 * @param {string} field
 * @param {string} label
 * @param {string} value
 * @param {(text: string) => void} onInput
 * @param {{ placeholder?: string, isWords?: boolean }} [look] the second if a keypad of digits will not do
 */
export function textCell(field, label, value, onInput, { placeholder = "", isWords = false } = {}) {
  const input = h("input", {
    type: "text",
    value,
    placeholder,
    inputmode: isWords ? null : "decimal",
    autocomplete: "off",
    "aria-label": label,
    "data-field": field,
  });
  input.addEventListener("input", () => onInput(input.value));
  return input;
}

/** A fault that names no cell is about the size, and one of `door` is about `door.size.0` too. @param {Element} part of the form @param {Fault[]} faults that concern it */
export function markCells(part, faults) {
  for (const input of part.querySelectorAll("input[type=text]")) {
    const own = input.getAttribute("data-field");
    const isSide = SIDES.some((side) => side === own);
    const fault = faults.find(
      ({ field }) => `${own}.`.startsWith(`${field}.`) || (isSide && (field ?? "size") === "size"),
    );
    input.setAttribute("aria-invalid", `${Boolean(fault)}`);
    if (fault) input.setAttribute("title", fault.message);
    else input.removeAttribute("title");
  }
}

/** Its first cell at fault, or else its first. @param {Element | null | undefined} part */
export function focusCell(part) {
  const input = part?.querySelector("[aria-invalid=true]") ?? part?.querySelector("input");
  if (input instanceof HTMLElement) input.focus();
}

/** Draws a part afresh, and hands the focus to the control that replaces the one that had it. @param {Element} part @param {() => unknown} draw */
export function keepingFocus(part, draw) {
  const keyOf = (/** @type {Element | null} */ control) =>
    control?.getAttribute("data-key") ?? control?.getAttribute("aria-label");
  const key = keyOf(part.querySelector(":focus"));
  draw();
  const heir =
    key && [...part.querySelectorAll("input, select, button")].find((each) => keyOf(each) === key);
  if (heir instanceof HTMLElement) heir.focus({ preventScroll: true });
}
