// Turns the state at one step into boxes to draw.

import { mix } from "../ui/colour.js";
import { takeCensus } from "./census.js";
import { paintMarks } from "./marks.js";
import { paintPieces } from "./pieces.js";
import { placesAt, yardHome } from "./places.js";
import { triple } from "./projection.js";

/** @import { State } from "../playback/index.js" */
/** @import { Layers } from "./draw/painter.js" */
/** @import { Look, Model } from "./model.js" */
/** @import { Palette } from "./palette.js" */
/** @import { Place } from "./places.js" */

/**
 * @typedef {object} Picture
 * @property {Map<number, Place>} places by home
 * @property {Int32Array} classCounts the boxes in each class
 * @property {Float64Array} volumes of the boxes in each container, drawn or not
 */

/** How far a container reaches beyond its boxes. */
const SLACK = 0.004;

/** How many ids each layer needs. @param {Model} model */
export const idsOf = ({ trace }) => ({
  pads: trace.classes.length + 1,
  containers: trace.containers.length,
  boxes: trace.pieceItems.length,
  ghosts: trace.ghosts.step.length > 0 ? trace.pieceItems.length : 0,
  solids: trace.classes.some((each) => each.isSolid) ? trace.marks.from.length : 0,
  regions: trace.marks.from.length,
  planes: trace.marks.from.length,
});

/**
 * @param {Layers} layers
 * @param {Model} model
 * @param {State} state
 * @param {Look} look
 * @param {Palette} palette
 * @returns {Picture}
 */
export function paintStep(layers, model, state, look, palette) {
  const places = placesAt(model, state, look);
  const colours = model.trace.classes.map((each) => palette.classes[each.colour] ?? palette.plain);
  const census = takeCensus(model, state);
  paintMarks(layers, model, state, look, { places, colours, plain: palette.accent });
  paintPieces(layers, model, state, look, { places, colours, plain: palette.plain }, census);

  for (const place of places.values()) {
    const [width, depth, height] = state.sizeOf(place.home) ?? place.size;
    place.fill = census.volumes[place.home] / (width * depth * height) || 0;
    if (place.role === "yard" && place.count === 0) places.delete(place.home);
    else paintPlace(layers, place, palette, colours[yardHome(place.home)]);
  }
  return { places, classCounts: census.classCounts, volumes: census.volumes };
}

/** A container's frame, or the patch of floor under a group. @param {Layers} layers @param {Place} place @param {Palette} palette */
export function paintPlace(
  layers,
  { home, role, at, size, count },
  palette,
  groupColour = mix(palette.muted, palette.background, 0.5),
) {
  if (role === "yard") return layers.pads.set(-1 - home, at, [size[0], size[1], 0], groupColour);
  const { muted, accent: sketch, witness, bad: overflow } = palette;
  const colour = { bin: muted, strip: muted, sketch, witness, overflow }[role];
  const corner = triple((axis) => at[axis] - SLACK);
  const sides = triple((axis) => size[axis] + 2 * SLACK);
  layers.containers.set(home, corner, sides, colour, count === 0 && role === "bin" ? 0.45 : 0);
}
