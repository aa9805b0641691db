import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { announce, cacheRoot, outputOf, projectRoot, run, withPath } from "../shell.js";
import { hasApt } from "./apt.js";
import { buildDebianRust, builtDebianRust } from "./debian-rust.js";

/** @import { Environment } from "../shell.js" */

export const WASM_TARGET = "wasm32-unknown-unknown";
const WASM_PACK_VERSION = "0.15.1";

export function defaultRustHasTarget() {
  const libraries = outputOf("rustc", ["--print", "target-libdir", "--target", WASM_TARGET]);
  return libraries !== undefined && existsSync(libraries);
}

/** @returns {Environment} */
function rustWithTarget() {
  if (!outputOf("cargo", ["--version"])) {
    throw new Error("Rust is missing: install it from https://rustup.rs and try again");
  }
  if (defaultRustHasTarget()) return process.env;
  const built = builtDebianRust();
  if (built) return built;
  announce(`asking rustup for the ${WASM_TARGET} target`);
  outputOf("rustup", ["target", "add", WASM_TARGET]);
  if (defaultRustHasTarget()) return process.env;
  if (hasApt) return buildDebianRust(WASM_TARGET);
  throw new Error(`Rust has no ${WASM_TARGET} target, and \`rustup target add\` could not add it`);
}

/** The command must be the very version of the library. */
function lockedBindgenVersion() {
  const lock = readFileSync(join(projectRoot, "Cargo.lock"), "utf8");
  const version = /name = "wasm-bindgen"\s+version = "(.+)"/.exec(lock)?.[1];
  if (!version) throw new Error("Cargo.lock does not list wasm-bindgen");
  return version;
}

/**
 * @param {Environment} env
 * @param {{ crate: string, program: string, version: string, flags: string[] }} tool
 * @returns {Environment} `env`, with the tool on its PATH
 */
function withCargoTool(env, { crate, program, version, flags }) {
  const root = join(cacheRoot, `${crate}-${version}`);
  const extended = withPath(env, join(root, "bin"));
  if (!outputOf(program, ["--version"], { env: extended })?.includes(version)) {
    announce(`building ${crate} ${version} in ${root}; this takes some minutes, once`);
    run("cargo", ["install", crate, "--version", version, "--root", root, ...flags], {
      cwd: process.cwd(),
      // Light optimisation builds quickly, and still runs several times faster than none.
      env: { ...process.env, CARGO_PROFILE_RELEASE_OPT_LEVEL: crate === "wasm-pack" ? "0" : "1" },
    });
  }
  return extended;
}

/**
 * Installs whatever is missing of the wasm target, wasm-pack and wasm-bindgen.
 * @returns {Environment} the environment in which to run wasm-pack
 */
export function ensureWasmTools() {
  const tools = [
    { crate: "wasm-pack", program: "wasm-pack", version: WASM_PACK_VERSION, flags: ["--locked"] },
    {
      crate: "wasm-bindgen-cli",
      program: "wasm-bindgen",
      version: lockedBindgenVersion(),
      flags: [],
    },
  ];
  // A folder of its own: the compiler may differ from the one that builds the command.
  const targetFolder = resolve(projectRoot, process.env.CARGO_TARGET_DIR ?? "target", "wasm");
  return { ...tools.reduce(withCargoTool, rustWithTarget()), CARGO_TARGET_DIR: targetFolder };
}
