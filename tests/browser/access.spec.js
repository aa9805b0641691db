import { button, expect, expectNoViolation, open, test } from "./page.js";

for (const [colorScheme, viewport] of [
  ["light", { width: 1280, height: 720 }],
  ["dark", { width: 390, height: 844 }],
]) {
  test(`axe finds nothing: ${colorScheme}, ${viewport.width} wide`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize(viewport);
    await open(page, "#/explore?example=theorem-1-case-1&guess=1&step=last");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(viewport.width);
    await expectNoViolation(page, "certificate");
    await page.getByRole("tab", { name: "Constants" }).click();
    await expectNoViolation(page, "constants");

    if (viewport.width < 800) await page.getByRole("tab", { name: "Boxes" }).click();
    await button(page, "Edit boxes").click();
    await page.getByLabel("Row 1 width").fill("none");
    await button(page.getByRole("dialog"), "Find the best packing").click();
    await expect(page.locator("dialog .complaints")).toBeVisible();
    await expectNoViolation(page, "editor");
  });
}
