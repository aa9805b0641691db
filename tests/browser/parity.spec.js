import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { projectRoot } from "../../scripts/shell.js";
import { startStrictHost } from "../../scripts/strict-host.js";
import { builtCommandFolder } from "../command.js";

test("every algorithm gives the same result natively and in the browser", async ({ page }) => {
  const command = join(builtCommandFolder(), "packlab");
  const packlab = (args, input) => execFileSync(command, args, { input, encoding: "utf8" });
  const host = await startStrictHost({ folder: join(projectRoot, "pkg") });
  await page.goto(`${host.url}packlab.js`);
  const algorithms = await page.evaluate(async () => {
    globalThis.core = await import(location.href);
    await core.default();
    return core.algorithms();
  });
  host.close();
  expect(algorithms.length).toBeGreaterThan(10);

  for (const [family, items, rotation] of [
    ["mixed", 150, "none"],
    ["small", 60, "any"],
    ["cartons", 80, "upright"],
  ]) {
    const generated = packlab(["generate", family, "--items", `${items}`, "--seed", "7"]);
    const inBrowser = await page.evaluate((args) => core.generate(...args), [family, items, 7]);
    expect(JSON.parse(inBrowser)).toEqual(JSON.parse(generated));

    const instance = JSON.stringify({ ...JSON.parse(generated), rotation });
    for (const { problem, id: algorithm } of algorithms) {
      const options = { problem, algorithm, seed: 3, effort: 20_000 };
      const flags = Object.entries(options).flatMap(([name, value]) => [`--${name}`, `${value}`]);
      const native = JSON.parse(packlab(["solve", "-", "--json", ...flags], instance));
      const result = await page.evaluate((args) => core.solve(...args).result, [instance, options]);
      expect(result, `${problem}/${algorithm} on ${family}`).toEqual(native);
    }
  }
});
