import { z } from "zod";
import type { FileContent, Project } from "../../../../compiler/src/api.ts";
import { ApiError } from "../http/api-error.ts";
import { parseProject, parseRequest, type ProjectLimits } from "../http/project-schema.ts";
import type { RunRegistry } from "./run-registry.ts";

export interface ParsedRunRequest {
  project: Project;
  replaces?: string;
  keepData?: boolean;
  record?: boolean;
}

const rerunSchema = z.object({
  replaces: z.string().max(100).optional(),
  keepData: z.boolean().optional(),
  record: z.boolean().optional(),
});
const inherited = z.object({ inherit: z.literal(true) });
const isInherited = (content: unknown): boolean => typeof content === "object" && inherited.safeParse(content).success;

/** The body of `POST /api/runs`, with inherited files filled in from the replaced run. */
export function parseRunRequest(body: unknown, runs: RunRegistry, limits: ProjectLimits): ParsedRunRequest {
  const rerun = parseRequest(rerunSchema, body);
  const { files } = body as { files?: unknown };
  const entries = Object.entries(typeof files === "object" && !Array.isArray(files) ? (files ?? {}) : {});
  if (!entries.some(([, content]) => isInherited(content))) return { ...rerun, project: parseProject(body, limits) };

  if (rerun.replaces === undefined) {
    throw new ApiError(400, "bad-request", "A file can be inherited only from the run that `replaces` names.");
  }
  const earlier = runs.get(rerun.replaces).project.files;
  const inherit = (path: string): FileContent => {
    if (Object.hasOwn(earlier, path)) return earlier[path];
    throw new ApiError(404, "file-not-found", `The replaced run has no file ${JSON.stringify(path)} to inherit.`);
  };
  const whole = entries.map(([path, content]) => [path, isInherited(content) ? inherit(path) : content]);
  return { ...rerun, project: parseProject({ ...(body as object), files: Object.fromEntries(whole) }, limits) };
}
