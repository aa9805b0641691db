// `npm test`: every linter, type check and test. `npm test -- lint native` runs only those stages.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildWasm } from "./build-wasm.js";
import { browserArguments, ensureBrowser } from "./setup/browser.js";
import { ensurePackages } from "./setup/packages.js";
import { ensureWasmTools } from "./setup/wasm-tools.js";
import { announce, main, projectRoot, run, runPackage } from "./shell.js";

/** @type {Record<string, () => void | Promise<void>>} */
const stages = {
  lint() {
    run("cargo", ["fmt", "--all", "--check"]);
    run("cargo", ["clippy", "--locked", "--workspace", "--all-targets", "--", "-D", "warnings"]);
    runPackage("biome", ["ci", "--error-on-warnings"]);
  },
  native() {
    run("cargo", ["test", "--locked"]);
  },
  wasm() {
    const { chromium, driver } = ensureBrowser();
    const capabilities = { "goog:chromeOptions": { binary: chromium, args: browserArguments } };
    writeFileSync(join(projectRoot, "webdriver.json"), JSON.stringify(capabilities));
    const browser = ["--headless", "--chrome", "--chromedriver", driver];
    run("wasm-pack", ["test", ...browser, "--mode", "no-install", "--test", "wasm"], {
      env: {
        ...ensureWasmTools(),
        WASM_BINDGEN_TEST_TIMEOUT: "300",
        // Optimising would take longer than it saves here. The later stages run the optimised core.
        CARGO_PROFILE_DEV_OPT_LEVEL: "0",
      },
    });
  },
  async build() {
    await buildWasm({ quick: false });
    runPackage("vite", ["build"]);
  },
  types() {
    runPackage("tsc", []);
  },
  package() {
    run("node", ["--test", "tests/install/package.test.js", "tests/docs.test.js"]);
  },
  browser() {
    runPackage("playwright", ["test"]);
  },
};

await main(async () => {
  const asked = process.argv.slice(2);
  ensurePackages();
  for (const name of asked.length > 0 ? asked : Object.keys(stages)) {
    const stage = stages[name];
    if (!stage) throw new Error(`no stage "${name}"; there are ${Object.keys(stages).join(", ")}`);
    announce(`checking: ${name}`);
    await stage();
  }
});
