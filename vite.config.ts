import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";
import { embedScript } from "./apps/web/build/embed-script.ts";
import { precompress } from "./apps/web/build/precompress.ts";

const root = resolve(import.meta.dirname, "apps/web");

export default defineConfig({
  root,
  plugins: [react(), embedScript(), precompress()],
  resolve: {
    // monaco-vim's browser build brings a second Monaco, and its module build uses Monaco's older paths.
    alias: [
      { find: /^monaco-vim$/, replacement: fileURLToPath(import.meta.resolve("monaco-vim")) },
      { find: /^monaco-editor\/esm\/vs\//, replacement: "monaco-editor/" },
    ],
  },
  build: {
    outDir: resolve(import.meta.dirname, process.env.WEB_DIR ?? "dist/web"),
    emptyOutDir: true,
    // The first versions with light-dark(), which the design tokens use.
    cssTarget: ["chrome123", "firefox120", "safari17.5"],
    reportCompressedSize: false,
    // Monaco is one chunk, loaded after the first paint.
    chunkSizeWarningLimit: 4000,
    rolldownOptions: {
      // Compressing is meant to take most of the time.
      checks: { pluginTimings: false },
      input: { index: resolve(root, "index.html"), embed: resolve(root, "embed.html") },
    },
  },
});
