import { dice } from "../loads/cartons.js";

/** @import { Instance, Item } from "../../www/solver/types.js" */

/** @type {[string, number, number][]} each preset with its room in m³ and its payload in kg */
const VEHICLES = [
  ["20ft", 33.1, 28180],
  ["40ft", 67.6, 26730],
  ["40ft-hc", 76.1, 26540],
  ["trailer", 89.9, 24500],
];

/**
 * What a shipper might paste in: a few kinds of carton, many kinds, pallets, or crates with
 * cartons, for a third of a vehicle up to nearly two. No rule is asked for but support.
 * @param {number} seed
 * @returns {Instance}
 */
export function everyday(seed) {
  const between = dice(7919 * seed + 1);
  const [bin = "", room = 0, payload = 0] = VEHICLES[between(0, 3)] ?? [];
  /** @type {(size: number[], kgByM3: number) => { size: number[], bulk: number, weight: number }} */
  const kind = (size, kgByM3) => {
    const bulk = size.reduce((all, side) => (all * side) / 1000, 1);
    return { size, bulk, weight: Math.ceil(10 * bulk * kgByM3) / 10 };
  };
  const carton = () =>
    kind([10 * between(35, 80), 10 * between(25, 60), 10 * between(20, 55)], between(60, 450));
  const pallet = () =>
    kind([1200, between(0, 3) ? 800 : 1000, 50 * between(14, 22)], between(120, 900));
  const crate = () =>
    kind([100 * between(9, 22), 100 * between(7, 11), 100 * between(6, 12)], between(200, 800));
  const many = (/** @type {number} */ length, /** @type {typeof carton} */ make) =>
    Array.from({ length }, make);
  const sorts = [
    () => many(between(3, 6), carton),
    () => many(between(10, 25), carton),
    () => many(between(4, 12), pallet),
    () => [...many(between(2, 4), crate), ...many(between(3, 8), carton)],
  ];
  const kinds = (sorts[seed % 4]?.() ?? []).map((each) => ({ ...each, share: between(1, 5) }));
  const shares = kinds.reduce((all, { share }) => all + share, 0);
  const density = kinds.reduce((all, each) => all + (each.share * each.weight) / each.bulk, 0);
  const vehicles = between(30, 180) / 100;
  const wanted = vehicles * Math.min(0.8 * room, (0.95 * payload * shares) / density);
  const items = kinds.map(({ size, bulk, weight, share }) => {
    const count = Math.ceil((wanted * share) / shares / bulk);
    return /** @type {Item} */ ({ size, weight, count });
  });
  const terms = { unit: "mm", weight_unit: "kg", rotation: "upright", support: 0.75 };
  return /** @type {Instance} */ (
    /** @type {unknown} */ ({ ...terms, bins: [{ size: bin }], items })
  );
}
