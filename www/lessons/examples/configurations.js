/** @import { Example } from "../types.js" */
import { load } from "../load.js";

const shopFittings = load("Shop fittings", [
  ["counter", 76, 58, 22, 4],
  ["drawer unit", 38, 56, 14, 6],
  ["plinth", 58, 38, 11, 7],
  ["light box", 37, 36, 18, 5],
  ["rail", 78, 7, 12, 9],
  ["sign", 74, 3, 16, 6],
  ["bracket", 12, 55, 10, 9],
  ["paint tin", 13, 13, 15, 14],
  ["screws", 7, 9, 8, 12],
  ["till", 18, 20, 9],
]);

const theatre = load("A theatre on tour", [
  ["wardrobe", 78, 56, 100, 2],
  ["throne", 56, 58, 68],
  ["trunk", 76, 57, 46, 3],
  ["spotlight", 36, 56, 35, 7],
  ["hat box", 37, 38, 52, 4],
  ["costumes", 58, 55, 17, 4],
  ["backdrop", 78, 7, 54, 6],
  ["banner", 74, 3, 36, 5],
  ["ladder", 12, 55, 76, 4],
  ["lantern", 13, 13, 34, 12],
  ["candle", 7, 9, 22, 8],
  ["crown", 18, 20, 14],
]);

const flatPack = load("A flat-pack kitchen", [
  ["oven", 60, 58, 66],
  ["sink", 52, 44, 40],
  ["boiler", 38, 36, 84],
  ["shelf", 48, 54, 3, 14],
  ["tile pack", 30, 32, 3, 16],
  ["side panel", 3, 56, 72, 8],
  ["door", 58, 3, 70, 6],
  ["drawer front", 44, 3, 34, 6],
  ["hob", 56, 48, 5],
  ["cutlery tray", 6, 40, 34],
  ["hood", 52, 11, 36],
  ["tap", 22, 30, 20],
]);

/** @type {Example[]} */
export const examples = [
  {
    id: "theorem-5",
    title: "A theatre on tour",
    description: "Few enough boxes to follow each one to its multiple of 1/q, and through the cut.",
    options: { problem: "bins", algorithm: "asymptotic", epsilon: "1/6" },
    instance: theatre,
  },
  {
    id: "theorem-5-large",
    title: "Overtaking Caprara",
    description: "With 3,000 random boxes, floor plans need fewer bins than Caprara's shelves.",
    options: { problem: "bins", algorithm: "asymptotic" },
    instance: { family: "uniform", items: 3000, seed: 1 },
  },
  {
    id: "theorem-8",
    title: "Shop fittings",
    description: "All five classes of bases, and a handful of floor plans that mix them.",
    options: { problem: "strip", algorithm: "configurations", epsilon: "1/6" },
    instance: shopFittings,
  },
  {
    id: "theorem-4",
    title: "A flat-pack kitchen",
    description: "Shelves fill in around the appliances; panels and doors get parts of their own.",
    options: { problem: "box", algorithm: "absolute" },
    instance: flatPack,
  },
  {
    id: "theorem-4-asymptotic",
    title: "A heap of parcels",
    description: "With 5,000 small parcels, the box around them is nearly full.",
    options: { problem: "box", algorithm: "asymptotic" },
    instance: { family: "tiny", items: 5000, seed: 1 },
  },
];
