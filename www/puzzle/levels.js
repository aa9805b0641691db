/** @import { Instance } from "../solver/types.js" */

/** @typedef {{ id: string, title: string, text: string, instance: Instance }} Level links hold the id */

/** @param {...[number, number, number, number?]} rows width, depth, height and count */
const items = (...rows) =>
  rows.map(([width, depth, height, count = 1]) => ({
    size: /** @type {[number, number, number]} */ ([width, depth, height]),
    count,
  }));

/** @type {Level[]} */
export const levels = [
  {
    id: "first",
    title: "Five boxes",
    text: "These boxes may not turn, as in most of the theorems. Use as few bins as you can.",
    instance: {
      bin: [6, 4, 4],
      items: items([2, 4, 3], [4, 2, 2], [6, 4, 1], [4, 2, 3], [4, 2, 1]),
    },
  },
  {
    id: "turns",
    title: "Any way up",
    text: "Now every box may turn, and some must. There is more freedom, and much more to try.",
    instance: {
      bin: [5, 4, 3],
      rotation: "any",
      items: items([4, 1, 5], [2, 2, 4], [1, 2, 3], [1, 3, 3, 2]),
    },
  },
  {
    id: "pinwheel",
    title: "No straight cut",
    text: "The boxes stay upright. Rows and shelves will not do: in the best packing, every plane through the bin meets a box.",
    instance: { bin: [5, 5, 2], rotation: "upright", items: items([3, 2, 2, 4], [1, 1, 2]) },
  },
  {
    id: "volume",
    title: "Volume misleads",
    text: "By volume alone, two bins would have room to spare. Find out how many are needed, and why.",
    instance: {
      bin: [6, 6, 6],
      items: items([4, 4, 4, 3], [6, 5, 2], [2, 6, 3, 2], [4, 2, 4], [5, 2, 2]),
    },
  },
  {
    id: "two-bins",
    title: "Which goes where?",
    text: "No turning, and no room to waste. A box that fits one bin nicely may be just what the other needs.",
    instance: {
      bin: [6, 5, 4],
      items: items(
        [4, 5, 2],
        [3, 3, 3, 2],
        [2, 5, 1],
        [4, 2, 4],
        [4, 3, 2],
        [6, 3, 1],
        [2, 5, 3],
        [2, 2, 4],
        [4, 2, 2],
      ),
    },
  },
  {
    id: "slothouber-graatsma",
    title: "Slothouber and Graatsma's cube",
    text: "A classic. Each of the cube's nine slices has an odd number of cells, and a slab covers an even number of any slice. So where must the small cubes go?",
    instance: { bin: [3, 3, 3], rotation: "any", items: items([2, 2, 1, 6], [1, 1, 1, 3]) },
  },
];
