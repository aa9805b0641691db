// A puzzle's bins and boxes, as a board to move them on.

import { settled } from "../parts/moving/board.js";
import { ORDERS, triple } from "../scene/projection.js";

/** @import { Board, Site } from "../parts/moving/board.js" */
/** @import { Instance, Triple } from "../solver/types.js" */

/** @typedef {Instance & { bin: Triple }} Puzzle */

const LONGEST_RULED_SIDE = 12;

/** Links hold a turn by its place here. The first two keep a box upright. */
const TURNS = [0, 3, 1, 2, 5, 4].map((turn) => ORDERS[turn]);

/** The sizes that an item may be given, its own first. @param {Puzzle} puzzle @param {number} index */
export function turnsOf(puzzle, index) {
  const { size, rotation = "any", vertical = [true, true, true] } = puzzle.items[index];
  const most = Math.min(
    ...[puzzle.rotation ?? "none", rotation].map((mode) => ({ none: 1, upright: 2, any: 6 })[mode]),
  );
  return TURNS.slice(0, most)
    .filter((order) => vertical[order[2]])
    .map((order) => triple((axis) => size[order[axis]]));
}

/** Small whole sizes are ruled into cells, and snap to every one. @param {Puzzle} puzzle */
export const isRuled = ({ bin, items }) =>
  [bin, ...items.map(({ size }) => size)]
    .flat()
    .every((side) => Number.isInteger(side) && side <= LONGEST_RULED_SIDE);

/** @param {Puzzle} puzzle @returns {Board} */
export function emptyBoard(puzzle) {
  return puzzle.items.flatMap(({ count = 1, size }, item) =>
    Array.from({ length: Number(count) }, () => ({
      item,
      bin: -1,
      at: triple(() => 0),
      size: turnsOf(puzzle, item)[0] ?? size,
    })),
  );
}

/** @param {Puzzle} puzzle @returns {Site} */
export function siteOf(puzzle) {
  const bin = { size: puzzle.bin, cell: Number(isRuled(puzzle)), obstacles: [] };
  return { binAt: () => bin };
}

/** Lets everything fall. @param {Puzzle} puzzle @param {Board} board */
export const allSettled = (puzzle, board) =>
  [...new Set(board.map(({ bin }) => bin))]
    .filter((bin) => bin >= 0)
    .reduce((rested, bin) => settled(siteOf(puzzle), rested, bin), board);

/** @param {Board} board */
export const binsUsed = (board) =>
  new Set(board.map(({ bin }) => bin).filter((bin) => bin >= 0)).size;

/** Those in use, and a spare one. @param {Board} board */
export const binsOffered = (board) =>
  Math.min(board.length, Math.max(binsUsed(board) + 1, ...board.map(({ bin }) => bin + 1)));
