import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { test as withErrors } from "@playwright/test";
import { SUB_PATH, startStrictHost } from "../../scripts/strict-host.js";
import { button, chooser, currentPhase, expect, open, ready, test, withoutWebGL } from "./page.js";

const storedForOffline = (page) =>
  expect.poll(() => page.evaluate(() => !!navigator.serviceWorker.controller)).toBe(true);

const tab = (page, name) => page.getByRole("navigation").getByRole("link", { name, exact: true });

/** A host of the test's own, with a copy of the site. */
async function site({ page }, use, { outputDir }) {
  const [folder, redirects] = [join(outputDir, "site"), new Map()];
  cpSync("dist", folder, { recursive: true });
  const host = await startStrictHost({ folder, redirects });
  await withoutWebGL(page);
  await use({ ...host, folder, redirects });
  host.close();
}

/** Gives every script and wasm file another name, and the page one more effect. */
function redeploy({ folder }) {
  const names = readdirSync(join(folder, "assets")).filter((name) => /\.(js|wasm)$/.test(name));
  const renamed = (text) => names.reduce((now, name) => now.replaceAll(name, `next-${name}`), text);
  for (const file of [
    "index.html",
    "service-worker.js",
    ...names.map((name) => `assets/${name}`),
  ]) {
    const text = renamed(readFileSync(join(folder, file), "latin1"))
      .replace('version\\":\\"', "$&next-")
      .replace("<body", "$& data-next");
    rmSync(join(folder, file));
    writeFileSync(join(folder, renamed(file)), text, "latin1");
  }
}

const hosted = test.extend({ site });

test.describe("with a service worker", () => {
  test.use({ serviceWorkers: "allow" });

  test("the offline site takes at most 2,100 kB gzipped, all from its own host", async ({
    page,
    baseURL,
  }) => {
    const requests = [];
    page.context().on("request", (request) => requests.push(request.url()));
    await open(page);
    await button(page, "Next phase").press("End");
    await expect(page.locator(".scores")).toContainText(/Search\d/);
    await storedForOffline(page);
    expect(requests.filter((address) => !address.startsWith(baseURL))).toEqual([]);
    // Each file counts once: a host that allows caching does not send it again to the service worker.
    const names = requests.map((address) => address.slice(baseURL.length) || "index.html");
    const files = [...new Set(names)];
    expect(files).toContainEqual(expect.stringMatching(/puzzle.*\.js$/));
    expect(files.filter((file) => file.endsWith(".wasm"))).toHaveLength(1);
    const sizes = files.map((file) => gzipSync(readFileSync(join("dist", file))).length);
    expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(2_100_000);
  });

  hosted(
    "an open tab outlives a deployment, and the new one works offline",
    async ({ page, site }) => {
      const stores = () => page.evaluate(async () => (await caches.keys()).length);
      await page.goto(site.url);
      await storedForOffline(page);
      await expect(page.locator(".notice")).toHaveCount(0);
      redeploy(site);
      await page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
      await expect(page.locator(".notice")).toContainText("new version");
      await tab(page, "Explore").click();
      await ready(page);
      expect(await stores()).toBe(2);

      await button(page.locator(".notice"), "Reload").click();
      await expect(page.locator("body[data-next]")).toBeAttached();
      await expect.poll(stores).toBe(1);
      site.close();
      await page.reload();
      await expect(page.locator("body[data-next]")).toBeAttached();
      await chooser(page, "Algorithm").selectOption("layers");
      await ready(page);
      await button(page, "Next phase").click();
      await expect(currentPhase(page)).toContainText("Sort the boxes");
      await button(page, "Edit boxes").click();
      await expect(page.getByLabel("Bin width")).toBeVisible();
      await page.goto(`${site.url}#/pack`);
      await expect(page.locator(".pack-answer h2")).toContainText("fit in one Van");
    },
  );

  hosted("a download succeeds when storage is full", async ({ page, site }) => {
    await page.goto(site.url);
    await storedForOffline(page);
    const session = await page.context().newCDPSession(page);
    const { origin } = new URL(site.url);
    await session.send("Storage.overrideQuotaForOrigin", { origin, quotaSize: 1 });
    const name = readdirSync(join(site.folder, "assets")).find((each) => /xlsx.*wasm$/.test(each));
    const fetched = await page.evaluate(async (address) => {
      const { byteLength } = await (await fetch(address)).arrayBuffer();
      return { byteLength, isStored: !!(await caches.match(address)) };
    }, `assets/${name}`);
    const { length } = readFileSync(join(site.folder, "assets", name));
    expect(fetched).toEqual({ byteLength: length, isStored: false });
  });

  hosted("redirects are followed, to another host too", async ({ page, site, baseURL }) => {
    site.redirects.set(SUB_PATH, `${SUB_PATH}index.html`);
    await page.goto(site.url);
    await storedForOffline(page);
    await page.goto(site.url);
    await expect(page.locator(".door")).toBeVisible();

    site.redirects.set(SUB_PATH, baseURL);
    await page.goto(`${site.url}#/learn`);
    await expect(page.locator(".course")).toBeVisible();
    expect(page.url()).toContain(`${baseURL}#/learn`);

    site.close();
    await page.goto(site.url);
    await expect(page.locator(".door")).toBeVisible();
  });
});

// The missing files are errors on the console.
withErrors.extend({ site })(
  "with no service worker, a tab that a deployment broke says so",
  async ({ page, site }) => {
    const notice = page.locator(".notice");
    await page.goto(`${site.url}#/explore?example=theorem-1-case-1&step=4`);
    await ready(page);
    redeploy(site);
    await button(page, "Edit boxes").click();
    await expect(notice).toContainText("new version");

    // The search ends the workers that there are, so the next run needs the script again.
    await page.goto(`${site.url}#/explore?family=uniform&items=400&algorithm=search`);
    await expect(async () => {
      for (const algorithm of ["search", "layers"])
        await chooser(page, "Algorithm").selectOption(algorithm);
      await expect(page.locator(".status")).toContainText("was updated", { timeout: 2000 });
    }).toPass();
    await button(notice, "Reload").click();
    await expect(page.locator("body[data-next]")).toBeAttached();
    await ready(page);
    await expect(page.locator(".summary")).toContainText("400 boxes");
    await expect(chooser(page, "Algorithm")).toHaveValue("layers");
  },
);
