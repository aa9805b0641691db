/** Every family of random instances. */
export const FAMILIES = [
  "uniform",
  "small",
  "tiny",
  "sheets",
  "cartons",
  "large",
  "flat",
  "thin",
  "mixed",
  "halves",
  "pinwheel",
];
