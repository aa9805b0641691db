import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { outputOf, projectRoot } from "../../scripts/shell.js";

/** @import { Instance, Result } from "../../www/solver/types.js" */

/** PACKLAB names another build to measure. */
const COMMAND = process.env.PACKLAB ?? join(projectRoot, "target", "release", "packlab");
const hasGnuTime = outputOf("time", ["--format=", "true"]) !== undefined;

/**
 * What a run cost, from start to exit. Without GNU time, CPU time and memory are NaN.
 * @typedef {{ seconds: number, cpuSeconds: number, megabytes: number }} Cost
 */

/**
 * Runs the release build of the command.
 * @param {string[]} args
 * @param {string | Uint8Array} [input] its standard input
 * @returns {Cost & { status: number | null, stdout: string, stderr: string }}
 */
export function packlab(args, input) {
  const timer = hasGnuTime ? ["time", "--quiet", "--format=\n%U %S %M"] : [];
  const [program = COMMAND, ...rest] = [...timer, COMMAND, ...args];
  const start = performance.now();
  const ran = spawnSync(program, rest, { input, encoding: "utf8", maxBuffer: 2 ** 30 });
  const seconds = (performance.now() - start) / 1000;
  const lines = ran.stderr.trimEnd().split("\n");
  const usage = hasGnuTime ? (lines.pop() ?? "").split(" ").map(Number) : [];
  const [user = NaN, system = NaN, kilobytes = NaN] = usage;
  const cost = { seconds, cpuSeconds: user + system, megabytes: kilobytes / 1000 };
  return { status: ran.status, stdout: ran.stdout, stderr: lines.join("\n"), ...cost };
}

/**
 * @param {string[]} args
 * @param {string} [input]
 */
function succeed(args, input) {
  const ran = packlab(args, input);
  if (ran.status !== 0) throw new Error(`packlab ${args.join(" ")}: ${ran.stderr}`);
  return ran;
}

/**
 * @param {string} family
 * @param {number} items
 * @returns {Instance}
 */
export function generate(family, items, seed = 1) {
  return JSON.parse(
    succeed(["generate", family, "--items", `${items}`, "--seed", `${seed}`]).stdout,
  );
}

/**
 * Reading, solving, verifying and writing are all in the cost.
 * @param {Instance} instance
 * @param {Record<string, string | number>} flags by name, without the dashes
 * @returns {Cost & { result: Result }}
 */
export function solve(instance, flags) {
  const args = Object.entries(flags).flatMap(([name, value]) => [`--${name}`, `${value}`]);
  const { stdout, ...cost } = succeed(["solve", "-", "--json", ...args], JSON.stringify(instance));
  return { ...cost, result: JSON.parse(stdout) };
}

/**
 * The volume of all boxes, in the instance's unit.
 * @param {Instance} instance
 */
export function totalVolume({ items }) {
  return items.reduce((sum, { size: [w, d, h], count = 1 }) => sum + w * d * h * Number(count), 0);
}
