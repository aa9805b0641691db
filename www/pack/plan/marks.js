// What the picture shows of a load beside its boxes: the door, obstacles, axles, gaps and centre of mass.

/** @import { Side } from "../../scene/overlay/mark-labels.js" */
/** @import { Box } from "../../scene/projection.js" */
/** @import { Triple } from "../../solver/types.js" */
/** @import { Load, Plan } from "./loads.js" */
import { centreOf, triple } from "../../scene/projection.js";
import { openingOf } from "./loads.js";
import { isNear, rulerFor, sized } from "./measures.js";
import { againstLimit, axleName, widthOf } from "./vehicle-words.js";

/** Marks are of these classes, in this order, or else of none. Each colour is a place in the page's palette. */
export const MARK_CLASSES = [
  { key: "fixed", colour: 9, isSolid: true },
  { key: "limit", colour: 9, isSolid: false },
  { key: "borne", colour: 2, isSolid: true },
  { key: "overload", colour: 0, isSolid: true },
  { key: "gap", colour: 0, isSolid: true },
];

/** The pin through the centre of mass, in shares of the container's width and height. */
const [PIN_WIDTH, PIN_HEIGHT] = [0.022, 1.18];
/** An axle's gauge, in shares of the container's width, or for a long one of a third of its length. */
const GAUGE = { clear: 0.06, length: 0.42, breadth: 0.13, height: 0.04, rod: 0.02 };
/** An axle is drawn no further beyond the ends than this share of the length, nor a gauge fuller than this. */
const [FURTHEST, FULLEST] = [0.5, 1.4];
/** A brace, likewise in shares of the width: its bar, what is drawn of a long one, and the side and thickness of a foot. */
const BRACE = { bar: 0.018, stub: 0.3, foot: 0.07, plate: 0.008 };

/** @typedef {[from: number, until: number]} Steps */
/** @typedef {Box & { steps?: Steps, class?: string, text?: string, spot?: Triple, side?: Side }} Mark always there, unless it has `steps` */

/** @param {Load} load @param {Plan} plan @returns {Mark[]} */
function doorOf(load, { unit }) {
  if (load.build !== "vehicle") return [];
  const { at, size } = openingOf(load);
  const text = load.door?.size ? `Door\n${sized(load.door.size, unit)}` : "Door";
  return [{ at, size, text, spot: [at[0], at[1] + size[1] / 4, size[2]], side: "above" }];
}

/** @param {Load} load @param {Steps} steps @returns {Mark[]} */
function pinOf({ size: [, width, height], centre_of_mass: centre }, steps) {
  if (!centre) return [];
  const [side, top] = [PIN_WIDTH * width, PIN_HEIGHT * height];
  return [
    {
      steps,
      at: [centre[0] - side / 2, centre[1] - side / 2, centre[2]],
      size: [side, side, top - centre[2]],
      text: "Centre of mass",
      spot: [centre[0], centre[1], top],
    },
  ];
}

/** The whole of each axle's gauge, which lies on the ground beside the right wall. @param {Load} load @returns {Box[]} */
function gaugesOf({ axles, size: [length, width] }) {
  const unit = Math.max(width, length / 3);
  return (axles ?? []).map(({ at }) => {
    const x = Math.max(-FURTHEST * length, Math.min(at, (1 + FURTHEST) * length));
    return {
      at: [x - (GAUGE.breadth * unit) / 2, width + GAUGE.clear * unit, -GAUGE.height * unit],
      size: [GAUGE.breadth * unit, GAUGE.length * unit, GAUGE.height * unit],
    };
  });
}

/** The gauges, with room for their labels, which the container's own would otherwise take. @param {Load} load @returns {Box[]} */
export const outskirtsOf = (load) =>
  gaugesOf(load).map(({ at, size }) => ({ at, size: [size[0], 1.8 * size[1], size[2]] }));

/** @param {Load} load @returns {Mark[]} */
function axlesOf(load) {
  const thick = GAUGE.rod * load.size[1];
  return gaugesOf(load).flatMap((gauge) => [
    { ...gauge, class: "limit" },
    {
      at: [centreOf(gauge)[0] - thick / 2, 0, -thick],
      size: [thick, gauge.at[1], thick],
      class: "fixed",
    },
  ]);
}

/** A gauge that is filled as far as its axle is loaded. @param {Load} load @param {number} axle @param {number} borne @param {Steps} steps @param {Plan} plan @returns {Mark} */
export function readingOf(load, axle, borne, steps, plan) {
  const [{ at, size }, limit] = [gaugesOf(load)[axle], load.axles?.[axle].max ?? 0];
  const share = Math.max(1e-3, Math.min(borne / limit || 0, FULLEST));
  return {
    steps,
    at,
    size: [size[0], share * size[1], size[2]],
    class: borne > limit ? "overload" : "borne",
    text: `${axleName(load, axle)}\n${againstLimit(load, axle, borne, plan)}`,
    spot: [at[0] + size[0], at[1] + Math.max(1, share) * size[1], at[2]],
    side: "below",
  };
}

/** A bar across each, as a brace would go. Only the widest is named, as in the warning. @param {Load} load @param {Steps} steps @param {Plan} plan @returns {Mark[]} */
function gapsOf(load, steps, plan) {
  const long = rulerFor(load.size, plan);
  const widths = load.gaps.map(widthOf);
  const widest = widths.indexOf(Math.max(...widths));
  return load.gaps.flatMap((gap, index) => {
    const [along, centre] = [gap.along === "x" ? 0 : 1, centreOf(gap)];
    /** @param {number} start @param {number} length @param {number} share of the container's width, for its other sides @returns {Mark} */
    function part(start, length, share) {
      const size = triple((axis) =>
        axis === along ? length : Math.min(gap.size[axis], share * load.size[1]),
      );
      const at = triple((axis) =>
        axis === along ? gap.at[axis] + start : centre[axis] - size[axis] / 2,
      );
      return { steps, at, size, class: "gap" };
    }
    const [width, foot] = [widthOf(gap), BRACE.plate * load.size[1]];
    const label = index === widest && { text: `Brace ${long(width)}` };
    const [first, last] = [part(0, foot, BRACE.foot), part(width - foot, foot, BRACE.foot)];
    // A bar through all of a half-empty container would hide what it is about.
    const isOpen = width > load.size[1] && isNear(gap.at[0] + width, load.size[0]);
    const bar = part(0, isOpen ? BRACE.stub * load.size[1] : width, BRACE.bar);
    return [
      { ...bar, ...label, spot: centreOf(bar), side: "left" },
      first,
      ...(isOpen ? [] : [last]),
    ];
  });
}

/**
 * The most important first, since a label gives way to those before it.
 * @param {Load} load
 * @param {Steps} full the steps at which all is in
 * @param {boolean} isAlone among others, there is no room for its axles
 * @param {Plan} plan
 * @returns {Mark[]}
 */
export function marksOf(load, full, isAlone, plan) {
  const borne = isAlone && load.weight ? (load.axle_loads ?? []) : [];
  return [
    ...borne.map((each, axle) => readingOf(load, axle, each, full, plan)),
    ...(isAlone ? axlesOf(load) : []),
    ...pinOf(load, full),
    ...doorOf(load, plan),
    ...gapsOf(load, full, plan).map((mark) => (isAlone ? mark : { ...mark, text: undefined })),
    ...load.obstacles.map((each) => ({ ...each, class: "fixed" })),
  ];
}
