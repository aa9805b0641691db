// Other packers, whose packings must pass the same verifier as ours.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ALL_ROTATIONS, pack3D, RotationType } from "binpackingjs/3d";
import { outputOf, projectRoot } from "../../scripts/shell.js";
import { packlab } from "../support/command.js";

/** @import { Instance, Result, Triple } from "../../www/solver/types.js" */
/** @typedef {Result["containers"]} Packing */

const PYTHON = process.env.PYTHON ?? "python3";
/** Seconds past its limit after which PackingSolver counts as having no answer. */
const GRACE = 20;

export const hasPackingSolver = outputOf(PYTHON, ["-c", "import packingsolver"]) !== undefined;

/**
 * @param {Instance} instance
 * @returns {Packing}
 */
export function binpackingjs({ bin = [0, 0, 0], rotation, items }) {
  const sides = (/** @type {Triple} */ [width, height, depth]) => ({ width, height, depth });
  const allowedRotations = rotation === "any" ? ALL_ROTATIONS : [RotationType.WHD];
  const copies = items.flatMap(({ size, count = 1 }, item) =>
    Array.from({ length: Number(count) }, () => ({
      name: `${item}`,
      ...sides(size),
      weight: 0,
      allowedRotations,
    })),
  );
  const bins = copies.map(() => ({ name: "bin", ...sides(bin), maxWeight: 1 }));
  const used = pack3D({ bins, items: copies }).packedBins.filter((each) => each.items.length > 0);
  return used.map((each) => ({
    size: bin,
    boxes: each.items.map(({ name, position, dimension }) => ({
      item: Number(name),
      at: [...position],
      size: [...dimension],
    })),
  }));
}

/**
 * @param {Instance} instance
 * @param {number} seconds
 * @returns {Packing} empty if it gave no answer
 */
export function packingSolver(instance, seconds, driver = "search/packing_solver.py") {
  const script = join(projectRoot, "bench", driver);
  const ran = spawnSync(PYTHON, [script, `${seconds}`], {
    input: JSON.stringify(instance),
    encoding: "utf8",
    maxBuffer: 2 ** 30,
    timeout: (seconds + GRACE) * 1000,
  });
  if (ran.signal) return [];
  if (ran.status !== 0) throw new Error(`PackingSolver: ${ran.stderr}`);
  return JSON.parse(ran.stdout);
}

/**
 * @param {Instance} instance
 * @param {Packing} containers
 */
export function isValid(instance, containers) {
  const folder = mkdtempSync(join(tmpdir(), "packlab-"));
  const file = join(folder, "result.json");
  writeFileSync(file, JSON.stringify({ format: 1, problem: "bins", containers }));
  const { status } = packlab(["verify", "-", file], JSON.stringify(instance));
  rmSync(folder, { recursive: true });
  return status === 0;
}
