/** @import { Instance, Item } from "../../www/solver/types.js" */

/**
 * Seeded whole numbers from `least` to `most`.
 * @param {number} seed
 */
export function dice(seed) {
  let state = seed;
  return (/** @type {number} */ least, /** @type {number} */ most) => {
    state = (state * 48_271) % 2_147_483_647;
    return least + (state % (most - least + 1));
  };
}

/**
 * Upright cartons of 50 kinds for 40 ft containers, with weights and 75 % support. Most kinds carry
 * 2 to 12 times their own weight, and a few carry nothing.
 * @param {number} boxes
 * @returns {Instance}
 */
export function cartons(boxes, seed = 1) {
  const between = dice(seed);
  /** @returns {Item} */
  const kind = () => {
    const [length, width, height] = [between(200, 650), between(200, 480), between(150, 480)];
    const weight = Math.ceil((length * width * height * between(80, 450)) / 1e8) / 10;
    const [chance, carried] = [between(1, 100), Math.ceil(weight * between(2, 12))];
    const limit = chance <= 6 ? { stackable: false } : chance <= 80 ? { max_load: carried } : {};
    return { size: [length, width, height], count: boxes / 50, weight, ...limit };
  };
  const items = Array.from({ length: 50 }, kind);
  return { bin: [12032, 2350, 2392], max_weight: 26730, rotation: "upright", support: 0.75, items };
}
