// The state of a trace at any step, found by search rather than by replaying.

import { createHistory, tripleAt } from "./history.js";

/** @import { ShownContainer, Trace, Triple } from "../solver/types.js" */

/**
 * Arrays have an entry for each piece, and -1 for none.
 * @typedef {object} State
 * @property {number} step
 * @property {Int32Array} move the row of the playback's `moves` that put it where it is
 * @property {Int32Array} classing its row of the playback's `classings`
 * @property {Int32Array} ghost its row of the playback's `ghosts`
 * @property {Int32Array | null} lit the pieces that are lit, if any are
 * @property {Map<number, Triple>} containers the size of each one that is there
 * @property {number[]} marks rows of `trace.marks`
 */

/** @typedef {{ container: number, at: Triple, size: Triple }} Spot a container of -1 is the floor */

/**
 * @typedef {{ step: number } & ({ kind: "class", class: number }
 *   | ({ kind: "move", turned: boolean } & Spot)
 *   | { kind: "round", size: Triple })} StoryEvent
 */

/** @typedef {ReturnType<typeof index>} Playback */

/** @type {WeakMap<Trace, Playback>} */
const known = new WeakMap();

/** @param {Trace} trace */
export function createPlayback(trace) {
  const playback = known.get(trace) ?? index(trace);
  known.set(trace, playback);
  return playback;
}

/** @param {ShownContainer} container @param {number} step */
export function sizeAt({ sizes }, step) {
  return (sizes.findLast((change) => change.step <= step) ?? sizes[0]).size;
}

/** @param {Triple} a @param {Triple} b */
const same = (a, b) => a.every((value, axis) => value === b[axis]);

/** @param {Trace} trace */
function index(trace) {
  const pieces = trace.pieceItems.length;
  const moves = createHistory(trace.moves, pieces);
  const classings = createHistory(trace.classings, pieces);
  const ghosts = createHistory(trace.ghosts, pieces);

  /** @param {number} row @returns {Spot} */
  const spot = (row) => ({
    container: moves.container[row],
    at: tripleAt(moves.at, row),
    size: tripleAt(moves.size, row),
  });

  /** Moves that change nothing, or that the same step undoes, are left out. @param {number} piece */
  function movesOf(piece) {
    /** @type {StoryEvent[]} */
    const events = [];
    let last = spot(moves.rowsOf(piece)[0]);
    for (const row of moves.rowsOf(piece)) {
      const [step, next] = [moves.step[row], spot(row)];
      const turned = !same(last.size, next.size);
      const moved = turned || last.container !== next.container || !same(last.at, next.at);
      if (!moved || moves.rowAt(piece, step) !== row) continue;
      events.push({ step, kind: "move", turned, ...next });
      last = next;
    }
    return events;
  }

  return {
    moves,
    classings,
    ghosts,

    /** @param {number} step @returns {State} */
    stateAt(step) {
      /** @type {State["containers"]} */
      const containers = new Map();
      trace.containers.forEach((each, number) => {
        if (each.from <= step && step < each.until) containers.set(number, sizeAt(each, step));
      });
      const { from, until, container } = trace.marks;
      const marks = [];
      for (let row = 0; row < from.length; row++) {
        if (from[row] <= step && step < until[row] && containers.has(container[row]))
          marks.push(row);
      }
      return {
        step,
        move: moves.rowsAt(step),
        classing: classings.rowsAt(step),
        ghost: ghosts.rowsAt(step),
        lit:
          trace.lights.findLast((each) => each.from <= step && step < each.until)?.pieces ?? null,
        containers,
        marks,
      };
    },

    /** The index of a step's phase. @param {number} step */
    phaseAt: (step) =>
      Math.max(
        0,
        trace.phases.findLastIndex((phase) => phase.firstStep <= step),
      ),

    /** @param {number} piece @param {number} step @returns {Spot & { class: number }} */
    placeOf: (piece, step) => ({
      ...spot(moves.rowAt(piece, step)),
      class: classings.class[classings.rowAt(piece, step)] ?? -1,
    }),

    /** Everything that happens to a piece, in order. @param {number} piece */
    storyOf(piece) {
      /** @type {StoryEvent[]} */
      const events = [];
      let last = -1;
      for (const row of classings.rowsOf(piece)) {
        const next = classings.class[row];
        if (next !== last) events.push({ step: classings.step[row], kind: "class", class: next });
        last = next;
      }
      for (const row of ghosts.rowsOf(piece)) {
        const size = tripleAt(ghosts.size, row);
        if (size[0] > 0) events.push({ step: ghosts.step[row], kind: "round", size });
      }
      return [...events, ...movesOf(piece)].sort((a, b) => a.step - b.step);
    },
  };
}
