/** @import { Entry } from "./lineup.js" */

/**
 * Each entry's options are laid over those of the example.
 * @type {{ id: string, title: string, text: string, example: string, entries: Entry[] }[]}
 */
export const cases = [
  {
    id: "nfdh",
    title: "Naive layers",
    example: "nfdh-unbounded",
    text: "",
    entries: [
      { label: "Naive layers (NFDH)", options: { algorithm: "nfdh" } },
      { label: "Layers by class (Theorem 6)", options: { algorithm: "layers" } },
    ],
  },
];
