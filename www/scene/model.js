import { createPlayback } from "../playback/index.js";
import { scaleFor, typicalSize } from "./layout/scale.js";
import { layOutStages } from "./layout/stage.js";
import { yardsByPhase } from "./layout/waiting.js";

/** @import { State } from "../playback/index.js" */
/** @import { Instance, Trace } from "../solver/types.js" */
/** @import { View } from "./layout/arrange.js" */

/** @typedef {ReturnType<typeof createModel>} Model */

/**
 * How the user wants to see a step.
 * @typedef {object} Look
 * @property {string | null} highlight the key of a class
 * @property {number | null} only the one container to show
 * @property {boolean} whole whether the camera keeps everything in view
 * @property {number} page which window of the bins is drawn
 * @property {number} explode from 0 to 1
 * @property {number} cutAxis
 * @property {number} cut the share of each container that is cut away
 * @property {Float64Array | null} dropped the height at which each piece comes to rest
 */

/** @returns {Look} */
export const plainLook = () => ({
  highlight: null,
  only: null,
  whole: false,
  page: 0,
  explode: 0,
  cutAxis: 2,
  cut: 0,
  dropped: null,
});

/**
 * A trace with its layout.
 * @param {Trace} trace
 * @param {Instance} instance
 * @param {View} view
 */
export function createModel(trace, instance, view) {
  const playback = createPlayback(trace);
  const scale = scaleFor(typicalSize(trace));
  const yards = yardsByPhase(trace, playback, scale.factor);
  return {
    trace,
    instance,
    playback,
    scale,
    yards,
    view,
    stages: layOutStages(trace, yards, scale.factor, view),

    /** The window that a step is about, or else the one that is open. @param {State} state @param {Look} look */
    pageFor({ step, containers }, look) {
      if (step === trace.steps.length - 1 && look.only === null) return 0;
      const { slots, window } = this.stages[playback.phaseAt(step)];
      const wanted = new Set(look.only === null ? trace.steps[step].focus : [look.only]);
      /** @param {{ has: (number: number) => boolean }} numbers */
      function pagesOf(numbers) {
        const pages = new Set();
        slots.forEach((slot, index) => {
          if (slot.some((number) => numbers.has(number)))
            pages.add(Math.floor(index / window.length));
        });
        return [...pages];
      }
      const inFocus = pagesOf(wanted);
      const pages = inFocus.length > 0 ? inFocus : pagesOf(containers);
      return pages.includes(look.page) ? look.page : (pages[0] ?? 0);
    },

    /** Lays out again if the view is another, or has changed its shape by much. @param {View} next */
    fit(next) {
      const change =
        Math.abs(Math.log(next.width / this.view.width)) +
        Math.abs(Math.log(next.height / this.view.height));
      if (change < 0.2 && next.angles === this.view.angles) return;
      this.view = next;
      this.stages = layOutStages(trace, yards, scale.factor, next);
    },
  };
}
