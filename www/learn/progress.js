// Which questions the learner has answered, and which experiments they have finished.

import { recall, remember } from "../ui/storage.js";

/** @typedef {"question" | "experiment"} Task */

const TASKS = /** @type {const} */ (["question", "experiment"]);

/** @returns {unknown[]} */
function finished() {
  const { tasks } = recall("learn", { tasks: [] });
  return Array.isArray(tasks) ? tasks : [];
}

/** @type {(lesson: { id: string }, task: Task) => void} */
export function finish({ id }, task) {
  remember("learn", { tasks: [...new Set([...finished(), `${id}/${task}`])] });
}

/** @param {{ id: string }} lesson */
export function progressOf({ id }) {
  const tasks = finished();
  const count = TASKS.filter((task) => tasks.includes(`${id}/${task}`)).length;
  if (count === 0) return "new";
  return count < TASKS.length ? "started" : "done";
}

export function forgetProgress() {
  remember("learn", { tasks: [] });
}
