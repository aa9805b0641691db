// Runs the examples in README.md and docs/, each page in a folder of its own.
//
//   ```LANGUAGE file=NAME   is written to that file
//   ```console              each `$ ` line is run, and must print the lines below it
//   ```sh                   each line that begins with `packlab` must succeed
//   ```js                   is run if it imports packlab, and must print what its `// →` comments say
//   ```json                 must parse
//
// In expected output, … stands for any text. Rust examples are doctests, through src/lib.rs.
import assert from "node:assert/strict";
import { mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { projectRoot, withPath } from "../scripts/shell.js";
import { builtCommandFolder } from "./command.js";
import { outside } from "./install/outside.js";

const env = withPath(process.env, builtCommandFolder());

function assertPrints(printed, expected) {
  const parts = expected.trim().split("…");
  const literal = (part) => part.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");
  if (!new RegExp(`^${parts.map(literal).join(".*")}$`, "s").test(printed)) {
    assert.equal(printed, expected.trim());
  }
}

const checks = {
  console(text, place) {
    for (const [, line, expected] of text.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
      assertPrints(place.run("sh", ["-c", `exec 2>&1; ${line}; true`], { env }), expected);
    }
  },
  sh(text, place) {
    for (const [line] of text.matchAll(/^packlab .*/gm)) place.run("sh", ["-c", line], { env });
  },
  js(text, place) {
    if (!text.includes('from "packlab"')) return;
    const printed = place.node(text);
    const expected = [...text.matchAll(/\/\/ → (.*)/g)].map(([, line]) => line);
    if (expected.length > 0) assertPrints(printed, expected.join("\n"));
  },
  json: (text) => JSON.parse(text),
};

const manual = readdirSync(join(projectRoot, "docs")).filter((name) => name.endsWith(".md"));
for (const page of ["README.md", ...manual.map((name) => `docs/${name}`)]) {
  const markdown = readFileSync(join(projectRoot, page), "utf8");
  const blocks = [...markdown.matchAll(/^```(\w*)(?: file=(\S+))?\n(.*?)^```$/gms)];
  if (!blocks.some(([, language]) => checks[language])) continue;
  test(`the examples in ${page}`, () => {
    const place = outside();
    mkdirSync(join(place.folder, "node_modules"));
    symlinkSync(projectRoot, join(place.folder, "node_modules", "packlab"));
    for (const [, language, file, text] of blocks) {
      if (file) place.write(file, text);
      checks[language]?.(text, place);
    }
  });
}
