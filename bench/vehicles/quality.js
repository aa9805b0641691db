// How well everyday loads are stowed. Every figure is worked out here from the places of the boxes,
// so that any version of the command can be measured.
import { solve } from "../support/command.js";
import { sum } from "../support/data.js";
import { table } from "../support/table.js";
import { everyday } from "./everyday.js";

/** @typedef {{ item: number, weight: number, low: number[], high: number[] }} Box */

const LOADS = 25;
const [X, Y, Z] = [0, 1, 2];
const at = (/** @type {number[]} */ point, /** @type {number} */ axis) => point[axis] ?? NaN;

/** @type {(a: Box, b: Box, ...axes: number[]) => boolean} */
const meet = (a, b, ...axes) =>
  axes.every((n) => at(a.low, n) < at(b.high, n) && at(b.low, n) < at(a.high, n));

/** @param {number[]} size @param {Box[]} boxes in the order of loading */
function measures(size, boxes) {
  const weight = sum(boxes.map((box) => box.weight));
  const off = (/** @type {number} */ n) => {
    const moment = sum(boxes.map((box) => box.weight * (at(box.low, n) + at(box.high, n))));
    return Math.abs(moment / (2 * weight * at(size, n)) - 0.5);
  };
  let [reach, crushing, loose] = [0, 0, 0];
  for (const [index, box] of boxes.entries()) {
    const earlier = boxes.slice(0, index).filter((other) => meet(box, other, Y));
    reach = Math.max(reach, ...earlier.map((other) => at(other.high, X) - at(box.high, X)));
    const under = earlier.filter((b) => at(b.high, Z) === at(box.low, Z) && meet(box, b, X));
    if (under.length > 0 && box.weight > 3 * sum(under.map((b) => b.weight))) crushing++;
    const ahead = earlier.filter((other) => meet(box, other, Z)).map((b) => at(b.high, X));
    if (at(box.low, Z) > 0 && at(box.low, X) - Math.max(0, ...ahead) > 150) loose++;
  }
  const runs = boxes.filter((box, n) => box.item !== boxes[n - 1]?.item).length;
  const kinds = new Set(boxes.map((box) => box.item)).size;
  const isOffTheWall = boxes.every((box) => at(box.low, X) > 150);
  const isUnbalanced = Math.max(off(X), off(Y)) > 0.05;
  return { reach, isUnbalanced, isOffTheWall, crushing, loose, runs, kinds };
}

/** @param {Record<string, string | number>} flags */
export function quality(flags) {
  const runs = Array.from({ length: LOADS }, (_, seed) => {
    const instance = everyday(seed + 1);
    const { result, cpuSeconds } = solve(instance, flags);
    const containers = result.containers.map(({ size, boxes }) => {
      const placed = boxes.map(({ item, at: low, size }) => {
        const high = low.map((start, axis) => start + at(size, axis));
        return { item, weight: Number(instance.items[item]?.weight), low, high };
      });
      return measures(size, placed);
    });
    return { containers, cpuSeconds };
  });
  const all = runs.flatMap(({ containers }) => containers);
  const total = (/** @type {keyof ReturnType<typeof measures>} */ key) =>
    sum(all.map((each) => Number(each[key])));
  table(`${LOADS} everyday loads, with no rule but support`, [
    ...["Containers", "Loads with a reach over 0.8 m", "Longest reach m", "Over 5 % off centre"],
    ...["Off the front wall", "Boxes on a third of their weight", "Raised with a gap ahead"],
    ...["Changes of kind", "Kinds in containers", "Mean CPU s"],
  ])(
    all.length,
    runs.filter(({ containers }) => containers.some(({ reach }) => reach > 800)).length,
    (Math.max(...all.map(({ reach }) => reach)) / 1000).toFixed(1),
    ...[total("isUnbalanced"), total("isOffTheWall"), total("crushing"), total("loose")],
    ...[total("runs"), total("kinds")],
    (sum(runs.map(({ cpuSeconds }) => cpuSeconds)) / LOADS).toFixed(2),
  );
}
