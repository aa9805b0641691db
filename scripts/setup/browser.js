import { existsSync } from "node:fs";
import { findProgram } from "../shell.js";
import { hasApt, installPackages, isRoot } from "./apt.js";

const MAC_CHROME = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome";

/** A quiet headless browser, with WebGL 2 drawn in software. */
export const browserArguments = [
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--use-angle=swiftshader",
  "--enable-unsafe-swiftshader",
  ...(isRoot ? ["--no-sandbox"] : []),
];

function findBrowser() {
  return {
    chromium:
      process.env.CHROMIUM ??
      findProgram(["chromium", "chromium-browser", "google-chrome", "chrome"]) ??
      (existsSync(MAC_CHROME) ? MAC_CHROME : undefined),
    driver: process.env.CHROMEDRIVER ?? findProgram(["chromedriver"]),
  };
}

/** The paths of Chromium and its driver, which are installed first if need be. */
export function ensureBrowser() {
  const found = findBrowser();
  if (!(found.chromium && found.driver) && hasApt) installPackages(["chromium", "chromium-driver"]);
  const { chromium, driver } = findBrowser();
  if (chromium && driver) return { chromium, driver };
  throw new Error(
    "the tests need Chromium and chromedriver: put them on PATH, or name them in CHROMIUM and CHROMEDRIVER",
  );
}
