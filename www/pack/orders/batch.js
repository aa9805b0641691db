// Packs every order of a sheet on its own, on all spare cores.

/** @import { Sheet } from "../../work/sheet.js" */
/** @import { Plan } from "../plan/loads.js" */
import { solve } from "../../solver/client.js";
import { searchWorkers } from "../../solver/live-search.js";
import { Refusal } from "../../solver/pool.js";
import { counted } from "../../ui/format.js";
import { optionsFor } from "../../work/cargo.js";
import { faultsOf, instanceOf } from "../../work/instance.js";
import { ordersOf } from "../../work/orders.js";
import { planOf } from "../plan/loads.js";
import { volume } from "../plan/measures.js";
import { leftOut } from "../plan/words.js";

/** The effort for each of up to so many orders. It is work and not time, so a link gives the same table. */
const EFFORTS = [
  [30, 200_000],
  [300, 20_000],
  [Infinity, 10_000],
];

/**
 * @typedef {object} Carton
 * @property {number} kind an index into the sheet's bins
 * @property {number} cost
 * @property {number} room its volume
 * @property {number} taken of that
 */

/**
 * An order with a `problem` has no cartons, so that the totals are of orders that can be sent.
 * @typedef {{ cartons: Carton[], boxes: number, weight?: number, problem?: string, result?: string }} Outcome
 */

/** @param {string} problem @param {string} [result] @returns {Outcome} */
const failed = (problem, result) => ({ cartons: [], boxes: 0, problem, result });

/** @param {Plan} plan @returns {Outcome} */
export function outcomeOf(plan) {
  const { run, loads, faults } = plan;
  if (faults.length > 0) return failed(faults[0].message, run.json);
  if (leftOut(plan).length > 0) return failed(leftOut(plan).join("; "), run.json);
  const all = loads.flatMap((load) => load.numbers.map(() => load));
  const isWeighed = all.every(({ weight, unweighed }) => weight !== undefined && unweighed === 0);
  return {
    cartons: all.map(({ bin = 0, size, fill }) => ({
      kind: bin,
      cost: run.instance.bins?.[bin].cost ?? 1,
      room: volume(size),
      taken: fill * volume(size),
    })),
    boxes: all.reduce((sum, { boxes }) => sum + boxes.length, 0),
    weight: isWeighed ? all.reduce((sum, { weight = 0 }) => sum + weight, 0) : undefined,
    result: run.json,
  };
}

/**
 * @param {Sheet} sheet
 * @param {{ packed: Map<string, Outcome> }} [earlier] a batch whose packings serve again for orders that are unchanged
 */
export function createBatch(sheet, earlier) {
  const names = [...ordersOf(sheet).keys()];
  const effort = EFFORTS.find(([most]) => names.length <= most)?.[1];
  /** By order. @type {Map<string, Outcome>} */
  const outcomes = new Map();
  /** By all that decides a packing. @type {Map<string, Outcome>} */
  const packed = new Map();
  const inherited = earlier?.packed;
  const keyOf = (/** @type {string} */ text) => `${effort} ${text}`;

  /** @param {string} order @param {AbortSignal} signal */
  async function pack(order, signal) {
    if (!order)
      return failed(`No order is named in ${counted(ordersOf(sheet).get("")?.length ?? 0, "row")}`);
    const { text, rows, faults } = await instanceOf({ ...sheet, order });
    if (!text || faults.length > 0) return failed(faults[0].message);
    try {
      const options = { ...optionsFor(sheet), algorithm: "search", effort, trace: false };
      const setting = { unit: sheet.unit, weightUnit: sheet.weightUnit, faults };
      const outcome =
        inherited?.get(keyOf(text)) ??
        outcomeOf(planOf(await solve(text, options, { signal }), setting));
      packed.set(keyOf(text), outcome);
      return outcome;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return failed(faultsOf(error, rows)[0].message);
    }
  }

  return {
    sheet,
    names,
    outcomes,
    packed,
    /** Packs those that are left. It rejects if it is stopped. @param {AbortSignal} signal @param {() => void} onOutcome */
    async run(signal, onOutcome) {
      const waiting = names.filter((name) => !outcomes.has(name)).reverse();
      async function lane() {
        for (let name = waiting.pop(); name !== undefined; name = waiting.pop()) {
          const outcome = await pack(name, signal);
          signal.throwIfAborted();
          if (!outcomes.has(name)) outcomes.set(name, outcome);
          onOutcome();
        }
      }
      await Promise.all(Array.from({ length: searchWorkers("{}") }, lane));
    },
    /** Takes the plan of an order that was opened, and searched longer or changed by hand. @param {string} order @param {Plan} plan */
    adopt(order, plan) {
      const outcome = outcomeOf(plan);
      outcomes.set(order, outcome);
      if (plan.faults.length === 0) packed.set(keyOf(plan.run.text), outcome);
    },
  };
}

/** @typedef {ReturnType<typeof createBatch>} Batch */
