// Runs jobs side by side, each as a group of processes that can be ended as a whole.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { availableParallelism, constants } from "node:os";
import { announce, lowerPriority, onWindows } from "./shell.js";

/**
 * @typedef {object} Job
 * @property {string} name
 * @property {string[]} args for Node
 * @property {string[]} after the jobs that it waits for, as far as they are in the list
 * @property {boolean} urgent the others give way to it
 */

/** Ends a process with all that it started, such as cargo's compilers. @param {number} pid */
function endGroup(pid) {
  if (onWindows) return void spawnSync("taskkill", ["/pid", `${pid}`, "/t", "/f"]);
  try {
    // Playwright answers this signal by closing its browsers, which are groups of their own.
    process.kill(-pid, "SIGINT");
  } catch {
    // Nothing of it is left.
  }
}

/**
 * @param {Job} job
 * @param {boolean} isAlone if not, its output is held back until it ends
 * @param {Set<() => void>} stops gets a function that ends it, for as long as it runs
 */
async function runJob({ name, args, urgent }, isAlone, stops) {
  announce(`checking: ${name}`);
  const start = performance.now();
  const output = isAlone ? "inherit" : "pipe";
  const child = spawn(process.execPath, args, {
    detached: !onWindows,
    stdio: ["ignore", output, output],
  });
  await once(child, "spawn");
  const stop = () => endGroup(Number(child.pid));
  stops.add(stop);
  if (!urgent && !isAlone) lowerPriority(Number(child.pid), 8);
  /** @type {Buffer[]} */
  const said = [];
  for (const stream of [child.stdout, child.stderr]) stream?.on("data", (part) => said.push(part));
  // What it leaves behind would hold its output open.
  child.on("exit", stop);
  const [status] = await once(child, "close");
  stops.delete(stop);
  await new Promise((written) => process.stdout.write(Buffer.concat(said), written));
  const seconds = Math.round((performance.now() - start) / 1000);
  if (status !== 0) throw new Error(`${name} failed after ${seconds} s`);
  announce(`${name} passed in ${seconds} s`);
}

/**
 * Starts the first job that is ready whenever there is room. The first failure ends them all.
 * @param {Job[]} jobs
 */
export async function runSideBySide(jobs) {
  // Compilers and browsers use one core for long stretches, so a third job keeps two cores busy.
  const room = Math.max(3, availableParallelism() >> 1);
  /** @type {Set<() => void>} */
  const stops = new Set();
  const stopAll = () => {
    for (const stop of stops) stop();
  };
  process.on("exit", stopAll);
  for (const signal of /** @type {const} */ (["SIGINT", "SIGTERM", "SIGHUP"])) {
    process.once(signal, () => process.exit(128 + constants.signals[signal]));
  }
  const unfinished = new Set(jobs.map(({ name }) => name));
  /** @type {Map<Job, Promise<unknown>>} */
  const running = new Map();
  while (unfinished.size > 0) {
    const isReady = (/** @type {Job} */ job) =>
      unfinished.has(job.name) && !running.has(job) && !job.after.some((n) => unfinished.has(n));
    for (const job of jobs.filter(isReady).slice(0, room - running.size)) {
      const finish = () => running.delete(job) && unfinished.delete(job.name);
      running.set(job, runJob(job, jobs.length === 1, stops).then(finish));
    }
    await Promise.race(running.values());
  }
}
