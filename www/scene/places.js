// The containers and groups that are on show at one step, and where they stand.

import { binsIn } from "./layout/roster.js";
import { triple } from "./projection.js";

/** @import { State } from "../playback/index.js" */
/** @import { ShownContainer } from "../solver/types.js" */
/** @import { Look, Model } from "./model.js" */
/** @import { Box } from "./projection.js" */

/**
 * @typedef {object} PlaceFacts
 * @property {number} home a container's number, or `yardHome` of a class
 * @property {ShownContainer["role"] | "yard"} role
 * @property {string} label
 * @property {number} count of the boxes in it
 * @property {number} stride one of these in so many is drawn
 * @property {number} fill the share of its volume that they take
 * @property {Box[]} outskirts
 * @property {number[]} action the least and greatest corner of what this step changes or lights here
 */

/** @typedef {Box & PlaceFacts} Place */

/** Yards are numbered below zero. It is its own inverse. @param {number} group a class, or -1 */
export const yardHome = (group) => -2 - group;

/** The lot of everything that the phase shows, by home. @param {Model} model @param {number} phase @param {Look} look */
export function lotsOf({ stages }, phase, { page, only, explode }) {
  const { roster, yards, strips, window } = stages[phase];
  /** @type {Map<number, Box>} */
  const lots = new Map(strips);
  for (const [group, lot] of yards) lots.set(yardHome(group), lot);
  window.forEach((lot, index) => {
    for (const number of binsIn(roster, page * window.length + index, 1)) lots.set(number, lot);
  });
  const spread = (/** @type {number[]} */ sides) => triple((axis) => sides[axis] * (1 + explode));
  const wanted = [...lots].filter(([home]) => only === null || home === only);
  return new Map(
    wanted.map(([home, { at, size }]) => [home, { at: spread(at), size: spread(size) }]),
  );
}

/** Their contents are not counted yet. @param {Model} model @param {State} state @param {Look} look */
export function placesAt(model, state, look) {
  const { trace, scale } = model;
  /** @type {Map<number, Place>} */
  const places = new Map();
  const phase = model.playback.phaseAt(state.step);
  for (const [home, lot] of lotsOf(model, phase, look)) {
    const sides = state.sizeOf(home);
    if (home < 0) {
      const label = trace.classes[yardHome(home)]?.label ?? "Waiting";
      const stride = model.yards[phase].get(yardHome(home))?.stride ?? 1;
      places.set(home, { ...blankPlace(home, "yard", label, lot), stride });
    } else if (sides) {
      const { role, label, outskirts = [] } = trace.containers[home];
      /** @param {number[]} lengths */
      const scaled = (lengths) =>
        triple((axis) => lengths[axis] * scale.factor[axis] * (1 + look.explode));
      places.set(home, {
        ...blankPlace(home, role, label, { at: lot.at, size: scaled(sides) }),
        outskirts: outskirts.map(({ at, size }) => ({
          at: triple((axis) => lot.at[axis] + scaled(at)[axis]),
          size: scaled(size),
        })),
      });
    }
  }
  return places;
}

/** @param {number} home @param {Place["role"]} role @param {string} label @param {Box} box @returns {Place} */
export function blankPlace(home, role, label, { at, size }) {
  const action = [Infinity, Infinity, Infinity, -Infinity, -Infinity, -Infinity];
  return { home, role, label, at, size, outskirts: [], action, count: 0, stride: 1, fill: 0 };
}

/** Where a place is cut away, along the look's axis. @param {Place} place @param {Look} look */
export const cuttingPlane = ({ at, size }, { cut, cutAxis }) =>
  at[cutAxis] + (1 - cut) * size[cutAxis];
