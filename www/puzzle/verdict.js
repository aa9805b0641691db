// What is said of a full board, given the runs of the algorithms. The search's run comes first.

import { counted } from "../ui/format.js";
import { allSettled } from "./board.js";

/** @import { Result } from "../solver/types.js" */
/** @import { Board } from "../parts/moving/board.js" */
/** @import { Puzzle } from "./board.js" */

/** @param {Puzzle} puzzle @param {Board} board */
export function packingOf(puzzle, board) {
  const bins = [...new Set(board.map(({ bin }) => bin))].sort((a, b) => a - b);
  const boxesIn = (/** @type {number} */ bin) =>
    board.filter((piece) => piece.bin === bin).map(({ item, at, size }) => ({ item, at, size }));
  return { containers: bins.map((bin) => ({ size: puzzle.bin, boxes: boxesIn(bin) })) };
}

/** @param {Puzzle} puzzle @param {Pick<Result, "containers">} packing @returns {Board} */
export function boardOf(puzzle, { containers }) {
  const pieces = containers.flatMap(({ boxes }, bin) =>
    boxes.map(({ item, at, size }) => ({ item, bin, at, size })),
  );
  return allSettled(
    puzzle,
    pieces.sort((a, b) => a.item - b.item),
  );
}

/**
 * @param {Omit<Result, "containers">[]} results
 * @param {number} used bins
 * @param {boolean} shown whether the board began as the search's packing
 */
export function praise([search, ...others], used, shown) {
  const valid = `The verifier accepts ${shown ? "this packing in" : "your"} ${counted(used, "bin")}.`;
  const rank =
    used <= search.lower_bound
      ? `That is optimal, by ${search.lower_bound_reason}.`
      : used > search.objective
        ? `It can be done with ${search.objective}.`
        : `The search found none better, though it could only prove that ${search.lower_bound} are needed.`;
  const beaten = others.filter(({ objective }) => objective > used).length;
  const score = shown
    ? "The search laid it out for you. Start again to pack it yourself."
    : `You beat ${beaten} of the ${others.length} algorithms that have a guarantee.`;
  return `${valid} ${rank} ${score}`;
}
