// Asking Pack what else fits keeps the order.
import "./page.js";
import assert from "node:assert/strict";
import { beforeEach, test } from "node:test";
import { planOf, tally } from "../../www/pack/plan/loads.js";
import { keepingWhole, shortfall } from "../../www/pack/plan/topping.js";
import { headline } from "../../www/pack/plan/words.js";
import { atTypedCells, faultsOf, instanceOf } from "../../www/work/instance.js";
import { pack } from "../../www/work/packed.js";
import { sheetOf } from "../../www/work/sheet.js";
import { visit } from "./desk.js";

beforeEach(() => localStorage.clear());

const box = (name, [width, depth, height], count, more) => ({
  name,
  width,
  depth,
  height,
  count,
  ...more,
});
/** Cubes alone fill the hold with 8, and each drum takes the room of two, with some to spare. */
const HOLD = box("Hold", [100, 100, 100]);
const drums = (count, more) => box("Drum", [90, 50, 50], count, more);
const cubes = (count, more) => box("Cube", [50, 50, 50], count, more);

async function asked(goal, rows, subject) {
  const page = await visit();
  page.change(sheetOf({ goal, subject, bins: [HOLD], rows }));
  return page;
}

const planOn = async (page) =>
  planOf(await page.pack({ effort: 20_000 }), { ...page.sheet(), faults: [] });
const answerOn = async (page) => headline(await planOn(page));

test("filler takes the order's place only in the most, which offers to keep it", async () => {
  const page = await asked("most", [drums(3), cubes("any")]);
  const ousted = await planOn(page);
  assert.deepEqual(tally(ousted.loads, true), [[1, 8]]);
  assert.equal(headline(ousted), "8 boxes fit in one Hold, and 3 counted boxes stay out.");
  page.change({ goal: keepingWhole(ousted, page.sheet()).goal });
  const expected = "All 3 ordered boxes fit in one Hold, and 2 more of Cube.";
  assert.equal(await answerOn(page), expected);
  assert.equal(await answerOn(await visit(await page.address())), expected);
});

test("the chosen row is ordered and fills up too, and a row's own least counts first", async () => {
  for (const [rows, subject, expected] of [
    [
      [drums(2), cubes(1, { group: "a" })],
      1,
      "All 3 ordered boxes fit in one Hold, and 3 more of Cube.",
    ],
    [[drums(""), cubes(2)], 0, "All 3 ordered boxes fit in one Hold, and 2 more of Drum."],
    [[drums(4), cubes("any")], 0, "All 4 ordered boxes fit in one Hold, with nothing more."],
    [
      [drums(9, { least: 1 }), cubes("Any")],
      0,
      "The ordered box fits in one Hold, and 6 more of Cube.",
    ],
  ]) {
    assert.equal(await answerOn(await asked("more", rows, subject)), expected);
  }
});

test("an order that does not fit is marked at its count, and leads to what it takes", async () => {
  const page = await asked("more", [drums(5), cubes("any")]);
  const refused = faultsOf(await page.pack().catch((error) => error), [0, 1]);
  const [, why, { goal }] = shortfall(refused);
  assert.match(why, /^Row 1: at least 5 must go in/);
  assert.deepEqual(
    atTypedCells(page.sheet(), refused).map(({ field }) => field),
    ["count"],
  );
  page.change({ goal });
  assert.equal(await answerOn(page), "All 5 boxes fit in 2 × Hold.");
  assert.match((await instanceOf(page.sheet())).faults[0].message, /^Row 2: the count “any”/);
});

test("a count that cannot be read is at fault once", async () => {
  const { faults } = await instanceOf((await asked("more", [drums("x2y"), cubes("any")])).sheet());
  assert.deepEqual(
    faults.map(({ message }) => message),
    ['Row 1: the count "x2y" is not a number'],
  );
});

test("a pasted order with filler is topped up, and a link to one still asks how many fit", async () => {
  const page = await visit();
  await page.take("name,length,width,height,count\nDrum,90,50,50,3\nCube,50,50,50,any");
  assert.equal(page.sheet().goal, "more");
  const items = [
    { size: [90, 50, 50], count: 3 },
    { size: [50, 50, 50], count: "any" },
  ];
  const linked = await visit(
    `v=1&data=${await pack(JSON.stringify({ bin: [100, 100, 100], items }))}`,
  );
  assert.deepEqual([linked.sheet().goal, linked.sheet().subject], ["count", 1]);
});
