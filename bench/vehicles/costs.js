// What each rule costs in fill, on instances of Bischoff and Ratcliff, whose lengths are in cm.
import { solve } from "../support/command.js";
import { sum, volume } from "../support/data.js";
import { table } from "../support/table.js";

/** @import { Instance, Item } from "../../www/solver/types.js" */
/** @typedef {{ bin?: object, items?: (item: Item, index: number) => Item[] }} Change */

const STOPS = 4;

/** @type {(item: Item, index: number) => Item[]} kinds of 100 to 500 kg for a cubic metre */
const weighed = (item, index) => [
  { ...item, weight: Math.ceil((volume(item.size) * (1 + (index % 5))) / 10_000) },
];

/** @type {(item: Item) => Item[]} every kind is shared evenly among the stops */
const delivered = (item) =>
  Array.from({ length: STOPS }, (_, turn) => {
    return { ...item, stop: turn + 1, count: Math.floor((Number(item.count) + turn) / STOPS) };
  }).filter(({ count }) => count > 0);

// A full load weighs about 8.5 t, and may put a little less than half of that on the front axle.
const axles = [
  { at: 50, max: 4000 },
  { at: 537, max: 6000 },
];
const obstacles = [0, 208].map((y) => ({ at: [380, y, 0], size: [90, 25, 40] }));

/** @type {[string, Change][]} */
const RULES = [
  ["a door", { bin: { door: {} } }],
  ["a door, and a reach of 1 m", { bin: { door: { reach: 100 } } }],
  [`a door, and ${STOPS} stops`, { bin: { door: {} }, items: delivered }],
  ["a balance of 5 %", { bin: { balance: 0.05 }, items: weighed }],
  ["axles", { bin: { axles }, items: weighed }],
  ["two wheel arches", { bin: { obstacles } }],
  ["every fifth kind on the floor", { items: (item, n) => [{ ...item, on_floor: n % 5 === 0 }] }],
  ["two layers of a kind at most", { items: (item) => [{ ...item, max_layers: 2 }] }],
];

/**
 * @param {Instance[]} sample
 * @param {Record<string, string | number>} flags
 */
export function costs(sample, flags) {
  /** @type {(change: Change, support: number) => number} */
  const fill = (change, support) => {
    const fills = sample.map(({ bin: size, items, ...terms }) => {
      const bins = [{ size, ...change.bin }];
      const changed = {
        ...terms,
        support,
        bins,
        items: items.flatMap(change.items ?? ((i) => [i])),
      };
      const { result } = solve(/** @type {Instance} */ (changed), { problem: "fill", ...flags });
      return result.objective / volume(size);
    });
    return (100 * sum(fills)) / sample.length;
  };
  const row = table(`The fill of one container in %, on ${sample.length} instances of BR1–15`, [
    ...["Rule", "No support", "Points lost", "75 % support", "Points lost"],
  ]);
  const bare = [0, 0.75].map((support) => ({ support, most: fill({}, support) }));
  row("none", ...bare.flatMap(({ most }) => [most.toFixed(2), ""]));
  for (const [name, change] of RULES) {
    const cells = bare.flatMap(({ support, most }) => {
      const reached = fill(change, support);
      return [reached.toFixed(2), (most - reached).toFixed(2)];
    });
    row(name, ...cells);
  }
}
