// The boxes of one step. These loops run over every piece, so they allocate nothing.

import { itemColour, mix } from "./palette.js";
import { noteAction, survivesCut, yardHome } from "./places.js";
import { triple } from "./projection.js";

/** @import { State } from "../playback/index.js" */
/** @import { Triple } from "../solver/types.js" */
/** @import { Layers } from "./draw/painter.js" */
/** @import { Look, Model } from "./model.js" */
/** @import { Place } from "./places.js" */

/** @typedef {{ places: Map<number, Place>, colours: number[], plain: number }} Setting colours are by class */

/** Neighbours of one class differ a little in lightness. */
const TINTS = [0, 0.1, 0.05, 0.15];
const GHOST = 0x7c8594;

/** @param {Model} model @param {State} state */
export function countPieces(
  { trace: { classes, containers }, playback: { moves, classings } },
  { move, classing },
) {
  const classCounts = new Int32Array(classes.length);
  const volumes = new Float64Array(containers.length);
  const { size } = moves;
  for (let piece = 0; piece < move.length; piece++) {
    const container = moves.container[move[piece]];
    const sides = 3 * move[piece];
    if (classing[piece] >= 0) classCounts[classings.class[classing[piece]]]++;
    if (container >= 0) volumes[container] += size[sides] * size[sides + 1] * size[sides + 2];
  }
  return { classCounts, volumes };
}

/** The pieces that stand out, if any do. @param {Model} model @param {State} state @param {Look} look */
function litPieces({ trace, playback }, state, look) {
  const chosen = trace.classes.findIndex((each) => each.key === look.highlight);
  const lit = new Uint8Array(state.move.length);
  if (chosen >= 0) {
    state.classing.forEach((row, piece) => {
      if (row >= 0 && playback.classings.class[row] === chosen) lit[piece] = 1;
    });
    if (lit.includes(1)) return lit;
  }
  for (const piece of state.lit ?? []) lit[piece] = 1;
  return state.lit && lit;
}

/** @param {Triple} into @param {Float64Array} column @param {number} row @param {Triple} factor */
function readScaled(into, column, row, factor) {
  for (let axis = 0; axis < 3; axis++)
    into[axis] = row < 0 ? 0 : column[3 * row + axis] * factor[axis];
}

/** @param {Layers} layers @param {Model} model @param {State} state @param {Look} look @param {Setting} setting */
export function paintPieces(layers, model, state, look, { places, colours, plain }) {
  const { pieceItems } = model.trace;
  const { moves, classings, ghosts } = model.playback;
  const { factor } = model.scale;
  const { step } = state;
  const { explode, dropped } = look;
  const yards = model.yards[model.playback.phaseAt(step)];
  const lit = litPieces(model, state, look);
  const anyClassed = (model.trace.classings.step[0] ?? Infinity) <= step;
  const shades = colours.flatMap((colour) => TINTS.map((share) => mix(colour, 0xffffff, share)));
  const ghostShades = shades.map((colour) => mix(colour, 0x404040, 0.25));
  const [at, size, outline] = [0, 1, 2].map(() => triple(() => Number.NaN));

  /** @param {number} piece @param {Place} place @param {number} group */
  function paintPiece(piece, place, group) {
    const spots = place.home < 0 ? yards.get(group)?.spots : undefined;
    if (spots && Number.isNaN(spots[3 * piece])) return;
    const move = state.move[piece];
    const classing = state.classing[piece];
    const ghost = state.ghost[piece];
    readScaled(size, moves.size, move, factor);
    readScaled(outline, ghosts.size, ghost, factor);
    if (spots) {
      at[0] = spots[3 * piece] - Math.max(size[0], outline[0]) / 2;
      at[1] = spots[3 * piece + 1] - Math.max(size[1], outline[1]) / 2;
      at[2] = spots[3 * piece + 2];
    } else {
      readScaled(at, moves.at, move, factor);
      if (dropped) at[2] = dropped[piece] * factor[2];
    }
    for (let axis = 0; axis < 3; axis++) {
      const centring = spots && axis === 2 ? 0 : (explode * size[axis]) / 2;
      at[axis] = place.at[axis] + at[axis] * (1 + explode) + centring;
    }

    const changed =
      moves.step[move] === step ||
      (classing >= 0 && classings.step[classing] === step) ||
      (ghost >= 0 && ghosts.step[ghost] === step);
    if (changed) noteAction(place, at, size);
    if (!spots && !survivesCut(place, at, size, look)) return;
    const item = pieceItems[piece];
    const unclassed = anyClassed ? plain : itemColour(item);
    const shade = group * TINTS.length + (item % TINTS.length);
    const colour = group < 0 ? unclassed : shades[shade];
    const veil = lit?.[piece] === 0 ? 1 : 0;
    layers.boxes.set(piece, at, size, colour, veil, place.home);
    if (outline[0] > 0 && (spots || survivesCut(place, at, outline, look))) {
      layers.ghosts.set(
        piece,
        at,
        outline,
        group < 0 ? GHOST : ghostShades[shade],
        veil,
        place.home,
      );
    }
  }

  for (let piece = 0; piece < pieceItems.length; piece++) {
    const classing = state.classing[piece];
    const group = classing < 0 ? -1 : classings.class[classing];
    const container = moves.container[state.move[piece]];
    const place = places.get(container < 0 ? yardHome(group) : container);
    if (!place) continue;
    place.count++;
    paintPiece(piece, place, group);
  }
}
