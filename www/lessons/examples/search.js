/** @import { Example } from "../types.js" */

/** @type {Example[]} */
export const examples = [
  {
    id: "search-pallets",
    title: "A grocer's order",
    description:
      "Upright cartons on pallets loaded 150 cm high. The search saves a pallet on the greedy packing.",
    options: { problem: "bins", algorithm: "search" },
    instance: {
      name: "A grocer's order",
      bin: [120, 80, 150],
      rotation: "upright",
      items: [
        { name: "bananas", size: [50, 39, 24], count: 18 },
        { name: "apples", size: [60, 40, 18], count: 16 },
        { name: "crisps", size: [45, 32, 38], count: 14 },
        { name: "olive oil", size: [34, 26, 31], count: 20 },
        { name: "kitchen roll", size: [58, 36, 47], count: 7 },
        { name: "tea", size: [30, 22, 20], count: 24 },
      ],
    },
  },
  {
    id: "search-lorry",
    title: "Loading a lorry",
    description:
      "Appliances must stay upright, and the rest may turn. How little of the lorry's length will do?",
    options: { problem: "strip", algorithm: "search", axis: "x" },
    instance: {
      name: "Loading a lorry",
      bin: [720, 245, 240],
      rotation: "any",
      items: [
        { name: "fridge", size: [65, 70, 190], count: 9, rotation: "upright" },
        { name: "washing machine", size: [64, 66, 89], count: 16, rotation: "upright" },
        { name: "oven", size: [66, 68, 68], count: 12, rotation: "upright" },
        { name: "television", size: [136, 17, 83], count: 18, rotation: "upright" },
        { name: "microwave", size: [56, 44, 35], count: 30 },
        { name: "vacuum cleaner", size: [72, 33, 27], count: 26 },
      ],
    },
  },
  {
    id: "search-pinwheel",
    title: "A puzzle with no gap",
    description:
      "Nine blocks fill the crate exactly, and no straight cut parts them. The exhaustive search finds how.",
    options: { problem: "bins", algorithm: "search" },
    instance: {
      name: "A puzzle with no gap",
      bin: [120, 100, 90],
      rotation: "any",
      items: [
        { name: "block A", size: [90, 65, 45] },
        { name: "block B", size: [90, 75, 38] },
        { name: "block C", size: [90, 62, 40] },
        { name: "block D", size: [90, 35, 27] },
        { name: "block E", size: [59, 35, 33] },
        { name: "block F", size: [57, 35, 28] },
        { name: "block G", size: [52, 35, 28] },
        { name: "block H", size: [62, 35, 21] },
        { name: "block I", size: [35, 31, 29] },
      ],
    },
  },
  {
    id: "search-parcel",
    title: "The smallest parcel",
    description:
      "One order from a web shop, in the box of least volume. Trying everything proves that none is smaller.",
    options: { problem: "box", algorithm: "search" },
    instance: {
      name: "The smallest parcel",
      rotation: "any",
      items: [
        { name: "board game", size: [30, 30, 7] },
        { name: "novel", size: [20, 13, 3], count: 2 },
        { name: "mug", size: [12, 10, 11] },
        { name: "headphones", size: [21, 18, 9] },
        { name: "tea tin", size: [8, 8, 14] },
      ],
    },
  },
];
