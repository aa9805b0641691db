// Deep stacks: thousands of flat boxes on one another.
import { solve } from "../support/command.js";
import { table } from "../support/table.js";
import { dice } from "./cartons.js";

/** @import { Instance, Item } from "../../www/solver/types.js" */

/**
 * Sheets of twenty kinds on pallets, each far thinner than the tolerance.
 * @param {number} boxes
 * @returns {Instance}
 */
export function sheets(boxes) {
  const between = dice(1);
  /** @returns {Item} */
  const kind = () => {
    const [length, width, height] = [between(200, 420), between(150, 300), between(1, 5) / 10];
    return { size: [length, width, height], count: boxes / 20, weight: 0.01, max_load: 50 };
  };
  const items = Array.from({ length: 20 }, kind);
  return { bin: [1200, 800, 1650], rotation: "upright", support: 0.75, tolerance: 10, items };
}

/**
 * Boards that all differ, for one tower on a pallet.
 * @param {number} boxes
 * @returns {Instance}
 */
export function boards(boxes) {
  const between = dice(1);
  /** @returns {Item} */
  const board = () => {
    const [length, width, height] = [between(900, 1200), between(600, 800), between(5, 20)];
    return { size: [length, width, height], weight: between(1, 9), max_load: 10 * boxes };
  };
  const items = Array.from({ length: boxes }, board);
  return { bin: [1200, 800, 20 * boxes], rotation: "upright", support: 0.75, items };
}

export function deepStacks() {
  const columns = ["Load", "Boxes", "Limit", "Bins", "Lower bound", "Seconds"];
  const row = table("Deep stacks with limits on their loads", columns);
  /** @type {[(boxes: number) => Instance, number[]][]} */
  const works = [
    [sheets, [2_000, 20_000, 200_000]],
    [boards, [800, 8_000, 80_000]],
  ];
  /** @type {[string, Record<string, number>][]} */
  const limits = [
    ["first packing", { effort: 0 }],
    ["0.1 s", { "time-limit": 0.1, threads: 1 }],
  ];
  for (const [load, sizes] of works) {
    for (const boxes of sizes) {
      for (const [limit, flags] of limits) {
        const { result, seconds } = solve(load(boxes), flags);
        row(
          load.name,
          boxes,
          limit,
          result.objective,
          result.lower_bound ?? NaN,
          seconds.toFixed(2),
        );
      }
    }
  }
}
