/** @import { AlgorithmWords, PhaseWords, PseudocodeLine } from "../types.js" */

const tex = String.raw;

/** @type {Record<string, PhaseWords>} */
export const phases = {
  "sharma-turn": {
    text: tex`A box will be charged its rounded base times its height, $f(w)\,f(d)\,h$, and that
      depends on how it stands. So each box takes the allowed turn that is charged least. The
      optimum cannot have turned it more cheaply, so Caprara's analysis goes through.`,
  },
  "caprara-round": {
    text: tex`The function $f$ rounds a side up to the next of $1, 1/2, 1/3, \dots$ of the bin's;
      sides of at most $1/Q$ count as short, and stay. The outlines show the rounded bases. Boxes
      with the same rounded base are one type, and tile the floor exactly.`,
    statement: tex`Lengths that sum to at most 1 sum to at most $T \approx 1.691$ once rounded.`,
  },
  "caprara-shelves": {
    text: `Each type fills shelves of its own, tallest box first, in a grid of its rounded base.
      Every shelf but a type's last is full, and pays for the height of the next. So the shelves are
      as high as the rounded volume, plus one tall box for each type.`,
  },
  "caprara-bins": {
    text: tex`A shelf covers the whole floor, so only its height matters now: the problem has become
      one-dimensional. Rounding has cost a factor of at most $T$ along each of two axes. For large
      instances that makes $T^2 \approx 2.86$ times the optimum.`,
    standIn: `The limit of 2.86 needs a large $Q$, and a near-optimal packing of the heights. Here
      they are packed by first fit, tallest first, which can take up to 11/9 times as many bins.`,
  },
};

/** @type {PseudocodeLine[]} */
const shelving = [
  { code: "round each base up to $1/p$ by $1/q$", during: ["caprara-round"] },
  { code: "for each type of base, tallest box first:" },
  { code: "fill shelves with a $p$ by $q$ grid", indent: 1, during: ["caprara-shelves"] },
  { code: "pack the shelves into bins by height", during: ["caprara-bins"] },
  { code: "return the bins", during: ["certificate"] },
];

const constants = [
  {
    symbol: tex`$Q = 1/\varepsilon$`,
    meaning: "sides of at most $1/Q$ are not rounded",
    paper: "as large as you like, at up to $Q^2$ wasted shelves",
    classroom: "7, and never below 3",
  },
];

/** @type {Record<string, AlgorithmWords>} */
export const algorithms = {
  "bins/caprara": {
    summary: "Round the bases so that they tile the floor. Good for many boxes, poor for a few.",
    pseudocode: shelving,
    constants,
  },
  "bins/sharma": {
    summary: "Caprara's algorithm, after turning each box the way that rounding costs it least.",
    pseudocode: [
      { code: tex`turn each box to minimise $f(w)\,f(d)\,h$`, during: ["sharma-turn"] },
      ...shelving,
    ],
    constants,
  },
};
