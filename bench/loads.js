// The search under the rules of real loads, on one core. ROWS=pallets,orders runs only the rows with
// those ids.
import { cartons } from "./loads/cartons.js";
import { deepStacks } from "./loads/stacks.js";
import { compareWithChromium } from "./search/browser.js";
import { packlab, solve, totalVolume } from "./support/command.js";
import { dataSet, sum, volume, wanted } from "./support/data.js";
import { table } from "./support/table.js";

/** @import { Instance, Result } from "../www/solver/types.js" */

const within = (/** @type {number} */ seconds) => ({ "time-limit": seconds, threads: 1 });
const longest = (/** @type {{ seconds: number }[]} */ runs) =>
  Math.max(...runs.map(({ seconds }) => seconds)).toFixed(2);
const percent = (/** @type {number[]} */ shares) =>
  `${((100 * sum(shares)) / shares.length).toFixed(2)} %`;

/** @param {Instance[][]} sets BR1 to BR7, and BR8 to BR15 */
function fullest(sets) {
  /** @type {[string, RegExp, number, number][]} */
  const works = [
    ["br", /./, 2, 0],
    ["br-support", /./, 2, 1],
    ["br-10", /-0[1-4]$/, 10, 0],
    ["br-10-support", /-0[1-4]$/, 10, 1],
  ];
  const chosen = works.filter(([id]) => wanted(id));
  if (chosen.length === 0 || sets.flat().length === 0) return;
  const columns = ["Work", "Instances", "Limit s", "Mean fill", "BR1–7", "BR8–15", "Longest s"];
  const row = table("The fullest container", columns);
  for (const [id, names, seconds, support] of chosen) {
    const run = (/** @type {Instance} */ each) => {
      const ran = solve({ ...each, support }, { problem: "fill", ...within(seconds) });
      return { ...ran, fill: ran.result.objective / volume(each.bin) };
    };
    const halves = sets.map((set) => set.filter(({ name = "" }) => names.test(name)).map(run));
    const fills = [halves.flat(), ...halves].map((runs) => percent(runs.map(({ fill }) => fill)));
    row(id, halves.flat().length, seconds, ...fills, longest(halves.flat()));
  }
}

/** @param {Instance[]} loads */
function pallets(loads) {
  const runs = loads.map((each) => solve({ ...each, support: 0.7, tolerance: 10 }, within(2)));
  const total = (/** @type {(result: Result) => number} */ of) =>
    sum(runs.map(({ result }) => of(result)));
  const columns = ["Loads", "Limit s", "Pallets", "Lower bound", "Longest s"];
  table("Mixed pallets, 70 % support, tolerance 10", columns)(
    ...[loads.length, 2, total(({ objective }) => objective)],
    ...[total(({ lower_bound }) => lower_bound ?? 0), longest(runs)],
  );
}

/** @typedef {Instance & { peer: { boxes: number, utilisation: number } }} Order */

/** @param {Order[]} all */
function orders(all) {
  const runs = all.map(({ peer, ...order }) => {
    const { result, seconds } = solve(order, {});
    const boxes = result.containers.length;
    const fill = (100 * totalVolume(order)) / volume(result.containers[0]?.size);
    // The peer's fill is rounded to one decimal.
    const isLarger = boxes === 1 && peer.boxes === 1 && fill < peer.utilisation - 0.06;
    return { boxes, peer: peer.boxes, isLarger, seconds };
  });
  const times = runs.map(({ seconds }) => seconds).sort((a, b) => a - b);
  const row = table("Orders into four kinds of box, at the default effort", [
    ...["Orders", "Boxes", "BoxPacker", "In more boxes", "In a larger one"],
    ...["Median ms", "Longest s"],
  ]);
  row(
    ...[all.length, sum(runs.map(({ boxes }) => boxes)), sum(runs.map(({ peer }) => peer))],
    runs.filter(({ boxes, peer }) => boxes > peer).length,
    runs.filter(({ isLarger }) => isLarger).length,
    ...[(1000 * (times[times.length >> 1] ?? NaN)).toFixed(1), longest(runs)],
  );
}

/** The same orders as one list, in one run on every core. @param {Order[]} all */
function eachOrder(all) {
  const { bins, rotation } = all[0] ?? {};
  const items = all.flatMap(({ name, items }) => items.map((item) => ({ ...item, order: name })));
  const list = JSON.stringify({ bins, rotation, items });
  const ran = packlab(["solve", "-", "--each", "order", "--json"], list);
  if (ran.status !== 0) throw new Error(ran.stderr);
  /** @type {Result[]} */
  const results = JSON.parse(`[${ran.stdout.trimEnd().replaceAll("\n", ",")}]`);
  table("Those orders with --each", ["Orders", "Boxes", "Seconds", "CPU s", "MB"])(
    ...[results.length, sum(results.map(({ containers }) => containers.length))],
    ...[ran.seconds.toFixed(2), ran.cpuSeconds.toFixed(2), Math.round(ran.megabytes)],
  );
}

/** @typedef {{ floor: [number, number], carton: [number, number], most: number }} Floor */

/** @param {Floor[]} all */
function floors(all) {
  const runs = all.map(({ floor, carton, most }) => {
    /** @type {Instance} */
    const instance = {
      bin: [...floor, 1],
      rotation: "upright",
      items: [{ size: [...carton, 1], count: "any" }],
    };
    const { result, seconds } = solve(instance, { problem: "fill", ...within(2) });
    return { isBest: result.containers[0]?.boxes.length === most, seconds };
  });
  const row = table("One carton on a floor", ["Floors", "Limit s", "Optimum found", "Longest s"]);
  row(all.length, 2, runs.filter(({ isBest }) => isBest).length, longest(runs));
}

function scale() {
  const columns = ["Cartons", "Limit", "Containers", "Lower bound", "Seconds", "MB"];
  const row = table("Cartons of 50 kinds with weights, loads and 75 % support", columns);
  /** @type {[number, string, Record<string, number>][]} */
  const works = [
    [10_000, "first packing", { effort: 0 }],
    [100_000, "first packing", { effort: 0 }],
    [10_000, "2 s", within(2)],
  ];
  for (const [boxes, limit, flags] of works) {
    const { result, seconds, megabytes } = solve(cartons(boxes), flags);
    const counts = [result.objective, result.lower_bound ?? NaN];
    row(boxes, limit, ...counts, seconds.toFixed(2), Math.round(megabytes));
  }
}

/** @param {{ data?: string }} settings */
export async function run({ data }) {
  if (!data) console.log("\nWithout --data, the rows for public instances are left out.");
  fullest([dataSet(data, "br"), dataSet(data, "br8-15")]);
  /** @type {<Line>(id: string, name: string, measure: (lines: Line[]) => void) => void} */
  const ifThere = (id, name, measure) => {
    if (wanted(id) && dataSet(data, name).length > 0) measure(dataSet(data, name));
  };
  ifThere("pallets", "mixed-pallets", pallets);
  ifThere("orders", "orders", orders);
  ifThere("each", "orders", eachOrder);
  ifThere("floors", "floors", floors);
  if (wanted("cartons")) scale();
  if (wanted("stacks")) deepStacks();
  if (!wanted("chromium")) return;
  const { bin, items } = cartons(1500);
  await compareWithChromium([
    [
      "1,500 cartons, fill",
      { bin, items: items.map(({ size, count }) => ({ size, count })) },
      "fill",
    ],
    ["the same under all rules", cartons(1500), "fill"],
    ["10,000 cartons under all rules, bins", cartons(10_000), "bins"],
  ]);
}
