// Which containers of a board are on show, and which of its boxes are in hand.

import { indexesIn } from "../../parts/moving/board.js";
import { Mover } from "../../parts/moving/mover.js";
import { capitalised } from "../../ui/format.js";
import { contentsOf, kindName, kindsOf } from "./board.js";
import { placeOf, withAll } from "./locks.js";

/** @import { Showing } from "../../parts/moving/mover.js" */
/** @import { Triple } from "../../solver/types.js" */
/** @import { SteeredPlan } from "../session.js" */
/** @import { Parcel, Site } from "./board.js" */

/** More containers than this are shown one at a time. */
export const MOST_AT_ONCE = 6;
/** So many of an item wait on the floor in the picture, and any that are chosen. */
const MOST_WAITING = 8;

/** @typedef {{ site: Site, board: readonly Parcel[] }} Stand */

export class Outlook extends Mover {
  /** The container that is shown alone. @type {number | undefined} */
  alone;
  /** The item whose boxes stand out. @type {number | null} */
  lit = null;
  /** The pieces in each container that has any, and its number in the plan. @type {Map<number, { pieces: number[], number: number }>} */
  #contents = new Map();
  /** What the last move did to other boxes than those in hand. @type {{ fell?: number, also?: number }} */
  aside = {};

  /** @param {Stand} stand @param {SteeredPlan} plan @param {() => void} onChange */
  constructor({ site, board }, plan, onChange) {
    super(site, board, onChange);
    /** @type {Site} */
    this.site = site;
    /** @type {readonly Parcel[]} */
    this.board = board;
    this.plan = plan;
    this.breach = plan.breach;
    this.take({ site, board });
  }

  /** Goes on to another board, with an empty container of each kind to spare. @param {Stand} stand */
  take({ site, board }) {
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
    const bin = this.board[this.chosen[0]]?.bin ?? this.shown[0];
    return bin < 0 ? [...this.showing().waiting.keys()] : indexesIn(this.board, bin);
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
}
