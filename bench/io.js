// How reading and writing scale, and how soon input beyond the limits is refused.
import { mkdtempSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { generate, packlab } from "./support/command.js";
import { table } from "./support/table.js";

/** @import { Cost } from "./support/command.js" */

const BIN = ["--bin", "1200x1200x1200"];

/**
 * @param {number} status the exit status that the command must have
 * @param {string[]} args
 */
function ending(status, args) {
  const ran = packlab(args);
  if (ran.status !== status) throw new Error(`${args.join(" ")}: ${ran.status} ${ran.stderr}`);
  return ran;
}

/** @param {Cost} cost */
const cells = ({ cpuSeconds, megabytes }) => [cpuSeconds.toFixed(2), Math.round(megabytes)];

/** @param {(name: string, text: string) => string} file writes one, and gives its path */
function scaling(file) {
  const [small, large] = [100_000, 1_000_000].map((count) => {
    const instance = generate("small", count);
    const json = file("items.json", JSON.stringify(instance));
    const rows = instance.items.map(({ size }, index) => `box ${index},${size}\n`);
    const csv = file("items.csv", `name,width,depth,height\n${rows.join("")}`);
    const solved = ending(0, ["solve", json, "--algorithm", "layers", "--json"]);
    return {
      "`solve`, JSON to JSON": solved,
      "`solve`, CSV to CSV": ending(0, ["solve", csv, ...BIN, "--algorithm", "layers", "--csv"]),
      "`verify`": ending(0, ["verify", json, file("result.json", solved.stdout)]),
    };
  });
  const row = table("The command from start to exit, with `layers`, on sides from 1 to 600.", [
    "Work",
    ...["100,000", "1,000,000"].flatMap((count) => [`${count} items: CPU s`, "MB"]),
    "Time ×",
    "Memory ×",
  ]);
  for (const [work, less] of Object.entries(small)) {
    const more = large[/** @type {keyof typeof large} */ (work)];
    const growth = [more.cpuSeconds / less.cpuSeconds, more.megabytes / less.megabytes];
    row(work, ...cells(less), ...cells(more), ...growth.map((factor) => factor.toFixed(1)));
  }
}

/** @param {(name: string, text: string) => string} file */
function refusals(file) {
  const huge = file("huge.csv", "");
  truncateSync(huge, 5e9);
  const row = table("Input beyond the limits.", ["Input", "CPU s to refuse", "MB"]);
  for (const [input, path] of [
    ["a count of 10¹²", file("count.csv", "1,1,1,1000000000000")],
    ["a side of 1e300", file("side.csv", "1e300,1,1")],
    ["3,000,000 rows", file("rows.csv", "1,1,1\n".repeat(3e6))],
    ["3,000,000 items", file("many.json", `{"items":[${Array(3e6).fill('{"size":[1,1,1]}')}]}`)],
    ["1,000,000 bad rows", file("bad.csv", "1,1,x\n".repeat(1e6))],
    ["JSON nested 10,000,000 deep", file("deep.json", "[".repeat(1e7))],
    ["a file of 5 GB", huge],
  ]) {
    row(input, ...cells(ending(2, ["solve", path, ...BIN])));
  }
}

export async function run() {
  const folder = mkdtempSync(join(tmpdir(), "packlab-"));
  const file = (/** @type {string} */ name, /** @type {string} */ text) => {
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  };
  try {
    scaling(file);
    refusals(file);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
