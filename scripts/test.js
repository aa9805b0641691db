// `npm test`: every linter, type check and test. `npm test -- lint native` runs only those stages.
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildWasm } from "./build-wasm.js";
import { lintBindgen } from "./setup/bindgen.js";
import { browserArguments, ensureBrowser } from "./setup/browser.js";
import { ensureEngines, loadPuppeteer } from "./setup/engines.js";
import { ensurePackages } from "./setup/packages.js";
import { ensureWasmPack } from "./setup/wasm-pack.js";
import { ensureWasmTarget, WASM_TARGET } from "./setup/wasm-target.js";
import { main, NATIVE_TESTS, projectRoot, run, runPackage } from "./shell.js";
import { runSideBySide } from "./side-by-side.js";

/**
 * @typedef {object} Stage
 * @property {() => void | Promise<void>} check
 * @property {(() => unknown)[]} [needs] are installed first and in the open, since they may ask for a password
 * @property {string[]} [after]
 * @property {boolean} [urgent] it is on the longest path
 * @property {boolean} [onlyByName] it installs more than the others, or takes long
 */

const DENY_WARNINGS = ["--", "-D", "warnings"];

/** Optimising would take longer than it saves here. The other stages run the optimised core. */
const UNOPTIMISED = { CARGO_PROFILE_DEV_OPT_LEVEL: "0" };

/** @param {string[]} files */
const nodeTest = (...files) => run(process.execPath, ["--test", ...files]);

/** In the order in which they start, when they are ready. @type {Record<string, Stage>} */
const stages = {
  build: {
    needs: [ensureWasmTarget],
    urgent: true,
    async check() {
      await buildWasm({ quick: false });
      runPackage("vite", ["build"]);
    },
  },
  types: { after: ["build"], check: () => runPackage("tsc", []) },
  browser: {
    needs: [ensureBrowser],
    after: ["build"],
    urgent: true,
    check: () => runPackage("playwright", ["test"]),
  },
  lint: {
    needs: [ensureWasmTarget],
    check() {
      run("cargo", ["fmt", "--all", "--check"]);
      runPackage("biome", ["ci", "--error-on-warnings"]);
      const clippy = ["clippy", "--locked", "--workspace"];
      run("cargo", [...clippy, "--all-targets", "--all-features", ...DENY_WARNINGS]);
      run(
        "cargo",
        [...clippy, "--target", WASM_TARGET, "--lib", "--test", "wasm", ...DENY_WARNINGS],
        {
          env: { ...ensureWasmTarget(), ...UNOPTIMISED },
        },
      );
      lintBindgen();
    },
  },
  native: { check: () => run("cargo", NATIVE_TESTS) },
  wasm: {
    needs: [ensureWasmTarget, ensureBrowser],
    check() {
      const { chromium, driver } = ensureBrowser();
      const capabilities = { "goog:chromeOptions": { binary: chromium, args: browserArguments } };
      writeFileSync(join(projectRoot, "webdriver.json"), JSON.stringify(capabilities));
      const browser = ["--headless", "--chrome", "--chromedriver", driver];
      const patience = { WASM_BINDGEN_TEST_TIMEOUT: "300", WASM_BINDGEN_TEST_DRIVER_TIMEOUT: "60" };
      run("wasm-pack", ["test", ...browser, "--mode", "no-install", "--test", "wasm"], {
        env: { ...ensureWasmPack(), ...UNOPTIMISED, ...patience },
      });
    },
  },
  unit: {
    after: ["build"],
    check() {
      const names = readdirSync(join(projectRoot, "tests", "unit"));
      nodeTest(
        ...names.filter((name) => /\.test\.js$/.test(name)).map((name) => `tests/unit/${name}`),
      );
    },
  },
  package: {
    needs: [ensureBrowser],
    after: ["build", "native"],
    check() {
      const names = ["install/package", "docs", "parity", "oldest-browsers"];
      nodeTest(...names.map((name) => `tests/${name}.test.js`));
    },
  },
  sweeps: {
    needs: [ensureBrowser],
    after: ["build", "browser"],
    onlyByName: true,
    check() {
      process.env.PACKLAB_SWEEP = "1";
      runPackage("playwright", ["test", "--grep", "@sweep"]);
    },
  },
  bundlers: {
    needs: [ensureBrowser],
    after: ["build"],
    onlyByName: true,
    check: () => nodeTest("tests/install/bundlers.test.js"),
  },
  engines: {
    needs: [ensureEngines, loadPuppeteer],
    after: ["build"],
    onlyByName: true,
    check: () => nodeTest("tests/engines/main-path.test.js"),
  },
};

await main(async () => {
  const asked = process.argv.slice(2);
  if (asked[0] === "--here") return stages[asked[1]].check();
  const unknown = asked.find((name) => !Object.hasOwn(stages, name));
  if (unknown)
    throw new Error(`no stage "${unknown}"; there are ${Object.keys(stages).join(", ")}`);
  const chosen = Object.entries(stages).filter(([name, { onlyByName }]) =>
    asked.length > 0 ? asked.includes(name) : !onlyByName,
  );
  ensurePackages();
  for (const install of new Set(chosen.flatMap(([, { needs = [] }]) => needs))) install();
  const jobs = chosen.map(([name, { after = [], urgent = false }]) => {
    return { name, after, urgent, args: [fileURLToPath(import.meta.url), "--here", name] };
  });
  await runSideBySide(jobs);
});
