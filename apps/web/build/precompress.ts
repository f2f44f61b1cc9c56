import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import { brotliCompress, constants } from "node:zlib";
import type { Plugin } from "vite";

const compress = promisify(brotliCompress);
const COMPRESSIBLE = /^assets\/.*\.(js|css|ttf)$/;

/** Writes `x.br` beside each asset: Brotli at its best is too slow to apply to each request. */
export function precompress(): Plugin {
  const quality = Number(process.env.BROTLI_QUALITY ?? constants.BROTLI_MAX_QUALITY);
  return {
    name: "precompress",
    apply: (config, { command }) => command === "build" && !config.build?.watch,
    async writeBundle({ dir = "" }, bundle) {
      const paths = Object.keys(bundle).filter((name) => COMPRESSIBLE.test(name));
      await Promise.all(
        paths.map(async (name) => {
          const path = join(dir, name);
          const params = { [constants.BROTLI_PARAM_QUALITY]: quality };
          await writeFile(`${path}.br`, await compress(await readFile(path), { params }));
        }),
      );
    },
  };
}
