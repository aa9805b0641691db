// Finds the words and examples that each algorithm brings.

/** @import { Watch } from "../solver/pool.js" */
/** @import { AlgorithmWords, Example, PhaseWords } from "./types.js" */
import { generate } from "../solver/client.js";

/** @type {{ phases?: Record<string, PhaseWords>, algorithms?: Record<string, AlgorithmWords> }[]} */
const words = Object.values(import.meta.glob("./words/*.js", { eager: true }));

/** @type {{ examples?: Example[] }[]} */
const exampleFiles = Object.values(import.meta.glob("./examples/*.js", { eager: true }));

/** @param {Example} example */
const theoremOf = ({ id }) => Number(/^theorem-(\d+)/.exec(id)?.[1] ?? Number.MAX_SAFE_INTEGER);

/** Those of the theorems first, in the paper's order. */
export const examples = exampleFiles
  .flatMap((file) => file.examples ?? [])
  .sort((a, b) => theoremOf(a) - theoremOf(b));

/** @param {string} key */
export function phaseWords(key) {
  return words.find((file) => file.phases?.[key])?.phases?.[key];
}

/** @param {{ problem: string, id: string }} algorithm */
export function algorithmWords({ problem, id }) {
  const key = `${problem}/${id}`;
  return words.find((file) => file.algorithms?.[key])?.algorithms?.[key];
}

/**
 * An instance as JSON text, whether it is written out or a recipe.
 * @param {Example["instance"]} instance
 * @param {Watch} [watch]
 */
export async function instanceText(instance, watch) {
  return "family" in instance ? generate(instance, watch) : JSON.stringify(instance);
}
