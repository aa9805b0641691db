/** @import { Entry } from "./lineup.js" */

/**
 * Each entry's options are laid over those of the example.
 * @type {{ id: string, title: string, text: string, example: string, entries: Entry[] }[]}
 */
export const cases = [
  {
    id: "nfdh",
    title: "Next fit",
    example: "nfdh-unbounded",
    text: "Next fit decreasing height (NFDH) sorts by height alone, and closes a layer at the first box that does not fit. These planks take turns to span the width and the depth, so each gets a layer to itself. With more and thinner planks the ratio has no bound. Theorem 6 sorts by base first, and planks that lie the same way share a layer.",
    entries: [
      { label: "Next fit", options: { algorithm: "nfdh" } },
      { label: "Layers (Theorem 6)", options: { algorithm: "layers" } },
    ],
  },
  {
    id: "caprara",
    title: "Caprara",
    example: "caprara-many-types",
    text: "Caprara's algorithm never mixes two types of base on a shelf, so the last shelf of each type may be nearly empty. Among many boxes that waste hardly counts. Here each tall box is of its own type, so there is nothing but waste. Theorem 1 has no such extra term: it stays within 6 times the optimum on every instance.",
    entries: [
      { label: "Caprara", options: { algorithm: "caprara" } },
      { label: "Theorem 1", options: { algorithm: "absolute" } },
      { label: "Search", options: { algorithm: "search" } },
    ],
  },
  {
    id: "unrounded",
    title: "Cutting without rounding",
    example: "theorem-5",
    text: "Theorem 5 packs a strip and cuts it into bins. Stack the boxes at their true heights and the strip is lower, but the planes go through tall boxes, and those need bins of their own. Rounding each tall box up to a height of $1/q$ wastes a little room, and lets every plane pass between them.",
    entries: [
      { label: "Cut without rounding", options: { unrounded: true } },
      { label: "Rounded first (Theorem 5)", options: { unrounded: false } },
    ],
  },
];
