// The load as it is being changed by hand. Each move becomes a new work on the desk, to be judged.

import { indexesIn } from "../../parts/moving/board.js";
import { Mover } from "../../parts/moving/mover.js";
import { capitalised } from "../../ui/format.js";
import { locksAlone } from "../../work/hand.js";
import { boardOf, contentsOf, draftOf, kindName, kindsOf, outside } from "./board.js";
import { heldIn, locked, locksOf, placeOf, withAll, withLocks } from "./locks.js";
import { dislike, freeSpot } from "./spots.js";

/** @import { Board } from "../../parts/moving/board.js" */
/** @import { Showing } from "../../parts/moving/mover.js" */
/** @import { Box } from "../../scene/projection.js" */
/** @import { Triple } from "../../solver/types.js" */
/** @import { Desk } from "../../work/desk.js" */
/** @import { Draft, Hand } from "../../work/hand.js" */
/** @import { SteeredPlan } from "../session.js" */
/** @import { Parcel, Site } from "./board.js" */

/** More containers than this are shown one at a time. */
export const MOST_AT_ONCE = 6;
/** So many of an item wait on the floor in the picture, and any that are chosen. */
const MOST_WAITING = 8;

/** @typedef {{ site: Site, board: readonly Parcel[] }} Stand */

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

export class Bench extends Mover {
  /** The container that is shown alone. @type {number | undefined} */
  alone;
  /** The item whose boxes stand out. @type {number | null} */
  lit = null;
  /** The pieces in each container that has any, and its number in the plan. @type {Map<number, { pieces: number[], number: number }>} */
  #contents = new Map();
  /** What the last move did to other boxes than those in hand. @type {{ fell?: number, also?: number }} */
  aside = {};
  /** Each work's board, so that a box is the same piece after Undo. With a `result`, only for that. @type {WeakMap<object, Stand & { result?: string }>} */
  #stands = new WeakMap();
  /** The board is of an earlier work, until its plan has come. */
  #isStale = false;
  #desk;

  /** @param {Desk} desk @param {SteeredPlan} plan @param {() => void} onChange */
  constructor(desk, plan, onChange) {
    const { site, board } = standOf(plan, plan.hand?.draft);
    super(site, board, onChange);
    /** @type {Site} */
    this.site = site;
    /** @type {readonly Parcel[]} */
    this.board = board;
    this.plan = plan;
    this.breach = plan.breach;
    this.#desk = desk;
    this.#stands.set(this.#key, { site, board, result: plan.run.json });
    this.#take({ site, board });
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
    this.#take(stand);
  }

  /** @param {Stand} stand */
  #take({ site, board }) {
    if (board !== this.board) this.aside = {};
    if (site !== this.site) {
      this.chosen = [];
      if ((this.alone ?? 0) >= site.kinds.length) this.alone = undefined;
    }
    [this.site, this.board] = [site, board];
    const bin = board[this.chosen[0]]?.bin;
    this.chosen = this.chosen.filter((index) => board[index] && board[index].bin === bin);
    this.#contents = new Map(
      contentsOf(board).map(([bin, pieces], index) => [bin, { pieces, number: index + 1 }]),
    );
    const kinds = kindsOf(site.instance);
    const isOne = this.plan.run.result.problem === "fill";
    for (const kind of isOne && site.kinds.length > 0 ? [] : kinds.keys())
      if (!site.kinds.some((each, index) => each === kind && !this.#contents.has(index)))
        site.kinds.push(kind);
    if (bin >= 0 && !this.shown.includes(bin)) this.alone = bin;
  }

  /** The containers that hold a box. */
  get used() {
    return [...this.#contents.keys()];
  }

  /** Those, and an empty one of each kind. */
  get offered() {
    const [{ kinds }, { used }] = [this.site, this];
    const empty = [...kinds.keys()].filter((bin) => !this.#contents.has(bin));
    const isFirst = (/** @type {number} */ bin) =>
      empty.find((each) => kinds[each] === kinds[bin]) === bin;
    return [...used, ...empty.filter((bin) => isFirst(bin) || bin === this.alone)];
  }

  get shown() {
    if (this.alone !== undefined) return [this.alone];
    const { used } = this;
    return used.length > 0 && used.length <= MOST_AT_ONCE ? used : [used[0] ?? 0];
  }

  /** As the plan numbers it. @param {number} bin */
  nameOf(bin) {
    if (bin < 0) return "Left out";
    const [{ instance, kinds }, number] = [this.site, this.#contents.get(bin)?.number];
    const name = capitalised(kindName(kindsOf(instance)[kinds[bin]]));
    if (!number) return `${name}, not in use`;
    return this.#contents.size > 1 ? `${name}, no.\u00a0${number}` : name;
  }

  /** @returns {Showing} */
  showing() {
    const [{ board, breach }, chosen] = [this, new Set(this.chosen)];
    /** @type {Map<number, Triple>} */
    const waiting = new Map();
    const counts = this.site.instance.items.map(() => 0);
    board.forEach(({ bin, item, size }, index) => {
      if (bin < 0 && (counts[item]++ < MOST_WAITING || chosen.has(index))) waiting.set(index, size);
    });
    const bin = this.used[breach?.container ?? -1];
    const indexes = this.#contents.get(bin)?.pieces ?? [];
    const pieces = (breach?.boxes ?? []).map((box) => indexes[box]);
    const fault = breach && { bin, pieces };
    return { bins: this.shown, waiting, fault, lit: this.lit, nameOf: (each) => this.nameOf(each) };
  }

  /** @param {Box} landed @param {number} bin @param {Box[]} near @param {Triple} toward */
  dislike(landed, bin, near, toward) {
    const { body } = this;
    const stays = body?.bin === bin && `${body.at}` === `${landed.at}`;
    return stays ? 0 : dislike(this.site.binAt(bin), landed, near, toward);
  }

  /** @param {number | undefined} bin */
  show(bin) {
    this.alone = bin;
    const held = this.board[this.chosen[0]]?.bin;
    this.choose(held < 0 || this.shown.includes(held) ? this.chosen : null);
  }

  /** @param {number | number[] | null} some */
  choose(some) {
    this.aside = {};
    super.choose(some);
  }

  /** Among those in the picture. @param {-1 | 1} by */
  chooseNext(by) {
    const inBins = this.shown.flatMap((bin) => indexesIn(this.board, bin));
    super.chooseNext(by, [...inBins, ...this.showing().waiting.keys()]);
  }

  /** Adds a box to those in hand, or takes it from them. @param {number} index */
  chooseToo(index) {
    const { board, chosen } = this;
    const others = chosen.filter((each) => each !== index && board[each].bin === board[index].bin);
    this.choose(chosen.includes(index) ? others : [...others, index]);
  }

  /** The boxes in hand, with all that they carry. */
  stack() {
    return withAll(this.board, this.chosen, "above");
  }

  /** All that are where those in hand are, or else in the first container on show. */
  all() {
    return indexesIn(this.board, this.board[this.chosen[0]]?.bin ?? this.shown[0]);
  }

  /** The boxes of each step of the plan that are still in their places. @param {number} bin */
  stepsIn(bin) {
    const number = this.#contents.get(bin)?.number ?? 0;
    const load = this.plan.loads.find(({ numbers }) => numbers.includes(number));
    const byPlace = new Map(
      indexesIn(this.board, bin).map((index) => [placeOf(this.board[index]), index]),
    );
    return (load?.steps ?? []).map(({ boxes }) =>
      boxes.flatMap((box) => byPlace.get(placeOf(box)) ?? []),
    );
  }

  /** The step of the box in hand; or if that is all in hand, the next. @param {-1 | 1} by */
  chooseStep(by) {
    const { board, chosen } = this;
    const bin = board[chosen[0]]?.bin >= 0 ? board[chosen[0]].bin : this.shown[0];
    const steps = this.stepsIn(bin).filter((step) => step.length > 0);
    const own = steps.findIndex((step) => step.includes(chosen[0]));
    const goesOn = steps[own]?.length === chosen.length ? by : 0;
    this.choose(steps.at(own < 0 ? Math.min(0, by) : (own + goesOn) % steps.length) ?? chosen);
  }

  /** Where `putIn` takes the boxes in hand: back, or on to the next container. */
  get target() {
    const { body, offered, shown, site } = this;
    if (!body) return undefined;
    const was = this.board[this.chosen[0]].was?.bin ?? -1;
    if (body.bin < 0) return shown.includes(was) ? was : shown[0];
    const isAll = this.all().length === this.chosen.length;
    const isSame = (/** @type {number} */ bin) =>
      isAll && !this.#contents.has(bin) && site.kinds[bin] === site.kinds[body.bin];
    const own = offered.indexOf(body.bin);
    return [...offered.slice(own + 1), ...offered.slice(0, own)].find((bin) => !isSame(bin));
  }

  putIn() {
    const { body, target } = this;
    if (!body || target === undefined) return this.board;
    const { was } = this.board[this.chosen[0]];
    const former = body.bin < 0 && was?.bin === target ? was.at : undefined;
    return this.setDown(
      target,
      freeSpot(this.site.binAt(target), this.othersIn(target), body, former),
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
