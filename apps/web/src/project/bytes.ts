import type { FileContent, Project } from "../../../../compiler/src/api.ts";
import { decodeSource } from "../../../../compiler/src/source/decode.ts";
import { isListing, isSource } from "../../../../compiler/src/source/file-kinds.ts";

const strictUtf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
const CHUNK = 0x8000;

export function bytesOf(content: FileContent): Uint8Array<ArrayBuffer> {
  if (typeof content === "string") return new TextEncoder().encode(content);
  return Uint8Array.from(atob(content.base64), (character) => character.charCodeAt(0));
}

/** Sources become text whatever their encoding. A resource that is not UTF-8 keeps its bytes. */
export function contentOf(path: string, bytes: Uint8Array): FileContent {
  if (isSource(path) || isListing(path)) return decodeSource(bytes);
  try {
    if (!bytes.includes(0)) return strictUtf8.decode(bytes);
  } catch {
    // Not UTF-8.
  }
  let binary = "";
  for (let start = 0; start < bytes.length; start += CHUNK) {
    binary += String.fromCharCode(...bytes.subarray(start, start + CHUNK));
  }
  return { base64: btoa(binary) };
}

/** The project with every source as text: a link may carry one as base64. */
export function withSourcesDecoded(project: Project): Project {
  const entries = Object.entries(project.files).map(([path, content]) => [
    path,
    isSource(path) && typeof content !== "string" ? contentOf(path, bytesOf(content)) : content,
  ]);
  return { ...project, files: Object.fromEntries(entries) };
}
