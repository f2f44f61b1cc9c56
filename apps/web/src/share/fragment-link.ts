// A link that carries its project: `#project=1.DATA`, where 1 is the version and DATA is gzipped JSON in base64url.
import type { Project } from "../../../../compiler/src/api.ts";
import { pathRefusal } from "../project/files.ts";
import { MAX_TITLE_LENGTH, type SharedProject } from "./shared-project.ts";

const PREFIX = "#project=";
const VERSION = "1";
/** Chromium opens no address over 2 MB, and Firefox none over 1 MB. */
const MAX_FRAGMENT_LENGTH = 1_000_000;
const MAX_UNPACKED_MB = 8;
const MAX_FILES = 500;
const DAMAGED = "The project in this link is damaged. The link was probably cut short when it was copied.";

export function isProjectFragment(hash: string): boolean {
  return hash.startsWith(PREFIX);
}

/** With its `#`. Rejects when the project is too large for a link that could be opened again. */
export async function fragmentOf({ files, env, args, title, path }: SharedProject): Promise<string> {
  const json = new Blob([JSON.stringify({ files, env, args, title, path })]);
  const tooLarge = new Error("This project is too large to fit in a link. Use the short link instead.");
  if (json.size > MAX_UNPACKED_MB * 2 ** 20) throw tooLarge;
  const packed = new Uint8Array(
    await new Response(json.stream().pipeThrough(new CompressionStream("gzip"))).arrayBuffer(),
  );
  const base64 = btoa(Array.from(packed, (byte) => String.fromCharCode(byte)).join(""));
  const fragment = `${PREFIX}${VERSION}.${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
  if (fragment.length > MAX_FRAGMENT_LENGTH) throw tooLarge;
  return fragment;
}

/** Rejects with a message for the user. */
export async function projectOfFragment(hash: string): Promise<SharedProject> {
  const [, version, data] = /^(\d+)\.([\w-]*)/.exec(hash.slice(PREFIX.length)) ?? [];
  if (version === undefined) throw new Error(DAMAGED);
  if (version !== VERSION) throw new Error("This link was made by a newer version of the playground than this one.");
  let value: unknown;
  try {
    const bytes = Uint8Array.from(atob(data.replaceAll("-", "+").replaceAll("_", "/")), (sign) => sign.charCodeAt(0));
    value = JSON.parse(await unpack(bytes));
  } catch (cause) {
    throw cause instanceof RangeError ? cause : new Error(DAMAGED, { cause });
  }
  if (!isProject(value)) throw new Error("This link does not hold a valid project.");
  const { files, env, args, title, path }: SharedProject = value;
  return {
    files,
    ...(env && { env }),
    ...(args && { args }),
    ...(isText(title) && { title: title.slice(0, MAX_TITLE_LENGTH) }),
    ...(isText(path) && { path }),
  };
}

/** Stops at the limit, however much more the data would unpack to. */
async function unpack(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  // A decompressor unpacks each piece whole, so the pieces are small.
  const piece = 4096;
  let offset = 0;
  const packed = new ReadableStream<BufferSource>({
    pull: (stream) =>
      offset < bytes.length ? stream.enqueue(bytes.subarray(offset, (offset += piece))) : stream.close(),
  });
  const reader = packed.pipeThrough(new DecompressionStream("gzip")).getReader();
  const chunks: BlobPart[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > MAX_UNPACKED_MB * 2 ** 20) {
      await reader.cancel();
      throw new RangeError(`The project in this link unpacks to more than the limit of ${MAX_UNPACKED_MB} MB.`);
    }
    chunks.push(next.value);
  }
  return new Blob(chunks).text();
}

export function isProject(value: unknown): value is Project {
  if (!isObject(value) || !isObject(value.files)) return false;
  const { files, env = {}, args = [] } = value;
  const entries = Object.entries(files);
  return (
    entries.length <= MAX_FILES &&
    entries.every(([path, content]) => pathRefusal(path, []) === undefined && isContent(content)) &&
    isObject(env) &&
    Object.values(env).every(isText) &&
    Array.isArray(args) &&
    args.every(isText)
  );
}

function isContent(content: unknown): boolean {
  if (!isObject(content)) return isText(content);
  const { base64 } = content;
  return isText(base64) && base64.length % 4 === 0 && /^[A-Za-z0-9+/]*={0,2}$/.test(base64);
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function isText(value: unknown): value is string {
  return typeof value === "string";
}
