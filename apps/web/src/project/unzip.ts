// Reads a zip. It is loaded only when one is imported.
import { Uint8ArrayReader, Uint8ArrayWriter, ZipReader } from "@zip.js/zip.js/lib/zip-core-native.js";
import { isClutter } from "../../../../compiler/src/source/file-kinds.ts";
import { Allowance } from "./allowance.ts";
import type { RawFile } from "./archive.ts";
import { decodeNames } from "./zip-names.ts";

const slashed = (path: string): string => path.replaceAll("\\", "/").replace(/^\.\//, "");

export async function unzip(name: string, archive: Uint8Array): Promise<RawFile[]> {
  const damaged = (): never => {
    throw new Error(`${name} is not a zip file, or it is damaged.`);
  };
  // Names are checked later, with a message that says which one is at fault.
  const options = { useWebWorkers: false, checkSignature: true, filenameValidation: "tolerant" } as const;
  const entries = await new ZipReader(new Uint8ArrayReader(archive), options).getEntries().catch(damaged);
  const wanted = entries.flatMap((entry) => {
    const path = slashed(entry.filename);
    return entry.directory || path.endsWith("/") || isClutter(path) ? [] : [entry];
  });
  if (wanted.some(({ encrypted }) => encrypted)) throw new Error(`${name} has a password. Zip it again without one.`);
  const allowance = new Allowance();
  for (const entry of wanted) allowance.take(Math.max(entry.uncompressedSize, entry.compressedSize));

  const contents: Uint8Array[] = [];
  for (const entry of wanted) contents.push(await entry.getData(new Uint8ArrayWriter()).catch(damaged));
  return decodeNames(wanted, contents).map((path, index) => ({ path: slashed(path), bytes: contents[index] }));
}
