// What the core makes of moves and locks.

import { call, runMaker } from "../../solver/client.js";
import { Refusal } from "../../solver/pool.js";

/** @import { Run } from "../../solver/client.js" */
/** @import { Options } from "../../solver/types.js" */
/** @import { Draft } from "../../work/hand.js" */

/**
 * A rule that a draft breaks. The numbers are indexes into its lists.
 * @typedef {{ rule: string, container: number | null, boxes: number[], message: string }} Breach
 */

/**
 * The draft as a verified run, or the rule that it breaks; neither if it is not of this instance.
 * @param {string} text @param {Options} options @param {Draft} draft
 * @returns {Promise<{ run?: Run, breach?: Breach }>}
 */
export async function judge(text, options, draft) {
  try {
    const { breach, ...solved } = await call("arrange", [
      text,
      JSON.stringify({ ...draft, problem: options.problem }),
    ]);
    return breach ? { breach } : { run: (await runMaker(text, options))(solved, 0) };
  } catch (error) {
    if (error instanceof Refusal) return {};
    throw error;
  }
}
