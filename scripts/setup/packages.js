import { statSync } from "node:fs";
import { join } from "node:path";
import { announce, projectRoot, run } from "../shell.js";

/** @param {string} path */
function modified(path) {
  return statSync(join(projectRoot, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

/** Installs the npm packages, unless that was done since the lock file last changed. */
export function ensurePackages() {
  if (modified("node_modules/.package-lock.json") >= modified("package-lock.json")) return;
  announce("installing the npm packages");
  run("npm", ["ci", "--ignore-scripts", "--include=dev"]);
}
