import assert from "node:assert/strict";
import { test } from "node:test";
import { read, readEach, solve, verify } from "../../js/index.js";

const crates = { bin: [120, 80, 100], items: [{ size: [60, 40, 50], count: 9 }] };

test("a signal ends a search that is under way", async () => {
  const items = Array.from({ length: 300 }, (_, n) => ({
    size: [7, 11, 13].map((step) => 20 + ((n * step) % 47)),
  }));
  const signal = AbortSignal.timeout(500);
  const endless = solve({ bin: [100, 100, 100], items }, { timeLimit: 600, signal });
  await assert.rejects(endless, { name: "TimeoutError" });
  await assert.rejects(solve(crates, { signal }), { name: "TimeoutError" });
});

test("a signal changes neither a result nor a refusal", async () => {
  const { signal } = new AbortController();
  const noisy = { bin: [0.9, 1, 1], items: [{ size: [0.1 + 0.2, 1, 1] }] };
  assert.deepEqual(await solve(noisy, { signal }), await solve(noisy));
  const { message, complaints } = await solve(crates, { seed: -1 }).catch((error) => error);
  await assert.rejects(solve(crates, { seed: -1, signal }), { code: "input", message, complaints });
});

test("what JSON cannot hold is refused with a code", async () => {
  const loop = { ...crates };
  loop.items = [{ size: [1, 1, 1], order: loop }];
  const deep = Array.from({ length: 50_000 }).reduce((inner) => [inner], []);
  for (const [call, message] of [
    [() => solve(new Map(Object.entries(crates))), /^in the instance, a Map stands/],
    [() => solve({ ...crates, items: new Set(crates.items) }), /at "items", a Set/],
    [() => solve(Promise.resolve(crates)), /a Promise/],
    [() => solve(loop), /at "order", an object contains itself/],
    [() => solve({ ...crates, deep }), /nesting is too deep/],
    [() => solve(crates, new Map([["problem", "box"]])), /^in the options, a Map/],
    [() => solve(crates, { signal: true }), /must be an AbortSignal/],
    [() => verify(crates, loop), /^in the result.*contains itself/],
    [() => read("1,2,3", { columns: new Map() }), /overrides at "columns", a Map/],
  ]) {
    await assert.rejects(call, { code: "input", message });
  }
  const size = [1, 1, 1];
  assert.equal((await solve({ bin: size, items: [{ size }, { size }] })).objective, 2);
});

test("a list is read order by order, with the fittings that the options give", async () => {
  const list = "Order no.;l;w;h\nA;1;2;3\nB;1;0;3\nA;2;2;2";
  const door = { size: [4, 5], reach: 2 };
  const obstacles = [{ at: [0, 0, 0], size: [1, 1, 1] }];
  const { orders } = await readEach(list, 1, { bin: [9, 5, 5], door, obstacles, balance: "40%" });
  assert.deepEqual(orders[0].instance.bins, [{ size: [9, 5, 5], door, balance: 0.4, obstacles }]);
  assert.equal((await solve(orders[0].instance)).containers[0].boxes.length, 2);
  assert.deepEqual([orders[1].order, orders[1].complaints[0].row], ["B", 3]);
  await assert.rejects(readEach(list, "Job"), /there is no column "Job"/);
});
