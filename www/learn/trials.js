// Runs a lesson's instances through the solver, each at most once.

/** @import { Lesson, Setup } from "../lessons/course/types.js" */
/** @import { Run } from "../solver/client.js" */
import { examples, instanceText } from "../lessons/index.js";
import { solve } from "../solver/client.js";

/** @typedef {{ stop: number, run: Run, other: Run, facts: unknown }} Trial one stop, with the rival's run */

/**
 * A failure is forgotten, so that it can be tried again.
 * @template Key, Value
 * @param {(key: Key) => Promise<Value>} work
 * @returns {(key: Key) => Promise<Value>}
 */
function once(work) {
  /** @type {Map<Key, Promise<Value>>} */
  const known = new Map();
  return (key) => {
    const value = known.get(key) ?? work(key);
    known.set(key, value);
    value.catch(() => known.delete(key));
    return value;
  };
}

/**
 * @param {Lesson} lesson
 * @param {AbortSignal} signal
 */
export function createTrials({ setup, rival, read, control }, signal) {
  /** @param {Setup} setup */
  const run = async ({ instance, options }) =>
    solve(await instanceText(instance, { signal }), options, { signal });

  /** @type {(stop: number) => Promise<Trial>} */
  const at = once(async (stop) => {
    const { instance, options } = setup(stop);
    const own = await run({ instance, options });
    const other = rival ? await run({ instance, options: { ...options, ...rival.options } }) : own;
    return { stop, run: own, other, facts: read(own, stop, other) };
  });

  return {
    at,
    async all() {
      const trials = [];
      for (const stop of control.stops) trials.push(await at(stop));
      return trials;
    },
    demo: once(async (/** @type {string | Setup} */ demo) => {
      const found = typeof demo === "string" ? examples.find(({ id }) => id === demo) : demo;
      if (!found) throw new Error(`There is no example "${demo}".`);
      return run(found);
    }),
  };
}
