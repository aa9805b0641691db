// One step of loading as a sentence. Left and right are as seen from the door.

/** @import { Load, Plan, Step } from "./loads.js" */
import { itemName, number } from "../../ui/format.js";
import { isNear, measured } from "./measures.js";
import { stopName, stopOf } from "./stops.js";

const inWords = new Intl.ListFormat("en-GB");

/** @param {Step} step */
function shapeOf({ counts }) {
  if (!counts) return "in one layer";
  const [deep, across, high] = counts;
  /** @type {[number, string][]} */
  const ways = [
    [across, "across"],
    [high, "high"],
    [deep, "deep"],
  ];
  return inWords.format(ways.filter(([count]) => count > 1).map((way) => way.join("\u00a0")));
}

/** @param {Step} step @param {Plan} plan */
function turnOf({ boxes, item }, { run, unit }) {
  const [length, width, height] = boxes[0].size;
  const isTipped = !isNear(height, run.instance.items[item].size[2]);
  const tipped = isTipped && `tipped to stand ${measured(height, unit)} high`;
  if (length === width) return [tipped];
  const along = boxes.filter(({ size }) => size[0] > size[1]).length;
  const mixed = `${along} lengthwise and ${boxes.length - along} crosswise`;
  return [tipped, along === 0 ? "crosswise" : along === boxes.length ? "lengthwise" : mixed];
}

/** @param {Step} step @param {Load} load @param {string} unit */
function placeOf({ at, size, counts }, load, unit) {
  const floor = { vehicle: "on the floor", pallet: "on the pallet", box: "at the bottom" };
  const level = at[2] === 0 ? floor[load.build] : `on top, ${measured(at[2], unit)} up`;
  if (!counts) return [level];
  const wall = { vehicle: "wall", pallet: "edge", box: "side" }[load.build];
  const front = load.build === "vehicle" ? "the front wall" : "the far end";
  const touching = load.build === "pallet" ? "at" : "against";
  const [isLeft, isRight] = [at[1] === 0, isNear(at[1] + size[1], load.size[1])];
  const across =
    isLeft && isRight
      ? `from ${wall} to ${wall}`
      : isLeft || isRight
        ? `${touching} the ${isLeft ? "left" : "right"} ${wall}`
        : `${measured(at[1], unit)} from the left ${wall}`;
  return [level, across, at[0] === 0 ? `at ${front}` : `${measured(at[0], unit)} from ${front}`];
}

/** @param {Step} step @param {Plan} plan */
const whatOf = ({ boxes, item }, { run }) =>
  `${number(boxes.length)} × ${itemName(run.instance, item)}`;

/** @param {Step} step @param {Load} load @param {Plan} plan */
export function unloadingInWords(step, load, plan) {
  const stop = stopOf(step.item, plan);
  const all = load.steps.reduce(
    (sum, { item, boxes }) => sum + (item === step.item ? boxes.length : 0),
    0,
  );
  const which =
    all > step.boxes.length
      ? `${number(step.boxes.length)} of the ${number(all)} × ${itemName(plan.run.instance, step.item)}`
      : whatOf(step, plan);
  return {
    what: `${stop === Infinity ? "At the end" : stopName(stop)}: take out ${which}`,
    how: `, ${placeOf(step, load, plan.unit).join(", ")}.`,
  };
}

/** @param {Step} step @param {Load} load @param {Plan} plan */
export function stepInWords(step, load, plan) {
  const stop = stopOf(step.item, plan);
  const how = [stop < Infinity && `for stop ${stop}`, shapeOf(step), ...turnOf(step, plan)].filter(
    Boolean,
  );
  return {
    what: whatOf(step, plan),
    how: `${["", ...how].join(", ")}: ${placeOf(step, load, plan.unit).join(", ")}.`,
  };
}
