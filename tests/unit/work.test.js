// The work in links, files and storage.
import "./page.js";
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { beforeEach, test } from "node:test";
import { call, read, solve } from "../../www/solver/client.js";
import { optionsFor } from "../../www/work/cargo.js";
import { createScribe, ownContainers } from "../../www/work/containers.js";
import { keepDraft, unfinishedDraft } from "../../www/work/draft.js";
import { instanceFile, reopen, resultFile } from "../../www/work/file.js";
import { instanceOf, sheetOfText } from "../../www/work/instance.js";
import { addressOf, optionsFrom } from "../../www/work/link.js";
import { readList } from "../../www/work/list.js";
import { binOf, sheetOf } from "../../www/work/sheet.js";
import { forOthers, partOf } from "../../www/work/store.js";
import { cells, visit, written } from "./desk.js";

/** As the first release wrote them. They must open for as long as the page exists. */
const fixture = (name) =>
  JSON.parse(readFileSync(new URL(`../fixtures/${name}-version-1.json`, import.meta.url)));
const [oldPack, oldPage] = [fixture("pack"), fixture("page")];

function restore({ storage }) {
  for (const [key, value] of Object.entries(storage))
    localStorage.setItem(key, JSON.stringify(value));
}

const LIST =
  "Name;Length (in);Width (in);Height (in);Count\nCrate;50;40;40;9\nLamp;10;1o;30;2\nMug;4;4;5;3";
const VAN = binOf({
  name: "Our van",
  width: 290,
  depth: 160,
  height: 150,
  unit: "cm",
  max_weight: 800,
});
const containersOf = (json) => JSON.parse(json).containers;

beforeEach(() => localStorage.clear());

for (const [what, change] of Object.entries({
  "a marked cell, and a van in another unit": {},
  "all rows under “How many fit”": { goal: "count", subject: 2 },
  "the goal of a stock that is short": { bins: [{ ...VAN, count: "1" }] },
  "the containers that the goal does not use": { goal: "smallest" },
})) {
  test(`an export keeps ${what}, and so does a link`, async () => {
    const page = await visit();
    await page.take(LIST);
    page.change({ bins: [VAN], ...change });
    const run = await page.pack();
    const work = { ...page.work(), options: optionsFor(page.sheet()) };
    const [file, address] = [resultFile(run, work), await page.address()];
    await call("verify", [(await read(file)).instance, file]);

    localStorage.clear();
    const [opened, bare, linked] = [await visit(), await visit(), await visit(address)];
    await opened.take(file);
    assert.deepEqual((await bare.take(instanceFile(run, work))).notes, []);
    for (const other of [opened, bare, linked])
      assert.deepEqual(written(other.sheet()), written(page.sheet()));
    for (const other of [opened, linked]) {
      const again = await reopen(other.work().result, (await instanceOf(other.sheet())).text);
      assert.deepEqual(containersOf(again.json), containersOf(run.json));
    }
  });
}

test("if an exported instance is edited by hand, it counts, and the sheet beside it does not", async () => {
  const page = await visit();
  const file = JSON.parse(instanceFile(await page.pack(), page.work()));
  file.items[0].count = 5;
  const { notes } = await page.take(JSON.stringify(file));
  assert.equal(page.sheet().rows[0].count, "5");
  assert.match(notes.join(), /does not match/);
});

test("a result stays with the stored list until an edit, and Undo brings it back", async () => {
  const page = await visit();
  await page.take(LIST);
  const { json } = await page.pack();
  await page.address();
  assert.equal((await visit()).work().result, json);
  page.type(0, { count: "8" });
  assert.equal((await page.address()).has("result"), false);
  assert.equal(await reopen(json, (await instanceOf(page.sheet())).text), undefined);
  page.move(-1);
  assert.equal(page.work().result, json);
});

test("a reopened result has its own constants, and its link has them too", async () => {
  const text = await call("generate", ["mixed", 30, 1]);
  const options = {
    problem: "bins",
    algorithm: "asymptotic",
    epsilon: "1/5",
    unrounded: true,
    asProven: true,
  };
  const run = await solve(text, options);
  const { sheet, saved } = await readList(
    resultFile(run, { source: { kind: "sheet", sheet: sheetOfText(text) }, options }),
  );
  assert.deepEqual(saved.options, options);
  assert.equal((await reopen(saved.result, text)).result.proven, run.result.proven);
  const { address } = await addressOf({ source: { kind: "sheet", sheet }, ...saved });
  assert.deepEqual(optionsFrom(address), options);
});

test("what is too long for a link opens in this browser, and is named as missing for others", async () => {
  const { source } = (await visit()).work();
  const long = (seed) =>
    createHash("shake256", { outputLength: 200_000 }).update(seed).digest("base64");
  const { address } = await addressOf({ source, options: {}, result: long("a") });
  assert.deepEqual(forOthers(address).lacks, ["result"]);
  assert.equal(`${forOthers(address).params}`, "example=van");
  assert.ok(partOf(address, "result", "pack").length > 200_000);
  await addressOf({ source, options: {}, result: long("b") });
  const stale = await visit(address);
  assert.deepEqual([stale.work().result, stale.sheet().rows.length], [undefined, 5]);
  assert.match(stale.complaint, /packed afresh/);
});

test("edits on a link that was sent, or on the example, leave the user's list and van alone", async () => {
  const sender = await visit();
  sender.change({ bins: [{ ...VAN, width: "400" }] });
  const sent = await sender.address();
  localStorage.clear();
  const owner = await visit();
  await owner.take(LIST);
  owner.change({ bins: [VAN] }, { made: { add: [VAN], remove: [] } });
  const own = await owner.address();

  for (const link of [sent, "example=van"]) {
    const guest = await visit(link);
    guest.type(0, { count: "1" });
    typeInto(guest, createScribe(), { name: VAN.name, height: "200" });
    assert.equal((await visit(await guest.address())).sheet().rows[0].count, "1");
    assert.deepEqual(written((await visit()).sheet()), written(owner.sheet()));
    assert.deepEqual(ownContainers()[0], VAN);
  }
  assert.equal((await visit(own)).isOwn(), true);
});

/** A keystroke at a time, as the form does it. */
function typeInto(page, scribe, figures) {
  for (const [cell, text] of Object.entries(figures)) {
    for (let length = 0; length <= text.length; length++) {
      const bin = { ...page.sheet().bins[0], [cell]: text.slice(0, length), preset: "" };
      page.change({ bins: [bin] }, { cell, made: scribe.typed(bin, cell, page.isOwn()) });
    }
  }
}

const vans = () =>
  ownContainers().map(({ name, width, cost }) => `${name} ${width} ${cost}`.trim());

test("a second van never overwrites the first, whichever cell comes first", async () => {
  const [page, scribe] = [await visit(), createScribe()];
  typeInto(page, scribe, { name: "A", width: "300", height: "170" });
  typeInto(page, scribe, { name: "AB", width: "3000" });
  typeInto(page, scribe, { height: "190" });
  typeInto(page, scribe, { width: "410", name: "C", cost: "7" });
  assert.deepEqual(vans(), ["A 300", "AB 3000", "C 410 7"]);
  typeInto(page, createScribe(), { cost: "9" });
  assert.deepEqual(vans(), ["A 300", "AB 3000", "C 410 9"]);
});

test("Undo brings back a van that was forgotten or changed, and Redo the change", async () => {
  const page = await visit();
  typeInto(page, createScribe(), { name: "A", width: "300" });
  page.exchange({ add: [], remove: ownContainers() });
  const states = [-1, -1, -1, 1, 1, 1].map((by) => {
    page.move(by);
    return `${vans()}`;
  });
  assert.deepEqual(states, ["A 300", "A 320", "", "A 320", "A 300", ""]);
});

test("a version 1 link, job and container of Pack open whole", async () => {
  const linked = await visit(oldPack.link.split("?")[1]);
  const crate = { name: "Crate", width: "50", depth: "40", height: "40", count: "9", weight: "90" };
  const van = {
    name: "Our van",
    width: "290",
    depth: "160",
    height: "150",
    count: "1",
    max_weight: "800",
    cost: "2,5",
    unit: "cm",
    pallet: false,
    door: true,
  };
  const { rows, bins, ...terms } = written(linked.sheet());
  assert.deepEqual(terms, {
    goal: "count",
    subject: 0,
    unit: "in",
    weightUnit: "lb",
    rotation: "any",
    support: "0.9",
  });
  assert.deepEqual(rows[0], { ...crate, max_load: "200", value: "5", rotation: "any" });
  assert.deepEqual([rows[1].depth, rows[1].stackable, rows[1].rotation], ["1o", false, "upright"]);
  assert.deepEqual([bins[0], bins[1].preset, bins[1].pallet], [van, "euro-pallet", true]);

  restore(oldPack);
  for (const query of ["", "data=stored"])
    assert.deepEqual((await visit(query)).sheet(), linked.sheet());
  assert.deepEqual(written(ownContainers()), [van]);
});

test("a version 1 export of a short stock opens on its goal and its packing", async () => {
  const page = await visit();
  await page.take(JSON.stringify(oldPack.shortStock));
  assert.equal(page.sheet().goal, "fewest");
  const { json } = await reopen(page.work().result, (await instanceOf(page.sheet())).text);
  assert.deepEqual(containersOf(json)[0].boxes, oldPack.shortStock.containers[0].boxes);
});

test("version 1 drafts of Explore open whole, and are stored again whole", async () => {
  restore(oldPage);
  assert.deepEqual(cells(unfinishedDraft().sheet, "width", "depth", "height"), ["6o 40 50"]);
  restore(oldPack);
  const draft = unfinishedDraft();
  assert.deepEqual([draft.pasted, draft.sheet.rows[1].depth], ["1,2", "2o"]);
  keepDraft(draft);
  assert.deepEqual(unfinishedDraft(), draft);

  const { name, rotation, items, terms } = oldPack.storage["packlab:draft"].value;
  const whole = await read(JSON.stringify({ name, rotation, items, ...terms }).replace("2o", "20"));
  const mended = sheetOf(JSON.parse(JSON.stringify(draft.sheet).replace("2o", "20")));
  assert.equal((await instanceOf(mended)).text, whole.instance);
});
