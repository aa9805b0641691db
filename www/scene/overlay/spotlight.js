// When the camera closes in, the neighbours that it would cut in half fade away.

import { h } from "../../ui/dom.js";
import { remInPixels } from "../viewport.js";

/** @import { Rig } from "../camera.js" */
/** @import { Box } from "../projection.js" */
/** @import { Rectangle } from "./labels.js" */

export function createSpotlight() {
  const element = h("div", { class: "scene-spotlight" });
  /** @type {Rectangle | null} */
  let lit = null;

  return {
    element,
    /** What is left clear, or null if everything is. */
    lit: () => lit,

    off() {
      lit = null;
      element.classList.remove("on");
    },

    /** @param {Box[]} subject @param {Box[]} places @param {Rig} rig */
    aim(subject, places, rig) {
      const { width, height } = rig.frame;
      const isCutOff = (/** @type {Rectangle} */ { left, right, top, bottom }) =>
        right > 0 &&
        left < width &&
        bottom > 0 &&
        top < height &&
        (left < 0 || right > width || top < 0 || bottom > height - rig.frame.bottom + 2);
      if (
        rig.taken ||
        subject.length === 0 ||
        !places.some((place) => isCutOff(rig.finalRectangleOf([place])))
      )
        return this.off();
      const rem = remInPixels();
      const { left, right, top, bottom } = rig.finalRectangleOf(subject);
      lit = {
        left: left - 1.8 * rem,
        right: right + 1.8 * rem,
        top: top - 1.2 * rem,
        bottom: bottom + 2.8 * rem,
      };
      element.style.inset = [lit.top, width - lit.right, height - lit.bottom, lit.left]
        .map((side) => `${side}px`)
        .join(" ");
      element.classList.add("on");
    },
  };
}
