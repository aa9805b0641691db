// Where a person has put the boxes. A box is set down from above, and those that it carried fall.
// None of this judges a packing: the core's verifier does.

import { hullOf, triple } from "../../scene/projection.js";

/** @import { Box } from "../../scene/projection.js" */
/** @import { Triple } from "../../solver/types.js" */

/** @typedef {Box & { item: number, bin: number, isLocked?: boolean }} Piece one in bin -1 is on the floor */
/** @typedef {readonly Piece[]} Board */
/** @typedef {{ bin: number, at: Triple }} Spot of the corner of some boxes' hull */

/**
 * @typedef {object} Bin
 * @property {Triple} size
 * @property {number} cell boxes also snap to its multiples, unless it is 0
 * @property {Box[]} obstacles
 * @property {Box} [door]
 */

/** @typedef {{ binAt: (bin: number) => Bin }} Site */

/** Less than the finest length, and more than the binary noise in a sum of two. */
export const HAIR = 5e-10;

/** Sums of decimals, without their binary noise. @param {number} value */
export const tidy = (value) => (Number.isInteger(value) ? value : Number(value.toFixed(9)));

/** @param {Box} box @param {number} axis */
export const farSide = ({ at, size }, axis) => at[axis] + size[axis];

/** The length along an axis that two boxes have in common; none unless it is over `HAIR`. @param {Box} a @param {Box} b @param {number} axis */
export const inCommon = (a, b, axis) =>
  Math.min(farSide(a, axis), farSide(b, axis)) - Math.max(a.at[axis], b.at[axis]);

/** @param {Box} a @param {Box} b */
const shareFloor = (a, b) => inCommon(a, b, 0) > HAIR && inCommon(a, b, 1) > HAIR;

/** @param {Piece} low @param {Piece} high */
export const isBelow = (low, high) =>
  low.bin === high.bin && low.bin >= 0 && low.at[2] < high.at[2] && shareFloor(low, high);

/** @param {Bin} bin @param {Box} box */
export const sticksOut = ({ size }, box) =>
  size.some((side, axis) => farSide(box, axis) > side + HAIR);

/** Some pieces as one box. @param {Board} board @param {number[]} some in one bin */
export function bodyOf(board, some) {
  const { at, size } = hullOf(some.map((index) => board[index]));
  return { bin: board[some[0]].bin, at, size: triple((axis) => tidy(size[axis])) };
}

/** @param {Board} board @param {number[]} some */
export const lowestFirst = (board, some) =>
  some.toSorted((a, b) => board[a].at[2] - board[b].at[2]);

/** @param {Board} board @param {number} bin */
export const indexesIn = (board, bin) =>
  [...board.keys()].filter((index) => board[index].bin === bin);

/**
 * A box, lowered onto the others. It stays below an obstacle that it was below, if there is room.
 * @template {Box} B
 * @param {Bin} bin @param {Box[]} others in that bin @param {B} box @returns {B}
 */
export function lowered({ obstacles }, others, box) {
  let level = 0;
  for (const other of others)
    if (shareFloor(other, box)) level = Math.max(level, farSide(other, 2));
  for (const obstacle of obstacles.toSorted((a, b) => a.at[2] - b.at[2])) {
    const top = farSide(obstacle, 2);
    const isInTheWay = top <= box.at[2] + HAIR || obstacle.at[2] < level + box.size[2] - HAIR;
    if (isInTheWay && shareFloor(obstacle, box)) level = Math.max(level, top);
  }
  return { ...box, at: [box.at[0], box.at[1], tidy(level)] };
}

/**
 * Lets the pieces of one bin fall.
 * @param {Site} site @param {Board} board @param {number} bin
 * @param {Piece[]} [gone] if given, only what was above these falls, and what was above that
 * @returns {Board}
 */
export function settled(site, board, bin, gone) {
  const [rested, moved, walls] = [[...board], [...(gone ?? [])], site.binAt(bin)];
  const landed = [];
  for (const index of lowestFirst(board, indexesIn(board, bin))) {
    const piece = board[index];
    const isLoose = !gone || moved.some((other) => isBelow(other, piece));
    const fallen = isLoose ? lowered(walls, landed, piece) : piece;
    if (fallen.at[2] !== piece.at[2]) {
      rested[index] = fallen;
      moved.push(piece);
    }
    landed.push(rested[index]);
  }
  return rested;
}

/** @param {Board} board @param {number[]} some @param {Spot} spot */
function carried(board, some, { bin, at }) {
  const [from, next] = [bodyOf(board, some).at, [...board]];
  for (const index of some) {
    const own = triple((axis) => tidy(board[index].at[axis] - from[axis] + at[axis]));
    next[index] = { ...board[index], bin, at: own };
  }
  return next;
}

/** They keep their places among each other. @param {Site} site @param {Board} board @param {number[]} some */
export function takenOut(site, board, some) {
  const gone = some.map((index) => board[index]);
  if (gone[0].bin < 0) return board;
  return settled(site, carried(board, some, { bin: -1, at: [0, 0, 0] }), gone[0].bin, gone);
}

/** Takes some pieces out, and drops them in from above. @param {Site} site @param {Board} board @param {number[]} some @param {Spot} spot @returns {Board} */
export function dropped(site, board, some, spot) {
  const rest = takenOut(site, board, some);
  if (spot.bin < 0) return rest;
  const [others, bin] = [rest.filter((piece) => piece.bin === spot.bin), site.binAt(spot.bin)];
  const next = carried(rest, some, spot);
  for (const index of lowestFirst(next, some)) {
    next[index] = lowered(bin, others, next[index]);
    others.push(next[index]);
  }
  return next;
}

/** A quarter turn of some pieces together, about an axis. @param {Site} site @param {Board} board @param {number[]} some @param {number} about */
export function turned(site, board, some, about) {
  const [body, next] = [bodyOf(board, some), [...takenOut(site, board, some)]];
  const [first, second] = [(about + 1) % 3, (about + 2) % 3];
  for (const index of some) {
    const piece = board[index];
    const at = triple((axis) => piece.at[axis] - body.at[axis]);
    [at[first], at[second]] = [body.size[second] - at[second] - piece.size[second], at[first]];
    const size = triple((axis) => piece.size[axis === about ? axis : 3 - about - axis]);
    next[index] = { ...next[index], at: triple((axis) => tidy(at[axis])), size };
  }
  if (body.bin < 0) return next;
  const [{ size }, room] = [bodyOf(next, some), site.binAt(body.bin).size];
  const at = triple((axis) => Math.max(0, Math.min(body.at[axis], tidy(room[axis] - size[axis]))));
  return dropped(site, next, some, { bin: body.bin, at });
}
