// The puzzle's buttons and keys, and a line on the box in hand.

import { sticksOut } from "../parts/moving/board.js";
import { createControls } from "../parts/moving/controls.js";
import { h } from "../ui/dom.js";
import { itemName, sides } from "../ui/format.js";

/** @import { Angles } from "../scene/projection.js" */
/** @import { Game } from "./game.js" */

/** @param {Game} game @param {() => Angles | undefined} viewed where the camera looks from */
export function createPuzzleControls(game, viewed) {
  const controls = createControls(game, viewed, {
    canMove: (by) => game.canTravel(by),
    move: (by) => game.travel(by),
  });
  const { keys, next, remove, arrows, undo } = controls;
  const turns = controls.turns({ none: 0, upright: 1, any: 3 }[game.puzzle.rotation ?? "none"]);
  const enter = controls.move("Enter", "Put in", () => game.inNextBin());
  const status = h("p", { class: "puzzle-hand", role: "status" });

  return {
    keys,
    element: controls.panel([status], [[next, enter, remove], arrows, turns, undo]),
    show() {
      controls.show();
      const piece = game.board[game.chosen[0]];
      enter.textContent = piece?.bin >= 0 ? "Next bin" : "Put in";
      if (!piece) {
        status.textContent = "Drag a box into a bin, or tap the box and then its place.";
        return;
      }
      const place =
        piece.bin < 0 ? "on the floor" : `in bin ${piece.bin + 1} at (${piece.at.join(", ")})`;
      const isOver = piece.bin >= 0 && sticksOut(game.site.binAt(piece.bin), piece);
      status.textContent = `${itemName(game.puzzle, piece.item)}, ${sides(piece.size)}, is ${place}.${isOver ? " It sticks out." : ""}`;
    },
  };
}
