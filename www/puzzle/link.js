// A board as a part of the address: turn, bin, x, y and z of each box.

import { allSettled, emptyBoard, turnsOf } from "./board.js";

/** @import { Triple } from "../solver/types.js" */
/** @import { Board } from "../parts/moving/board.js" */
/** @import { Puzzle } from "./board.js" */

/** @param {Puzzle} puzzle @param {Board} board */
export function boardToText(puzzle, board) {
  const words = board.map(({ item, bin, at, size }) => {
    const found = turnsOf(puzzle, item).findIndex((each) => `${each}` === `${size}`);
    const turn = Math.max(0, found);
    return bin < 0 ? `${turn}` : [turn, bin, ...at].join("*");
  });
  return words.join("_");
}

/** Gives null for a text that is no board of this puzzle. @param {Puzzle} puzzle @param {string} text @returns {Board | null} */
export function boardFromText(puzzle, text) {
  const [empty, words] = [emptyBoard(puzzle), text.split("_")];
  if (words.length !== empty.length) return null;
  const board = [];
  for (const [index, word] of words.entries()) {
    const [turn, bin = -1, x = 0, y = 0, z = 0] = word.split("*").map(Number);
    const size = turnsOf(puzzle, empty[index].item)[turn];
    const isInside = x >= 0 && x < puzzle.bin[0] && y >= 0 && y < puzzle.bin[1] && z >= 0;
    if (!size || !isInside || !Number.isInteger(bin) || bin < -1 || bin >= empty.length)
      return null;
    board.push({ ...empty[index], size, bin, at: /** @type {Triple} */ ([x, y, z]) });
  }
  return allSettled(puzzle, board);
}
