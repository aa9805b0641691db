// The absolute algorithms on 1,000 boxes of every family, and the building blocks on 100,000.
import { generate, solve } from "./support/command.js";
import { FAMILIES } from "./support/families.js";
import { table } from "./support/table.js";

const ABSOLUTE = [
  { problem: "bins", algorithm: "absolute" },
  { problem: "strip", algorithm: "absolute" },
  { problem: "strip", algorithm: "nfdh" },
  { problem: "any-axis", algorithm: "absolute" },
  { problem: "bins", algorithm: "sharma" },
  { problem: "bins", algorithm: "groups" },
  { problem: "bins", algorithm: "rotating" },
  { problem: "box", algorithm: "absolute" },
  { problem: "box", algorithm: "asymptotic" },
  { problem: "bins", algorithm: "asymptotic" },
  { problem: "strip", algorithm: "configurations" },
];
const TURNING = ["sharma", "groups", "rotating"];

const BLOCKS = [
  { problem: "strip", algorithm: "layers" },
  { problem: "bins", algorithm: "layers" },
  { problem: "bins", algorithm: "caprara" },
];

/**
 * One row for each algorithm, with its worst figures over all families.
 * @param {{ problem: string, algorithm: string }[]} algorithms
 * @param {number} items
 */
function worstCases(algorithms, items) {
  const instances = FAMILIES.map((family) => generate(family, items));
  const row = table(
    `${items.toLocaleString("en")} boxes, the worst of ${FAMILIES.length} families`,
    ["Algorithm", "Result ÷ lower bound", "Seconds", "MB"],
  );
  for (const flags of algorithms) {
    const rotation = TURNING.includes(flags.algorithm) ? "any" : "none";
    const runs = instances.map((instance) => solve(instance, { ...flags, rotation }));
    const worst = (/** @type {number[]} */ values, /** @type {number} */ digits) => {
      const most = Math.max(...values);
      return `${most.toFixed(digits)} (${FAMILIES[values.indexOf(most)]})`;
    };
    row(
      `${flags.problem}, \`${flags.algorithm}\``,
      worst(
        runs.map(({ result }) => result.objective / result.lower_bound),
        2,
      ),
      worst(
        runs.map((each) => each.seconds),
        2,
      ),
      Math.max(...runs.map((each) => each.megabytes)).toFixed(0),
    );
  }
}

export async function run() {
  worstCases(ABSOLUTE, 1000);
  worstCases(BLOCKS, 100_000);
}
