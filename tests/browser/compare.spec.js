import { cases } from "../../www/compare/cases.js";
import { button, expect, expectNoViolation, ready, test, withoutWebGL } from "./page.js";

test.use({ viewport: { width: 1000, height: 600 } });

/** The table's column of results, once it is complete. */
async function results(page, count) {
  const cells = page.locator(".compare tbody td:nth-child(2)");
  await expect(cells).toHaveText(Array(count).fill(/^\d/));
  return (await cells.allTextContents()).map(Number);
}

test("algorithms stand side by side, and one camera leads the other", async ({ page }) => {
  await page.goto("./#/compare?example=caprara-many-types&with=caprara_search");
  expect((await results(page, 2)).sort((a, b) => a - b)).toEqual([1, 12]);
  const arms = page.locator(".scene-axes line:first-child");
  const directions = () =>
    arms.evaluateAll((lines) => lines.map((line) => line.getAttribute("x2")));
  await expect.poll(async () => new Set(await directions()).size).toBe(1);
  const [before] = await directions();
  await page.locator(".scene-canvas").first().press("Shift+ArrowLeft");
  await expect.poll(directions).not.toContain(before);
  expect(new Set(await directions()).size).toBe(1);
  await expectNoViolation(page, "light");
  await page.emulateMedia({ colorScheme: "dark" });
  await expectNoViolation(page, "dark");

  await page.getByRole("checkbox", { name: "Search" }).uncheck();
  await page.reload();
  expect(await results(page, 1)).toEqual([12]);
  await page.getByRole("button", { name: "Step through" }).click();
  await ready(page);
  expect(page.url()).toContain("algorithm=caprara");
});

test.describe("without WebGL", () => {
  test.beforeEach(({ page }) => withoutWebGL(page));

  test("a link that names only algorithms compares them on the usual boxes", async ({ page }) => {
    await page.goto("./#/compare?show=side-by-side&with=layers");
    await results(page, 1);
    await expect(page.locator(".notice")).toHaveCount(0);
  });

  test("in each bad case, the first algorithm does worst", async ({ page }) => {
    await page.goto("./#/compare?show=bad-cases");
    for (const { title, entries } of cases) {
      await page.getByRole("radio", { name: title }).check();
      await expect(page.locator(".compare-card h2").first()).toHaveText(entries[0].label);
      const [defeated, ...others] = await results(page, entries.length);
      expect(defeated, title).toBeGreaterThan(Math.max(...others));
    }
  });

  test("Theorem 5 overtakes Caprara as the boxes grow many", async ({ page }) => {
    await page.goto("./#/compare?show=growth");
    const cells = page.getByRole("row", { name: /^3,000/ }).getByRole("cell");
    await expect(cells).toHaveText([/\d/, /\d/], { timeout: 120_000 });
    await button(page, "Stop").click();
    await expect(page.locator(".compare-status")).toContainText(/From [\d,]+ boxes on, Theorem 5/);
    await expect(page.locator(".compare-plot canvas")).toBeVisible();
    await expectNoViolation(page, "light");
    await page.emulateMedia({ colorScheme: "dark" });
    await expectNoViolation(page, "dark");
  });
});
