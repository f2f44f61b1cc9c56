import { resolve } from "node:path";
import { build } from "esbuild";
import type { Plugin } from "vite";

/** Writes /embed.js. Other sites load it with a plain script tag, so it is one classic script with a fixed name. */
export function embedScript(): Plugin {
  return {
    name: "embed-script",
    apply: "build",
    async generateBundle() {
      const { outputFiles } = await build({
        entryPoints: [resolve(import.meta.dirname, "../src/embed/script/main.ts")],
        bundle: true,
        format: "iife",
        target: "es2022",
        minify: true,
        write: false,
      });
      this.emitFile({ type: "asset", fileName: "embed.js", source: outputFiles[0].text });
    },
  };
}
