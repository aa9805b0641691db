// Who waits during each phase, by class. A box keeps its spot while its neighbours leave.

import { layOutYard } from "./yard.js";

/** @import { Playback } from "../../playback/index.js" */
/** @import { Trace, Triple } from "../../solver/types.js" */
/** @import { Guest, Yard } from "./yard.js" */

/**
 * @param {Trace} trace
 * @param {Playback} playback
 * @param {Triple} factor
 * @returns {Map<number, Yard>[]} for each phase, the yard of each class; -1 is no class
 */
export function yardsByPhase(trace, playback, factor) {
  const pieces = trace.pieceItems.length;
  const tables = [trace.moves, trace.classings, trace.ghosts];
  const nextRows = [0, 0, 0];
  /** @type {Map<number, { yard: Yard, guests: Map<number, Guest> }>} */
  let before = new Map();

  return trace.phases.map(({ firstStep, lastStep }) => {
    /** @type {Map<number, Map<number, Guest>>} */
    const groups = new Map();
    /** @param {number} piece @param {number} step */
    function admit(piece, step) {
      const move = playback.moves.rowAt(piece, step);
      if (move < 0 || trace.moves.container[move] >= 0) return;
      const ghost = playback.ghosts.rowAt(piece, step);
      const side = (/** @type {number} */ axis) =>
        factor[axis] *
        Math.max(
          trace.moves.size[3 * move + axis],
          ghost < 0 ? 0 : trace.ghosts.size[3 * ghost + axis],
        );
      const classing = playback.classings.rowAt(piece, step);
      const group = classing < 0 ? -1 : trace.classings.class[classing];
      if (!groups.has(group)) groups.set(group, new Map());
      const guests = /** @type {Map<number, Guest>} */ (groups.get(group));
      const known = guests.get(piece);
      guests.set(piece, {
        piece,
        width: Math.max(side(0), known?.width ?? 0),
        depth: Math.max(side(1), known?.depth ?? 0),
        height: Math.max(side(2), known?.height ?? 0),
      });
    }
    for (let piece = 0; piece < pieces; piece++) admit(piece, firstStep);
    tables.forEach(({ step, piece }, table) => {
      for (; step[nextRows[table]] <= lastStep; nextRows[table]++) {
        const row = nextRows[table];
        if (step[row] > firstStep) admit(piece[row], step[row]);
      }
    });

    const now = [...groups]
      .sort(([a], [b]) => a - b)
      .map(([group, guests]) => {
        const old = before.get(group);
        const kept = old && stillSuits(old.guests, guests);
        return /** @type {const} */ ([
          group,
          kept ? old : { guests, yard: layOutYard([...guests.values()], pieces) },
        ]);
      });
    before = new Map(now);
    return new Map(now.map(([group, { yard }]) => [group, yard]));
  });
}

/** Nobody is new or changed, and most are still there. @param {Map<number, Guest>} old @param {Map<number, Guest>} guests */
function stillSuits(old, guests) {
  if (guests.size < 0.6 * old.size) return false;
  for (const { piece, width, depth, height } of guests.values()) {
    const was = old.get(piece);
    if (was?.width !== width || was.depth !== depth || was.height !== height) return false;
  }
  return true;
}
