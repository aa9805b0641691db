import { test } from "node:test";
import { expect } from "@playwright/test";
import { binsUsed, emptyBoard, turnsOf } from "../../www/puzzle/board.js";
import { Game } from "../../www/puzzle/game.js";
import { levels } from "../../www/puzzle/levels.js";
import { boardFromText, boardToText } from "../../www/puzzle/link.js";
import { boardOf, packingOf, praise } from "../../www/puzzle/verdict.js";
import { core, solved } from "./runs.js";

const resultOf = (instance, algorithm) =>
  solved({ instance, options: { problem: "bins", algorithm } }).result;
const gameOf = (puzzle) => new Game(puzzle, { board: emptyBoard(puzzle), shown: false }, () => {});

test("every level has a proven optimum, which the verifier accepts and a link holds", () => {
  for (const { id, instance } of levels) {
    const best = resultOf(instance, "search");
    const board = boardOf(instance, best);
    expect([best.optimal, binsUsed(board)], id).toEqual([true, best.objective]);
    core.verify(JSON.stringify(instance), JSON.stringify(packingOf(instance, board)));
    expect(praise([best], binsUsed(board), true)).toContain("That is optimal");
    expect(boardFromText(instance, boardToText(instance, board))).toEqual(board);
    expect(boardFromText(instance, "0*7_x")).toBeNull();
  }
});

test("links number the turns as they always have", () => {
  const turns = turnsOf({ rotation: "any", items: [{ size: [1, 2, 3] }] }, 0);
  expect(turns.map((size) => size.join(""))).toEqual(["123", "213", "132", "321", "231", "312"]);
});

test("a box falls onto those below, and again when they are taken out", () => {
  const game = gameOf({ bin: [2, 2, 2], items: [{ size: [2, 2, 1], count: 2 }] });
  for (const piece of [0, 1]) {
    game.choose(piece);
    game.play(game.inNextBin());
  }
  expect(game.board.map(({ at }) => at[2])).toEqual([0, 1]);
  expect(game.turned(0), "it may not turn").toBe(game.board);
  game.choose(0);
  game.play(game.onFloor());
  expect(game.board[1].at).toEqual([0, 0, 0]);
  game.travel(-1);
  expect(game.board[1].at).toEqual([0, 0, 1]);
});

test("a packing that was shown beats nobody, until the player starts again", () => {
  const { instance } = levels[0];
  const results = ["search", "caprara"].map((algorithm) => resultOf(instance, algorithm));
  const game = gameOf(instance);
  game.play(boardOf(instance, results[0]), true);
  game.choose(0);
  game.play(game.onFloor());
  expect(game.shown).toBe(true);
  game.restart();
  expect(game.shown).toBe(false);
  game.travel(-1);
  expect(game.shown).toBe(true);
  expect(praise(results, 1, true)).not.toMatch(/You beat|your 1/);
  expect(praise(results, 1, false)).toContain("You beat 1 of the 1");
});
