// A zip need not say how its names are encoded. macOS and Linux write UTF-8, and Windows its country's code page.
import { decodeSource } from "../../../../compiler/src/source/decode.ts";
import { composed, isListing, isSource } from "../../../../compiler/src/source/file-kinds.ts";
import { baseName } from "./files.ts";

export interface NamedEntry {
  rawFilename: Uint8Array;
  /** As the zip says, or else in the format's default, code page 437. */
  filename: string;
  filenameUTF8: boolean;
  /** Set when the zip says that the name is UTF-8. */
  bitFlag?: { languageEncodingFlag: boolean };
}

const CODE_PAGES = ["utf-8", "gbk", "big5", "shift_jis", "euc-kr", "ibm866", "windows-1252"];

function decode(encoding: string, bytes: Uint8Array): string | null {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return null;
  }
}

/** Common Chinese characters are pairs of bytes above those of code page 437's accented letters. */
const looksChinese = (bytes: Uint8Array): boolean =>
  /^([^\x80-\xff]|[\xa1-\xf7][\xa1-\xfe])*$/.test(String.fromCharCode(...bytes));

/** Some Chinese names are valid UTF-8 too, and then read as rare letters: those of two bytes that are not these. */
const COMMON_LETTERS = /[\0-\x7f\xa0-ſƠ-ưȘ-țΆ-ώЀ-џҐ-ӿ\u0531-\u06ff\u0800-\u{10ffff}]/gu;

function certainName({ filename, filenameUTF8, rawFilename, bitFlag }: NamedEntry): string | null {
  const name = decode("utf-8", rawFilename);
  if (name === null) return filenameUTF8 ? filename : null;
  const hasRareLetters = composed(name).replace(COMMON_LETTERS, "") !== "";
  return hasRareLetters && looksChinese(rawFilename) && !bitFlag?.languageEncodingFlag ? null : name;
}

/** One code page serves the whole zip: the one that gives names which the project's code uses, if there is one. */
export function decodeNames(entries: NamedEntry[], contents: Uint8Array[]): string[] {
  const certain = entries.map(certainName);
  const doubtful = entries.filter((_, index) => certain[index] === null);
  if (doubtful.length === 0) return certain as string[];

  const code = contents
    .filter((_, index) => isSource(entries[index].filename) || isListing(entries[index].filename))
    .map(decodeSource)
    .join("\n");
  const readAs = (encoding: string): (string | null)[] => doubtful.map((entry) => decode(encoding, entry.rawFilename));
  const standard = doubtful.map(({ filename }) => filename);
  const likeliest = doubtful.every(({ rawFilename }) => looksChinese(rawFilename)) ? [readAs("gbk")] : [];
  const readings = [...likeliest, standard, ...CODE_PAGES.map(readAs)].filter((names) => !names.includes(null));
  const isUsed = (name: string | null): boolean => /\P{ASCII}/u.test(baseName(name!)) && code.includes(baseName(name!));
  const chosen = readings.find((names) => names.some(isUsed)) ?? readings[0];
  return entries.map((entry, index) => certain[index] ?? chosen[doubtful.indexOf(entry)]!);
}
