// The npm package, outside the checkout.
import assert from "node:assert/strict";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import * as vite from "vite";
import { projectRoot } from "../../scripts/shell.js";
import { app, assertWorksFrom, assertWorksUnderServer, buildWith, workbook } from "./app.js";
import { CRATES, SOLVING_SCRIPT } from "./outside.js";

const TYPED = `
    import { locateWasm, type Options, type PacklabError, read, solve, verify } from "packlab";
    locateWasm({ core: "core.wasm", workbook: new Uint8Array() });
    const instance = ${CRATES};
    const result = await solve(instance, { problem: "strip", epsilon: "1/8" });
    export const x: number = result.containers[0].boxes[0].at[0];
    await verify((await read("1,2,3")).instance, result).catch((error: PacklabError) => error.code);
    // @ts-expect-error
    await solve(instance, { problem: "stripe" });

    export const least: number = result.lower_bound;
    const filled = await solve(instance, { problem: "fill", signal: AbortSignal.timeout(9) });
    export const most: number = filled.upper_bound;
    await verify(instance, filled);
    await verify({ ...instance, unit: "dm" }, { containers: [{ size: [1, 1, 1], boxes: [] }] });
    export async function boundWith(options: Options): Promise<number> {
      const either = await solve(instance, { ...options, ...result.constants });
      // @ts-expect-error
      either.lower_bound.toFixed();
      return either.upper_bound === undefined ? either.lower_bound : either.upper_bound;
    }
    export const isOffline = (error: PacklabError) => error.code === "load";`;

const installed = pathToFileURL(join(app.folder, "node_modules/packlab/js/index.js"));
const packlab = await import(installed.href);
const crates = JSON.parse(CRATES);

test("it solves in Node", () => {
  assert.equal(app.node(SOLVING_SCRIPT), "2 true");
  assert.deepEqual(Object.keys(packlab), [
    "locateWasm",
    "presets",
    "read",
    "readEach",
    "solve",
    "verify",
  ]);
});

test("bad input and faulty results reject with the cause", async () => {
  const { read, solve, verify } = packlab;
  const withItem = (item) => ({ ...crates, items: [item] });
  for (const [call, message] of [
    [() => solve(), /must be an object/],
    [() => solve(withItem({ size: [1, 1, 1], count: Number.NaN })), /count "NaN"/],
    [() => solve(withItem({ size: [121, 1, 1], name: "pole" })), /"pole".*does not fit/],
    [() => solve(crates, { algoritm: "layers" }), /did you mean "algorithm"/],
    [() => solve(crates, { time_limit: 1 }), /did you mean "timeLimit"/],
    [() => solve(crates, { timeLimit: Number.NaN }), /not a number of seconds/],
    [() => solve(crates, { seed: -1 }), /seed "-1"/],
    [() => read(workbook.subarray(0, 2000)), /workbook/],
    [() => read(7), /text, bytes or a Blob/],
  ]) {
    await assert.rejects(call, { name: "Error", code: "input", message });
  }
  const complaint = await read("1,2,3\n1,x,3").catch((error) => error.complaints[0]);
  assert.deepEqual([complaint.item, complaint.row, complaint.field], [1, 2, "depth"]);
  const result = { ...(await solve(crates)), objective: 1 };
  await assert.rejects(verify(crates, result), { code: "fault", message: /objective/ });
});

test("noise is rounded away, and the result says so", async () => {
  const result = await packlab.solve({
    bin: [0.9, 1, 1],
    items: [{ size: [0.1 + 0.2, 1, 1], count: 3 }],
  });
  assert.equal(result.objective, 1);
  assert.match(result.notes[0], /rounded to 0\.3/);
});

test("its type declarations accept good calls and refuse bad ones", () => {
  app.write("typed.ts", TYPED);
  const flags = ["--noEmit", "--strict", "--module", "nodenext", "--target", "es2022"];
  app.run(join(projectRoot, "node_modules/.bin/tsc"), [...flags, "typed.ts"]);
});

test("it takes its wasm from where it is told", () => {
  const told = (source) => `
    import { readFileSync } from "node:fs";
    import { locateWasm, solve } from "packlab";
    const address = new URL(import.meta.resolve("packlab/core.wasm"));
    locateWasm({ core: ${source} });
    console.log(await solve(${CRATES}).then((result) => result.objective, (error) => error.code + ": " + error.message));`;
  for (const source of [
    "address",
    '"node_modules/packlab/pkg/packlab_bg.wasm"',
    "readFileSync(address)",
    "new Response(readFileSync(address))",
    "new WebAssembly.Module(readFileSync(address))",
  ]) {
    assert.equal(app.node(told(source)), "2", source);
  }
  assert.equal(app.node(told('"index.html"')), "load: cannot load index.html: it is not wasm");
  assert.throws(() => packlab.locateWasm("core.wasm"), { code: "input", message: /`core`/ });
});

const slow = { timeout: 240_000 };

test("it works under Vite's server, also in a worker", slow, () => assertWorksUnderServer(vite));

test("Vite's build works, and carries each module once", slow, async () => {
  const files = await buildWith(vite);
  assert.deepEqual(
    files.filter((file) => file.includes("embedded")),
    [],
  );
  await assertWorksFrom("dist", { hasThreads: true });
});

test("a bundle works with its wasm files left behind", slow, async () => {
  const files = (await buildWith(vite, "development")).filter((file) => file.endsWith(".wasm"));
  assert.equal(files.length, 2);
  for (const file of files) rmSync(join(app.folder, "dist", file));
  await assertWorksFrom("dist");
});
