// `npm run build`: writes the static site to dist/. `--quick` skips optimising, and `--wasm` stops
// once pkg/ is built.
import { buildWasm } from "./build-wasm.js";
import { main, runPackage } from "./shell.js";

await main(() => {
  buildWasm({ quick: process.argv.includes("--quick") });
  if (!process.argv.includes("--wasm")) runPackage("vite", ["build"]);
});
