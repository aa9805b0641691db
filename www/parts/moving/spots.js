// Where a box may be set down: against the walls, along its neighbours' sides, or on a cell.

import { farSide, HAIR, lowered, tidy } from "./board.js";

/** @import { Box } from "../../scene/projection.js" */
/** @import { Bin } from "./board.js" */

/** @typedef {[x: number, y: number]} Corner */

/** The positions along x or y, in order. @param {Bin} bin @param {Box[]} others @param {Box} box @param {number} axis */
export function snaps({ size: room, cell, obstacles }, others, { size }, axis) {
  const last = Math.max(0, tidy(room[axis] - size[axis]));
  const sides = [...others, ...obstacles].flatMap((each) => [each.at[axis], farSide(each, axis)]);
  const cells = Array.from({ length: cell && last / cell + 1 }, (_, index) => index * cell);
  const all = new Set([0, last, ...cells, ...sides, ...sides.map((side) => side - size[axis])]);
  return [...new Set([...all].map(tidy))]
    .filter((position) => position >= 0 && position <= last)
    .sort((a, b) => a - b);
}

/** @param {Bin} bin @param {Box[]} others @param {Box} box @returns {Corner[]} */
export function cornersAmong(bin, others, box) {
  const [xs, ys] = [0, 1].map((axis) => snaps(bin, others, box, axis));
  return ys.flatMap((y) => xs.map((x) => /** @type {Corner} */ ([x, y])));
}

/**
 * Of the ways that a box lands at these corners, the one of least cost.
 * @param {Bin} bin @param {Box[]} others @param {Box} box @param {Corner[]} corners at least one
 * @param {(landed: Box, beside: Box[], toBeat: number) => number} cost also hears which others are level with it along x
 * @param {(corner: Corner) => number} [least] that it can cost there, which spares trying most
 */
export function bestLanding(bin, others, box, corners, cost, least = () => 0) {
  /** @type {Map<number, Box[]>} */
  const slices = new Map();
  const sliceAt = (/** @type {number} */ x) =>
    others.filter((other) => other.at[0] < x + box.size[0] - HAIR && x < farSide(other, 0) - HAIR);
  const tries = corners.map((corner) => ({ corner, bound: least(corner) }));
  let best = { landed: box, cost: Infinity };
  for (const { corner, bound } of tries.sort((a, b) => a.bound - b.bound)) {
    if (bound >= best.cost) break;
    const [x, y] = corner;
    const beside = slices.get(x) ?? sliceAt(x);
    slices.set(x, beside);
    const landed = lowered(bin, beside, /** @type {Box} */ ({ ...box, at: [x, y, box.at[2]] }));
    const own = cost(landed, beside, best.cost);
    if (own < best.cost) best = { landed, cost: own };
  }
  return best.landed;
}
