// Turns dragging and tapping in the picture into boards.

import { listenToPointer, MOST_SLIP, pointOf } from "../../scene/input.js";
import { hullOf, triple } from "../../scene/projection.js";
import { moveTime } from "../../scene/viewport.js";
import { landingAt, middleOf } from "./landing.js";

/** @import { Point } from "../../scene/input.js" */
/** @import { Viewport } from "../../scene/viewport.js" */
/** @import { Triple } from "../../solver/types.js" */
/** @import { Board } from "./board.js" */
/** @import { Manner, Mover } from "./mover.js" */
/** @import { Layout } from "./picture.js" */

/**
 * @typedef {object} Drag
 * @property {number[]} some
 * @property {Point} start
 * @property {Point} grip from the pointer to the middle of the boxes
 * @property {Board} from
 * @property {Board} [board] once it has moved
 * @property {string} [spot] where that board has them
 */

/**
 * @param {Viewport} viewport
 * @param {Mover & Manner} mover
 * @param {() => Layout} layout
 * @param {(board: Board, carriedAt: Triple | null, duration: number) => void} preview
 */
export function listenToDrags({ host, canvas, rig, pieceAt }, mover, layout, preview) {
  /** @type {Drag | null} */
  let drag = null;
  let adds = false;

  /** @param {Point | null} point */
  function freePieceAt(point) {
    const index = point && pieceAt(point);
    return index === null || mover.board[index].isLocked ? null : index;
  }

  /** @param {PointerEvent} event */
  function grab(event) {
    if (event.target !== canvas || !event.isPrimary || event.button !== 0) return;
    adds = event.shiftKey;
    const [start, { board, chosen, body }] = [pointOf(event), mover];
    const index = freePieceAt(start);
    if (index === null) return;
    const some = body && chosen.includes(index) ? chosen : [index];
    const middle = middleOf(
      rig,
      hullOf(some.flatMap((each) => layout().boxOf(board[each], each) ?? [])),
    );
    drag = { some, start, grip: { x: middle.x - start.x, y: middle.y - start.y }, from: board };
    rig.controls.enabled = false;
    canvas.setPointerCapture(event.pointerId);
  }

  /** @param {Point} point */
  function carry({ x, y }) {
    if (drag?.from !== mover.board) return;
    if (!drag.board && Math.hypot(x - drag.start.x, y - drag.start.y) <= MOST_SLIP) return;
    if (mover.chosen !== drag.some) {
      mover.choose(drag.some);
      drag.some = mover.chosen;
    }
    const middle = { x: x + drag.grip.x, y: y + drag.grip.y };
    const spot = landingAt(mover, layout(), rig, middle);
    if (spot && JSON.stringify(spot) === drag.spot) return;
    drag.spot = JSON.stringify(spot);
    drag.board = spot ? mover.setDown(spot.bin, spot.at) : mover.onFloor();
    if (spot) return preview(drag.board, null, moveTime() / 8);
    const { through, toward } = rig.rayAt(middle.x, middle.y);
    const along = toward[2] > 0.1 ? (1.2 - through[2]) / toward[2] : 0;
    const carriedAt = triple((axis) => through[axis] + along * toward[axis]);
    preview(drag.board, carriedAt, 0);
  }

  /** A drag is dropped if the board has changed under it. @param {boolean} keep */
  function letGo(keep) {
    const { board, from } = drag ?? {};
    drag = null;
    rig.controls.enabled = true;
    if (board) mover.play(keep && from === mover.board ? board : mover.board);
  }

  // The host hears of a press before the camera's controls do.
  host.addEventListener("pointerdown", grab, { capture: true });
  canvas.addEventListener("pointermove", (event) => event.isPrimary && carry(pointOf(event)));
  canvas.addEventListener("pointerup", (event) => event.isPrimary && letGo(true));
  canvas.addEventListener("pointercancel", () => letGo(false));
  listenToPointer(canvas, {
    onHover(point) {
      canvas.style.cursor = freePieceAt(point) === null ? "" : "move";
    },
    onTap(point) {
      const [index, { body, board }] = [pieceAt(point), mover];
      if (adds && index !== null && mover.chooseToo) return mover.chooseToo(index);
      // A box from the floor may go on top of another; otherwise a tap on a box chooses it.
      const mayLand = body && (index === null || (body.bin < 0 && board[index].bin >= 0));
      const spot = mayLand && landingAt(mover, layout(), rig, point);
      if (spot) mover.play(mover.setDown(spot.bin, spot.at));
      else mover.choose(index);
    },
  });
}
