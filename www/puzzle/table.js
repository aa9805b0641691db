// The puzzle in 3D: shows a board, and turns dragging and tapping into boards.

import { listenToKeys, listenToPointer, pointOf } from "../scene/input.js";
import { createAxes } from "../scene/overlay/axes.js";
import { createLabels } from "../scene/overlay/labels.js";
import { toolButton } from "../scene/overlay/tools.js";
import { readPalette, watchTheme } from "../scene/palette.js";
import { pick } from "../scene/picking.js";
import { basisOf, triple, VIEWS } from "../scene/projection.js";
import { createViewport, moveTime, remInPixels, roomIn } from "../scene/viewport.js";
import { h } from "../ui/dom.js";
import { binsOffered, dropped, isRuled, landings, sticksOut, takenOut } from "./board.js";
import { layOut, paintBoard } from "./picture.js";

/** @import { Point } from "../scene/input.js" */
/** @import { Triple } from "../solver/types.js" */
/** @import { Board, Puzzle } from "./board.js" */
/** @import { Game } from "./game.js" */

/**
 * Gives null without WebGL.
 * @param {HTMLElement} host
 * @param {Game} game
 * @param {Record<string, () => void>} keys
 * @param {AbortSignal} signal
 */
export function createTable(host, game, keys, signal) {
  const made = createViewport(host, { onFrame, onResize: () => show(0), onCamera }, signal);
  if (!made) return null;
  const viewport = made;
  const { rig, canvas, painter } = viewport;
  const [labels, axes] = [createLabels(), createAxes()];
  const reset = toolButton("Reset view", () => {
    canvas.focus();
    rig.release(VIEWS.corner, moveTime());
  });
  reset.hidden = true;
  host.append(labels.element, axes.element, h("div", { class: "scene-tools" }, reset));
  canvas.role = "application";
  canvas.ariaLabel = "The bins and the boxes. The keys are listed under How to play.";

  let layout = layOut(game.puzzle, game.board, 1, roomIn(host));
  /** @type {{ index: number, start: Point, grip: Point, board: Board | null } | null} its board is null until it has moved */
  let drag = null;

  function onFrame() {
    labels.position(rig);
    axes.turn(rig.pose);
  }

  function onCamera() {
    reset.hidden = !rig.taken;
  }

  /** @param {Board} board @param {Triple | null} carriedAt @param {number} duration */
  function paint(board, carriedAt, duration) {
    const palette = readPalette(host);
    painter.setPalette(palette);
    const ids = {
      boxes: board.length,
      containers: board.length,
      planes: board.length,
      pads: 1,
      outlines: 1,
    };
    const state = { puzzle: game.puzzle, board, layout, chosen: game.chosen, carriedAt, palette };
    labels.show(
      viewport.repaint(ids, duration, (layers) => paintBoard(layers, state)),
      [],
      [],
    );
  }

  /** @param {number} duration */
  function show(duration) {
    layout = layOut(
      game.puzzle,
      game.board,
      Math.max(binsOffered(game.board), Math.min(2, game.board.length)),
      roomIn(host),
    );
    paint(game.board, null, duration);
    axes.label(layout.scale.stretch);
    painter.uniforms.ruling.value.set(
      ...triple((axis) => (isRuled(game.puzzle) ? layout.scale.factor[axis] : 0)),
    );
    const rem = remInPixels();
    Object.assign(rig.frame, { top: 2.5 * rem, bottom: 2.8 * rem, side: rem });
    const lots = [layout.floor, ...layout.lots];
    rig.follow([...lots, ...game.board.map(layout.boxOf)], lots, duration);
  }

  /** @param {Point} point */
  const pieceAt = ({ x, y }) => pick(painter.layers.boxes.poses, rig.rayAt(x, y))?.id ?? null;

  /** @param {import("../scene/projection.js").Box} box */
  function middleOf(box) {
    const { left, right, top, bottom } = rig.rectangleOf([box]);
    return { x: (left + right) / 2, y: (top + bottom) / 2 };
  }

  /** The board with a box landed as near to a point as it looks, if the point is on a bin. @param {number} index @param {Point} point */
  function landedAt(index, { x, y }) {
    const bin = layout.lots.findIndex((lot) => {
      const { left, right, top, bottom } = rig.rectangleOf([lot]);
      return left <= x && x <= right && top - 0.15 * (bottom - top) <= y && y <= bottom;
    });
    if (bin < 0) return null;
    const costs = landings(game.puzzle, game.board, index, bin).map((piece) => {
      const middle = middleOf(layout.boxOf(piece, index));
      return {
        piece,
        cost:
          Math.hypot(middle.x - x, middle.y - y) +
          (sticksOut(game.puzzle, piece) ? 0.5 * rig.pose.scale : 0),
      };
    });
    return dropped(
      game.board,
      index,
      costs.reduce((best, each) => (each.cost < best.cost ? each : best)).piece,
    );
  }

  /** @param {Point} point */
  function carry(point) {
    if (!drag || (!drag.board && Math.hypot(point.x - drag.start.x, point.y - drag.start.y) <= 6))
      return;
    const middle = { x: point.x + drag.grip.x, y: point.y + drag.grip.y };
    const landed = landedAt(drag.index, middle);
    if (!drag.board) game.choose(drag.index);
    if (landed && JSON.stringify(landed) === JSON.stringify(drag.board)) return;
    drag.board = landed ?? takenOut(game.board, drag.index);
    const { through, toward } = rig.rayAt(middle.x, middle.y);
    const along = toward[2] > 0.1 ? (1.2 - through[2]) / toward[2] : 0;
    paint(
      drag.board,
      landed ? null : triple((axis) => through[axis] + along * toward[axis]),
      landed ? moveTime() / 8 : 0,
    );
  }

  /** @param {boolean} keep */
  function letGo(keep) {
    const board = drag?.board;
    drag = null;
    rig.controls.enabled = true;
    if (board) game.play(keep ? board : game.board);
  }

  // This hears of a press before the camera's controls do.
  host.addEventListener(
    "pointerdown",
    (event) => {
      if (event.target !== canvas || !event.isPrimary || event.button !== 0) return;
      const start = pointOf(event);
      const index = pieceAt(start);
      if (index === null) return;
      const middle = middleOf(layout.boxOf(game.board[index], index));
      drag = { index, start, grip: { x: middle.x - start.x, y: middle.y - start.y }, board: null };
      rig.controls.enabled = false;
      canvas.setPointerCapture(event.pointerId);
    },
    { capture: true, signal },
  );
  canvas.addEventListener("pointermove", (event) => event.isPrimary && carry(pointOf(event)));
  canvas.addEventListener("pointerup", (event) => event.isPrimary && letGo(true));
  canvas.addEventListener("pointercancel", () => letGo(false));
  listenToPointer(canvas, {
    onHover(point) {
      canvas.style.cursor = point && pieceAt(point) !== null ? "move" : "";
    },
    onTap(point) {
      const [index, { chosen, board }] = [pieceAt(point), game];
      // A box from the floor may go on top of another; otherwise a tap on a box chooses it.
      const mayLand =
        chosen !== null && (index === null || (board[chosen].bin < 0 && board[index].bin >= 0));
      const landed = mayLand && landedAt(chosen, point);
      if (landed) game.play(landed);
      else game.choose(index);
    },
  });
  listenToKeys(canvas, rig, { ...keys, 0: () => rig.release(VIEWS.corner, moveTime()) });
  watchTheme(() => show(0), signal);

  return {
    /** @param {boolean} animate */
    show: (animate) => show(animate ? moveTime() / 2.5 : 0),
    /** The view's own directions, for the arrows. */
    basis: () => basisOf(rig.pose),
  };
}
