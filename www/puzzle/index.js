// Pack a few boxes yourself.

import { createTable } from "../parts/moving/table.js";
import { countBoxes } from "../solver/client.js";
import { button, field, keyList, select } from "../ui/controls.js";
import { fill, h } from "../ui/dom.js";
import { messageOf, sides } from "../ui/format.js";
import { clearMessages } from "../ui/notices.js";
import { createRelay } from "../ui/relay.js";
import { destination, textOf, toParams } from "../work/index.js";
import { emptyBoard } from "./board.js";
import { createPuzzleControls } from "./controls.js";
import { Game } from "./game.js";
import { createJudge } from "./judge.js";
import { levels } from "./levels.js";
import { boardFromText, boardToText } from "./link.js";
import "./puzzle.css";

/** @import { Context } from "../parts/view.js" */
/** @import { Puzzle } from "./board.js" */
/** @import { Level } from "./levels.js" */

const OWN = "own";
const MOST_OWN_BOXES = 30;

const HOW =
  "A box snaps to the walls and to its neighbours, and falls until it lands. Drag the background to look around. With the picture in focus, these keys work:";

const KEYS = [
  ["[ ]", "Choose a box"],
  ["Enter", "Put it in, or in the next bin"],
  ["Arrows", "Move it"],
  ["Z, X, Y", "Turn it about that axis"],
  ["Delete", "Take it out"],
  ["U, R", "Undo and redo"],
  ["Shift + arrows", "Turn the view"],
];

/**
 * The level that an address names, with the part of the address that names it.
 * @param {URLSearchParams} params
 * @returns {Promise<Level & { address: Record<string, string> }>}
 */
async function levelFrom(params) {
  const id = params.get("level") ?? levels[0].id;
  if (id !== OWN) {
    const level = levels.find((each) => each.id === id);
    if (!level) throw new Error("This link names a puzzle that does not exist.");
    return { ...level, address: { level: id } };
  }
  const named = [...params].length > 1 ? params : new URLSearchParams();
  const { work, complaint } = await destination(named);
  if (complaint) throw new Error(complaint);
  const { source } = work;
  const instance = JSON.parse(await textOf(source));
  const count = countBoxes(instance);
  if (!instance.bin || instance.bin.includes(0)) {
    throw new Error("The boxes in Explore have no closed bin, and a puzzle needs one.");
  }
  if (count < 1 || count > MOST_OWN_BOXES) {
    throw new Error(`A puzzle takes 1 to ${MOST_OWN_BOXES} boxes, and Explore has ${count}.`);
  }
  const boxes = await toParams({ source, options: { problem: "bins", algorithm: "search" } });
  const address = { level: id, ...Object.fromEntries(boxes) };
  return { id, title: "", text: "Use as few bins as you can.", instance, address };
}

/** The board that an address holds, or null if it is damaged. @param {Puzzle} puzzle @param {URLSearchParams | null} params */
function turnFrom(puzzle, params) {
  const text = params?.get("board");
  const board = typeof text === "string" ? boardFromText(puzzle, text) : emptyBoard(puzzle);
  return board && { board, shown: params?.get("shown") === "1" };
}

/** @param {HTMLElement} element @param {Context} context */
export async function mount(element, context) {
  const rounds = createRelay();
  /** @type {[string, string][]} */
  const names = levels.map(({ id, title }, index) => [id, `${index + 1}. ${title}`]);
  const chooser = select([...names, [OWN, "The boxes in Explore"]], choose);
  const [stage, round] = [h("div", { class: "puzzle-stage" }), h("div", { class: "puzzle-part" })];
  const help = h(
    "details",
    null,
    h("summary", null, "How to play"),
    h("p", null, HOW),
    keyList(KEYS),
  );
  const side = h("div", { class: "puzzle-side scrolls" }, field("Puzzle", chooser), round, help);
  fill(element, h("div", { class: "puzzle" }, stage, side));

  /** @param {string} level */
  function choose(level) {
    clearMessages();
    open(new URLSearchParams({ level }), true);
  }

  /** @param {URLSearchParams} params @param {boolean} push */
  async function open(params, push) {
    const signal = rounds.next();
    const level = await levelFrom(params).catch((error) => {
      if (!signal.aborted) context.notify(messageOf(error));
      return levelFrom(new URLSearchParams());
    });
    if (signal.aborted) return;
    const puzzle = /** @type {Puzzle} */ (level.instance);
    const saved = turnFrom(puzzle, params.get("level") === level.id ? params : null);
    if (!saved) context.notify("The packing in this link is damaged, so the puzzle starts afresh.");

    const game = new Game(puzzle, saved ?? { board: emptyBoard(puzzle), shown: false }, () => {
      clearMessages();
      show(true, false);
    });
    const controls = createPuzzleControls(game, () => table?.rig.pose);
    const judge = createJudge(game, signal, context.openInExplore);
    const next = level.id !== OWN && levels[levels.findIndex(({ id }) => id === level.id) + 1];
    const onward =
      next &&
      button("Next puzzle", () => {
        chooser.focus();
        choose(next.id);
      });
    const ways = [button("Start again", () => game.restart()), onward, judge.analyse];
    const bin = sides(puzzle.bin).replaceAll(" ", "\u00a0");
    const brief = h("p", null, `${level.text} Each bin is ${bin}.`);
    const picture = h("div");
    chooser.value = level.id;
    fill(stage, picture, controls.element);
    fill(round, brief, judge.verdict, h("div", { class: "row" }, ways), judge.scores);
    /** @type {ReturnType<typeof createTable>} */
    const table = createTable(picture, game, { keys: controls.keys, help: "How to play", signal });

    /** @param {boolean} animate @param {boolean} push */
    function show(animate, push) {
      table?.show(animate);
      controls.show();
      judge.show();
      const address = { ...level.address, ...(game.shown && { shown: "1" }) };
      context.setParams({ ...address, board: boardToText(puzzle, game.board) }, { push });
    }
    show(false, push);
  }

  context.onParams((params) => open(params, false));
  await open(context.params, false);
  return rounds.stop;
}
