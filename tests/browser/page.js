// What the page's tests share.
import { readFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { test as base, expect } from "@playwright/test";
import { tooNewInScripts } from "../too-new.js";

export { expect };

/** Playwright itself calls this one. */
const removed = tooNewInScripts.filter(([, member]) => member !== "checkVisibility");

/** Runs in the page. */
function remove(paths) {
  for (const [name, member] of paths) {
    const owner = globalThis[name];
    if (!member) delete globalThis[name];
    else if (name === "Window") delete globalThis[member];
    else for (const holder of [owner, owner?.prototype]) delete holder?.[member];
  }
}

/**
 * The page has only what the oldest supported browsers have. Any error on the console, a refusal by
 * the content security policy included, fails the test.
 */
export const test = base.extend({
  page: async ({ page }, use) => {
    await page.addInitScript(remove, removed);
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    page.on("console", (line) => line.type() === "error" && errors.push(line.text()));
    await use(page);
    expect(errors).toEqual([]);
  },
});

/** Drawing in software is slow, so tests that are not about the picture go without. */
export function withoutWebGL(page) {
  return page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      return kind.startsWith("webgl") ? null : getContext.call(this, kind, ...rest);
    };
  });
}

/** A test tagged @sweep goes through all of a list in the stage `sweeps`, and else through its end. */
export const swept = (list, count) => (process.env.PACKLAB_SWEEP ? list : list.slice(-count));

export const button = (scope, name) => scope.getByRole("button", { name, exact: true });
export const chooser = (page, name) => page.getByRole("combobox", { name, exact: true });
export const currentPhase = (page) => page.locator(".phases [aria-current=step]");
export const result = (page) => page.locator(".scores dd").first();

export function ready(page) {
  return page.locator("[data-state=ready]").waitFor();
}

export async function open(page, fragment = "#/explore") {
  await page.goto(`./${fragment}`);
  await ready(page);
}

/** Slides fingers, each from its first point to its second. */
export async function slideFingers(page, ...strokes) {
  const session = await page.context().newCDPSession(page);
  const touch = (type, share) =>
    session.send("Input.dispatchTouchEvent", {
      type,
      touchPoints: (type === "touchEnd" ? [] : strokes).map(([from, to], id) => ({
        id,
        x: from[0] + share * (to[0] - from[0]),
        y: from[1] + share * (to[1] - from[1]),
      })),
    });
  await touch("touchStart", 0);
  for (const share of [0.3, 0.6, 1]) await touch("touchMove", share);
  await touch("touchEnd");
}

const WCAG_22_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

export async function expectNoViolation(page, where) {
  const { violations } = await new AxeBuilder({ page })
    .withTags(WCAG_22_AA)
    .setLegacyMode()
    .analyze();
  const found = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  expect.soft(found, where).toEqual([]);
}

export async function exported(page, format) {
  const download = page.waitForEvent("download");
  await button(page.getByRole("dialog"), format).click();
  return readFileSync(await (await download).path());
}
