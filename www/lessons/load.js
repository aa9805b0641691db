/** @import { Instance, Item } from "../solver/types.js" */

/**
 * Boxes for a bin of 120 each way.
 * @param {string} name
 * @param {[string, number, number, number, number?][]} rows a name, three sides and a count
 * @returns {Instance}
 */
export function load(name, rows) {
  /** @type {Item[]} */
  const items = rows.map(([name, width, depth, height, count = 1]) => ({
    name,
    size: [width, depth, height],
    count,
  }));
  return { name, bin: [120, 120, 120], items };
}
