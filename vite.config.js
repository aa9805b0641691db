import { defineConfig } from "vite";

/**
 * KaTeX lists each font in three formats, and every browser that runs the page reads the first.
 * @type {import("vite").Plugin}
 */
const woff2Only = {
  name: "woff2-only",
  enforce: "pre",
  transform(code, id) {
    if (!/katex[^/]*\.css$/.test(id)) return;
    return code.replace(/,\s*url\([^)]+\.(woff|ttf)\) format\("\w+"\)/g, "");
  },
};

export default defineConfig({
  base: "./",
  publicDir: false,
  plugins: [woff2Only],
  worker: { format: "es" },
  server: { watch: { ignored: ["**/target/**"] } },
  build: {
    target: "es2023",
    // A strict content security policy refuses data: addresses.
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
    chunkSizeWarningLimit: 800,
  },
});
