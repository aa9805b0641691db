/** @import { Control } from "../lessons/course/types.js" */
import { h, uniqueId } from "../ui/dom.js";

/** @type {(control: Control, stop: number) => string} */
export const reading = ({ show }, stop) => show?.(stop) ?? `${stop}`;

/**
 * A lesson's slider.
 * @param {Control} control
 * @param {(stop: number) => void} onChange
 * @param {HTMLElement} [chart] goes between the label and the track, which is then its axis
 */
export function createControl(control, onChange, chart) {
  const { label, stops } = control;
  const input = h("input", { id: uniqueId(), type: "range", min: 0, max: stops.length - 1 });
  input.addEventListener("input", () => onChange(stops[input.valueAsNumber]));
  const shown = h("span", { class: "reading", "aria-hidden": true });
  return {
    element: h(
      "div",
      { class: "slider" },
      h("label", { for: input.id }, label),
      shown,
      chart,
      input,
    ),
    /** @param {number} stop */
    set(stop) {
      input.value = `${stops.indexOf(stop)}`;
      shown.textContent = reading(control, stop);
      input.setAttribute("aria-valuetext", shown.textContent);
    },
  };
}
