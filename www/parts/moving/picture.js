// A board's floor and bins, drawn with the scene's parts.

import { arrange, lotOf } from "../../scene/layout/arrange.js";
import { scaleFor } from "../../scene/layout/scale.js";
import { layOutYard } from "../../scene/layout/yard.js";
import { itemColour } from "../../scene/palette.js";
import { paintPlace } from "../../scene/picture.js";
import { blankPlace, yardHome } from "../../scene/places.js";
import { centreOf, hullOf, triple } from "../../scene/projection.js";
import { mix } from "../../ui/colour.js";
import { bodyOf, sticksOut } from "./board.js";

/** @import { Ids, Layers } from "../../scene/draw/painter.js" */
/** @import { View } from "../../scene/layout/arrange.js" */
/** @import { Palette } from "../../scene/palette.js" */
/** @import { Box } from "../../scene/projection.js" */
/** @import { Triple } from "../../solver/types.js" */
/** @import { Board, Piece, Site } from "./board.js" */
/** @import { Showing } from "./mover.js" */

/** @typedef {ReturnType<typeof layOut>} Layout */

const LOCKED = 0x5b6470;

/** @param {Site} site @param {number} pieces @param {Showing} showing @param {View} view */
export function layOut(site, pieces, showing, view) {
  const scale = scaleFor(site.binAt(showing.bins[0]).size);
  const scaled = (/** @type {Triple} */ size) => triple((axis) => size[axis] * scale.factor[axis]);
  // No box is piled on another.
  const guests = [...showing.waiting].map(([piece, size]) => {
    const [width, depth, height] = scaled(size);
    return { piece, width: width + 0.1 * height, depth: depth + 0.2 * height, height };
  });
  const yard = guests.length > 0 ? layOutYard(guests, pieces, false) : undefined;
  const floor = yard && lotOf(yard.size);
  const lots = new Map(showing.bins.map((bin) => [bin, lotOf(scaled(site.binAt(bin).size))]));
  arrange({ yards: floor ? [floor] : [], strips: [], bins: [...lots.values()] }, view, undefined);

  /** Where a box is drawn that is measured from a corner. @param {Triple} corner @param {Box} box @returns {Box} */
  const from = (corner, { at, size }) => ({
    at: triple((axis) => corner[axis] + at[axis] * scale.factor[axis]),
    size: scaled(size),
  });

  return {
    showing,
    scale,
    floor,
    lots,
    from,
    /** Where a piece is drawn, if it is. @param {Piece} piece @param {number} index @returns {Box | undefined} */
    boxOf(piece, index) {
      const lot = lots.get(piece.bin);
      if (lot) return from(lot.at, piece);
      if (!yard || !floor || piece.bin >= 0 || !showing.waiting.has(index)) return undefined;
      const size = scaled(piece.size);
      const corner = (/** @type {number} */ axis) =>
        axis < 2 ? floor.at[axis] + yard.spots[3 * index + axis] - size[axis] / 2 : 0;
      return { size, at: triple(corner) };
    },
  };
}

/** How many ids each layer needs. @param {Site} site @param {Board} board @param {Layout} layout @returns {Ids} */
export function idsOf(site, { length }, { showing: { bins } }) {
  const regions = bins.reduce((sum, bin) => sum + site.binAt(bin).obstacles.length, length);
  const containers = Math.max(length, ...bins.map((bin) => bin + 1));
  const planes = length + containers;
  return { boxes: length, containers, planes, regions, pads: 1, outlines: 3 };
}

/**
 * Gives the places, for their labels.
 * @param {Layers} layers
 * @param {{ site: Site, board: Board, layout: Layout, chosen: number[], carriedAt: Triple | null, palette: Palette }} state
 *   `carriedAt` is the middle of the chosen boxes while they are carried outside the bins
 */
export function paintBoard(layers, { site, board, layout, chosen, carriedAt, palette }) {
  const { showing, from } = layout;
  const floor = layout.floor && blankPlace(yardHome(-1), "yard", showing.nameOf(-1), layout.floor);
  const bins = new Map(
    [...layout.lots].map(([bin, lot]) => [bin, blankPlace(bin, "bin", showing.nameOf(bin), lot)]),
  );
  const [inHand, atFault] = [new Set(chosen), showing.fault?.pieces.slice(0, 2) ?? []];
  const middle = carriedAt && centreOf(from([0, 0, 0], bodyOf(board, chosen)));
  const lifted = carriedAt && middle && triple((axis) => carriedAt[axis] - middle[axis]);
  /** @type {Box[]} */
  const held = [];
  let regions = 0;

  board.forEach((piece, index) => {
    const place = piece.bin < 0 ? floor : bins.get(piece.bin);
    const box = lifted && inHand.has(index) ? from(lifted, piece) : layout.boxOf(piece, index);
    if (place) place.count++;
    if (!box) return;
    let colour = mix(itemColour(piece.item), LOCKED, piece.isLocked ? 0.6 : 0);
    if (inHand.has(index)) held.push(box);
    if (inHand.has(index) && chosen.length > 1)
      layers.regions.set(regions++, box.at, box.size, palette.accent);
    if (atFault.includes(index)) {
      colour = mix(colour, palette.bad, index === atFault[0] ? 0.85 : 0.35);
      layers.outlines.set(1 + atFault.indexOf(index), box.at, box.size, palette.bad);
    }
    layers.boxes.set(
      index,
      box.at,
      box.size,
      colour,
      Number((showing.lit ?? piece.item) !== piece.item),
    );
    if (!place || piece.bin < 0) return;
    const bin = site.binAt(piece.bin);
    place.fill += piece.size.reduce((share, side, axis) => (share * side) / bin.size[axis], 1);
    if (!sticksOut(bin, piece)) return;
    place.role = "overflow";
    paintExcess(layers, index, box, place, palette.bad);
  });
  if (held.length > 0 && !(held.length === 1 && atFault.includes(chosen[0]))) {
    const { at, size } = hullOf(held);
    layers.outlines.set(0, at, size, palette.accent);
  }

  for (const [number, place] of bins) {
    const { obstacles, door } = site.binAt(number);
    if (showing.fault?.bin === number && atFault.length === 0) place.role = "overflow";
    for (const { at, size } of obstacles.map((each) => from(place.at, each)))
      layers.regions.set(regions++, at, size, palette.text);
    const opening = door && from(place.at, door);
    if (opening)
      layers.planes.set(board.length + number, opening.at, opening.size, palette.accent, 0.5);
  }
  const places = floor?.count ? [floor, ...bins.values()] : [...bins.values()];
  for (const place of places) paintPlace(layers, place, palette);
  return places;
}

/** Shades what sticks out of a bin. @param {Layers} layers @param {number} index @param {Box} box @param {Box} bin @param {number} colour */
function paintExcess(layers, index, { at, size }, bin, colour) {
  const inside = triple((axis) => Math.max(0, bin.at[axis] + bin.size[axis] - at[axis]));
  const over = [2, 0, 1].find((axis) => size[axis] > inside[axis] + 1e-9);
  const skipped = triple((axis) => (axis === over ? inside[axis] : 0));
  const corner = triple((axis) => at[axis] + skipped[axis]);
  const excess = triple((axis) => size[axis] - skipped[axis]);
  layers.planes.set(index, corner, excess, colour);
}
