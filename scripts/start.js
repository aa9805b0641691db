// `npm start`: sets up what is missing, builds the site and serves it. `--port N` picks the port,
// and `--dev` serves the sources instead, reloading as they change.
import { parseArgs } from "node:util";
import { buildWasm } from "./build-wasm.js";
import { main, projectRoot } from "./shell.js";

await main(async () => {
  const { values } = parseArgs({ options: { port: { type: "string" }, dev: { type: "boolean" } } });
  await buildWasm({ quick: values.dev === true });

  // Vite may have been installed only just now.
  const vite = await import("vite");
  const place = { port: Number(values.port ?? process.env.PORT ?? 5173) };
  const config = /** @type {const} */ ({ root: projectRoot, logLevel: "warn" });
  if (!values.dev) await vite.build(config);
  const server = values.dev
    ? await (await vite.createServer({ ...config, server: place })).listen()
    : await vite.preview({ ...config, preview: place });
  console.log(`\npacklab is at ${server.resolvedUrls?.local[0]} (Ctrl-C stops it)`);
});
