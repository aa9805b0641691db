import { createPlayback } from "../playback/index.js";
import { slotCount } from "./layout/roster.js";
import { binsOn, layOutStages } from "./layout/stage.js";

/** @import { State } from "../playback/index.js" */
/** @import { Instance, Trace } from "../solver/types.js" */
/** @import { View } from "./layout/arrange.js" */
/** @import { Survey } from "./layout/survey.js" */
/** @import { Side } from "./overlay/mark-labels.js" */
/** @import { Ray } from "./picking.js" */

/** @import { Box } from "./projection.js" */

/** @typedef {ReturnType<typeof createModel>} Model */

/**
 * A trace that the page has made. Marks of a class that `isSolid` are drawn as boxes are, and a
 * container's `outskirts` are places beyond its walls that the camera keeps in view. A label tries
 * its `side` first.
 * @typedef {Omit<Trace, "classes" | "containers" | "labels"> & {
 *   labels: (Trace["labels"][number] & { side?: Side })[],
 *   classes: (Trace["classes"][number] & { isSolid?: boolean })[],
 *   containers: (Trace["containers"][number] & { outskirts?: Box[] })[] }} Staged
 */

/**
 * How the user wants to see a step.
 * @typedef {object} Look
 * @property {string | null} highlight the key of a class
 * @property {number | null} item the one whose boxes are lit
 * @property {number | null} only the one container to show
 * @property {boolean} whole whether the camera keeps everything in view
 * @property {boolean} leavesRoom whether it also frames what later steps of the phase will bring
 * @property {number} page which window of the bins is drawn
 * @property {number} explode from 0 to 1
 * @property {number} cutAxis
 * @property {number} cut the share of each container that is cut away
 * @property {Ray | null} sight through the middle of the view, if the user has the camera
 * @property {Float64Array | null} dropped the height at which each piece comes to rest
 */

/** @returns {Look} */
export const plainLook = () => ({
  highlight: null,
  item: null,
  only: null,
  whole: false,
  leavesRoom: true,
  page: 0,
  explode: 0,
  cutAxis: 2,
  cut: 0,
  sight: null,
  dropped: null,
});

/**
 * A trace with its layout.
 * @param {Staged} trace
 * @param {Instance} instance
 * @param {Survey} survey
 * @param {View} view
 */
export function createModel(trace, instance, survey, view) {
  const playback = createPlayback(trace, survey.histories);
  const first = { view, stages: layOutStages(survey, view) };
  const layouts = new Map([[view.angles, first]]);
  return {
    trace,
    instance,
    playback,
    scale: survey.scale,
    yards: survey.yards,
    ...first,

    /** The window that a step is about, or else the one that is open. @param {State} state @param {Look} look */
    pageFor({ step, sizeOf }, look) {
      const stage = this.stages[playback.phaseAt(step)];
      const pages = Math.ceil(slotCount(stage.roster) / stage.window.length);
      if (!(pages > 1) || (step === trace.steps.length - 1 && look.only === null)) return 0;
      /** @param {(container: number) => unknown} isWanted */
      function pageWith(isWanted) {
        if (binsOn(stage, look.page).some(isWanted)) return look.page;
        for (let page = 0; page < pages; page++)
          if (binsOn(stage, page).some(isWanted)) return page;
        return undefined;
      }
      const focus = new Set(look.only === null ? trace.steps[step].focus : [look.only]);
      const inFocus = focus.size > 0 ? pageWith((number) => focus.has(number)) : undefined;
      return inFocus ?? pageWith(sizeOf) ?? 0;
    },

    /** Lays out again, unless a view from these angles had nearly this shape. @param {View} next */
    fit(next) {
      let known = layouts.get(next.angles);
      if (!known || unlikeness(known.view, next) >= 0.2)
        known = { view: next, stages: layOutStages(survey, next) };
      layouts.set(next.angles, known);
      Object.assign(this, known);
    },
  };
}

/** @param {View} a @param {View} b */
const unlikeness = (a, b) =>
  Math.abs(Math.log(a.width / b.width)) + Math.abs(Math.log(a.height / b.height));

/**
 * The container that the user has picked, or that the step is about, or else the first in the
 * picture; with the boxes that it holds at this step.
 * @param {Model} model @param {State} state @param {Look} look
 */
export function containerOnShow({ trace, playback, stages }, { step, sizeOf }, { only, page }) {
  const drawn = binsOn(stages[playback.phaseAt(step)], page);
  const wanted = [
    only ?? -1,
    ...Array.from(trace.steps[step].focus).filter((each) => drawn.includes(each)),
    ...drawn,
  ];
  const number = wanted.find(sizeOf) ?? -1;
  const size = sizeOf(number);
  if (!size) return undefined;
  const boxes = Array.from(trace.pieceItems).flatMap((item, piece) => {
    const { container, at, size } = playback.placeOf(piece, step);
    return container === number ? [{ item, at, size }] : [];
  });
  return { label: trace.containers[number].label, size, boxes };
}
