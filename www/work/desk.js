// A sheet that is being edited: each work that it has been, to go back and forth between.

/** @import { Exchange } from "./containers.js" */
/** @import { Hand } from "./hand.js" */
/** @import { SheetSource, Work } from "./link.js" */
/** @import { Sheet } from "./sheet.js" */
/** @import { Home } from "./store.js" */
import { exchange } from "./containers.js";
import { locksAlone } from "./hand.js";
import { dataAt } from "./store.js";

const MOST_KEPT = 100;

/** @typedef {ReturnType<typeof createDesk>} Desk */
/** @typedef {Work<SheetSource>} SheetWork */

/**
 * What a listener hears: a cell was typed in, which the form already shows; something else was
 * changed; or another work has come, by Undo for one.
 * @typedef {"typed" | "changed" | "moved"} Change
 */

/**
 * An edit is to the user's own list only if that is on the desk, or if there was none.
 * @param {SheetWork} first
 * @param {Home} [home] none in another's page
 */
export function createDesk(first, home) {
  /** With what each did to the user's containers. @type {{ work: SheetWork, exchanges: Exchange[] }[]} */
  let entries = [{ work: first, exchanges: [] }];
  let at = 0;
  /** @type {string | undefined} */
  let lastCell;
  const listeners = /** @type {((change: Change) => void)[]} */ ([]);
  const wasVacant = !home || !dataAt(home);
  const work = () => entries[at].work;
  const isOwn = () => wasVacant || work().source.home === home;
  /** @param {number} by */
  const canMove = (by) => at + by in entries;

  /** @param {Change} change */
  function tell(change) {
    for (const listener of listeners) listener(change);
  }

  /** @param {SheetWork} next @param {Exchange} [made] @param {string} [cell] */
  function add(next, made, cell) {
    const goesOn = cell !== undefined && cell === lastCell;
    const exchanges = [...(goesOn ? entries[at].exchanges : []), ...(made ? [made] : [])];
    if (made) exchange(made);
    entries = [...entries.slice(0, goesOn ? at : at + 1), { work: next, exchanges }].slice(
      -MOST_KEPT,
    );
    [at, lastCell] = [entries.length - 1, cell];
  }

  return {
    work,
    sheet: () => work().source.sheet,
    isOwn,
    canMove,
    /** @param {(change: Change) => void} listener */
    listen: (listener) => listeners.push(listener),

    /**
     * @param {Partial<Sheet>} change
     * @param {{ cell?: string, made?: Exchange, result?: string, hand?: Hand, isOwn?: boolean }} [how] keystrokes in one `cell` are
     *   undone together; a `result` or a `hand` came with the change, and otherwise the locks stay;
     *   `isOwn` makes it the user's list in any case
     */
    change(change, { cell, made, result, hand, isOwn: isNowOwn = isOwn() } = {}) {
      const sheet = { ...work().source.sheet, ...change };
      const source = /** @type {SheetSource} */ ({
        kind: "sheet",
        sheet,
        home: isNowOwn ? home : undefined,
      });
      const left = result ? hand : locksAlone(hand ?? work().hand);
      add({ source, options: work().options, result, hand: left }, made, cell);
      tell(cell ? "typed" : "changed");
    },

    /** Changes the packing, and not the sheet. @param {Pick<SheetWork, "result" | "hand">} change */
    amend(change) {
      add({ ...work(), ...change });
      tell("changed");
    },

    /** Each in turn, so that Undo comes to those before the last. @param {SheetWork[]} works */
    open(...works) {
      for (const each of works) add(each);
      tell("moved");
    },

    /** @param {Exchange} made */
    exchange(made) {
      add(work(), made);
      tell("changed");
    },

    /** Adds the packing that was found or accepted, which is no change to undo. @param {string | undefined} result @param {Hand} [hand] */
    settle(result, hand) {
      entries[at] = { ...entries[at], work: { ...work(), result, hand } };
    },

    /** @param {number} by 1 or -1 */
    move(by) {
      if (!canMove(by)) return;
      const back = () =>
        entries[at].exchanges.toReversed().map(({ add, remove }) => ({ add: remove, remove: add }));
      for (const made of by < 0 ? back() : entries[at + 1].exchanges) exchange(made);
      [at, lastCell] = [at + by, undefined];
      tell("moved");
    },
  };
}
