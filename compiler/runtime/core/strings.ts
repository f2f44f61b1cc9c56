// Strings. Offsets and lengths count UTF-16 units; characters are code points.
import { arrayOf, fail, listOf, type List } from "./values.ts";

export function stringLength(source: string): number {
  return source.length;
}

export function stringSlice(source: string, start: number, end: number): string {
  return source.slice(start, end);
}

export function stringIndex(source: string, wanted: string): number {
  return source.indexOf(wanted);
}

export function stringSplit(source: string, separator: string): List<string> {
  return listOf(source.split(separator));
}

export function stringJoin(parts: List<string>, separator: string): string {
  return arrayOf(parts).join(separator);
}

export function stringReplace(source: string, wanted: string, replacement: string): string {
  return wanted === "" ? source : source.split(wanted).join(replacement);
}

export function stringRepeat(source: string, count: number): string {
  return source.repeat(Math.max(count, 0));
}

export function stringLower(source: string): string {
  return source.toLowerCase();
}

export function stringUpper(source: string): string {
  return source.toUpperCase();
}

export function stringTrimStart(source: string): string {
  return source.trimStart();
}

export function stringTrimEnd(source: string): string {
  return source.trimEnd();
}

export function stringPadStart(source: string, length: number, padding: string): string {
  return source.padStart(length, padding);
}

export function stringPadEnd(source: string, length: number, padding: string): string {
  return source.padEnd(length, padding);
}

export function stringWords(source: string): List<string> {
  return listOf(source.match(/\S+/g) ?? []);
}

/** Each character as a string of its own. */
export function stringCharacters(source: string): List<string> {
  return listOf([...source]);
}

/** The offset after the first `count` characters. */
export function stringOffsetAfter(source: string, count: number): number {
  let offset = 0;
  for (; count > 0 && offset < source.length; count--) offset += source.codePointAt(offset)! > 0xffff ? 2 : 1;
  return offset;
}

export function stringOfCodePoint(code: number): string {
  return code >= 0 && code <= 0x10ffff ? String.fromCodePoint(code) : fail(`No character has the code ${code}.`);
}

export function stringWithoutAccents(source: string): string {
  return source
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "")
    .normalize("NFC");
}

export function stringQuoted(source: string): string {
  return JSON.stringify(source);
}
