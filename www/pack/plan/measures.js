// Lengths and weights as a loader reads them.

/** @import { Plan } from "./loads.js" */
import { number } from "../../ui/format.js";

/** In a container that is at least so many metres long, lengths are given in metres or feet. */
const LARGE = 2;
const FOOT = { unit: "ft", metres: 0.3048 };

/** @param {number} amount @param {string} [unit] */
export const measured = (amount, unit = "") => `${number(amount, 5)}\u00a0${unit}`.trim();

/** The unit for lengths within a container, and the factor that leads to it. @param {number[]} size of the container @param {Plan} plan */
export function rulerOf(size, { unit, run }) {
  const { metres = 0 } = run.result;
  const large = ["in", "ft", "yd"].includes(unit) ? FOOT : { unit: "m", metres: 1 };
  return Math.max(...size) * metres >= LARGE
    ? { unit: large.unit, factor: metres / large.metres }
    : { unit, factor: 1 };
}

/** Writes those lengths, to a useful precision. @param {number[]} size @param {Plan} plan */
export function rulerFor(size, plan) {
  const { unit, factor } = rulerOf(size, plan);
  const steps = { µm: 1, mm: 1, m: 100, yd: 100 }[unit] ?? 10;
  return (/** @type {number} */ length) =>
    measured(Math.round(steps * length * factor) / steps, unit);
}

/** @param {number[]} size @param {string} unit */
export const sized = (size, unit) =>
  `${size.map((side) => Number(side.toPrecision(6))).join(" × ")}\u00a0${unit}`;

/** Sums of decimals are not exact as floats. @param {number} a @param {number} b */
export const isNear = (a, b) => Math.abs(a - b) <= 1e-9 * Math.max(a, b);

/** @param {number[]} size */
export const volume = ([length, width, height]) => length * width * height;
