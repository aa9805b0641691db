// Every move as a button and as a key.

import { basisOf, VIEWS } from "../../scene/projection.js";
import { button, setAvailable } from "../../ui/controls.js";
import { h } from "../../ui/dom.js";
import "./moving.css";

/** @import { Angles } from "../../scene/projection.js" */
/** @import { Board } from "./board.js" */
/** @import { Manner, Mover } from "./mover.js" */

/** @type {[key: string, sign: string, name: string, along: "right" | "up", way: number][]} */
const ARROWS = [
  ["ArrowLeft", "←", "Move left", "right", -1],
  ["ArrowUp", "↑", "Move back", "up", 1],
  ["ArrowDown", "↓", "Move forward", "up", -1],
  ["ArrowRight", "→", "Move right", "right", 1],
];

/** @type {[key: string, label: string, about: number][]} */
const TURNS = [
  ["z", "Spin", 2],
  ["x", "Tip forward", 0],
  ["y", "Tip sideways", 1],
];

/**
 * The buttons that every view has, and the means to add its own.
 * @param {Mover & Manner} mover
 * @param {() => Angles | undefined} viewed where the camera looks from
 * @param {{ canMove: (by: -1 | 1) => boolean, move: (by: -1 | 1) => void }} history
 */
export function createControls(mover, viewed, history) {
  /** @type {Record<string, () => void>} */
  const keys = { "[": () => mover.chooseNext(-1), Escape: () => mover.choose(null) };
  /** @type {[HTMLElement, () => boolean][]} */
  const conditions = [];

  /** @param {string} key @param {string} label @param {() => void} run @param {() => boolean} [isAvailable] */
  function action(key, label, run, isAvailable = () => true) {
    keys[key] = run;
    const element = button(label, run);
    conditions.push([element, isAvailable]);
    return element;
  }

  /** @param {string} key @param {string} label @param {() => Board} outcome @param {() => boolean} [isAvailable] */
  function move(key, label, outcome, isAvailable) {
    // Trying every move with many boxes in hand would take too long.
    const changes = () => (mover.chosen.length > 1 ? !!mover.body : outcome() !== mover.board);
    return action(key, label, () => mover.play(outcome()), isAvailable ?? changes);
  }

  /** @param {string} key @param {string} label @param {-1 | 1} by */
  const travel = (key, label, by) =>
    action(
      key,
      label,
      () => history.move(by),
      () => history.canMove(by),
    );

  const arrows = ARROWS.map(([key, sign, name, along, way]) => {
    const element = move(key, sign, () => {
      const { right } = basisOf(viewed() ?? VIEWS.corner);
      const [x, y] = along === "right" ? right : [-right[1], right[0]];
      return Math.abs(x) > Math.abs(y)
        ? mover.shifted(0, way * Math.sign(x))
        : mover.shifted(1, way * Math.sign(y));
    });
    element.ariaLabel = element.title = name;
    return element;
  });
  const isInBin = () => (mover.body?.bin ?? -1) >= 0;
  const remove = move("Delete", "Take out", () => mover.onFloor(), isInBin);
  keys.Backspace = keys.Delete;

  return {
    keys,
    action,
    move,
    arrows,
    remove,
    next: action("]", "Next box", () => mover.chooseNext(1)),
    undo: [travel("u", "Undo", -1), travel("r", "Redo", 1)],
    /** @param {number} count 1 for only those that keep a box upright, or 3 */
    turns: (count) =>
      TURNS.slice(0, count).map(([key, label, about]) =>
        move(key, label, () => mover.turned(about)),
      ),

    /** @param {HTMLElement[]} lines above the buttons @param {HTMLElement[][]} groups */
    panel(lines, groups) {
      const rows = groups.filter((group) => group.length > 0).map((group) => h("div", null, group));
      return h(
        "div",
        { class: "moving-controls" },
        lines,
        h("div", { class: "moving-buttons" }, rows),
      );
    },

    show() {
      for (const [element, holds] of conditions) setAvailable(element, holds());
    },
  };
}
