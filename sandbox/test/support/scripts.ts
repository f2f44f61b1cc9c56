// Programs that speak the host protocol directly, so that they can do what no compiled Opa program would.
import type { CompiledProgram } from "../../../compiler/src/api.ts";

/** `handlers` maps each kind of host message to JavaScript, which sees `message`, `send` and `state`. */
export function serverScript(handlers: Record<string, string>): string {
  const cases = Object.entries(handlers).map(([kind, code]) => `if (message.kind === "${kind}") { ${code} }`);
  return `(send) => { const state = {}; return (message) => { ${cases.join("\n")} }; }`;
}

export function programOf(code: string): CompiledProgram {
  const map = JSON.stringify({ version: 3, sources: [], names: [], mappings: "" });
  return { server: { code, map, ownLines: { first: 1, last: 0 } }, client: null, paths: [] };
}

export const STARTED = `send({ kind: "started" });`;
export const SERVING = `send({ kind: "serving" }); ${STARTED}`;
export const print = (expression: string) => `send({ kind: "output", text: String(${expression}) });`;
export const respond = (body: string, headers = "[]") =>
  `send({ kind: "response", id: message.id, status: 200, headers: ${headers}, body: ${body} });`;
export const command = (fields: string, id = "1") =>
  `send({ kind: "database", id: ${id}, command: { collection: "things", filter: {}, ${fields} } });`;
export const store = (value: string, key = "1") =>
  command(`operation: "replaceOne", filter: { _id: ${key} }, replacement: { value: ${value} }, upsert: true`);
