import { classifying, constants, construction, SEARCH_STAND_IN } from "./six.js";

/** @import { AlgorithmWords, PhaseWords, PseudocodeLine } from "../types.js" */

const tex = String.raw;

/** @type {Record<string, PhaseWords>} */
export const phases = {
  "three-axes": {
    text: `When the strip may grow along any axis, we build it along each and keep the one that
      stretches the bin least. That helps, because one of the six bins is always about half empty
      along some axis. Joined along that axis, they are only five and a half bins long.`,
    statement: tex`If the strip may grow along any one axis, a packing within $11/2 + \varepsilon$
      times the optimum can be found quickly.`,
  },
  "guess-length": {
    text: tex`The best strip is just one bin of the right length, $H$. We do not know $H$, so we
      climb a ladder from the lower bound, each rung $1 + \varepsilon$ times the last. Some rung is
      barely above the optimum, and there Proposition 10 works with $k = 1$.`,
    standIn: SEARCH_STAND_IN,
  },
  trim: {
    text: `A strip need not keep the air at the end of a bin, so each bin shrinks to its contents.
      The construction always leaves one bin short of full. That makes up for the rung being a
      little too high.`,
    statement:
      "Boxes that fit one bin can be packed into six, one of which is not filled to the top.",
  },
  stack: {
    text: `The trimmed bins all have the strip's cross-section, so they join end to end. There are at
      most six, none is longer than the guess $H$, and one is shorter.`,
    statement: "A strip shorter than six times the optimum can be found quickly.",
  },
  nfdh: {
    text: `The obvious method: take the boxes tallest first, put each beside the last, start a new
      row when it does not fit, and a new layer when the row does not. In two dimensions this is
      within a factor of 3. In three, a layer can close almost empty, so there is no bound at all.`,
  },
};

/** @type {PseudocodeLine[]} */
const stacking = [
  { code: "guess the length $H$; let $k = 1$", during: ["guess-length"] },
  ...classifying,
  ...construction,
  { code: "trim each bin to its contents", during: ["trim"] },
  { code: "join the bins end to end", during: ["stack"] },
  { code: "return the shortest strip", during: ["certificate"] },
];

const withLadder = [
  ...constants,
  {
    symbol: tex`$\varepsilon$`,
    meaning: "the step of the ladder",
    paper: "any constant, however small",
    classroom: "$1/8$; the climb ends two rungs after the first that works",
  },
];

/** @type {Record<string, AlgorithmWords>} */
export const algorithms = {
  "strip/absolute": {
    summary: "Below six times the shortest strip: the six bins of Theorem 1, trimmed and joined.",
    pseudocode: stacking,
    constants: withLadder,
  },
  "any-axis/absolute": {
    summary: "Theorem 2 along each of the three axes, keeping the least stretch.",
    pseudocode: [
      { code: "along x, y and z in turn, do all this:", during: ["three-axes"] },
      ...stacking,
    ],
    constants: withLadder,
  },
  "strip/nfdh": {
    summary: "The obvious way to make layers, which can be as bad as you like.",
    pseudocode: [
      { code: "for each box, tallest first:" },
      { code: "put it beside the last one", indent: 1 },
      { code: "or else start a new row", indent: 1 },
      { code: "or else start a new layer", indent: 1, during: ["nfdh"] },
      { code: "return the stack of layers", during: ["certificate"] },
    ],
  },
};
