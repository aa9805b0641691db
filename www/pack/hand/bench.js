// The load as it is being changed by hand. Each move becomes a new work on the desk, to be judged.

import { bodyOf, dropped } from "../../parts/moving/board.js";
import { locksAlone } from "../../work/hand.js";
import { boardOf, draftOf, outside } from "./board.js";
import { heldIn, locked, locksOf, placeOf, withLocks } from "./locks.js";
import { Outlook } from "./outlook.js";
import { dislike, freeSpot } from "./spots.js";

/** @import { Board } from "../../parts/moving/board.js" */
/** @import { Box } from "../../scene/projection.js" */
/** @import { Triple } from "../../solver/types.js" */
/** @import { Desk } from "../../work/desk.js" */
/** @import { Draft, Hand } from "../../work/hand.js" */
/** @import { SteeredPlan } from "../session.js" */
/** @import { Parcel } from "./board.js" */
/** @import { Stand } from "./outlook.js" */

/** Of boxes that were not taken out together, so many are put in at a time. */
const MOST_PUT_IN = 24;

/** @param {SteeredPlan} plan @param {Draft} [draft] in place of the plan's own packing @returns {Stand} */
function standOf({ run, hand }, draft) {
  const packing = draft ?? JSON.parse(run.json);
  const { site, board } = boardOf(run.instance, packing, run.result.misfits);
  return { site, board: withLocks(board, heldIn(hand?.locks ?? [], run.instance, packing)) };
}

/** Without the moves that are not the plan, and the locks that it does not have. @param {SteeredPlan} plan @returns {Hand} */
export function handOfPlan(plan) {
  const { site, board } = standOf(plan);
  return { locks: locksOf(site, board), isMoved: plan.hand?.isMoved };
}

export class Bench extends Outlook {
  /** Each work's board, so that a box is the same piece after Undo. With a `result`, only for that. @type {WeakMap<object, Stand & { result?: string }>} */
  #stands = new WeakMap();
  /** The board is of an earlier work, until its plan has come. */
  #isStale = false;
  #desk;

  /** @param {Desk} desk @param {SteeredPlan} plan @param {() => void} onChange */
  constructor(desk, plan, onChange) {
    const { site, board } = standOf(plan, plan.hand?.draft);
    super({ site, board }, plan, onChange);
    this.#desk = desk;
    this.#stands.set(this.#key, { site, board, result: plan.run.json });
  }

  get #key() {
    const { hand, source } = this.#desk.work();
    return hand?.locks ?? source;
  }

  /** Keeps up with the desk, and with the plan once that has come. @param {SteeredPlan} [plan] */
  follow(plan) {
    const { result, hand } = this.#desk.work();
    const known = this.#stands.get(this.#key);
    const isKnown = known && (known.result ?? result) === result;
    const stand = isKnown ? known : plan && { ...standOf(plan, hand?.draft), result };
    [this.plan, this.breach, this.#isStale] = [plan ?? this.plan, plan?.breach, !stand];
    if (!stand) return;
    this.#stands.set(this.#key, stand);
    this.take(stand);
  }

  /** @param {Box} landed @param {number} bin @param {Box[]} near @param {Triple} toward */
  dislike(landed, bin, near, toward) {
    const { body } = this;
    const stays = body?.bin === bin && `${body.at}` === `${landed.at}`;
    return stays ? 0 : dislike(this.site.binAt(bin), landed, near, toward);
  }

  /** Where `putIn` takes the boxes in hand: back, or on to the next container. */
  get target() {
    const { body, offered, shown, site } = this;
    if (!body) return undefined;
    const was = this.board[this.chosen[0]].was?.bin ?? -1;
    if (body.bin < 0) return shown.includes(was) ? was : shown[0];
    const isAll = this.all().length === this.chosen.length;
    const isSame = (/** @type {number} */ bin) =>
      isAll && !this.used.includes(bin) && site.kinds[bin] === site.kinds[body.bin];
    const own = offered.indexOf(body.bin);
    return [...offered.slice(own + 1), ...offered.slice(0, own)].find((bin) => !isSame(bin));
  }

  /** Boxes that left together go in together, and others one by one. */
  putIn() {
    const { body, target, board, chosen, site } = this;
    if (!body || target === undefined) return board;
    const { was } = board[chosen[0]];
    const isOne = body.bin >= 0 || (was && chosen.every((index) => board[index].was === was));
    const parts = isOne ? [chosen] : chosen.slice(0, MOST_PUT_IN).map((index) => [index]);
    return parts.reduce(
      (next, some) => {
        const { was: former } = board[some[0]];
        const back = body.bin < 0 && former?.bin === target ? former.at : undefined;
        const others = next.filter(({ bin }) => bin === target);
        const at = freeSpot(site.binAt(target), others, bodyOf(next, some), back);
        return dropped(site, next, some, { bin: target, at });
      },
      /** @type {Board} */ (board),
    );
  }

  /** @param {Board} next */
  play(next) {
    const [{ board, body, site }, held] = [this, new Set(this.chosen)];
    const isMoved = (/** @type {number} */ index) =>
      next[index].bin !== board[index].bin || placeOf(next[index]) !== placeOf(board[index]);
    const moved = [...board.keys()].filter(
      (index) => next[index] !== board[index] && isMoved(index),
    );
    if (!body || moved.length === 0 || this.#isStale) return this.onChange();
    const was = body.bin < 0 ? {} : { was: { bin: body.bin, at: body.at }, isSpare: false };
    /** @type {Parcel[]} */
    const made = next.map((piece, index) => (held.has(index) ? { ...piece, ...was } : piece));
    // There is always one more of an item whose count is "any".
    site.instance.items.forEach(({ count }, item) => {
      if (count === "any" && !made.some((piece) => piece.item === item && piece.bin < 0))
        made.push(outside(site.instance, item, true));
    });
    const fell = moved.filter((index) => !held.has(index)).length;
    this.#amend(made, { fell }, { draft: draftOf(site, made) });
  }

  /** Whether the boxes in hand are all locked; nothing if they cannot be. */
  get isLocked() {
    const pieces = this.chosen.map((index) => this.board[index]);
    return pieces[0]?.bin >= 0 ? pieces.every(({ isLocked }) => isLocked) : undefined;
  }

  toggleLock() {
    const { board, chosen, isLocked } = this;
    if (isLocked === undefined || this.#isStale) return;
    const [next, held] = [locked(board, chosen, !isLocked), new Set(chosen)];
    const isOther = (/** @type {Parcel} */ piece, /** @type {number} */ index) =>
      !held.has(index) && !piece.isLocked !== !board[index].isLocked;
    this.#amend(next, { also: next.filter(isOther).length });
  }

  packTheRest() {
    const hand = locksAlone({ locks: locksOf(this.site, this.board) }) ?? { locks: [] };
    if (!this.#isStale) this.#desk.amend({ hand, result: undefined });
  }

  /** @param {readonly Parcel[]} board @param {Bench["aside"]} aside @param {Partial<Hand>} [change] */
  #amend(board, aside, change) {
    const { site } = this;
    const { hand: before, result } = this.#desk.work();
    const hand = { ...before, ...change, locks: locksOf(site, board) };
    this.#stands.set(hand.locks, { site, board, result: hand.draft ? undefined : result });
    [this.board, this.aside] = [board, aside];
    this.#desk.amend({ hand });
  }
}
