// A packing as a board to move boxes on, and a board as a packing for the core to judge.

import { tidy } from "../../parts/moving/board.js";
import { openingOf } from "../plan/loads.js";

/** @import { Bin, Board, Piece, Spot } from "../../parts/moving/board.js" */
/** @import { BinKind, Instance, Triple } from "../../solver/types.js" */
/** @import { Draft } from "../../work/hand.js" */

export const TAKEN_OUT = "taken out";

/** A container has at least so many cells across. */
const LEAST_CELLS = 10;

/**
 * @typedef {Piece & { isSpare?: boolean, was?: Spot }} Parcel
 *   a spare one was never in the load; one that was taken out knows where it `was`
 */

/** @typedef {ReturnType<typeof siteOf>} Site */

/** @param {Instance} instance @returns {BinKind[]} */
export const kindsOf = ({ bins, bin }) => bins ?? (bin ? [{ size: bin }] : []);

/** @param {BinKind} kind */
export const kindName = ({ name }) => name ?? "container";

/** A power of ten, and no finer than the sizes are, since the core counts in their steps. @param {Instance} instance @param {Triple} room */
function cellIn({ items }, room) {
  const sides = [...room, ...items.flatMap(({ size }) => size)];
  const isTooFine = (/** @type {number} */ power) =>
    sides.every((side) => Number.isInteger(tidy(side * 10 ** (-power - 1))));
  const least = Math.max(Math.min(room[0], room[1]) / LEAST_CELLS, Math.max(...room) / 200);
  let power = Math.floor(Math.log10(least));
  while (power < 0 && isTooFine(power)) power++;
  return tidy(10 ** power);
}

/** The containers of a board. @param {Instance} instance @param {number[]} kinds of each, to which more may be added */
function siteOf(instance, kinds) {
  /** @type {Bin[]} */
  const shapes = kindsOf(instance).map(({ size, door, obstacles = [] }) => ({
    size,
    obstacles,
    cell: cellIn(instance, size),
    door: door && openingOf({ size, door }),
  }));
  return { instance, kinds, binAt: (/** @type {number} */ bin) => shapes[kinds[bin]] };
}

/** @param {Instance} instance @param {number} item @param {boolean} isSpare @returns {Parcel} */
export const outside = ({ items }, item, isSpare) => ({
  item,
  bin: -1,
  at: [0, 0, 0],
  size: items[item].size,
  isSpare,
});

/**
 * What is not packed waits on the floor, unless it fits no container.
 * @param {Instance} instance @param {Draft} packing @param {{ item: number }[]} [misfits]
 */
export function boardOf(instance, { containers, left_out = [] }, misfits = []) {
  /** @type {Parcel[]} */
  const board = containers.flatMap(({ boxes }, bin) =>
    boxes.map(({ item, at, size }) => ({ item, bin, at, size })),
  );
  const packed = instance.items.map(() => 0);
  for (const { item } of board) packed[item]++;
  const taken = new Map(
    left_out.filter(({ reason }) => reason === TAKEN_OUT).map(({ item, count }) => [item, count]),
  );
  const unfit = new Set(misfits.map(({ item }) => item));
  instance.items.forEach(({ count = 1 }, item) => {
    const out = taken.get(item) ?? 0;
    const missing = count === "any" ? Math.max(1, Math.min(out, 1e5)) : count - packed[item];
    for (let copy = 0; copy < missing && !unfit.has(item); copy++)
      board.push(outside(instance, item, copy >= out));
  });
  const kinds = containers.map(({ bin }) => bin);
  return { site: siteOf(instance, kinds), board };
}

/** The pieces of each container that has any, in the containers' order. @param {Board} board */
export function contentsOf(board) {
  /** @type {Map<number, number[]>} */
  const contents = new Map();
  board.forEach(({ bin }, index) => {
    if (!contents.has(bin)) contents.set(bin, []);
    contents.get(bin)?.push(index);
  });
  return [...contents].filter(([bin]) => bin >= 0).sort(([a], [b]) => a - b);
}

/** @param {Site} site @param {readonly Parcel[]} board @returns {Draft} */
export function draftOf(site, board) {
  /** @type {Map<number, number>} */
  const out = new Map();
  for (const { item, bin, isSpare } of board)
    if (bin < 0 && !isSpare) out.set(item, (out.get(item) ?? 0) + 1);
  return {
    containers: contentsOf(board).map(([bin, indexes]) => ({
      bin: site.kinds[bin],
      size: site.binAt(bin).size,
      boxes: indexes.map((index) => board[index]).map(({ item, at, size }) => ({ item, at, size })),
    })),
    left_out: [...out].map(([item, count]) => ({ item, count, reason: TAKEN_OUT })),
  };
}
