import "./page.js";
import assert from "node:assert/strict";
import { test } from "node:test";
import { planOf } from "../../www/pack/plan/loads.js";
import { stepInWords } from "../../www/pack/plan/step-words.js";
import * as words from "../../www/pack/plan/words.js";
import { read, solve } from "../../www/solver/client.js";

const plain = (text) => text.replaceAll("\u00a0", " ");

async function planFor(given, options = { leaveOut: true }) {
  const usual = { unit: "cm", weight_unit: "kg", rotation: "upright", support: 0.75 };
  const { instance } = await read(JSON.stringify({ ...usual, ...given }));
  const run = await solve(instance, { effort: 5000, trace: false, ...options });
  return planOf(run, { unit: "cm", weightUnit: "kg", faults: [] });
}

test("too little stock gives the most at the least cost, and says the cost", async () => {
  for (const count of [undefined, 100]) {
    const plan = await planFor({
      bins: [
        { name: "Small", size: [20, 20, 20], cost: 1, count },
        { name: "Medium", size: [40, 20, 20], cost: 9, count: 2 },
        { name: "Large", size: [40, 40, 20], cost: 2.4, count: 1 },
      ],
      items: [
        { name: "Cube", size: [20, 20, 20], count: 4 },
        { name: "Tray", size: [40, 40, 20], count: 2 },
      ],
    });
    assert.match(words.headline(plan), /^5 of 6 boxes fit in .*4 × Small.*, at a cost of 6\.4\.$/);
    assert.deepEqual(words.leftOut(plan), ["1 × Tray: no room"]);
    assert.match(words.quality(plan).verdict, /takes no more, and nothing cheaper/);
    assert.match(words.notesOf(plan).join(), /66\.6 %/);
  }
});

test("how many fit says why none does", async () => {
  const bins = [{ size: "euro-pallet:120", max_weight: 100 }];
  for (const [carton, sentence] of [
    [{ size: [40, 30, 130] }, "too tall, at 130 cm against a limit of 120 cm."],
    [{ size: [40, 30, 20], weight: 101 }, "too heavy, at 101 kg against a limit of 100 kg."],
    [{ size: [40, 30, 130], rotation: "any" }, "too large."],
    [{ size: [100, 100, 20] }, "too large as it may stand, but it would fit tipped or turned."],
  ]) {
    const items = [{ name: "Carton", count: "any", rotation: "upright", ...carton }];
    const plan = await planFor({ rotation: "any", bins, items }, { problem: "fill" });
    assert.equal(plain(words.headline(plan)), `Carton is ${sentence}`);
  }
});

test("totals are not stated as fact while a weight is missing", async () => {
  const facts = async (weight) => {
    const plan = await planFor({
      bins: [{ size: [320, 170, 180], max_weight: 1100 }],
      items: [
        { size: [50, 50, 50], count: 2, weight: 30 },
        { size: [40, 40, 40], count: 3, weight },
      ],
    });
    return {
      caveats: words.caveats(plan),
      ...Object.fromEntries(words.factsOf(plan.loads[0], plan)),
    };
  };
  const [known, unknown] = [await facts(1), await facts(undefined)];
  assert.deepEqual([plain(known.Weight), known.caveats], ["63 of 1,100 kg", ""]);
  assert.ok(known["Centre of mass"]);
  assert.equal(plain(unknown.Weight), "at least 60 of 1,100 kg, with 3 boxes not weighed");
  assert.match(unknown.caveats, /^3 boxes have no weight/);
  assert.equal(unknown["Centre of mass"], undefined);
});

test("a van is loaded in blocks and a pallet in layers, whatever they are called", async () => {
  const stepsIn = async (bin) => {
    const items = [{ name: "Crate", size: [100, 100, 100], count: 8 }];
    const plan = await planFor({ bins: [{ size: [200, 200, 200], ...bin }], items });
    const [load] = plan.loads;
    return load.steps.map((step) => plain(Object.values(stepInWords(step, load, plan)).join("")));
  };
  assert.deepEqual(await stepsIn({ name: "Pallet van", door: {} }), [
    "8 × Crate, 2 across, 2 high and 2 deep: on the floor, from wall to wall, at the front wall.",
  ]);
  assert.deepEqual(await stepsIn({ name: "Van", pallet: true }), [
    "4 × Crate, 2 across and 2 deep: on the pallet, from edge to edge, at the far end.",
    "4 × Crate, 2 across and 2 deep: on top, 100 cm up, from edge to edge, at the far end.",
  ]);
});
