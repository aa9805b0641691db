// Turns the state at one step into boxes to draw.

import { tripleAt } from "../playback/history.js";
import { itemColour, mix } from "./palette.js";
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

/** How far a plane reaches beyond its container, and a container beyond its boxes. */
const [BRIM, SLACK] = [0.06, 0.004];

/** How many ids each layer needs. @param {Model} model */
export const idsOf = ({ trace }) => ({
  pads: trace.classes.length + 1,
  containers: trace.containers.length,
  boxes: trace.pieceItems.length,
  ghosts: trace.ghosts.step.length > 0 ? trace.pieceItems.length : 0,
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
  const counts = paintPieces(layers, model, state, look, { places, colours, plain: palette.plain });
  paintMarks(layers, model, state, look, { places, colours, plain: palette.accent });

  for (const place of places.values()) {
    const [width, depth, height] = state.containers.get(place.home) ?? place.size;
    place.fill = counts.volumes[place.home] / (width * depth * height) || 0;
    if (place.role === "yard" && place.count === 0) places.delete(place.home);
    else paintPlace(layers, place, palette, colours[yardHome(place.home)]);
  }
  return { places, ...counts };
}

/** A container's frame, or the patch of floor under a group. @param {Layers} layers @param {Place} place @param {Palette} palette */
export function paintPlace(
  layers,
  { home, role, at, size, count },
  palette,
  groupColour = mix(palette.muted, palette.background, 0.5),
) {
  if (role === "yard") return layers.pads.set(-1 - home, at, [size[0], size[1], 0], groupColour);
  const colour = {
    bin: palette.muted,
    strip: palette.muted,
    sketch: palette.accent,
    overflow: palette.bad,
  }[role];
  const [corner, sides] = [
    triple((axis) => at[axis] - SLACK),
    triple((axis) => size[axis] + 2 * SLACK),
  ];
  layers.containers.set(home, corner, sides, colour, count === 0 && role === "bin" ? 0.45 : 0);
}

/** @typedef {{ places: Map<number, Place>, colours: number[], plain: number }} Setting */

/** The pieces that stand out, if any do. @param {Model} model @param {State} state @param {Look} look */
function litPieces({ trace }, state, look) {
  const chosen = trace.classes.findIndex((each) => each.key === look.highlight);
  const lit = new Uint8Array(state.move.length);
  if (chosen >= 0) {
    state.classing.forEach((row, piece) => {
      if (row >= 0 && trace.classings.class[row] === chosen) lit[piece] = 1;
    });
    if (lit.includes(1)) return lit;
  }
  for (const piece of state.lit ?? []) lit[piece] = 1;
  return state.lit && lit;
}

/** @param {Layers} layers @param {Model} model @param {State} state @param {Look} look @param {Setting} setting */
function paintPieces(layers, model, state, look, { places, colours, plain }) {
  const { moves, classings, ghosts, pieceItems, classes, containers } = model.trace;
  const { factor } = model.scale;
  const yards = model.yards[model.playback.phaseAt(state.step)];
  const lit = litPieces(model, state, look);
  const anyClassed = classings.step[0] <= state.step;
  const shades = colours.map((colour) =>
    [0, 0.1, 0.05, 0.15].map((share) => mix(colour, 0xffffff, share)),
  );
  const classCounts = new Int32Array(classes.length);
  const volumes = new Float64Array(containers.length);
  const [at, size, outline] = [new Float64Array(3), new Float64Array(3), new Float64Array(3)];
  const spread = 1 + look.explode;

  for (let piece = 0; piece < pieceItems.length; piece++) {
    const move = state.move[piece];
    const classing = state.classing[piece];
    const ghost = state.ghost[piece];
    const group = classing < 0 ? -1 : classings.class[classing];
    const container = moves.container[move];
    if (group >= 0) classCounts[group]++;
    if (container >= 0)
      volumes[container] +=
        moves.size[3 * move] * moves.size[3 * move + 1] * moves.size[3 * move + 2];
    const place = places.get(container < 0 ? yardHome(group) : container);
    if (!place) continue;
    place.count++;

    const spots = container < 0 ? yards.get(group)?.spots : undefined;
    for (let axis = 0; axis < 3; axis++) {
      size[axis] = moves.size[3 * move + axis] * factor[axis];
      outline[axis] = ghost < 0 ? 0 : ghosts.size[3 * ghost + axis] * factor[axis];
      if (spots)
        at[axis] =
          spots[3 * piece + axis] - (axis < 2 ? Math.max(size[axis], outline[axis]) / 2 : 0);
      else at[axis] = moves.at[3 * move + axis] * factor[axis];
    }
    if (look.dropped && !spots) at[2] = look.dropped[piece] * factor[2];
    for (let axis = 0; axis < 3; axis++) {
      const centring = spots && axis === 2 ? 0 : (look.explode * size[axis]) / 2;
      at[axis] = place.at[axis] + at[axis] * spread + centring;
    }

    const isLit = lit?.[piece] === 1;
    const changed =
      moves.step[move] === state.step ||
      (classing >= 0 && classings.step[classing] === state.step) ||
      (ghost >= 0 && ghosts.step[ghost] === state.step);
    if (changed) noteAction(place, at, size);
    if (!spots && !survivesCut(place, at, size, look)) continue;
    const item = pieceItems[piece];
    const colour = group >= 0 ? shades[group][item & 3] : anyClassed ? plain : itemColour(item);
    const veil = lit && !isLit ? 1 : 0;
    layers.boxes.set(piece, at, size, colour, veil, place.home);
    if (outline[0] > 0 && (spots || survivesCut(place, at, outline, look))) {
      layers.ghosts.set(piece, at, outline, mix(colour, 0x404040, 0.25), veil, place.home);
    }
  }
  return { classCounts, volumes };
}

/** @param {Layers} layers @param {Model} model @param {State} state @param {Look} look @param {Setting} setting */
function paintMarks(layers, { trace: { marks }, scale }, state, look, { places, colours, plain }) {
  for (const row of state.marks) {
    const place = places.get(marks.container[row]);
    if (!place) continue;
    const [corner, sides] = [tripleAt(marks.at, row), tripleAt(marks.size, row)];
    const isPlane = sides.includes(0);
    const grown = (/** @type {number} */ axis) => scale.factor[axis] * (1 + look.explode);
    const spansContainer = (/** @type {number} */ axis) =>
      sides[axis] === state.containers.get(place.home)?.[axis];
    const brim = triple((axis) => (isPlane && spansContainer(axis) ? BRIM : 0));
    const at = triple((axis) => place.at[axis] + corner[axis] * grown(axis) - brim[axis]);
    const size = triple((axis) => sides[axis] * grown(axis) + 2 * brim[axis]);
    if (marks.from[row] === state.step) noteAction(place, at, size);
    if (!survivesCut(place, at, size, look)) continue;
    layers[isPlane ? "planes" : "regions"].set(row, at, size, colours[marks.class[row]] ?? plain);
  }
}

/** @param {Place} place @param {ArrayLike<number>} at @param {ArrayLike<number>} size */
function noteAction({ action }, at, size) {
  for (let axis = 0; axis < 3; axis++) {
    action[axis] = Math.min(action[axis], at[axis]);
    action[axis + 3] = Math.max(action[axis + 3], at[axis] + size[axis]);
  }
}

/** Trims a size at the cutting plane, and tells whether anything is left. @param {Place} place @param {ArrayLike<number>} at @param {Float64Array | number[]} size @param {Look} look */
function survivesCut(place, at, size, { cut, cutAxis }) {
  if (cut === 0) return true;
  const room = place.at[cutAxis] + (1 - cut) * place.size[cutAxis] - at[cutAxis];
  size[cutAxis] = Math.min(size[cutAxis], room);
  return room > 1e-6;
}
