import { announce, findProgram, outputOf, run } from "../shell.js";

export const hasApt = findProgram(["apt-get"]) !== undefined;

export const isRoot = process.getuid?.() === 0;

let listsAreFresh = false;

/** @param {string[]} args */
function aptGet(args) {
  if (isRoot) run("apt-get", args, { env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" } });
  else run("sudo", ["apt-get", ...args]);
}

export function refreshPackageLists() {
  if (!listsAreFresh) aptGet(["update"]);
  listsAreFresh = true;
}

/** @param {string[]} packages */
export function installPackages(packages) {
  const missing = packages.filter(
    (name) => !outputOf("dpkg-query", ["--status", name])?.includes("install ok installed"),
  );
  if (missing.length === 0) return;
  announce(`installing the system packages ${missing.join(", ")}`);
  refreshPackageLists();
  aptGet(["install", "--yes", "--no-install-recommends", ...missing]);
}

/**
 * The dependencies of a package whose names match.
 * @param {string} name
 * @param {RegExp} pattern
 */
export function dependenciesOf(name, pattern) {
  const listing = outputOf("apt-cache", ["depends", name]) ?? "";
  const found = [...listing.matchAll(/Depends: (\S+)/g)]
    .map((match) => match[1] ?? "")
    .filter((dependency) => pattern.test(dependency));
  if (found.length === 0) throw new Error(`the system package ${name} is not available`);
  return found;
}
