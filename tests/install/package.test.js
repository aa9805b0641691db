// The tarball from `npm pack`, outside the checkout. It packs the pkg/ that was built last.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
import { build, createServer } from "vite";
import { browserArguments, ensureBrowser } from "../../scripts/setup/browser.js";
import { projectRoot } from "../../scripts/shell.js";
import { startStrictHost } from "../../scripts/strict-host.js";
import { CRATES, outside, SOLVING_SCRIPT } from "./outside.js";

const workbook = readFileSync(join(projectRoot, "tests/fixtures/order.xlsx"));
const app = outside({
  "package.json": '{"type": "module"}',
  "public/order.xlsx": workbook,
  "index.html": '<!doctype html><script type="module" src="./main.js"></script>',
  "worker.js": `
    import { solve } from "packlab";
    solve(${CRATES}).then(({ objective }) => postMessage(objective));`,
  "main.js": `
    import { read, solve } from "packlab";
    const worker = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
    window.answers = Promise.all([
      solve(${CRATES}).then(({ objective }) => objective),
      new Promise((resolve) => { worker.onmessage = ({ data }) => resolve(data); }),
      fetch("order.xlsx").then((file) => file.blob()).then(read).then((file) => file.instance.items[0].name),
    ]);`,
  "typed.ts": `
    import { type PacklabError, read, solve, verify } from "packlab";
    const instance = ${CRATES};
    const result = await solve(instance, { problem: "strip", epsilon: "1/8" });
    export const x: number = result.containers[0].boxes[0].at[0];
    await verify((await read("1,2,3")).instance, result).catch((error: PacklabError) => error.code);
    // @ts-expect-error
    await solve(instance, { problem: "stripe" });`,
});
const packing = ["pack", "--ignore-scripts", "--silent", "--pack-destination", app.folder];
const tarball = app.run("npm", packing, { cwd: projectRoot }).split("\n").at(-1);
app.run("npm", ["install", "--offline", "--no-audit", `./${tarball}`]);
const installed = pathToFileURL(join(app.folder, "node_modules/packlab/js/index.js"));
const packlab = await import(installed.href);
const crates = JSON.parse(CRATES);

test("it solves in Node", () => {
  assert.equal(app.node(SOLVING_SCRIPT), "2 true");
  assert.deepEqual(Object.keys(packlab), ["read", "solve", "verify"]);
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
  const flags = ["--noEmit", "--strict", "--module", "nodenext", "--target", "es2022"];
  app.run(join(projectRoot, "node_modules/.bin/tsc"), [...flags, "typed.ts"]);
});

async function answersAt(url) {
  const executablePath = ensureBrowser().chromium;
  const browser = await chromium.launch({ executablePath, args: browserArguments });
  try {
    const page = await browser.newPage();
    await page.goto(url, { timeout: 120_000 });
    return await page.evaluate("window.answers");
  } finally {
    await browser.close();
  }
}

const vite = { root: app.folder, configFile: false, logLevel: "error" };

test("it works under Vite's server, also in a worker", { timeout: 240_000 }, async (context) => {
  const server = await createServer({ ...vite, server: { host: "localhost", port: 0 } });
  context.after(() => server.close());
  await server.listen();
  assert.deepEqual(await answersAt(server.resolvedUrls.local[0]), [2, 2, "crate"]);
});

test("Vite's build works where .wasm has the wrong type", { timeout: 240_000 }, async (context) => {
  await build({ ...vite, base: "./" });
  const host = await startStrictHost({ folder: join(app.folder, "dist") });
  context.after(host.close);
  assert.deepEqual(await answersAt(host.url), [2, 2, "crate"]);
});
