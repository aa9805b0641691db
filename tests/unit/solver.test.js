import "./page.js";
import assert from "node:assert/strict";
import { test } from "node:test";
import { generate, openResult, read, solve } from "../../www/solver/client.js";

const mixed = () => generate({ family: "mixed", items: 20, seed: 1 });

test("a reopened result keeps its constants, and what is proven at them", async () => {
  const text = await mixed();
  const proven = new Set();
  for (const [algorithm, constants] of [
    ["caprara", {}],
    ["caprara", { epsilon: "1/5" }],
    ["asymptotic", {}],
    ["asymptotic", { unrounded: true }],
  ]) {
    const run = await solve(text, { algorithm, ...constants });
    const again = await openResult(text, run.json);
    assert.deepEqual(again.result.constants, constants);
    assert.deepEqual({ ...again.options, ...constants }, again.options);
    assert.deepEqual([again.result.proven, again.trace.proven], Array(2).fill(run.result.proven));
    proven.add(run.result.proven);
  }
  assert.equal(proven.size, 4);
});

test("nothing is proven of a file whose constants are missing or unreadable", async () => {
  const text = await mixed();
  const saved = JSON.parse((await solve(text, { algorithm: "asymptotic" })).json);
  for (const constants of [undefined, { epsilon: "fine" }, { later: 1 }, 3]) {
    const { result } = await openResult(text, JSON.stringify({ ...saved, constants }));
    assert.match(result.proven, /^nothing/);
    assert.equal(result.constants, undefined);
  }
});

test("a refusal gives its place and its cause apart", async () => {
  const items = [{ size: [1, 1, 1] }, { name: "pole", size: [1, "long", 1] }];
  const refusal = await read(JSON.stringify({ bin: [2, 2, 2], items })).catch((error) => error);
  const [{ item, field, cause, message }] = refusal.complaints;
  assert.deepEqual([item, field, message], [1, "depth", `item 2 ("pole"): ${cause}`]);
  const options = { algorithm: "absolute", witness: { containers: [] } };
  const { complaints } = await solve(await mixed(), options).catch((error) => error);
  assert.equal(complaints[0].field, "witness");
});

test("a container is entered by what it is, whatever its name", async () => {
  const cases = [
    [{ name: "Pallet van", size: [320, 170, 180], door: {} }, "end", undefined],
    [{ name: "Van", size: [320, 170, 180] }, "above", undefined],
    [{ name: "Van", size: [320, 170, 180], pallet: true }, "above", true],
    [{ name: "Long carton", size: [120, 30, 30] }, "above", undefined],
    ["euro-pallet", "above", true],
  ];
  for (const [kind, ...expected] of cases) {
    const given = {
      unit: "cm",
      support: 1,
      bins: [kind],
      items: [{ size: [30, 30, 15], count: 8 }],
    };
    const { instance } = await read(JSON.stringify(given));
    const { json } = await solve(instance, { effort: 1000 });
    const [{ entry, pallet, steps }] = JSON.parse(json).containers;
    assert.deepEqual([entry, pallet, steps.reduce((a, b) => a + b)], [...expected, 8]);
  }
});

test("what is said of a saved file stays out of its result", async () => {
  const text = await mixed();
  const { json } = await solve(text, { effort: 1000 });
  assert.match((await read(json, text)).notes[0], /is valid/);
  assert.equal((await openResult(text, json)).result.notes, undefined);
});
