import { dice } from "../loads/cartons.js";
import { sum, volume } from "../support/data.js";

/** @import { Instance } from "../../www/solver/types.js" */

/** @type {[number, number, number][]} a 20 ft and a 40 ft container */
const SIZES = [
  [5898, 2352, 2393],
  [12032, 2350, 2392],
];

/**
 * Upright cartons of 3 to 30 kinds, light and heavy, that take just under 78 % of one container.
 * @param {number} seed
 * @returns {Instance}
 */
export function mixedCartons(seed) {
  const between = dice(seed);
  const size = SIZES[seed % 2] ?? [0, 0, 0];
  const kinds = Array.from({ length: between(3, 30) }, () => {
    /** @type {[number, number, number]} */
    const size = [10 * between(30, 90), 10 * between(25, 60), 10 * between(20, 60)];
    const weight = Math.ceil((volume(size) * between(50, 450)) / 1e8) / 10;
    return { size, weight, share: between(1, 5) };
  });
  // Each kind takes its share of what those before it have left.
  let [room, shares] = [0.78 * volume(size), sum(kinds.map(({ share }) => share))];
  const items = kinds.map(({ size, weight, share }) => {
    const count = Math.floor((room * share) / shares / volume(size));
    [room, shares] = [room - count * volume(size), shares - share];
    return { size, weight, count };
  });
  return {
    unit: "mm",
    rotation: "upright",
    support: 0.75,
    bins: [{ size }],
    items: items.filter(({ count }) => count > 0),
  };
}
