// The built page in Chromium: how long a run takes to appear, and what a click costs once it has.
// WebGL is drawn in software, so the frame rate says nothing; the main thread and the draw calls do.
import { chromium } from "@playwright/test";
import { browserArguments, ensureBrowser } from "../scripts/setup/browser.js";
import { startStrictHost } from "../scripts/strict-host.js";
import { FAMILIES } from "./support/families.js";
import { table } from "./support/table.js";

/** @import { CDPSession, Page } from "@playwright/test" */

/** @type {[items: number, family: string, problem: string, algorithm: string, target: number][]} */
const LOADS = [
  [10_000, "uniform", "bins", "absolute", 50],
  [10_000, "small", "bins", "asymptotic", 50],
  [100_000, "uniform", "bins", "asymptotic", 100],
  [100_000, "tiny", "bins", "layers", 100],
];

const PATIENCE = 600_000;
const MOVE_MILLISECONDS = 800;

export async function run() {
  const host = await startStrictHost();
  const browser = await chromium.launch({
    executablePath: ensureBrowser().chromium,
    args: browserArguments,
  });
  try {
    const page = await browser.newPage({
      viewport: { width: 1440, height: 900 },

      serviceWorkers: "block",
    });
    page.setDefaultTimeout(PATIENCE);
    await page.addInitScript(countDrawCalls);
    await page.goto(host.url);
    await page.locator("[data-state=ready]").waitFor();
    await timeSolving(page, await browser.newBrowserCDPSession());
    await timeClicks(page);
  } finally {
    await browser.close();
    host.close();
  }
}

/** Runs in the page, and keeps the most draw calls of one frame on the root element. */
function countDrawCalls() {
  const context = /** @type {Record<string, any>} */ (WebGL2RenderingContext.prototype);
  let calls = 0;
  for (const name of [
    "drawArrays",
    "drawElements",
    "drawArraysInstanced",
    "drawElementsInstanced",
  ]) {
    const draw = context[name];
    context[name] = function (/** @type {unknown[]} */ ...args) {
      if (calls++ === 0) {
        queueMicrotask(() => {
          const { dataset } = document.documentElement;
          dataset.drawCalls = `${Math.max(calls, Number(dataset.drawCalls ?? 0))}`;
          calls = 0;
        });
      }
      return draw.apply(this, args);
    };
  }
}

/**
 * Follows a link, and gives the milliseconds until its run is on show.
 * @param {Page} page
 * @param {Record<string, string | number>} query
 * @returns {Promise<number>}
 */
function open(page, query) {
  const hash = `#/explore?seed=1&${Object.entries(query)
    .map((pair) => pair.join("="))
    .join("&")}`;
  return page.evaluate(
    (hash) =>
      new Promise((resolve, reject) => {
        const root = /** @type {HTMLElement} */ (document.querySelector("[data-state]"));
        const start = performance.now();
        new MutationObserver((_, observer) => {
          if (root.dataset.state === "busy") return;
          observer.disconnect();
          if (root.dataset.state === "ready") resolve(performance.now() - start);
          else reject(new Error(`${hash} gave no result`));
        }).observe(root, { attributeFilter: ["data-state"] });
        location.hash = hash;
      }),
    hash,
  );
}

/** Waits until a frame has been drawn. @param {Page} page */
function drawn(page) {
  return page.evaluate(
    () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))),
  );
}

/** Lets the boxes come to rest, so that one measurement does not run into the next. @param {Page} page */
async function rested(page) {
  await page.evaluate(
    (wait) => new Promise((resolve) => setTimeout(resolve, wait)),
    MOVE_MILLISECONDS,
  );
  for (let frame = 0; frame < 3; frame++) await drawn(page);
}

/** @param {Page} page @param {CDPSession} browser */
async function timeSolving(page, browser) {
  /** Of the page and its workers, which a busy machine inflates less than the wall time. */
  async function cpuTime() {
    const { processInfo } = await browser.send("SystemInfo.getProcessInfo");
    return processInfo.reduce(
      (sum, each) => sum + (each.type === "renderer" ? 1000 * each.cpuTime : 0),
      0,
    );
  }
  const row = table(
    "`absolute` on 1,000 items, from following the link to the run on show, trace included (target: 1,000 ms)",
    ["Family", "Wall time, ms", "CPU time, ms"],
  );
  for (const family of FAMILIES) {
    await rested(page);
    const before = await cpuTime();
    const wall = await open(page, { family, items: 1000, algorithm: "absolute" });
    row(family, Math.round(wall), Math.round((await cpuTime()) - before));
  }
}

/** @param {Page} page */
async function timeClicks(page) {
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  async function busyTime() {
    const { metrics } = await session.send("Performance.getMetrics");
    return 1000 * (metrics.find(({ name }) => name === "TaskDuration")?.value ?? NaN);
  }
  /** @param {() => Promise<unknown>} action */
  async function costOf(action) {
    await rested(page);
    const before = await busyTime();
    await action();
    await drawn(page);
    return Math.round((await busyTime()) - before);
  }

  const row = table(
    "CPU time of the main thread in ms, for an action and the first frame of its animation (target: 50 draw calls)",
    ["Run", "Target", "Jump, median", "Jump, worst", "Click on a box", "Draw calls"],
  );
  for (const [items, family, problem, algorithm, target] of LOADS) {
    await open(page, { family, items, problem, algorithm });
    await page.evaluate(() => delete document.documentElement.dataset.drawCalls);
    const phases = await page.locator(".phases button").elementHandles();
    const jumps = [];
    // From the two ends in turn, so that nearly every box changes its place.
    for (const index of phases.keys()) {
      const phase = phases[index % 2 === 0 ? phases.length - 1 - index / 2 : (index - 1) / 2];
      jumps.push(await costOf(() => phase.dispatchEvent("click")));
    }
    jumps.sort((a, b) => a - b);
    await phases[0].dispatchEvent("click");
    const {
      x = 0,
      y = 0,
      width = 0,
      height = 0,
    } = (await page.locator(".scene-canvas").boundingBox()) ?? {};
    const click = await costOf(() => page.mouse.click(x + width / 2, y + height / 2));
    const calls = Number(await page.locator("html").getAttribute("data-draw-calls"));
    row(
      `${items.toLocaleString("en")} ${family}, ${problem} by \`${algorithm}\``,
      target,
      jumps[jumps.length >> 1],
      Math.max(...jumps),
      click,
      calls,
    );
  }
}
