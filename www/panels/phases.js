/** @import { Trace } from "../solver/types.js" */
import { fill, h, reveal } from "../ui/dom.js";

/** @param {(step: number) => void} goTo */
export function createPhaseList(goTo) {
  const element = h("ol", { class: "phases", "aria-label": "Phases" });
  let buttons = /** @type {HTMLElement[]} */ ([]);
  let current = -1;
  return {
    element,
    /** @param {Trace} trace */
    load({ phases, claims }) {
      const failing = new Set(claims.filter((claim) => !claim.holds).map((claim) => claim.phase));
      buttons = phases.map(({ title, lastStep }, index) =>
        h(
          "button",
          { type: "button", onclick: () => goTo(lastStep) },
          h("span", { class: "ordinal" }, index + 1),
          h("span", null, title),
          failing.has(index) && h("span", { class: "failing" }, "claim fails"),
        ),
      );
      fill(element, ...buttons.map((button) => h("li", null, button)));
      current = -1;
    },
    /** @param {number} phase */
    show(phase) {
      if (phase === current) return;
      current = phase;
      buttons.forEach((button, index) => {
        button.classList.toggle("done", index < phase);
        if (index === phase) button.setAttribute("aria-current", "step");
        else button.removeAttribute("aria-current");
      });
      reveal(buttons[phase]);
    },
  };
}
