// Which part of a very long container is looked at, and which part is drawn.

import { centreOf, dot, triple } from "./projection.js";

/** @import { Ray } from "./picking.js" */
/** @import { Place } from "./places.js" */
/** @import { Box } from "./projection.js" */

/** Of a strip that is too long to see, this many times its thickness is shown. */
const SHOWN = 7;
/** So many times its thickness is drawn each way. Any view that holds more makes it a hairline. */
const REACH = 300;

/** @param {Box} box */
const thicknessOf = ({ size }) => Math.max(1, size.toSorted((a, b) => a - b)[1]);

/** @param {Box} box */
const longAxisOf = ({ size }) => size.indexOf(Math.max(...size));

/** @param {Place} place */
export const isEndless = (place) => Math.max(...place.size) > 2 * REACH * thicknessOf(place);

/** A long container, cut down to where the step happens. @param {Place} place @returns {Box} */
export function nearAction(place) {
  const { at, size, action } = place;
  const length = triple((axis) => Math.min(size[axis], SHOWN * thicknessOf(place)));
  const start = triple((axis) => {
    const isLocal = action[axis] < Infinity && action[axis + 3] - action[axis] < 0.9 * size[axis];
    const wanted = isLocal ? action[axis + 3] - 0.75 * length[axis] : at[axis];
    return Math.min(Math.max(wanted, at[axis]), at[axis] + size[axis] - length[axis]);
  });
  return { at: start, size: length };
}

/** How far along a container the view is centred. @param {Place} place @param {Ray | null} sight the user's own, if they have the camera */
function lookedAt(place, sight) {
  const axis = longAxisOf(place);
  if (!sight) return centreOf(nearAction(place))[axis];
  const { through, toward } = sight;
  const centre = centreOf(place);
  const offset = triple((each) => through[each] - centre[each]);
  const across = Math.max(1 - toward[axis] ** 2, 1e-9);
  const along = (offset[axis] - toward[axis] * dot(offset, toward)) / across;
  const half = place.size[axis] / 2;
  return centre[axis] + Math.min(half, Math.max(-half, along));
}

/** The stretch of a place that is drawn, measured from its corner. @param {Place} place @param {Ray | null} sight */
export function drawnPartOf(place, sight) {
  const axis = longAxisOf(place);
  const middle = lookedAt(place, sight) - place.at[axis];
  const reach = isEndless(place) ? REACH * thicknessOf(place) : Infinity;
  return { axis, ends: [middle - reach, middle + reach] };
}

/** Whether the view has moved far enough along a place to draw it again. @param {Place} place @param {Ray | null} before @param {Ray | null} now */
export const hasStrayed = (place, before, now) =>
  isEndless(place) &&
  Math.abs(lookedAt(place, now) - lookedAt(place, before)) > (REACH / 4) * thicknessOf(place);
