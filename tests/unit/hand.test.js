// Changing a load by hand, without the DOM.
import "./page.js";
import assert from "node:assert/strict";
import { beforeEach, test } from "node:test";
import { Bench, handOfPlan } from "../../www/pack/hand/bench.js";
import { boxesIn, heldIn, keptOf } from "../../www/pack/hand/locks.js";
import { inHand, lostLocks } from "../../www/pack/hand/words.js";
import { createSession } from "../../www/pack/session.js";
import { inCommon } from "../../www/parts/moving/board.js";
import { call } from "../../www/solver/client.js";
import { optionsFor } from "../../www/work/cargo.js";
import { resultFile } from "../../www/work/file.js";
import { instanceOf } from "../../www/work/instance.js";
import { pack } from "../../www/work/packed.js";
import { visit } from "./desk.js";

beforeEach(() => localStorage.clear());

const VAN = { name: "Van", size: [300, 100, 150], door: {} };
const ITEMS = [
  { name: "Crate", size: [100, 100, 50], count: 3, weight: 20 },
  { name: "Plant", size: [50, 40, 60], weight: 5, stackable: false },
];
const [CRATE, PLANT] = ITEMS.map(({ size }) => size);
/** Two crates at the front wall, one on the other; then a crate, and then the plant. */
const BOXES = [
  { item: 0, at: [0, 0, 0], size: CRATE },
  { item: 0, at: [0, 0, 50], size: CRATE },
  { item: 0, at: [100, 0, 0], size: CRATE },
  { item: 1, at: [200, 0, 0], size: PLANT },
];

/** A page whose work has a result, with its editor open. */
async function edit(page) {
  const fail = (...words) => assert.fail(`${words}`);
  let bench;
  const session = createSession({
    onBusy: () => bench?.follow(),
    onChecked() {},
    onState() {},
    onLostResult: () => fail("the result is lost"),
    onNothing: fail,
    onPlan(plan) {
      page.settle(plan.run.json, plan.hand);
      bench?.follow(plan);
    },
  });
  let shown = session.show(page.work());
  await shown;
  bench = new Bench(page, session.plan(), () => {});
  page.listen(() => {
    if (page.work().result) shown = session.show(page.work());
  });
  /** Does something to the boxes at these places, and gives the plan after it. */
  async function act(places, move) {
    const at = (place) =>
      bench.board.findIndex(({ at, bin }) => bin >= 0 && `${at}` === `${place}`);
    if (places) bench.choose(places.map(at));
    const board = move(bench);
    if (board) bench.play(board);
    await shown;
    return session.plan();
  }
  return { page, bench, act, plan: session.plan, show: () => session.show(page.work()) };
}

async function start({ bin = VAN, items = ITEMS, boxes = BOXES, problem = "bins" } = {}) {
  const page = await visit();
  const terms = { unit: "cm", weight_unit: "kg", rotation: "upright", support: 0.75 };
  const instance = { ...terms, bins: [bin], items };
  await page.take(JSON.stringify({ problem, containers: [{ size: bin.size, boxes }], instance }));
  return edit(page);
}

const placesIn = ({ run }) =>
  JSON.parse(run.json).containers.map(({ boxes }) => boxes.map(({ at }) => at.join(" ")));
const fileOf = (page, { run }) =>
  resultFile(run, { ...page.work(), options: optionsFor(page.sheet()) });

test("a box that is taken out is left out, those above settle, and the result is not optimal", async () => {
  const { page, bench, act, plan: first } = await start();
  assert.equal(first().run.result.optimal, true);
  const plan = await act([[0, 0, 0]], (bench) => bench.onFloor());
  assert.deepEqual(placesIn(plan), [["0 0 0", "100 0 0", "200 0 0"]]);
  assert.deepEqual(plan.run.result.left_out, [{ item: 0, count: 1, reason: "taken out" }]);
  assert.equal(plan.run.result.optimal, false);
  assert.match(inHand(bench), /Crate, .* is left out\. 1 box settled\./);

  const file = fileOf(page, plan);
  await call("verify", [plan.run.text, file]);
  const opened = await visit();
  await opened.take(file);
  assert.equal((await edit(opened)).plan().run.json, plan.run.json);

  const back = await act(null, (bench) => bench.putIn());
  assert.equal(back.run.result.optimal, true);
  assert.deepEqual([back.run.result.left_out, placesIn(back)[0].length], [[], 4]);
  await act([[100, 0, 0]], (bench) => bench.onFloor());
  await act([[200, 0, 0]], (bench) => bench.onFloor());
  const both = await act(null, (bench) => bench.choose(bench.all()) ?? bench.putIn());
  assert.deepEqual(placesIn(both), placesIn(back));
  const none = await act(null, (bench) => bench.choose(bench.all()) ?? bench.onFloor());
  assert.deepEqual([placesIn(none), none.run.result.optimal], [[], false]);
  assert.deepEqual(placesIn(await act(null, (bench) => bench.putIn())), placesIn(back));
});

test("a move that breaks a rule is marked and is not the plan, until it is mended", async () => {
  const { page, bench, act, plan: first } = await start();
  const { json } = first().run;
  const broken = await act([[0, 0, 50]], (bench) => bench.setDown(0, [200, 0, 0]));
  assert.equal(broken.run.json, json);
  assert.equal(broken.breach.rule, "support");
  assert.equal(broken.breach.message, "“Crate” has 20 % of its base supported, but needs 75 %");
  assert.deepEqual(bench.showing().fault.pieces, bench.chosen);
  assert.equal(handOfPlan(broken).draft, undefined);

  const linked = await edit(await visit(await page.address()));
  assert.deepEqual([linked.plan().run.json, linked.plan().breach], [json, broken.breach]);
  assert.deepEqual(linked.bench.board[linked.bench.showing().fault.pieces[0]].at, [200, 0, 60]);

  const mended = await act([[200, 0, 0]], (bench) => bench.setDown(0, [0, 0, 0]));
  assert.deepEqual(placesIn(mended), [["0 0 0", "0 0 50", "100 0 0", "200 0 0"]]);
  assert.deepEqual([mended.breach, page.work().hand.draft], [undefined, undefined]);
  assert.equal((await act(null, () => page.move(-1))).breach.rule, "support");
  assert.equal((await act(null, () => page.move(-1))).run.json, json);
  const tipped = await act([[200, 0, 0]], (bench) => bench.turned(0));
  assert.equal(tipped.breach.message, "“Plant” may not be turned this way");
});

test("a stack moves as one, to another container too, and a box rests on an obstacle", async () => {
  const obstacles = [
    { at: [250, 0, 0], size: [50, 40, 30] },
    { at: [100, 0, 130], size: [100, 100, 20] },
  ];
  const { act } = await start({ bin: { ...VAN, obstacles } });
  const raised = await act([[200, 0, 0]], (bench) => bench.setDown(0, [250, 0, 0]));
  assert.equal(placesIn(raised)[0].at(-1), "250 0 30");
  const under = await act(null, (bench) => bench.setDown(0, [100, 0, 0]));
  assert.equal(placesIn(under)[0].at(-1), "100 0 50");
  const parted = await act([[0, 0, 0]], (bench) => bench.choose(bench.stack()) ?? bench.putIn());
  assert.deepEqual(placesIn(parted), [
    ["100 0 0", "100 0 50"],
    ["0 0 0", "0 0 50"],
  ]);
  assert.deepEqual([parted.run.result.objective, parted.run.result.optimal], [2, false]);
});

test("locks reach downwards, outlast a link, a file and a change of the list, and are kept by the search", async () => {
  const { page, bench, act } = await start();
  await act([[200, 0, 0]], (bench) => bench.setDown(0, [250, 0, 0]));
  await act([[100, 0, 0]], (bench) => bench.setDown(0, [130, 0, 0]));
  await act([[0, 0, 50]], (bench) => bench.setDown(0, [130, 0, 0]));
  const plan = await act(null, (bench) => bench.toggleLock());
  assert.match(inHand(bench), /is locked in Van.* 1 box below is locked too\./);
  assert.equal(bench.onFloor(), bench.board);
  const locked = (held) => held.flatMap(({ boxes }) => boxes.map(({ at }) => at.join(" "))).sort();
  assert.deepEqual(locked(plan.held), ["130 0 0", "130 0 50"]);

  const [address, file] = [await page.address(), fileOf(page, plan)];
  const [stored, linked, opened] = [
    await visit(),
    await visit(address),
    await visit("example=van"),
  ];
  await opened.take(file);
  for (const each of [stored, linked, opened])
    assert.deepEqual((await edit(each)).plan().held, plan.held);

  const instance = async () => JSON.parse((await instanceOf(page.sheet())).text);
  const kept = async () => keptOf(page.work().hand.locks, await instance());
  page.change({ rows: page.sheet().rows.toReversed() });
  page.type(1, { name: "Case", count: "1" });
  assert.deepEqual((await kept())[0].boxes, [{ item: 1, at: [130, 0, 0], size: CRATE }]);
  assert.match(lostLocks({ hand: page.work().hand, held: await kept() }), /^1 of 2 locked boxes/);
  page.type(1, { count: "12" });
  const { locks } = page.work().hand;
  const run = await page.pack({ keep: { containers: await kept() } });
  assert.deepEqual(locked(heldIn(locks, run.instance, JSON.parse(run.json))), locked(plan.held));
  assert.deepEqual(run.result.left_out, []);
  const truck = { ...run.instance, bins: [{ name: "Truck", size: [700, 240, 240] }] };
  assert.equal(boxesIn(keptOf(locks, truck)), 0);
});

test("locks that a smaller container breaks give way with the cause, and hold again in a larger", async () => {
  const { page, act, plan, show } = await start();
  await act([[200, 0, 0]], (bench) => bench.setDown(0, [250, 0, 0]));
  await act(null, (bench) => bench.toggleLock());
  async function lengthen(width) {
    page.change({ bins: [{ ...page.sheet().bins[0], width }] });
    await show();
    assert.deepEqual([plan().run.result.left_out, plan().hand.isMoved], [[], undefined]);
  }
  await lengthen("280");
  assert.match(lostLocks(plan()), /^1 locked box could not stay: .*Plant.*sticks out/);
  await lengthen("320");
  assert.deepEqual([lostLocks(plan()), plan().held[0].boxes[0].at], [undefined, [250, 0, 0]]);
});

test("one more of as many as fit can always be put in", async () => {
  const items = [{ ...ITEMS[0], count: "any" }];
  const { act } = await start({ items, boxes: BOXES.slice(0, 3), problem: "fill" });
  const oneMore = (bench) => {
    bench.choose(bench.board.findIndex(({ bin }) => bin < 0));
    return bench.putIn();
  };
  for (let count = 4; count <= 9; count++) {
    const { run, loads } = await act(null, oneMore);
    assert.deepEqual([loads[0].boxes.length, run.result.optimal], [count, count === 9]);
  }
  assert.equal((await act(null, oneMore)).breach.rule, "outside");
});

test("damaged locks or moves in a link leave its packing as it is", async () => {
  const { page, plan } = await start();
  const address = await page.address();
  const draft = { containers: [{ bin: 0, size: VAN.size, boxes: [{ ...BOXES[0], item: 7 }] }] };
  for (const hand of [null, { locks: [{ boxes: 3 }] }, { locks: [], draft }]) {
    address.set("hand", await pack(JSON.stringify(hand)));
    const opened = await visit(address);
    assert.equal(Boolean(opened.complaint), !hand?.draft);
    const { bench, plan: shown } = await edit(opened);
    assert.deepEqual([shown().run.json, bench.board.length], [plan().run.json, 4]);
  }
});

test("after any moves no boxes overlap, and the plan is the board unless a rule is named", async () => {
  const page = await visit("example=van");
  await page.pack();
  const { bench, act } = await edit(page);
  let seed = 7;
  const below = (limit) => {
    seed = (seed * 48271) % 2147483647;
    return seed % limit;
  };
  const moves = [
    () => bench.shifted(below(2), 2 * below(2) - 1),
    () => bench.turned(2),
    () => bench.onFloor(),
    () => bench.putIn(),
  ];
  const seen = { accepted: 0, refused: 0 };
  for (let turn = 0; turn < 60; turn++) {
    bench.choose(below(bench.board.length));
    if (turn % 3 === 0) bench.chooseStep(1);
    const plan = await act(null, moves[below(4)]);
    const inside = bench.board.filter(({ bin }) => bin >= 0);
    const meet = (a, b) =>
      a !== b && a.bin === b.bin && [0, 1, 2].every((axis) => inCommon(a, b, axis) > 0);
    assert.ok(!inside.some((a) => inside.some((b) => meet(a, b))));
    seen[plan.breach ? "refused" : "accepted"]++;
    if (plan.breach) await act(null, () => page.move(-1));
    else {
      assert.deepEqual(placesIn(plan).flat().sort(), inside.map(({ at }) => at.join(" ")).sort());
      await call("verify", [plan.run.text, plan.run.json]);
    }
  }
  assert.ok(seen.accepted > 10 && seen.refused > 5, JSON.stringify(seen));
});
