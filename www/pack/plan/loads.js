// A result as a loader sees it: containers that are loaded alike count as one load.

/** @import { Container, PlacedBox } from "../../../js/packlab.js" */
/** @import { Run } from "../../solver/client.js" */
/** @import { Box } from "../../scene/projection.js" */
/** @import { BinKind, Triple } from "../../solver/types.js" */
import { hullOf, triple } from "../../scene/projection.js";
import { isNear, volume } from "./measures.js";

/** @typedef {NonNullable<Container["gaps"]>[number]} Gap */

/**
 * Boxes of one item that go in together. They have `counts` if they are a full grid.
 * @typedef {{ item: number, boxes: PlacedBox[], counts?: Triple, at: Triple, size: Triple }} Step
 */

/**
 * @typedef {object} LoadFacts
 * @property {number[]} numbers of the containers that hold it, from 1
 * @property {string} name of their kind
 * @property {"vehicle" | "pallet" | "box"} build
 * @property {Step[]} steps
 * @property {number} [limit] of its weight
 * @property {BinKind["door"]} door
 * @property {BinKind["axles"]} axles
 * @property {Box[]} obstacles
 * @property {Gap[]} gaps the largest first
 * @property {number} unweighed how many of its boxes have no weight, if others of the plan have one
 * @property {number} fill the share of its volume that is taken
 */

/** @typedef {Omit<Container, "steps" | "gaps"> & LoadFacts} Load */

/**
 * @typedef {object} Setting
 * @property {string} unit
 * @property {string} weightUnit
 * @property {{ row?: number, message: string }[]} faults of the rows that are left aside
 * @property {string[]} [notes] on how the rows were read
 */

/** @typedef {Setting & { run: Run, loads: Load[] }} Plan */

/** @param {PlacedBox[]} boxes @returns {Step} */
function stepOf(boxes) {
  const [{ item, size }, hull] = [boxes[0], hullOf(boxes)];
  const counts = triple((axis) => Math.round(hull.size[axis] / size[axis]));
  const isGrid =
    volume(counts) === boxes.length &&
    isNear(volume(hull.size), boxes.length * volume(size)) &&
    boxes.every((box) => box.size[0] === size[0]);
  return { item, boxes, ...hull, counts: isGrid ? counts : undefined };
}

/** @param {Container} container @param {Run} run @returns {Load} */
function loadOf(container, { instance, result }) {
  const { size, boxes, weight, steps = [], gaps = [] } = container;
  const kind = instance.bins?.[container.bin ?? 0];
  const fitted = result.problem === "box" ? undefined : kind;
  const lacksWeight = (/** @type {PlacedBox} */ box) => !instance.items[box.item].weight;
  const unweighed = weight === undefined ? 0 : boxes.filter(lacksWeight).length;
  let end = 0;
  return {
    ...container,
    numbers: [],
    name: result.problem === "box" ? "box" : (kind?.name ?? "container"),
    build: container.pallet ? "pallet" : container.entry === "end" ? "vehicle" : "box",
    steps: steps.map((count) => {
      end += count;
      return stepOf(boxes.slice(end - count, end));
    }),
    limit: kind?.max_weight ?? instance.max_weight,
    door: fitted?.door,
    axles: fitted?.axles,
    obstacles: fitted?.obstacles ?? [],
    gaps,
    unweighed,
    // That of the other boxes alone would mislead.
    centre_of_mass: unweighed > 0 ? undefined : container.centre_of_mass,
    fill: boxes.reduce((sum, box) => sum + volume(box.size), 0) / volume(size),
  };
}

/** @param {Run} run @param {Setting} setting @returns {Plan} */
export function planOf(run, { unit, weightUnit, faults, notes }) {
  /** @type {Container[]} */
  const containers = JSON.parse(run.json).containers;
  /** @type {Map<string, Load>} */
  const loads = new Map();
  containers
    .filter(({ boxes }) => boxes.length > 0)
    .forEach((container, index) => {
      const key = JSON.stringify(container);
      const load = loads.get(key) ?? loadOf(container, run);
      loads.set(key, load);
      load.numbers.push(index + 1);
    });
  return { run, loads: [...loads.values()], unit, weightUnit, faults, notes };
}

/** The rule says only how large it is, so it is drawn in the middle, on the floor. @param {Pick<Load, "size" | "door">} load @returns {Box} */
export function openingOf({ size: [length, ...end], door }) {
  const [width, height] = end.map((side, axis) => Math.min(side, door?.size?.[axis] ?? side));
  return { at: [length, (end[0] - width) / 2, 0], size: [0, width, height] };
}

/** How many boxes there are of each item, in the sheet's order. @param {Load[]} loads @param {boolean} inAll not just in one container of each */
export function tally(loads, inAll) {
  /** @type {Map<number, number>} */
  const counts = new Map();
  for (const { boxes, numbers } of loads) {
    for (const { item } of boxes) {
      counts.set(item, (counts.get(item) ?? 0) + (inAll ? numbers.length : 1));
    }
  }
  return [...counts].sort(([a], [b]) => a - b);
}

/** The same boxes for another view, without those that fit nowhere. @param {Plan} plan */
export function workOf({ run: { instance, result } }) {
  const isPackable = (/** @type {string} */ reason) => ["no room", "taken out"].includes(reason);
  const misfits = result.left_out?.filter(({ reason }) => !isPackable(reason)) ?? [];
  const items = instance.items.filter((_, index) => !misfits.some(({ item }) => item === index));
  const options = { problem: result.problem, algorithm: "search" };
  return { text: JSON.stringify({ ...instance, items }), options };
}
