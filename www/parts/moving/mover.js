// A board with some boxes in hand. A view extends it with its bins, and with what a move leads to.

import { triple } from "../../scene/projection.js";
import { bodyOf, dropped, takenOut, turned } from "./board.js";
import { snaps } from "./spots.js";

/** @import { Box } from "../../scene/projection.js" */
/** @import { Triple } from "../../solver/types.js" */
/** @import { Board, Site } from "./board.js" */

/**
 * What the picture has.
 * @typedef {object} Showing
 * @property {number[]} bins
 * @property {Map<number, Triple>} waiting the pieces that have a spot on the floor, with its size
 * @property {(bin: number) => string} nameOf a bin, or the floor
 * @property {boolean} [isRuled] the bins' cells are drawn
 * @property {number | null} [lit] an item, beside whose boxes the others turn pale
 * @property {{ bin?: number, pieces: number[] }} [fault] what breaks a rule: the bin, if no piece does
 */

/**
 * @typedef {object} Manner
 * @property {() => Showing} showing
 * @property {(board: Board) => void} play makes a move, unless the board is as it was
 * @property {(index: number) => void} [chooseToo] for a click with Shift
 * @property {(landed: Box, bin: number, near: Box[], toward: Triple) => number} [dislike] how much
 *   nearer to the pointer a landing must look to be taken, in lengths of the box
 */

export class Mover {
  /** All in one bin, or all on the floor. @type {number[]} */
  chosen = [];

  /** @param {Site} site @param {Board} board @param {() => void} onChange */
  constructor(site, board, onChange) {
    this.site = site;
    this.board = board;
    this.onChange = onChange;
  }

  /** The chosen boxes as one, unless there is none or one is locked. */
  get body() {
    const { board, chosen } = this;
    const isFree = chosen.length > 0 && !chosen.some((index) => board[index].isLocked);
    return isFree ? bodyOf(board, chosen) : undefined;
  }

  /** @param {number | number[] | null} some */
  choose(some) {
    this.chosen = some === null ? [] : [some].flat();
    this.onChange();
  }

  /** @param {-1 | 1} by @param {number[]} among */
  chooseNext(by, among = [...this.board.keys()]) {
    const now = among.indexOf(this.chosen.at(by > 0 ? -1 : 0) ?? -1);
    this.choose(among.at(now < 0 ? Math.min(0, by) : (now + by) % among.length) ?? null);
  }

  /** What stays in a bin once the chosen boxes are lifted. @param {number} bin */
  othersIn(bin) {
    return this.onFloor().filter((piece) => piece.bin === bin);
  }

  // Each of these gives the board that the move would make: the present one if it cannot be made.

  onFloor() {
    return this.body ? takenOut(this.site, this.board, this.chosen) : this.board;
  }

  /** @param {number} bin @param {Triple} at */
  setDown(bin, at) {
    return this.body ? dropped(this.site, this.board, this.chosen, { bin, at }) : this.board;
  }

  /** To the next snap. @param {number} axis @param {number} sign */
  shifted(axis, sign) {
    const { body } = this;
    if (!body || body.bin < 0) return this.board;
    const all = snaps(this.site.binAt(body.bin), this.othersIn(body.bin), body, axis);
    const next = all.filter((each) => sign * (each - body.at[axis]) > 0).at(sign > 0 ? 0 : -1);
    if (next === undefined) return this.board;
    return this.setDown(
      body.bin,
      triple((each) => (each === axis ? next : body.at[each])),
    );
  }

  /** @param {number} about */
  turned(about) {
    const { board, chosen, body } = this;
    const isSquare = body?.size[(about + 1) % 3] === body?.size[(about + 2) % 3];
    return !body || (isSquare && chosen.length === 1)
      ? board
      : turned(this.site, board, chosen, about);
  }
}
