// One puzzle in play: its boards so far, and the box in hand.

import { Mover } from "../parts/moving/mover.js";
import { bestLanding, cornersAmong } from "../parts/moving/spots.js";
import { binsOffered, binsUsed, emptyBoard, isRuled, siteOf, turnsOf } from "./board.js";

/** @import { Board } from "../parts/moving/board.js" */
/** @import { Showing } from "../parts/moving/mover.js" */
/** @import { Puzzle } from "./board.js" */

/** @typedef {{ board: Board, shown: boolean }} Turn a shown board began as the search's packing */

export class Game extends Mover {
  /** @type {Turn[]} */
  #turns;
  #now = 0;

  /** @param {Puzzle} puzzle @param {Turn} first @param {() => void} onChange */
  constructor(puzzle, first, onChange) {
    super(siteOf(puzzle), first.board, onChange);
    this.puzzle = puzzle;
    this.#turns = [first];
  }

  get shown() {
    return this.#turns[this.#now].shown;
  }

  /** A box in a bin keeps its spot on the floor. @returns {Showing} */
  showing() {
    const { puzzle, board } = this;
    const bins = [...Array(Math.max(binsOffered(board), Math.min(2, board.length))).keys()];
    const sizes = board.map(({ item, bin, size }) => (bin < 0 ? size : puzzle.items[item].size));
    const nameOf = (/** @type {number} */ bin) => (bin < 0 ? "To pack" : `Bin ${bin + 1}`);
    return { bins, waiting: new Map(sizes.entries()), nameOf, isRuled: isRuled(puzzle) };
  }

  /** @param {Board} board @param {boolean} [shown] which lasts until every box is out again */
  play(board, shown = this.shown && binsUsed(board) > 0) {
    if (JSON.stringify(board) !== JSON.stringify(this.board)) {
      this.#turns.splice(++this.#now, Infinity, { board, shown });
      this.board = board;
    }
    this.onChange();
  }

  /** @param {-1 | 1} by back for undo, forward for redo */
  canTravel(by) {
    return this.#now + by in this.#turns;
  }

  /** @param {-1 | 1} by */
  travel(by) {
    if (this.canTravel(by)) this.#now += by;
    this.board = this.#turns[this.#now].board;
    this.onChange();
  }

  restart() {
    this.chosen = [];
    this.play(emptyBoard(this.puzzle));
  }

  /** The board with the chosen box at the lowest spot of the next bin. */
  inNextBin() {
    const { board, body } = this;
    if (!body) return board;
    const number = (body.bin + 1) % Math.max(2, binsOffered(this.onFloor()));
    if (number >= board.length) return board;
    const [bin, others] = [this.site.binAt(number), this.othersIn(number)];
    const corners = cornersAmong(bin, others, body);
    return this.setDown(number, bestLanding(bin, others, body, corners, ({ at }) => at[2]).at);
  }

  /** The present board if the puzzle forbids that turn. @param {number} about */
  turned(about) {
    const next = super.turned(about);
    const isAllowed = (/** @type {number} */ index) =>
      turnsOf(this.puzzle, next[index].item).some((turn) => `${turn}` === `${next[index].size}`);
    return this.chosen.every(isAllowed) ? next : this.board;
  }
}
