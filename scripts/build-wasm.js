import { rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { ensurePackages } from "./setup/packages.js";
import { ensureWasmTools } from "./setup/wasm-tools.js";
import { projectRoot, run, runPackage } from "./shell.js";

const modules = [
  { crate: ".", folder: "pkg", name: "packlab", settings: {} },
  // Fetched only when a workbook is opened, when its size matters more than its speed.
  {
    crate: "xlsx",
    folder: "pkg/xlsx",
    name: "packlab_xlsx",
    settings: { CARGO_PROFILE_RELEASE_OPT_LEVEL: "s" },
  },
];

/** The workbook reader seldom changes and is slow to compile, so a quick build keeps the last. */
function workbookReaderIsFresh() {
  const [built, source] = ["pkg/xlsx/packlab_xlsx_bg.wasm", "xlsx/src/lib.rs"].map(
    (path) => statSync(join(projectRoot, path), { throwIfNoEntry: false })?.mtimeMs ?? 0,
  );
  return built > source;
}

/**
 * Compiles the core and the workbook reader into `pkg/`.
 * @param {{ quick: boolean }} how a quick build is larger and slower, and meant for development
 */
export function buildWasm({ quick }) {
  ensurePackages();
  const tools = ensureWasmTools();
  const flags = [quick ? "--dev" : "--release", "--target", "web", "--mode", "no-install"];
  for (const { crate, folder, name, settings } of modules) {
    if (quick && crate === "xlsx" && workbookReaderIsFresh()) continue;
    const out = join(projectRoot, folder);
    run("wasm-pack", ["build", crate, ...flags, "--no-pack", "--out-dir", out], {
      env: { ...tools, ...settings },
    });
    // It would keep the folder out of the npm package.
    rmSync(join(out, ".gitignore"), { force: true });
    const wasm = join(out, `${name}_bg.wasm`);
    if (!quick) runPackage("wasm-opt", ["-O2", wasm, "-o", wasm]);
  }
}
