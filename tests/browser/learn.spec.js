import { readFileSync } from "node:fs";
import { lessons } from "../../www/lessons/course/index.js";
import { argumentsOf } from "../../www/lessons/course/outline.js";
import {
  button,
  expect,
  expectNoViolation,
  open,
  ready,
  swept,
  test,
  withoutWebGL,
} from "./page.js";

const PHONE = { width: 390, height: 844 };

const verdict = (page) => page.locator(".verdict");
const link = (page, name) => page.getByRole("link", { name });

async function press(page, name) {
  await button(page, name).click();
  await ready(page);
}

test("lesson after lesson, on a phone @sweep", async ({ page }) => {
  test.slow();
  const taken = swept(lessons, 3);
  await page.setViewportSize(PHONE);
  const read = lessons.flatMap((it) => argumentsOf(it).map(({ name }) => `${it.id}/read-${name}`));
  await page.addInitScript((tasks) => {
    localStorage["packlab:learn"] ??= JSON.stringify({ version: 1, value: { tasks } });
  }, read);
  await page.goto("./#/learn");
  await link(page, /^Continue/).click();
  await expect(page.locator(".lesson > header h2")).toHaveText(lessons[0].title);
  await open(page, `#/learn?lesson=${taken[0].id}`);
  for (const lesson of taken) {
    await expect(page.locator(".lesson > header h2")).toHaveText(lesson.title);
    await ready(page);
    await press(page, "Predict");
    await page.locator(".choice").first().click();
    await expect(page.locator(".choice.right")).toHaveCount(1);
    await press(page, "Continue");
    await press(page, "Show me");
    await expect(page.locator(".takeaway")).toBeVisible();
    const overflow = await page
      .locator(".reader")
      .evaluate((it) => it.scrollWidth - it.clientWidth);
    expect(overflow, lesson.id).toBe(0);
    await link(page, /Next lesson|Back to the course/).click();
  }
  await expect(page.getByText(`${taken.length} of ${lessons.length} done`)).toBeVisible();
});

test.describe("without a picture", () => {
  test.beforeEach(({ page }) => withoutWebGL(page));

  test("the run waits for a prediction, and the solver judges it", async ({ page }) => {
    await open(page, "#/learn?lesson=why-hard&page=3");
    const step = page.getByRole("slider", { name: "Step" });
    await page.keyboard.press("End");
    await expect(step).toHaveValue("0");
    await expect(page.getByText("Paused: answer first")).toBeVisible();
    await press(page, "1");
    await expect(verdict(page)).toContainText("Not quite. The run says: 8");
    await expect(verdict(page)).toBeFocused();
    await expect(step).not.toHaveValue("0");

    await page.getByRole("slider", { name: "Side of a crate" }).press("Home");
    await expect(verdict(page)).toHaveCount(0);
    await expect(step).toHaveValue("0");
    await button(page, "1").press("Enter");
    await expect(verdict(page)).toContainText("Yes: 1");
  });

  test("an experiment is solved by keyboard, and progress survives a reload", async ({ page }) => {
    await open(page, "#/learn?lesson=cutting&page=4");
    await button(page, "Check this setting").press("Enter");
    await expect(verdict(page)).toContainText("further to the right");
    const slider = page.getByRole("slider", { name: "Height of a slab" });
    await slider.press("ArrowRight");
    await slider.press("ArrowRight");
    await expect(page.locator(".readings")).toContainText("Slabs sliced: 0");
    await button(page, "Check this setting").press("Enter");
    await expect(verdict(page)).toContainText("You found it");

    await slider.press("ArrowLeft");
    await expect(verdict(page), "it spoke of another setting").toHaveCount(0);
    await expect(page.locator(".takeaway")).toBeVisible();
    await press(page, "Back to the solution");
    await expect(verdict(page)).toBeFocused();

    await expect(page).toHaveURL(/page=4&value=60/);
    await page.reload();
    await expect(slider).toHaveAttribute("aria-valuetext", "60");
    await link(page, "All lessons").click();
    await expect(link(page, /Cutting a strip/)).toContainText("Started");
    page.once("dialog", (dialog) => dialog.accept());
    await button(page, "Clear progress").click();
    await expect(link(page, /Cutting a strip/)).not.toContainText("Started");
  });

  test("an argument goes step by step, and a link holds the step", async ({ page }) => {
    await open(page, "#/learn?lesson=thin&page=count");
    const [reason, picture] = [page.locator(".moves p:visible"), page.locator(".board")];
    await expect(reason).toContainText("end to end");
    await press(page, "Continue");
    await page.keyboard.press("ArrowRight");
    await expect(picture).toContainText("The sliced layer is lit");
    await expect(page).toHaveURL(/page=count&step=3/);
    await page.reload();
    await expect(reason).toContainText("What one plane slices");
    await press(page, "Predict");
    await expect(picture).toBeHidden();
  });

  test("every argument fits a projector, with no word of its picture on another @sweep", async ({
    page,
  }) => {
    // Not on a first step, which would be taken for that of the next argument.
    await open(page, "#/learn?lesson=why-hard&page=middle&step=2");
    const pages = swept(lessons, 6).flatMap((lesson) =>
      argumentsOf(lesson).map(({ name, steps }) => [lesson.id, name, steps.length]),
    );
    const faults = await page.evaluate(async (pages) => {
      const found = [];
      const meet = (a, b) =>
        a.left < b.right && b.left < a.right && a.top < b.bottom - 2 && b.top < a.bottom - 2;
      for (const [id, name, steps] of pages) {
        location.hash = `#/learn?lesson=${id}&page=${name}`;
        await new Promise((resolve) => addEventListener("hashchange", resolve, { once: true }));
        for (let step = 0; step < steps; step++) {
          const isOpen = () =>
            document.querySelectorAll(".moves li > button")[step]?.ariaExpanded === "true";
          do await new Promise((resolve) => setTimeout(resolve));
          while (!isOpen());
          await document.fonts.ready;
          const { scrollHeight, clientHeight } = document.querySelector(".reader");
          const words = [...document.querySelectorAll(".words.on-label, .words.on-box")].map((it) =>
            it.getBoundingClientRect(),
          );
          const collides = words.some((a, index) => words.slice(0, index).some((b) => meet(a, b)));
          if (scrollHeight > clientHeight || collides) found.push(`${id}/${name}/${step + 1}`);
          document.querySelectorAll(".moves li > button")[step + 1]?.click();
        }
      }
      return found;
    }, pages);
    expect(faults).toEqual([]);
  });

  test("a check tells each wrong answer why, and adds to stored progress", async ({ page }) => {
    const stored = readFileSync(
      new URL("../fixtures/learn-version-1.json", import.meta.url),
      "utf8",
    );
    await page.addInitScript((text) => {
      localStorage["packlab:learn"] ??= text;
    }, stored);
    await open(page, "#/learn?lesson=cutting&page=check");
    await press(page, "Their volume is at most 1");
    await expect(verdict(page)).toContainText("volume alone never shows");
    await press(page, "Their bases do not overlap");
    await expect(verdict(page)).toContainText("Yes");
    await link(page, "All lessons").click();
    await expect(link(page, /Cutting a strip/)).toContainText(/Done.*Checked/);
    await expect(link(page, /Why is this hard/)).toContainText(/Lesson 1\s*Done/);
    await expect(link(page, /Floor plans/).first()).toContainText("Started");
  });

  test("a symbol gives its meaning to the pointer and to the keyboard", async ({ page }) => {
    await open(page, "#/learn?lesson=classes&page=light-band");
    const note = page.getByRole("tooltip");
    await page.locator(".goal [data-symbol]").first().hover();
    await expect(note).toContainText("the foot of the band");
    await page.keyboard.press("Escape");
    await expect(note).toHaveCount(0);
    await page.mouse.move(0, 0);
    await page.keyboard.press("Tab");
    await expect(note.locator("dd")).toContainText([
      "foot of the band",
      "top of the band",
      "a little volume",
    ]);
  });

  test("the map shows where a lesson is, and leads to another", async ({ page }) => {
    await open(page, "#/learn?lesson=cases&page=free-tops");
    await button(page, "Map").click();
    await expect(page.locator(".node[aria-current]")).toContainText("Lemma 12");
    await link(page, /^Theorem 33.*Argued here/).click();
    await expect(page).toHaveURL(/lesson=slots&page=flow/);
    await expect(page.locator(".goal")).toContainText("Theorem 33");
    await expect(page.getByRole("dialog")).toHaveCount(0);
  });

  test("in Explore the map follows the run, and the ledger fills", async ({ page }) => {
    await open(page, "#/explore?example=proposition-10");
    const ledger = page.getByRole("group", { name: "Ledger of bins" });
    await expect(ledger.getByRole("listitem")).toHaveCount(0);
    await page.getByRole("tab", { name: "Map" }).click();
    await page.getByRole("button", { name: /^Lemma 12/ }).click();
    await expect(page.locator(".node[aria-current]")).toContainText("Lemma 12");
    await expect(ledger.locator("p strong")).toHaveText("5");
    await page.getByRole("button", { name: /^Proposition 10/ }).click();
    await expect(ledger.getByRole("listitem")).toHaveText([/^2 /, /^2 /, /^1 /, "1 Large"]);
  });

  test("on a phone a page opens at its first words", async ({ page }) => {
    await page.setViewportSize(PHONE);
    await open(page, "#/learn?lesson=steinberg");
    await page.evaluate(() => new Promise(requestAnimationFrame));
    expect(await page.locator(".reader").evaluate((it) => it.scrollTop)).toBe(0);
  });

  test("the rival's packing can be put in the picture", async ({ page }) => {
    await open(page, "#/learn?lesson=shelves&page=4");
    await expect(page.locator(".caption")).not.toContainText("it is optimal");
    await page.getByRole("radio", { name: "Sorted by direction" }).check();
    await expect(page.locator(".caption")).toContainText("it is optimal");
  });

  test("links: back, embedded and broken", async ({ page }) => {
    await open(page, "#/learn?lesson=shelves&embed=1");
    await press(page, "Continue");
    await page.goBack();
    await expect(page.locator(".reader > h3")).toHaveText("Fill it like a bookcase");
    await link(page, "All lessons").click();
    await expect(link(page, "Start the course")).toBeVisible();
    await expect(page).toHaveURL(/embed=1/);

    await open(page, "#/learn?lesson=shelves&page=99&value=x");
    await expect(page.locator(".notice")).toContainText("the lesson lacks");
    await press(page, "Continue");
    await expect(page.locator(".notice")).toHaveCount(0);
    await page.goto("./#/learn?lesson=none");
    await expect(page.locator(".notice").last()).toContainText("does not have");
    await expect(link(page, "Start the course")).toBeVisible();
  });

  test("an embedded lesson leaves its host's focus and scrolling alone", async ({ page }) => {
    const frame =
      '<iframe src="./#/learn?lesson=thin&page=count&step=3&embed=1" width="900" height="500"></iframe>';
    const body = `<html lang="en"><input autofocus><div style="height: 3000px"></div>${frame}`;
    await page.route("**/host.html", (route) => route.fulfill({ contentType: "text/html", body }));
    await page.goto("./host.html");
    await page.locator("input").focus();
    const lesson = page.frameLocator("iframe");
    await lesson.locator("[data-state=ready]").waitFor();
    await expect(lesson.locator(".moves p:visible")).toHaveCount(1);
    await page.evaluate(() => new Promise(requestAnimationFrame));
    await expect(page.locator("input")).toBeFocused();
    expect(await page.evaluate(() => scrollY)).toBe(0);
  });

  for (const [colorScheme, viewport] of [
    ["light", PHONE],
    ["dark", { width: 1280, height: 720 }],
  ]) {
    test(`axe finds nothing in the course: ${colorScheme}`, async ({ page }) => {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize(viewport);
      await open(page, "#/learn?lesson=steinberg");
      await expectNoViolation(page, "idea");
      await press(page, "Predict");
      await press(page, "2");
      await expectNoViolation(page, "question");
      await press(page, "Experiment");
      await press(page, "Show me");
      await page.locator(".reader summary").click();
      await expectNoViolation(page, "experiment");
      await link(page, "All lessons").click();
      await expectNoViolation(page, "overview");
      await link(page, "Maps of the proofs").click();
      await link(page, /^Lemma 11 /).waitFor();
      await expectNoViolation(page, "map");
      await link(page, /^Lemma 11 /).click();
      await ready(page);
      await expectNoViolation(page, "argument");
    });
  }
});
