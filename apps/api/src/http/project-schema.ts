import { z } from "zod";
import type { FileContent, Project } from "../../../../compiler/src/api.ts";
import { isSource } from "../../../../compiler/src/source/file-kinds.ts";
import { formatBytes, MB } from "../../../../sandbox/src/units.ts";
import { ApiError } from "./api-error.ts";

export interface ProjectLimits {
  sourceBytes: number;
  projectBytes: number;
  files: number;
}

export const defaultProjectLimits: ProjectLimits = { sourceBytes: 2 * MB, projectBytes: 16 * MB, files: 500 };

const MAX_PATH_LENGTH = 255;
const MAX_ENTRIES = 100;

const shortText = z.string().max(10_000);
const base64 = z
  .string()
  .refine((text) => text.length % 4 === 0 && /^[A-Za-z0-9+/]*={0,2}$/.test(text), "This is not valid base64");

const projectSchema = z.object({
  files: z.record(
    z.string(),
    z.union([z.string(), z.object({ base64 })], 'A file is text, or { "base64": "…" } with valid base64'),
    "Expected an object that maps each path to its content",
  ),
  env: z
    .record(z.string().min(1).max(200), shortText)
    .refine((env) => Object.keys(env).length <= MAX_ENTRIES, `The limit is ${MAX_ENTRIES} names`)
    .optional(),
  args: z.array(shortText).max(MAX_ENTRIES).optional(),
});

/** Checks `value` against `schema`; the 400 names the first field at fault. */
export function parseRequest<T>(schema: z.ZodType<T>, value: unknown): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues;
  const place = path.length > 0 ? z.core.toDotPath(path).slice(0, 300) : "The request's body";
  throw new ApiError(400, "bad-request", `${place}: ${message}.`);
}

/** The project in a request's body, without its other fields. Throws a 400 or a 413 `ApiError`. */
export function parseProject(body: unknown, limits: ProjectLimits = defaultProjectLimits): Project {
  const project = parseRequest(projectSchema, body);
  // The schema drops a `__proto__` key, so paths are read from the body: no file may vanish without a word.
  const paths = Object.keys((body as Project).files);
  if (paths.length > limits.files) {
    throw tooLarge(`The project has ${paths.length} files, and the limit is ${limits.files}.`);
  }
  paths.forEach(checkPath);
  checkSize(project, limits);
  return project;
}

function checkPath(path: string): void {
  const fault = pathFault(path);
  if (fault) throw new ApiError(400, "bad-path", `The path ${JSON.stringify(path.slice(0, 300))} ${fault}.`);
}

function pathFault(path: string): string | undefined {
  if (path.length > MAX_PATH_LENGTH) return `is over the limit of ${MAX_PATH_LENGTH} characters`;
  if (/^(\/|[A-Za-z]:\/|stdlib:)/.test(path)) return "must be relative to the project";
  if (/[\\\p{Cc}]/u.test(path)) return "cannot hold a backslash or a control character";
  const part = path.split("/").find((name) => ["", ".", "..", "__proto__"].includes(name));
  return part === undefined ? undefined : `cannot have ${part ? `the part "${part}"` : "an empty part"}`;
}

function checkSize({ files }: Project, limits: ProjectLimits): void {
  let source = 0;
  let total = 0;
  for (const [path, content] of Object.entries(files)) {
    const size = sizeOf(content);
    total += size;
    if (isSource(path)) source += size;
  }
  if (source > limits.sourceBytes) {
    throw tooLarge(
      `The project has ${formatBytes(source)} of Opa source, and the limit is ${formatBytes(limits.sourceBytes)}.`,
    );
  }
  if (total > limits.projectBytes) {
    throw tooLarge(
      `The project takes ${formatBytes(total)} with its resources, and the limit is ${formatBytes(limits.projectBytes)}.`,
    );
  }
}

function sizeOf(content: FileContent): number {
  return typeof content === "string" ? Buffer.byteLength(content) : Buffer.byteLength(content.base64, "base64");
}

function tooLarge(message: string): ApiError {
  return new ApiError(413, "project-too-large", message);
}
