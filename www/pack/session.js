// From the work to its answer: one search at a time, of which each better packing is shown.

/** @import { Run } from "../solver/client.js" */
/** @import { Options } from "../solver/types.js" */
/** @import { SheetWork } from "../work/desk.js" */
/** @import { Hand } from "../work/hand.js" */
/** @import { Breach } from "./hand/judge.js" */
/** @import { Kept } from "./hand/locks.js" */
/** @import { Checked, Fault } from "../work/instance.js" */
/** @import { Plan, Setting } from "./plan/loads.js" */
/** @import { WayOut } from "./plan/topping.js" */
import { MOST_BOXES } from "../solver/client.js";
import { Refusal } from "../solver/pool.js";
import { capitalised, messageOf, number } from "../ui/format.js";
import { createRelay } from "../ui/relay.js";
import { optionsFor } from "../work/cargo.js";
import { reopen } from "../work/file.js";
import { locksAlone } from "../work/hand.js";
import { atTypedCells, faultsOf, instanceOf } from "../work/instance.js";
import { searchRound } from "../work/search.js";
import { judge } from "./hand/judge.js";
import { heldIn, keptOf } from "./hand/locks.js";
import { planOf } from "./plan/loads.js";
import { volume } from "./plan/measures.js";
import { shortfall } from "./plan/topping.js";

/**
 * @typedef {object} Steering
 * @property {Hand} [hand] as the work is to have it now
 * @property {Breach} [breach] why its draft is not the plan
 * @property {string} [refusal] why the core would not pack around its locks
 */

/** @typedef {Plan & Steering & { held: Kept[] }} SteeredPlan with those of the locked boxes that it has */

/**
 * @typedef {object} Listener
 * @property {() => void} onBusy the plan on show is out of date
 * @property {(checked: Checked) => void} onChecked
 * @property {() => void} onLostResult the work's own packing is refused, and another is looked for
 * @property {(plan: SteeredPlan) => void} onPlan
 * @property {(plan: SteeredPlan, searching: boolean) => void} onState
 * @property {(what: string, why: string, wayOut?: WayOut) => void} onNothing
 */

/** @type {(text: string, options: Options, kept: Kept[], signal: AbortSignal, onBest: (run: Run) => void, best?: Run) => Promise<void>} */
function search(text, options, kept, signal, onBest, best) {
  const keep = kept.length > 0 ? { containers: kept } : undefined;
  const watch = { signal, breaksTies: true };
  return searchRound(text, { ...options, keep, trace: false }, watch, onBest, best);
}

/** @typedef {(steering: Steering) => (run: Run) => void} Show */

/** Packs around the locked boxes, or if that is refused, without them. @param {string} text @param {Options} options @param {Hand | undefined} hand @param {AbortSignal} signal @param {Show} show */
async function searchAround(text, options, hand, signal, show) {
  const kept = hand && options.problem !== "box" ? keptOf(hand.locks, JSON.parse(text)) : [];
  await search(text, options, kept, signal, show({ hand })).catch((error) => {
    if (kept.length === 0 || !(error instanceof Refusal)) throw error;
    return search(text, options, [], signal, show({ hand, refusal: error.message }));
  });
}

/** @param {string} text an instance that asks how many of its one box fit */
function checkCountable(text) {
  const { items, bins } = JSON.parse(text);
  if (volume(bins[0].size) <= MOST_BOXES * volume(items[0].size)) return;
  throw new Refusal(
    `there is room for more of this box than the ${number(MOST_BOXES)} that the page takes`,
  );
}

/** Why nothing was packed. @param {Fault[]} faults @returns {[what: string, why: string]} */
export function explanation(faults) {
  const fault = faults.find(({ row }) => row === undefined);
  if (fault)
    return [
      fault.bin === undefined ? "This cannot be packed." : "Check the container.",
      capitalised(fault.message),
    ];
  if (faults.length > 0) return ["Check the marked cells.", faults[0].message];
  return ["There are no boxes yet.", "Type into the sheet, paste a list anywhere, or drop a file."];
}

/** @param {Listener} listener */
export function createSession({ onBusy, onChecked, onLostResult, onPlan, onState, onNothing }) {
  const relay = createRelay();
  /** Of the work as it now stands. @type {SteeredPlan | undefined} */
  let plan;
  let searching = false;
  /** It has the bound that the search proved, which opening its result again would lose. @type {Run | undefined} */
  let lastRun;

  /** @param {(signal: AbortSignal, show: (setting: Setting) => Show) => Promise<unknown>} task */
  async function run(task) {
    const signal = relay.next();
    searching = true;
    try {
      await task(signal, (setting) => (steering) => (best) => {
        if (signal.aborted) return;
        const locks = steering.hand?.locks ?? [];
        const held = locks.length > 0 ? heldIn(locks, best.instance, JSON.parse(best.json)) : [];
        [plan, lastRun] = [{ ...planOf(best, setting), ...steering, held }, best];
        onPlan(plan);
        onState(plan, searching);
      });
    } catch (error) {
      if (!signal.aborted) onNothing("This cannot be packed.", capitalised(messageOf(error)));
    }
    if (signal.aborted) return;
    searching = false;
    if (plan) onState(plan, searching);
  }

  /** Ends the search, and forgets its plan. */
  function outdate() {
    relay.stop();
    plan = undefined;
    onBusy();
  }

  return {
    plan: () => plan,
    outdate,
    dispose: relay.stop,

    /** Shows its draft if the verifier accepts that, or else its result; without either, packs it. @param {SheetWork} work */
    show({ source: { sheet }, result, hand }) {
      outdate();
      return run(async (signal, show) => {
        const checked = await instanceOf(sheet);
        signal.throwIfAborted();
        onChecked(checked);
        const { text, rows, faults, notes } = checked;
        if (!text || rows.length === 0) return onNothing(...explanation(faults));
        const steer = show({ unit: sheet.unit, weightUnit: sheet.weightUnit, faults, notes });
        const options = optionsFor(sheet);
        const { run: accepted, breach } = hand?.draft ? await judge(text, options, hand.draft) : {};
        const settled = hand && { ...hand, draft: undefined };
        if (accepted) return steer({ hand: settled && { ...settled, isMoved: true } })(accepted);
        const isLast = lastRun?.json === result && lastRun?.text === text;
        const saved = isLast ? lastRun : result && (await reopen(result, text, { signal }));
        // A draft that is not of these boxes is dropped, and new locks tell the editor so.
        const rest = hand?.draft ? settled && { ...settled, locks: [...hand.locks] } : hand;
        if (saved) return steer(breach ? { hand, breach } : { hand: rest })(saved);
        if (result) onLostResult();
        if (sheet.goal === "count") checkCountable(text);
        await searchAround(text, options, locksAlone(hand), signal, steer).catch((error) => {
          if (!(error instanceof Refusal)) throw error;
          const refused = faultsOf(error, rows);
          const all = [...atTypedCells(sheet, refused), ...faults];
          onChecked({ ...checked, faults: all });
          const [what, why, wayOut] = shortfall(refused) ?? explanation(all);
          onNothing(what, why, wayOut);
        });
      });
    },

    more() {
      const best = plan;
      if (!best) return;
      onState(best, true);
      const { problem } = best.run.result;
      const options = { problem, leaveOut: problem === "bins" };
      const steering = { hand: locksAlone(best.hand), refusal: best.refusal };
      run((signal, show) =>
        search(best.run.text, options, best.held, signal, show(best)(steering), best.run),
      );
    },

    stop() {
      if (!searching) return;
      relay.stop();
      searching = false;
      if (plan) onState(plan, searching);
      else onNothing("Stopped.", "Change anything to pack again.");
    },
  };
}
