// playground.json, which carries a project's `env` and `args` in a zip or a folder. The IDE reads it with this too.
import type { Project } from "../../../compiler/src/api.ts";
import { decodeSource } from "../../../compiler/src/source/decode.ts";

export const SETTINGS_FILE = "playground.json";
const VERSION = 1;

export type ProjectSettings = Required<Pick<Project, "env" | "args">>;

/** `problem` is a message for the user. */
export type SettingsReading = { settings: ProjectSettings } | { problem: string };

export function writeSettingsFile({ env, args }: ProjectSettings): string {
  return JSON.stringify({ version: VERSION, env, args }, null, 2);
}

export function readSettingsFile(bytes: Uint8Array): SettingsReading {
  try {
    return { settings: settingsOf(parse(decodeSource(bytes))) };
  } catch (error) {
    return { problem: `${SETTINGS_FILE} was not applied: ${(error as Error).message}.` };
  }
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Error(`it is not valid JSON (${(error as Error).message})`, { cause: error });
  }
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

function settingsOf(json: unknown): ProjectSettings {
  if (!isObject(json)) throw new Error('it should be an object, such as {"version": 1, "env": {}, "args": []}');
  const { version = VERSION, env = {}, args = [], ...others } = json;
  if (version !== VERSION) throw new Error(`its version is ${JSON.stringify(version)}, and this playground reads 1`);
  const [unknown] = Object.keys(others);
  if (unknown !== undefined && !("version" in json && "env" in json && "args" in json)) {
    throw new Error(`it has a field ${JSON.stringify(unknown)}, and the fields are "version", "env" and "args"`);
  }
  if (!isObject(env)) throw new Error('"env" should be an object, such as {"DEBUG": "1"}');
  const odd = Object.keys(env).find((name) => typeof env[name] !== "string");
  if (odd !== undefined) throw new Error(`the value of ${JSON.stringify(odd)} in "env" should be in quotes`);
  if (!Array.isArray(args) || !args.every((arg) => typeof arg === "string")) {
    throw new Error('"args" should be a list of strings, such as ["--title", "My wiki"]');
  }
  return { env: env as ProjectSettings["env"], args };
}
