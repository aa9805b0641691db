// Theorems 5 and 4: how the ratio falls as the boxes multiply, and what that costs.
import { generate, solve, totalVolume } from "./support/command.js";
import { table } from "./support/table.js";

const BIN_VOLUME = 1200 ** 3;

/** @param {import("./support/command.js").Cost} cost */
function costCells({ seconds, cpuSeconds, megabytes }) {
  return [seconds.toFixed(2), cpuSeconds.toFixed(2), megabytes.toFixed(0)];
}
const COST_COLUMNS = ["Seconds", "CPU seconds", "MB"];

function binsAgainstCaprara() {
  const row = table("Bins, with sides uniform in 1…1200 and a bin of 1200³", [
    "Boxes",
    "`caprara`",
    "÷ volume",
    "`asymptotic`",
    "÷ volume",
    ...COST_COLUMNS,
  ]);
  for (const items of [1000, 10_000, 100_000, 1_000_000]) {
    const instance = generate("uniform", items);
    const volume = totalVolume(instance) / BIN_VOLUME;
    const caprara = solve(instance, { algorithm: "caprara" }).result.objective;
    const { result, ...cost } = solve(instance, { algorithm: "asymptotic" });
    const counts = [caprara, result.objective].flatMap((bins) => [
      bins,
      (bins / volume).toFixed(3),
    ]);
    row(items, ...counts, ...costCells(cost));
  }
}

function boxInTheLimit() {
  const row = table("Smallest box, `asymptotic`, with sides uniform in 1…100", [
    "Boxes",
    "Result ÷ volume",
    ...COST_COLUMNS,
  ]);
  for (const items of [2000, 20_000, 200_000]) {
    const instance = generate("tiny", items);
    const { result, ...cost } = solve(instance, { problem: "box", algorithm: "asymptotic" });
    row(items, (result.objective / totalVolume(instance)).toFixed(3), ...costCells(cost));
  }
}

export async function run() {
  binsAgainstCaprara();
  boxInTheLimit();
}
