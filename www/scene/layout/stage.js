// Where every group and container stands. Nothing shifts during a phase.

import { sizeAt } from "../../playback/index.js";
import { triple } from "../projection.js";
import { arrange } from "./arrange.js";

/** @import { Phase, Trace, Triple } from "../../solver/types.js" */
/** @import { Choice, Lot, View } from "./arrange.js" */
/** @import { Yard } from "./yard.js" */

/** More strips or sketches than this are laid out as bins are. */
const MOST_APART = 8;

/**
 * @typedef {object} Stage
 * @property {Map<number, Lot>} yards by class
 * @property {Map<number, Lot>} strips by container; these are always drawn
 * @property {number[][]} slots the other containers; those in one slot are there at different times
 * @property {Lot[]} window the lots of as many slots as are drawn at once
 */

/**
 * @param {Trace} trace
 * @param {Map<number, Yard>[]} yardsByPhase
 * @param {Triple} factor
 * @param {View} view
 * @returns {Stage[]} one for each phase
 */
export function layOutStages(trace, yardsByPhase, factor, view) {
  const windowSize = [48, 24].find((size) => view.width * view.height > 25 * size) ?? 12;
  /** @type {Choice | undefined} */
  let choice;
  /** @type {Stage | undefined} */
  let last;
  return trace.phases.map((phase, index) => {
    const { apart, bins } = containersDuring(trace, phase);
    /** @param {number[]} numbers */
    const lotFor = (numbers) => {
      const size = triple(() => 0);
      for (const number of numbers) {
        const container = trace.containers[number];
        const changes = container.sizes.filter(
          ({ step }) => phase.firstStep < step && step <= phase.lastStep,
        );
        for (const sides of [
          sizeAt(container, phase.firstStep),
          ...changes.map((each) => each.size),
        ]) {
          for (const axis of [0, 1, 2])
            size[axis] = Math.max(size[axis], sides[axis] * factor[axis], 1e-6);
        }
      }
      return lotOf(size);
    };
    const slots = intoSlots(trace, bins, phase);
    const cell = slots.length > windowSize ? lotFor(bins).size : null;
    /** @type {Stage} */
    const stage = {
      yards: new Map([...yardsByPhase[index]].map(([group, yard]) => [group, lotOf(yard.size)])),
      strips: new Map(apart.map((number) => [number, lotFor([number])])),
      slots,
      window: slots.slice(0, windowSize).map((slot) => (cell ? lotOf(cell) : lotFor(slot))),
    };
    const lots = {
      yards: [...stage.yards.values()],
      strips: [...stage.strips.values()],
      bins: stage.window,
    };
    // Boxes that are being classed stand apart, so that they leave no hole among the classes.
    if (stage.yards.has(-1) && stage.yards.size > 1 && apart.length === 0)
      lots.strips = lots.yards.splice(0, 1);
    choice = arrange(lots, view, choice);
    if (last) holdStill(stage, last, Object.values(lots).flat());
    last = stage;
    return stage;
  });
}

/** @param {Triple} size @returns {Lot} */
const lotOf = (size) => ({ size, at: [0, 0, 0] });

/** @param {Trace} trace @param {Phase} phase */
function containersDuring({ containers }, { firstStep, lastStep }) {
  const present = [...containers.keys()].filter(
    (number) =>
      Math.max(containers[number].from, firstStep) <
      Math.min(containers[number].until, lastStep + 1),
  );
  const apart = ["strip", "sketch"].flatMap((role) => {
    const some = present.filter((number) => containers[number].role === role);
    return some.length <= MOST_APART ? some : [];
  });
  return { apart, bins: present.filter((number) => !apart.includes(number)) };
}

/** A container takes the slot of one that has gone, if there is one. @param {Trace} trace @param {number[]} numbers @param {Phase} phase */
function intoSlots({ containers }, numbers, { lastStep }) {
  /** @type {number[][]} */
  const slots = [];
  /** @type {{ slot: number[], from: number }[]} */
  const vacancies = [];
  for (const number of numbers) {
    const { from, until } = containers[number];
    const free = vacancies.findIndex((vacancy) => vacancy.from <= from);
    const slot = free < 0 ? [] : vacancies.splice(free, 1)[0].slot;
    if (free < 0) slots.push(slot);
    slot.push(number);
    if (until <= lastStep) vacancies.push({ slot, from: until });
  }
  return slots;
}

/** The containers of one window. @param {Stage} stage @param {number} page */
export const slotsOn = ({ slots, window }, page) =>
  slots.slice(page * window.length, (page + 1) * window.length);

/** Shifts a stage so that something which the last one had too stays put. @param {Stage} stage @param {Stage} last @param {Lot[]} lots */
function holdStill(stage, last, lots) {
  const pairs = [
    stage.slots[0]?.[0] === last.slots[0]?.at(-1) ? [stage.window[0], last.window[0]] : [],
    ...[...stage.strips].map(([number, lot]) => [lot, last.strips.get(number)]),
    ...[...stage.yards].map(([group, lot]) => [lot, last.yards.get(group)]),
  ];
  const [now, before] = pairs.find(([a, b]) => a && b) ?? [];
  if (!now || !before) return;
  const shift = triple((axis) => before.at[axis] - now.at[axis]);
  for (const lot of lots) lot.at = triple((axis) => lot.at[axis] + shift[axis]);
}
