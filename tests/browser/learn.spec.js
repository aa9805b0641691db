import { lessons } from "../../www/lessons/course/index.js";
import { button, expect, expectNoViolation, open, ready, test, withoutWebGL } from "./page.js";

const PHONE = { width: 390, height: 844 };

const verdict = (page) => page.locator(".verdict");
const link = (page, name) => page.getByRole("link", { name });

async function press(page, name) {
  await button(page, name).click();
  await ready(page);
}

test("the whole course, on a phone", async ({ page }) => {
  test.slow();
  await page.setViewportSize(PHONE);
  await page.goto("./#/learn");
  await link(page, "Start the course").click();
  for (const lesson of lessons) {
    await expect(page.locator(".lesson > header h2")).toHaveText(lesson.title);
    await ready(page);
    for (const _ of lesson.ideas) await press(page, "Continue");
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
  await expect(page.getByText(`${lessons.length} of ${lessons.length} done`)).toBeVisible();
});

test.describe("without a picture", () => {
  test.beforeEach(({ page }) => withoutWebGL(page));

  test("the run waits for a prediction, and the solver judges it", async ({ page }) => {
    await open(page, "#/learn?lesson=why-hard&page=3");
    const step = page.getByRole("slider", { name: "Step" });
    await page.keyboard.press("End");
    await expect(step).toHaveValue("0");
    await expect(page.getByText("Paused: predict first")).toBeVisible();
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

    await expect(page).toHaveURL(/page=4&value=60/);
    await page.reload();
    await expect(slider).toHaveAttribute("aria-valuetext", "60");
    await link(page, "All lessons").click();
    await expect(link(page, /Cutting a strip/)).toContainText("Started");
    page.once("dialog", (dialog) => dialog.accept());
    await button(page, "Clear progress").click();
    await expect(link(page, /Cutting a strip/)).not.toContainText("Started");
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
    await page.goto("./#/learn?lesson=none");
    await expect(page.locator(".notice").last()).toContainText("does not have");
    await expect(link(page, "Start the course")).toBeVisible();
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
    });
  }
});
