// Bodies of type multipart/form-data (RFC 7578).
import { OpaBinary } from "../../core/binary.ts";
import { decodeUtf8 } from "../../core/utf8.ts";
import { listOf, NONE, optionOf, type List, type Option } from "../../core/values.ts";

interface Part {
  content: OpaBinary;
  filename: Option<string>;
  headers: List<{ name: string; value: string }>;
  name: string;
}

function parameter(header: string, name: string): string | undefined {
  for (const [, key, quoted, bare] of header.matchAll(/;\s*([\w*-]+)=(?:"([^"]*)"|([^;\s]*))/g)) {
    if (key.toLowerCase() === name) return quoted ?? bare;
  }
  return undefined;
}

function indexOf(bytes: Uint8Array, ascii: string, from: number): number {
  const wanted = Array.from(ascii, (character) => character.charCodeAt(0));
  let at = bytes.indexOf(wanted[0], from);
  while (at >= 0 && !wanted.every((byte, offset) => bytes[at + offset] === byte)) at = bytes.indexOf(wanted[0], at + 1);
  return at;
}

function readPart(bytes: Uint8Array): Part | undefined {
  const gap = indexOf(bytes, "\r\n\r\n", 0);
  if (gap < 0) return undefined;
  const lines = decodeUtf8(bytes.subarray(0, gap)).matchAll(/^([\w-]+):(.*)$/gm);
  const headers = [...lines].map(([, name, value]) => ({ name, value: value.trim() }));
  const disposition = headers.find(({ name }) => name.toLowerCase() === "content-disposition")?.value ?? "";
  return {
    content: new OpaBinary(bytes.slice(gap + 4)),
    filename: optionOf(parameter(disposition, "filename")),
    headers: listOf(headers),
    name: parameter(disposition, "name") ?? "",
  };
}

/** None when the body is of another type, or is cut short. */
export function multipartParts(contentType: string, { bytes }: OpaBinary): Option<List<Part>> {
  const boundary = /^multipart\//i.test(contentType) && parameter(contentType, "boundary");
  let at = boundary ? indexOf(bytes, `--${boundary}`, 0) : -1;
  if (!boundary || at < 0) return NONE;
  const parts: Part[] = [];
  for (at += boundary.length + 2; decodeUtf8(bytes.subarray(at, at + 2)) !== "--";) {
    const end = indexOf(bytes, `\r\n--${boundary}`, at);
    const part = end >= 0 && readPart(bytes.subarray(at, end));
    if (!part) return NONE;
    parts.push(part);
    at = end + boundary.length + 4;
  }
  return { some: listOf(parts) };
}
