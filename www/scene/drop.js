// Asks the core where the boxes of a step would land.

import { call } from "../solver/client.js";

/** @import { Playback, State } from "../playback/index.js" */

/** @param {Playback} playback @param {State} state @returns {Promise<Float64Array>} the height of each piece */
function landingHeights({ moves }, { move }) {
  /** @param {Float64Array} column */
  const current = (column) =>
    new Float64Array(3 * move.length).map((_, i) => column[3 * move[Math.floor(i / 3)] + (i % 3)]);
  return call("dropBoxes", [
    move.map((row) => moves.container[row]),
    current(moves.at),
    current(moves.size),
  ]);
}

/** Asks about one state at a time, and gives null for a state that a later one has replaced. */
export function createDropper() {
  /** @type {Promise<unknown>} */
  let queue = Promise.resolve();
  /** @type {State | undefined} */
  let latest;
  return (/** @type {Playback} */ playback, /** @type {State} */ state) => {
    latest = state;
    const answer = queue.then(() => (latest === state ? landingHeights(playback, state) : null));
    queue = answer.catch(() => {});
    return answer;
  };
}
