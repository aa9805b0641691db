import { join } from "node:path";
import { ensurePackages } from "./setup/packages.js";
import { ensureWasmTools } from "./setup/wasm-tools.js";
import { projectRoot, run, runPackage } from "./shell.js";

/**
 * Compiles the core into `pkg/`.
 * @param {{ quick: boolean }} how a quick build is larger and slower, and meant for development
 */
export function buildWasm({ quick }) {
  ensurePackages();
  const flags = ["--target", "web", "--mode", "no-install", "--no-pack"];
  run("wasm-pack", ["build", quick ? "--dev" : "--release", ...flags], { env: ensureWasmTools() });
  if (quick) return;
  const wasm = join(projectRoot, "pkg", "packlab_bg.wasm");
  runPackage("wasm-opt", ["-O2", wasm, "-o", wasm]);
}
