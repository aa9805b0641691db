import { createHash } from "node:crypto";
import { cpSync, existsSync, readFileSync, rmSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { ensurePackages } from "./setup/packages.js";
import { ensureWasmTools } from "./setup/wasm-tools.js";
import { projectRoot, run, runPackageAside } from "./shell.js";

const WEB = ["--target", "web", "--mode", "no-install", "--no-pack"];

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
 * wasm-opt is slow and uses one core, so it runs beside the next build, and its last result is kept
 * for as long as the module is unchanged.
 * @param {string} wasm
 */
async function optimise(wasm) {
  const folder = join(projectRoot, "target", "optimised", basename(wasm));
  const kept = join(folder, createHash("sha256").update(readFileSync(wasm)).digest("hex"));
  if (existsSync(kept)) return cpSync(kept, wasm);
  await runPackageAside("wasm-opt", ["-O2", wasm, "-o", wasm]);
  rmSync(folder, { recursive: true, force: true });
  cpSync(wasm, kept);
}

/**
 * Compiles the core and the workbook reader into `pkg/`.
 * @param {{ quick: boolean, page?: boolean }} how a quick build is larger and slower, and meant for
 *   development; `page` adds what only the page needs
 */
export async function buildWasm({ quick, page = true }) {
  ensurePackages();
  const tools = ensureWasmTools();
  const flags = [quick ? "--dev" : "--release", ...WEB];
  const optimising = [];
  for (const { crate, folder, name, settings } of modules) {
    if (quick && crate === "xlsx" && workbookReaderIsFresh()) continue;
    const out = join(projectRoot, folder);
    run("wasm-pack", ["build", crate, ...flags, "--out-dir", out], {
      env: { ...tools, ...settings },
    });
    // It would keep the folder out of the npm package.
    rmSync(join(out, ".gitignore"), { force: true });
    if (!quick) optimising.push(optimise(join(out, `${name}_bg.wasm`)));
  }
  if (page) buildCompactCore(quick, tools);
  await Promise.all(optimising);
}

/**
 * The build that the page starts with; see `www/solver/builds.js`.
 * @param {boolean} quick lets a copy of the other build stand in for it
 * @param {import("./shell.js").Environment} env
 */
function buildCompactCore(quick, env) {
  const out = join(projectRoot, "pkg", "compact");
  if (quick) {
    for (const ending of [".js", ".d.ts", "_bg.wasm"]) {
      cpSync(join(projectRoot, "pkg", `packlab${ending}`), join(out, `packlab_compact${ending}`));
    }
    return;
  }
  const names = ["--out-dir", out, "--out-name", "packlab_compact"];
  run("wasm-pack", ["build", "--profile", "compact", "--no-opt", ...WEB, ...names], { env });
}
