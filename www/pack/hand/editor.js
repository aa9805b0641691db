// The picture, buttons and keys with which a load is changed by hand.

import { createControls } from "../../parts/moving/controls.js";
import { createTable } from "../../parts/moving/table.js";
import { button, keyList, optionsOf, select } from "../../ui/controls.js";
import { openDialog } from "../../ui/dialog.js";
import { fill, h } from "../../ui/dom.js";
import { capitalised } from "../../ui/format.js";
import { Bench } from "./bench.js";
import { MOST_AT_ONCE } from "./outlook.js";
import { inHand } from "./words.js";

/** @import { Desk } from "../../work/desk.js" */
/** @import { SteeredPlan } from "../session.js" */

const HOW =
  "A box is set down from above, and snaps to the walls and its neighbours. Those that it carried settle. Drag it out of the container to take it out, and drag the background to look around. Locked boxes stay where they are when the rest is packed. These keys work too:";

const KEYS = [
  ["[ ]", "Select a box; Shift + click adds one"],
  ["{ }", "Select the boxes of a step"],
  ["K", "Add the boxes that they carry"],
  ["E", "Select every box in the container"],
  ["Arrows", "Move them"],
  ["Z, X, Y", "Spin or tip them"],
  ["Delete", "Take them out"],
  ["Enter", "Put them in, or in the next container"],
  ["L", "Lock or unlock them"],
  ["U, R", "Undo and redo"],
  ["Shift + arrows", "Turn the view"],
];

const help = () =>
  openDialog(
    "By hand",
    "narrow",
    h("div", { class: "dialog-body" }, h("p", null, HOW), keyList(KEYS)),
  );

/**
 * @param {HTMLElement} host which it covers
 * @param {Desk} desk
 * @param {SteeredPlan} plan
 * @param {{ hold: () => void, close: () => void, signal: AbortSignal }} view `hold` stops a search
 */
export function createEditor(host, desk, plan, { hold, close, signal }) {
  const bench = new Bench(desk, plan, () => {
    hold();
    show();
  });
  const controls = createControls(bench, () => table?.rig.pose, desk);
  const { keys, action, move } = controls;
  const isInBin = () => bench.isLocked !== undefined;
  const selecting = [
    controls.next,
    action("}", "Select step", () => bench.chooseStep(1)),
    action("k", "Select stack", () => bench.choose(bench.stack()), isInBin),
    action("e", "Select all", () => bench.choose(bench.all())),
  ];
  keys["{"] = () => bench.chooseStep(-1);
  const hasTarget = () => bench.target !== undefined;
  const enter = move("Enter", "Put in", () => bench.putIn(), hasTarget);
  const lock = action("l", "Lock", () => bench.toggleLock(), isInBin);

  const which = select([], (value) => bench.show(value ? Number(value) : undefined));
  which.ariaLabel = "Container on show";
  const repack = button("Pack the rest", () => bench.packTheRest());
  const done = button("Done", close, { kind: "primary" });
  const head = [which, button("Help", help, { kind: "quiet" }), repack, done];
  const status = h("p", { class: "in-hand", role: "status" });
  const breach = h("p", { class: "breach", role: "alert" });
  const picture = h("div");
  const groups = [
    selecting,
    controls.arrows,
    controls.turns(3),
    [controls.remove, enter, lock],
    controls.undo,
  ];
  const element = h(
    "section",
    { class: "by-hand", "aria-label": "By hand" },
    h("div", { class: "by-hand-head" }, head),
    h("div", { class: "by-hand-picture" }, picture, breach),
    controls.panel([status], groups),
  );
  // The keys also work on the buttons, and never reach the steps underneath.
  element.addEventListener("keydown", (event) => {
    const { key, target, ctrlKey, metaKey, altKey } = event;
    if (ctrlKey || metaKey || altKey) return;
    event.stopPropagation();
    const run =
      target !== which && key !== "Enter" && keys[key.length === 1 ? key.toLowerCase() : key];
    if (!run) return;
    event.preventDefault();
    run();
  });
  host.append(element);
  signal.addEventListener("abort", () => element.remove());
  /** @type {ReturnType<typeof createTable>} */
  const table = createTable(picture, bench, { keys, help: "Help", signal });

  /** Only a change is spoken. @param {HTMLElement} part @param {string} text */
  function write(part, text) {
    if (part.textContent !== text) part.textContent = text;
  }

  function show(animate = true) {
    const { offered, used, alone, board, body } = bench;
    table?.show(animate);
    controls.show();
    write(status, inHand(bench));
    const broken = bench.breach?.message;
    write(
      breach,
      broken ? `${capitalised(broken)}. This is not the plan until you mend it or undo it.` : "",
    );
    write(enter, (body?.bin ?? board[bench.chosen[0]]?.bin) >= 0 ? "Next container" : "Put in");
    write(lock, bench.isLocked ? "Unlock" : "Lock");
    write(repack, board.some(({ isLocked }) => isLocked) ? "Pack the rest" : "Pack afresh");
    write(done, broken ? "Discard" : "Done");
    /** @type {[string, string][]} */
    const all = used.length > 1 && used.length <= MOST_AT_ONCE ? [["", "All containers"]] : [];
    const each = offered.map((bin) => /** @type {const} */ ([`${bin}`, bench.nameOf(bin)]));
    fill(which, optionsOf([...all, ...each]));
    which.value = `${alone ?? (all.length > 0 ? "" : bench.shown[0])}`;
    which.hidden = offered.length < 2;
  }

  show(false);
  return {
    bench,
    element,
    focus: () => (table?.canvas ?? controls.next).focus({ preventScroll: true }),
    /** @param {number | null} item */
    light(item) {
      if (bench.lit === item) return;
      bench.lit = item;
      table?.show(true);
    },
    /** @param {SteeredPlan} [next] none while the desk's work has no plan yet */
    follow(next) {
      bench.follow(next);
      show();
    },
  };
}
