// Many orders at once, in Pack.
import "./page.js";
import assert from "node:assert/strict";
import { beforeEach, test } from "node:test";
import { createBatch } from "../../www/pack/orders/batch.js";
import { cartonsInWords, ordersCsv, totalsByKind } from "../../www/pack/orders/totals.js";
import { planOf } from "../../www/pack/plan/loads.js";
import { optionsFor } from "../../www/work/cargo.js";
import { reopen, resultFile } from "../../www/work/file.js";
import { instanceOf } from "../../www/work/instance.js";
import { showsAllOrders } from "../../www/work/orders.js";
import { binOf } from "../../www/work/sheet.js";
import { visit, written } from "./desk.js";

beforeEach(() => localStorage.clear());

const LIST = [
  "Order no.;Name;Length (cm);Width (cm);Height (cm);Weight (kg);Qty",
  "1001;mug;10;10;10;0.1;3",
  "=1+1;lamp;40;20;20;2;1",
  "1003;ladder;180;40;10;9;1",
  "1001;teapot;20;20;10;0.2;1",
  "1004;vase;1o;10;30;1;1",
  "1004;mug;10;10;10;0.1;1",
  "1005;mug;10;10;10;0.1;24",
  ";stray;5;5;5;1;1",
].join("\n");
const carton = (name, width, cost) =>
  binOf({ name, width, depth: 20, height: 20, cost, unit: "cm", door: false });

async function shop() {
  const page = await visit();
  await page.take(LIST);
  page.change({ goal: "each", bins: [carton("Small", 20, "0.4"), carton("Large", 40, "0.7")] });
  return page;
}

async function packed(sheet, earlier) {
  const batch = createBatch(sheet, earlier);
  await batch.run(new AbortController().signal, () => {});
  return batch;
}

test("each order is packed on its own, and a bad one stops no other", async () => {
  const { sheet } = await shop();
  const batch = await packed(sheet());
  assert.deepEqual(ordersCsv(batch).replace("\ufeff", "").replaceAll('"', "").split("\r\n"), [
    "Order,Boxes,Containers,Small,Large,Cost,Fill (%),Weight (kg),Problem",
    "1001,4,1,1,0,0.4,87.5,0.5,",
    "'=1+1,1,1,0,1,0.7,100,2,",
    "1003,,,,,,,,1 × ladder: too large",
    "1004,,,,,,,,Row 5: the length 1o is not a number",
    "1005,24,2,1,1,1.1,100,2.4,",
    ",,,,,,,,No order is named in 1 row",
    "",
  ]);
  assert.equal(cartonsInWords(batch.outcomes.get("1005").cartons, sheet()), "Small, Large");
  const cartons = [...batch.outcomes.values()].flatMap((each) => each.cartons);
  assert.deepEqual(totalsByKind(cartons, sheet()), [
    { count: 2, cost: 0.8, fill: 15 / 16 },
    { count: 2, cost: 1.4, fill: 1 },
  ]);
});

test("a batch that is stopped goes on where it was, and an edit packs only its order again", async () => {
  const page = await shop();
  const [batch, stopper] = [createBatch(page.sheet()), new AbortController()];
  await assert.rejects(batch.run(stopper.signal, () => stopper.abort()));
  assert.match(ordersCsv(batch), /Not packed yet/);
  let more = 0;
  await batch.run(new AbortController().signal, () => more++);
  assert.equal(more, batch.names.length - 1);

  page.type(0, { count: "5" });
  const { outcomes } = await packed(page.sheet(), batch);
  assert.equal(outcomes.get("1005"), batch.outcomes.get("1005"));
  assert.deepEqual([outcomes.get("1001").boxes, outcomes.get("1001").cartons[0].kind], [6, 1]);
});

test("an order opens on the table's own packing, which its link and its export keep with all rows", async () => {
  const page = await shop();
  const batch = await packed(page.sheet());
  const { result } = batch.outcomes.get("1005");
  page.change({ order: "1005" }, { result });
  const run = await reopen(result, (await instanceOf(page.sheet())).text);
  assert.deepEqual([showsAllOrders(page.sheet()), run.instance.items.length], [false, 1]);
  const [file, address] = [
    resultFile(run, { ...page.work(), options: optionsFor(page.sheet()) }),
    await page.address(),
  ];
  localStorage.clear();
  const [opened, linked] = [await visit(), await visit(address)];
  await opened.take(file);
  for (const other of [opened, linked]) {
    assert.deepEqual(written(other.sheet()), written(page.sheet()));
    assert.deepEqual(JSON.parse(other.work().result).containers, JSON.parse(result).containers);
  }

  page.change({ order: "1004" });
  const { faults } = await instanceOf(page.sheet());
  batch.adopt("1004", planOf(await page.pack(), { unit: "cm", weightUnit: "kg", faults }));
  assert.match(batch.outcomes.get("1004").problem, /^Row 5/);
  await page.take("Name;Length;Width;Height\nmug;10;10;10");
  assert.deepEqual([page.sheet().goal, page.sheet().order], ["fewest", ""]);
});
