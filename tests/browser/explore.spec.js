import { readdirSync } from "node:fs";
import katex from "katex";
import {
  button,
  chooser,
  currentPhase,
  expect,
  open,
  ready,
  result,
  swept,
  test,
  withoutWebGL,
} from "./page.js";

const valuesOf = (select) =>
  select.locator("option").evaluateAll((options) => options.map((option) => option.value));

/** Clicks to the last phase within one task, so that only the last picture is rasterised. */
async function expectWordsToTheEnd(page, name) {
  await ready(page);
  const { seen, phases, wordless } = await page.evaluate(() => {
    const buttons = document.querySelectorAll(".phases button");
    const [seen, wordless] = [new Set(), []];
    buttons[0].click();
    for (const _ of buttons) {
      seen.add(document.querySelector(".phases [aria-current=step]"));
      const title = document.querySelector(".narration h2").textContent;
      if (!document.querySelector(".narration .words")) wordless.push(title);
      document.querySelector(".next-phase").click();
    }
    return { seen: seen.size, phases: buttons.length, wordless };
  });
  expect.soft(wordless, name).toEqual([]);
  expect(seen, name).toBe(phases);
  await expect(page.locator(".phases li:not(.of-witness)").last(), name).toContainText("Certify");
  await expect.soft(page.locator(".pseudocode li").first(), name).toBeAttached({ timeout: 500 });
}

test("every example and every algorithm runs to its last phase, with words @sweep", async ({
  page,
}) => {
  await page.setViewportSize({ width: 1130, height: 420 });
  await open(page);
  for (const example of swept(await valuesOf(chooser(page, "Example")), 4)) {
    await chooser(page, "Example").selectOption(example);
    await expectWordsToTheEnd(page, example);
  }
  await open(page, "#/explore?family=mixed&items=24&seed=3&algorithm=layers");
  const problems = await valuesOf(chooser(page, "Problem"));
  expect(problems).toEqual(["bins", "strip", "any-axis", "box", "fill"]);
  for (const problem of problems) {
    await chooser(page, "Problem").selectOption(problem);
    for (const algorithm of swept(await valuesOf(chooser(page, "Algorithm")), 1)) {
      await chooser(page, "Algorithm").selectOption(algorithm);
      await expectWordsToTheEnd(page, `${problem}/${algorithm}`);
    }
  }
});

test("all TeX in the words is valid", async () => {
  const strings = (value) =>
    typeof value === "string" ? [value] : Object.values(value ?? {}).flatMap(strings);
  const folder = new URL("../../www/lessons/words/", import.meta.url);
  let formulas = 0;
  for (const file of readdirSync(folder)) {
    for (const text of strings(await import(new URL(file, folder)))) {
      const parts = text.split("$");
      expect(parts.length % 2, `an unclosed dollar in ${text}`).toBe(1);
      for (const formula of parts.filter((_, index) => index % 2 === 1)) {
        katex.renderToString(formula, { strict: false, macros: { "\\cls": "{#1}{#2}" } });
        formulas++;
      }
    }
  }
  expect(formulas).toBeGreaterThan(50);
});

test.describe("without WebGL", () => {
  test.beforeEach(({ page }) => withoutWebGL(page));

  test("it says so, and steps through Theorem 1 by buttons and keys", async ({ page }) => {
    await open(page);
    await expect(page.locator(".viewport")).toContainText("WebGL");
    await expect(chooser(page, "Example")).toHaveValue("theorem-1-case-1");
    await expect(currentPhase(page)).toContainText("Meet the boxes");
    const step = async () => Number(await page.getByRole("slider", { name: "Step" }).inputValue());

    await button(page, "Next phase").click();
    const endOfSecond = await step();
    await button(page, "Next step").click();
    await expect(currentPhase(page)).toHaveText(/^3/);
    await button(page, "Previous phase").click();
    expect(await step()).toBe(endOfSecond);
    await page.keyboard.press("ArrowLeft");
    expect(await step()).toBe(endOfSecond - 1);
    await expect(page.locator("#announcer")).toContainText(
      await page.locator(".caption").innerText(),
    );

    await button(page, "Play").click();
    await expect.poll(step).toBeGreaterThan(endOfSecond);
    await button(page, "Pause").click();
    await page.getByRole("tab", { name: "Code" }).click();
    await expect(page.locator(".pseudocode .lit").first()).toBeVisible();

    await button(page, "Next step").press("End");
    await expect(page.locator(".claim.holds")).toContainText("within 6 times");
    await expect(page.locator(".scores")).toContainText(/Search\d+ bin/);
    await button(page, "Packing as a table").click();
    await expect(page.locator("dialog tbody tr")).toHaveCount(25);
  });

  test("a slider reruns the algorithm in place, and a failed claim is explained", async ({
    page,
  }) => {
    await open(page, "#/explore?family=large&items=40&seed=1&algorithm=structured&step=last");
    await page.getByRole("tab", { name: "Constants" }).click();
    await expect(page.locator(".constants")).toContainText("Paper");
    await expect(page.locator(".claim.fails")).toHaveCount(0);
    await page.getByRole("slider", { name: "Guess k" }).press("ArrowRight");
    await expect(page.locator(".claim.fails .why").first()).toContainText("This fails here");
    await expect(currentPhase(page)).toContainText("Certify");
    await expect(page).toHaveURL(/guess=1/);
  });

  test("a switch cuts the strip of Theorem 5 without its rounding", async ({ page }) => {
    await open(page, "#/explore?family=uniform&items=60&seed=1&algorithm=asymptotic");
    const rounded = await page.locator(".phases").innerText();
    await page.getByLabel("Cut without the rounding").check();
    await expect(page).toHaveURL(/unrounded=1/);
    await expect.poll(() => page.locator(".phases").innerText()).not.toBe(rounded);
  });

  test("the search shows its best as it goes, and stops when told", async ({ page }) => {
    await open(page, "#/explore?family=small&items=400&seed=2&algorithm=search&step=last");
    await expect(page.locator(".live-plot canvas")).toBeVisible();
    await expect(page.locator(".live h2")).toContainText("Best so far");
    await button(page, "Stop").click();
    await expect(page.locator(".live h2")).toHaveText(
      `Best found: ${await result(page).innerText()}`,
    );
    await button(page, "Search longer").click();
    await expect(page.locator(".live h2")).toContainText("Best so far");
    await button(page, "Stop").click();
  });

  test("a run can be cancelled, and a solver that dies is replaced", async ({ page }) => {
    await open(page);
    const slow = "#/explore?family=small&items=400&seed=2&algorithm=search&effort=4000000000";
    await page.goto(`./${slow}`);
    await button(page, "Cancel").click();
    await expect(page.locator(".status")).toContainText("Cancelled");

    await page.evaluate(() => {
      const { postMessage } = Worker.prototype;
      Worker.prototype.postMessage = function (message) {
        if (message.name !== "solve") return postMessage.call(this, message);
        Worker.prototype.postMessage = postMessage;
        this.dispatchEvent(new ErrorEvent("error", { message: "out of memory" }));
      };
    });
    await chooser(page, "Algorithm").selectOption("layers");
    await expect(page.locator(".status")).toContainText("stopped unexpectedly (out of memory)");
    await button(page, "Run again").click();
    await ready(page);
    await expect(page.locator(".summary")).toContainText("400 boxes");
  });
});

test("a box tells its story, and a class in a formula lights its boxes", async ({ page }) => {
  await open(page);
  const mention = page.locator(".narration .katex-html [data-cls][data-colour]").first();
  while (!(await mention.count())) await button(page, "Next phase").click();
  const canvas = page.locator(".viewport canvas");
  const plain = await canvas.screenshot();
  await mention.hover();
  await expect.poll(async () => plain.equals(await canvas.screenshot())).toBe(false);

  await canvas.press("]");
  const story = page.getByRole("region", { name: "Selected box" });
  await expect(story).toContainText("goes to");
  const last = story.getByRole("button", { name: /^Step/ }).last();
  await last.click();
  await expect(page.locator(".counter")).toHaveText(
    new RegExp(`^${(await last.innerText()).slice(5)} /`),
  );
});
