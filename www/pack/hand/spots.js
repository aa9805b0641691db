// Which of the places for a box a loader would mean. These are likings: only the core knows the rules.

import { farSide, HAIR, inCommon, sticksOut, tidy } from "../../parts/moving/board.js";
import { bestLanding } from "../../parts/moving/spots.js";
import { centreOf } from "../../scene/projection.js";

/** @import { Bin } from "../../parts/moving/board.js" */
/** @import { Corner } from "../../parts/moving/spots.js" */
/** @import { Box } from "../../scene/projection.js" */
/** @import { Triple } from "../../solver/types.js" */

/** What a landing loses, in lengths of the box: out of sight, wholly in the air, and for each axis on which it is in line with nothing. */
const [HIDDEN, OVERHANGING, ASKEW] = [0.6, 1, 0.12];

/** @param {number} a @param {number} b */
const isLevel = (a, b) => Math.abs(a - b) < HAIR;

/** The share of its base that has nothing right below it. @param {Box} box @param {Box[]} others */
function overhang(box, others) {
  if (box.at[2] === 0) return 0;
  const under = others.filter((other) => isLevel(farSide(other, 2), box.at[2]));
  const shared = (/** @type {Box} */ other, /** @type {number} */ axis) =>
    Math.max(0, inCommon(other, box, axis)) / box.size[axis];
  return tidy(1 - under.reduce((sum, other) => sum + shared(other, 0) * shared(other, 1), 0));
}

/** Whether a line of sight from a point meets a box. @param {Triple} from @param {Triple} toward @param {Box} box */
function meets(from, toward, box) {
  let enters = 0;
  let leaves = Infinity;
  for (let axis = 0; axis < 3; axis++) {
    const slope = toward[axis] || 1e-12;
    const [low, high] = [
      (box.at[axis] - from[axis]) / slope,
      (farSide(box, axis) - from[axis]) / slope,
    ];
    enters = Math.max(enters, Math.min(low, high));
    leaves = Math.min(leaves, Math.max(low, high));
  }
  return enters < leaves;
}

/** @param {Bin} bin @param {Box} landed @param {Box[]} near @param {Triple} toward the viewer */
export function dislike(bin, landed, near, toward) {
  const [solid, middle] = [near.concat(bin.obstacles), centreOf(landed)];
  /** @param {number} axis */
  function isInLine(axis) {
    const [low, high] = [landed.at[axis], farSide(landed, axis)];
    const isOwn = (/** @type {number} */ side) => isLevel(side, low) || isLevel(side, high);
    return (
      isOwn(0) ||
      isOwn(bin.size[axis]) ||
      solid.some((other) => isOwn(other.at[axis]) || isOwn(farSide(other, axis)))
    );
  }
  const isHidden = near.some((other) => meets(middle, toward, other));
  const askew = [0, 1].filter((axis) => !isInLine(axis)).length;
  return HIDDEN * Number(isHidden) + OVERHANGING * overhang(landed, solid) + ASKEW * askew;
}

/**
 * Where a box is put in: where it was, if that is still free; else as low and as far to the front as
 * it stands firmly.
 * @param {Bin} bin @param {Box[]} others @param {Box} box @param {Triple} [was]
 */
export function freeSpot(bin, others, box, was) {
  const [lastX, lastY] = [0, 1].map((axis) => Math.max(0, tidy(bin.size[axis] - box.size[axis])));
  const beside = [...others, ...bin.obstacles].flatMap((other) => {
    const [[x, y], right, back] = [other.at, farSide(other, 0), farSide(other, 1)];
    return [
      [x, y],
      [right, y],
      [x, back],
      [right, 0],
      [0, back],
    ];
  });
  const corners = [was ?? [0, 0], [0, 0], ...beside].map(
    ([x, y]) => /** @type {Corner} */ ([Math.min(lastX, tidy(x)), Math.min(lastY, tidy(y))]),
  );
  return bestLanding(bin, others, box, corners, (landed, near, toBeat) => {
    if (`${landed.at}` === `${was}`) return 0;
    const [x, , z] = landed.at.map((length, axis) => length / bin.size[axis]);
    if (1 + z + x / 10 >= toBeat) return toBeat;
    const unsafe =
      100 * Number(sticksOut(bin, landed)) + 10 * overhang(landed, [...near, ...bin.obstacles]);
    return 1 + unsafe + z + x / 10;
  }).at;
}
