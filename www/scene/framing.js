// Chooses what the camera shows: as much context as leaves the subject large enough to see.

import { lotsOf } from "./places.js";
import { triple } from "./projection.js";

/** @import { Rig } from "./camera.js" */
/** @import { Look, Model } from "./model.js" */
/** @import { Place } from "./places.js" */
/** @import { Box } from "./projection.js" */

/** The size of a bin as a share of the view: ample, enough to follow, and the least of any use. */
const [AMPLE, READABLE, LEAST] = [0.24, 0.085, 0.035];
/** Of a strip that is too long to see, this many bins' length is shown. */
const STRETCH = 7;

/**
 * @param {Model} model
 * @param {number} step
 * @param {Look} look
 * @param {Map<number, Place>} places
 * @param {Rig} rig
 * @returns {Box[]}
 */
export function subjectOf(model, step, look, places, rig) {
  const all = [...places.values()];
  if (all.length === 0 || look.only !== null || look.whole) return all;
  const phaseIndex = model.playback.phaseAt(step);
  const { firstStep, lastStep } = model.trace.phases[phaseIndex];
  const isLast = step === lastStep;
  const share = (/** @type {Box[]} */ boxes) =>
    boxes.length > 0 ? rig.scaleFor(boxes) / Math.sqrt(rig.frame.width * rig.frame.height) : 0;

  // While a phase runs the camera leaves room for what is to come, and so it can stay still.
  const stage = [...(isLast ? places : lotsOf(model, phaseIndex, look))];
  const inFocus = new Set(
    model.trace.steps.slice(firstStep, lastStep + 1).flatMap((each) => each.focus),
  );
  const lots = (/** @type {(home: number) => boolean} */ wanted) =>
    stage.filter(([home]) => wanted(home)).map(([, lot]) => lot);

  const focus = model.trace.steps[step].focus.flatMap((home) => places.get(home) ?? []);
  const active = all.filter((place) => place.action[0] < Infinity);
  const yards = all.filter((place) => place.role === "yard");
  const aboutYards = active.length > 0 && active.every((place) => place.role === "yard");
  const subject = focus.length > 0 ? focus : aboutYards ? yards : all;
  const topic =
    focus.length > 0 || (isLast && inFocus.size > 0)
      ? lots((home) => inFocus.has(home))
      : aboutYards
        ? lots((home) => home < 0)
        : lots(() => true);

  const enough = Math.min(
    AMPLE,
    Math.max(0.62 * share(topic), Math.min(READABLE, 0.9 * share(topic))),
  );
  if (share(topic) >= (isLast ? LEAST : READABLE) || focus.length === 0) {
    const wider = [lots(() => true), isLast ? [] : lots((home) => home < 0 || inFocus.has(home))];
    return wider.find((boxes) => share(boxes) >= enough) ?? (topic.length > 0 ? topic : subject);
  }
  const near = subject.map(nearAction);
  const bins = subject.filter((place) => place.role !== "strip");
  const phaseBins = lots(
    (home) => model.trace.containers[home]?.role !== "strip" && inFocus.has(home),
  );
  const closer = [topic, subject, [...near, ...phaseBins], near].find(
    (boxes) => share(boxes) >= Math.max(LEAST, 0.6 * Math.min(share(subject), 2 * READABLE)),
  );
  if (closer) return closer;
  return bins.length > 0 ? phaseBins : near;
}

/** A long container, cut down to where the step happens. @param {Place} place @returns {Box} */
function nearAction({ at, size, action }) {
  const thickness = size.toSorted((a, b) => a - b)[1];
  const length = triple((axis) => Math.min(size[axis], STRETCH * Math.max(1, thickness)));
  const start = triple((axis) => {
    const isLocal = action[axis] < Infinity && action[axis + 3] - action[axis] < 0.9 * size[axis];
    const wanted = isLocal ? action[axis + 3] - 0.75 * length[axis] : at[axis];
    return Math.min(Math.max(wanted, at[axis]), at[axis] + size[axis] - length[axis]);
  });
  return { at: start, size: length };
}
