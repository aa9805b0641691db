import { resolve } from "node:path";
import { projectRoot, run } from "../scripts/shell.js";

/** Builds the command as the native tests do, since a plain build would compile the core again. */
export function builtCommandFolder() {
  run("cargo", ["test", "--quiet", "--no-run", "--test", "cli"]);
  return resolve(projectRoot, process.env.CARGO_TARGET_DIR ?? "target", "debug");
}
