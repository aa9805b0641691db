// `npm run bench -- [NAME…] [--data FOLDER] [--no-build]`: runs the benchmarks in bench/, all of
// them unless some are named. Each prints Markdown tables.
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { buildWasm } from "./build-wasm.js";
import { main, projectRoot, run, runPackage } from "./shell.js";

const folder = join(projectRoot, "bench");
const known = readdirSync(folder)
  .filter((file) => file.endsWith(".js"))
  .map((file) => file.slice(0, -".js".length));

await main(async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { data: { type: "string" }, "no-build": { type: "boolean" } },
  });
  const unknown = positionals.find((name) => !known.includes(name));
  if (unknown) throw new Error(`no benchmark "${unknown}"; there are ${known.join(", ")}`);
  if (!values["no-build"]) {
    run("cargo", ["build", "--release"]);
    await buildWasm({ quick: false });
    runPackage("vite", ["build", "--logLevel", "error"]);
  }
  // npm runs scripts from the project's root, but the user named the folder from where they stood.
  const data = values.data && resolve(process.env.INIT_CWD ?? ".", values.data);
  console.log(`\nOn ${cpus().length} × ${cpus()[0]?.model}.`);
  for (const name of positionals.length > 0 ? positionals : known) {
    console.log(`\n## ${name}`);
    const benchmark = await import(pathToFileURL(join(folder, `${name}.js`)).href);
    await benchmark.run({ data });
  }
});
