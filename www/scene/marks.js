// The planes and regions of one step. A long strip has tens of thousands, so nothing is allocated for each.

import { enclose } from "./batch.js";
import { cuttingPlane } from "./places.js";

/** @import { State } from "../playback/index.js" */
/** @import { Layers } from "./draw/painter.js" */
/** @import { Look, Model } from "./model.js" */
/** @import { Setting } from "./pieces.js" */
/** @import { Place } from "./places.js" */

/** How far a plane reaches beyond its container. */
const BRIM = 0.06;

/** Planes grow fainter where there are more than this many to a bin's length. */
const CROWDED = 8;

const [at, size] = [new Float64Array(3), new Float64Array(3)];
/** A mark is a batch of one box, in the one place at hand. */
const OWNER = Int32Array.of(0);

/** @param {Layers} layers @param {Model} model @param {State} state @param {Look} look @param {Setting} setting */
export function paintMarks(layers, { trace, scale }, state, look, { places, colours, plain }) {
  const { marks } = trace;
  const factor = Float64Array.from(scale.factor, (each) => each * (1 + look.explode));

  /** @param {Place} place @param {number[]} rows */
  function paintIn(place, rows) {
    const corner = Float64Array.from(place.at);
    const whole = Float64Array.from(state.sizeOf(place.home) ?? []);
    const action = Float64Array.from(place.action);
    const veils = Float64Array.from(place.size, (length) =>
      Math.min(1, Math.max(0, rows.length / length / CROWDED - 1)),
    );
    const plane = look.cut > 0 ? cuttingPlane(place, look) : Infinity;
    for (const row of rows) {
      const flat = flatAxis(marks.size, row);
      locate(marks.at, marks.size, row, factor, corner, whole, flat < 0 ? 0 : BRIM);
      if (marks.from[row] === state.step) enclose(action, OWNER, at, size);
      const room = plane - at[look.cutAxis];
      if (room <= 1e-6) continue;
      size[look.cutAxis] = Math.min(size[look.cutAxis], room);
      const colour = marks.class[row] < 0 ? plain : colours[marks.class[row]];
      if (trace.classes[marks.class[row]]?.isSolid) layers.solids.set(row, at, size, colour);
      else if (flat < 0) layers.regions.set(row, at, size, colour);
      else layers.planes.set(row, at, size, colour, veils[flat]);
    }
    place.action = [...action];
  }

  /** @type {Map<number, number[]>} */
  const rowsByHome = new Map([...places.keys()].map((home) => [home, []]));
  for (const row of state.marks) rowsByHome.get(marks.container[row])?.push(row);
  for (const place of places.values()) {
    const rows = rowsByHome.get(place.home);
    if (rows?.length) paintIn(place, rows);
  }
}

/** The axis across which a mark is a plane, or -1. @param {Float64Array} sizes @param {number} row */
function flatAxis(sizes, row) {
  for (let axis = 0; axis < 3; axis++) if (sizes[3 * row + axis] === 0) return axis;
  return -1;
}

/** @param {Float64Array} corners @param {Float64Array} sizes @param {number} row @param {Float64Array} factor @param {Float64Array} origin @param {Float64Array} whole the container's size @param {number} brim where the mark spans it */
function locate(corners, sizes, row, factor, origin, whole, brim) {
  for (let axis = 0; axis < 3; axis++) {
    const beyond = sizes[3 * row + axis] === whole[axis] ? brim : 0;
    at[axis] = origin[axis] + corners[3 * row + axis] * factor[axis] - beyond;
    size[axis] = sizes[3 * row + axis] * factor[axis] + 2 * beyond;
  }
}
