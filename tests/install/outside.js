// A folder outside the checkout, in which to use packlab as a stranger would.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

/** Nine crates, of which a bin holds eight. */
export const CRATES = '{"bin": [120, 80, 100], "items": [{"size": [60, 40, 50], "count": 9}]}';

export const SOLVING_SCRIPT = `
  import { solve, verify } from "packlab";
  const result = await solve(${CRATES}, { algorithm: "search" });
  console.log(result.objective, await verify(${CRATES}, result));`;

export function outside(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "packlab-")));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  const place = {
    folder,
    write(name, text) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), text);
    },
    /** What a command prints; it must succeed. */
    run(command, args, options = {}) {
      const ran = spawnSync(command, args, { cwd: folder, encoding: "utf8", ...options });
      assert.equal(ran.status, 0, `${command} ${args.join(" ")}\n${ran.stdout}\n${ran.stderr}`);
      return ran.stdout.trim();
    },
    node: (script) => place.run(process.execPath, ["--input-type=module"], { input: script }),
  };
  for (const [name, text] of Object.entries(files)) place.write(name, text);
  return place;
}
