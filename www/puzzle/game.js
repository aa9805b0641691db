// One puzzle in play: its boards so far, and the box in hand.

import { binsOffered, dropped, emptyBoard, landings, shifted, takenOut, turned } from "./board.js";

/** @import { Board, Puzzle } from "./board.js" */

export class Game {
  /** @type {number | null} */
  chosen = null;
  #boards;
  #now = 0;
  #onChange;

  /** @param {Puzzle} puzzle @param {Board} board @param {() => void} onChange */
  constructor(puzzle, board, onChange) {
    this.puzzle = puzzle;
    this.#boards = [board];
    this.#onChange = onChange;
  }

  get board() {
    return this.#boards[this.#now];
  }

  /** @param {Board} board */
  play(board) {
    if (JSON.stringify(board) !== JSON.stringify(this.board))
      this.#boards.splice(++this.#now, Infinity, board);
    this.#onChange();
  }

  /** @param {-1 | 1} by back for undo, forward for redo */
  canTravel(by) {
    return this.#now + by in this.#boards;
  }

  /** @param {-1 | 1} by */
  travel(by) {
    if (this.canTravel(by)) this.#now += by;
    this.#onChange();
  }

  restart() {
    this.chosen = null;
    this.play(emptyBoard(this.puzzle));
  }

  /** @param {number | null} index */
  choose(index) {
    this.chosen = index;
    this.#onChange();
  }

  /** @param {-1 | 1} by */
  chooseNext(by) {
    const count = this.board.length;
    this.choose(((this.chosen ?? (by > 0 ? -1 : 0)) + by + count) % count);
  }

  // Each of these gives the board that the move would make: the present one if it cannot be made.

  /** The chosen box at the lowest spot of the next bin. */
  inNextBin() {
    if (this.chosen === null) return this.board;
    const bin =
      (this.board[this.chosen].bin + 1) %
      Math.max(2, binsOffered(takenOut(this.board, this.chosen)));
    if (bin >= this.board.length) return this.board;
    const spots = landings(this.puzzle, this.board, this.chosen, bin);
    return dropped(
      this.board,
      this.chosen,
      spots.reduce((low, spot) => (spot.at[2] < low.at[2] ? spot : low)),
    );
  }

  onFloor() {
    return this.chosen === null || this.board[this.chosen].bin < 0
      ? this.board
      : takenOut(this.board, this.chosen);
  }

  /** @param {number} axis @param {number} sign */
  shifted(axis, sign) {
    if (this.chosen === null || this.board[this.chosen].bin < 0) return this.board;
    return shifted(this.puzzle, this.board, this.chosen, axis, sign);
  }

  /** @param {number} about */
  turned(about) {
    return this.chosen === null ? this.board : turned(this.puzzle, this.board, this.chosen, about);
  }
}
