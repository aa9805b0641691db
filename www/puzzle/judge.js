// The verdict on a board, from the core's verifier, and what the algorithms make of the same boxes.

import { call, catalogue, solve } from "../solver/client.js";
import { Refusal } from "../solver/pool.js";
import { button } from "../ui/controls.js";
import { fill, h } from "../ui/dom.js";
import { capitalised, counted, messageOf } from "../ui/format.js";
import { dataTable, namedRow } from "../ui/table.js";
import { binsUsed } from "./board.js";
import { boardOf, packingOf, praise } from "./verdict.js";

/** @import { Context } from "../parts/view.js" */
/** @import { Run } from "../solver/client.js" */
/** @import { Board } from "../parts/moving/board.js" */
/** @import { Puzzle } from "./board.js" */
/** @import { Game } from "./game.js" */

/** @param {Game} game @param {AbortSignal} signal @param {Context["openInExplore"]} openInExplore */
export function createJudge(game, signal, openInExplore) {
  const { puzzle } = game;
  const text = JSON.stringify(puzzle);
  const verdict = h("p", { class: "puzzle-verdict", role: "status" });
  const rows = h("tbody");
  const reveal = button("Show a best packing", async () => {
    const [best] = await rivals.catch(() => []);
    if (best) game.play(boardOf(puzzle, JSON.parse(best.json)), true);
  });
  const analyse = button("Take it apart, as the proof does", () => {
    const turns = (puzzle.rotation ?? "none") !== "none";
    const witness = packingOf(puzzle, game.board);
    const algorithm = turns ? "rotating" : "absolute";
    return openInExplore({ text, options: { problem: "bins", algorithm, witness } });
  });
  analyse.hidden = true;
  const rivals = solveAll(text, signal);
  /** @type {Board | null} */
  let judged = null;

  /** @param {"open" | "bad" | "valid" | "best"} state @param {string} words */
  function say(state, words) {
    verdict.dataset.state = state;
    verdict.textContent = words;
    analyse.hidden = state === "open" || state === "bad";
  }

  /** @param {Board} board @param {boolean} shown */
  async function judge(board, shown) {
    const left = board.filter(({ bin }) => bin < 0).length;
    say("open", left > 0 ? `${counted(left, "box")} still to pack.` : "Checking…");
    const fault = left > 0 ? null : await faultOf(puzzle, text, board);
    const runs = await rivals;
    if (board !== judged) return;
    const results = runs.map(({ result }) => result);
    const used = left > 0 || fault ? null : binsUsed(board);
    if (!results[0].optimal) reveal.textContent = "Show the search's packing";
    fill(rows, scoreRows(runs, shown ? null : used));
    if (fault) say("bad", `The verifier refuses this: ${fault}.`);
    else if (used !== null)
      say(used <= results[0].objective ? "best" : "valid", praise(results, used, shown));
  }

  /** @param {unknown} error */
  const complain = (error) => signal.aborted || say("bad", capitalised(messageOf(error)));
  return {
    verdict,
    analyse,
    scores: h("div", { class: "puzzle-scores" }, dataTable(["Packed by", "Bins"], rows), reveal),
    show() {
      if (judged === game.board) return;
      judged = game.board;
      judge(judged, game.shown).catch(complain);
    },
  };
}

/** The search's run comes first. @param {string} text @param {AbortSignal} signal */
async function solveAll(text, signal) {
  const others = (await catalogue()).algorithms.filter(
    ({ problem, id }) => problem === "bins" && id !== "search",
  );
  const runs = [];
  for (const algorithm of ["search", ...others.map(({ id }) => id)]) {
    runs.push(await solve(text, { problem: "bins", algorithm, trace: false }, { signal }));
  }
  return runs;
}

/** @param {Puzzle} puzzle @param {string} text @param {Board} board */
async function faultOf(puzzle, text, board) {
  try {
    await call("verify", [text, JSON.stringify(packingOf(puzzle, board))]);
    return null;
  } catch (error) {
    if (error instanceof Refusal) return error.message.replace(/\.$/, "");
    throw error;
  }
}

/** @param {Run[]} runs @param {number | null} used */
function scoreRows([{ result }, ...others], used) {
  /** @param {string} name @param {number | string} bins */
  const row = (name, bins) => namedRow(name, [bins]);
  const sorted = others.toSorted((a, b) => a.result.objective - b.result.objective);
  return [
    row("You", used ?? "–"),
    ...(result.optimal
      ? [row("The optimum, proven", result.objective)]
      : [row("Lower bound", result.lower_bound), row("The search", result.objective)]),
    ...sorted.map((run) => row(run.algorithm.title, run.result.objective)),
  ];
}
