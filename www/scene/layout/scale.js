import { triple } from "../projection.js";

/** @import { Trace, Triple } from "../../solver/types.js" */

/** A side that is further than this factor from the middle one is drawn out of proportion. */
const MOST_SLENDER = 10;

/**
 * @typedef {object} Scale
 * @property {Triple} factor from the instance's lengths to the scene's, in which a bin is about 1
 * @property {Triple} stretch how far each axis is out of proportion
 */

/** @param {Triple} typical the size of a bin @returns {Scale} */
export function scaleFor(typical) {
  const middle = typical.toSorted((a, b) => a - b)[1];
  const stretch = triple((axis) => {
    const ratio = typical[axis] / middle;
    if (ratio > MOST_SLENDER) return 1 / roundFactor(ratio / 4);
    return ratio < 1 / MOST_SLENDER ? roundFactor(1 / ratio / 3) : 1;
  });
  const [width, depth, height] = triple((axis) => typical[axis] * stretch[axis]);
  const unit = Math.cbrt(width * depth * height);
  return { stretch, factor: triple((axis) => stretch[axis] / unit) };
}

/** @param {number} factor */
const roundFactor = (factor) => Number(factor.toPrecision(1));

/** The bin; or, where the container is free, a block that every piece fits. @param {Pick<Trace, "containers" | "moves">} trace */
export function typicalSize({ containers, moves }) {
  const bin = containers.find((each) => each.role === "bin")?.sizes[0].size;
  if (bin?.every((side) => side > 0)) return bin;
  const longest = triple(() => 0);
  for (let i = 0; i < moves.size.length; i++)
    longest[i % 3] = Math.max(longest[i % 3], moves.size[i]);
  const last = containers.at(-1)?.sizes.at(-1)?.size ?? longest;
  const middle = last.toSorted((a, b) => a - b)[1];
  return triple((axis) => Math.max(longest[axis], Math.min(last[axis], middle)) || 1);
}
