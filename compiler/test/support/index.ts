import { readFileSync } from "node:fs";
import { deserialize } from "node:v8";
import { runInNewContext } from "node:vm";
import { createMemoryEngine } from "../../../sandbox/src/database/memory-engine.ts";
import { check, compile } from "../../src/index.ts";

let library;

/** The library as `node scripts/build-library.ts` last built it. */
export function loadLibrary() {
  return (library ??= deserialize(readFileSync(new URL("../../../dist/library.bin", import.meta.url))));
}

/** Takes the source of main.opa, or a project. */
export function projectOf(source) {
  return typeof source === "string" ? { files: { "main.opa": source } } : source;
}

export function checkSource(source) {
  return check(projectOf(source), loadLibrary());
}

export function errorsOf(source) {
  return checkSource(source).diagnostics.filter(({ severity }) => severity === "error");
}

export function renderDiagnostics(diagnostics) {
  return diagnostics
    .map(({ severity, code, path, range: { start }, message, hints }) =>
      [`${severity}[${code}] ${path}:${start.line}:${start.column}`, message, ...hints].join("\n  "),
    )
    .join("\n");
}

export function compileSource(source) {
  const { program, diagnostics } = compile(projectOf(source), loadLibrary());
  if (!program) throw new Error(renderDiagnostics(diagnostics));
  return program;
}

/** Evaluates a server script in a bare context, which like an isolate has only the ECMAScript built-ins. */
export function loadServer(program) {
  const sandbox = { console: undefined };
  const entry = runInNewContext(program.server.code, sandbox, { filename: "server.js" });
  const copyIn = runInNewContext(`(${copy})`, sandbox);
  return (send) => {
    const receive = entry((message) => send(structuredClone(message)));
    return (message) => receive(copyIn(message));
  };
}

// Runs inside the context, so that what it makes has that context's prototypes.
function copy(value) {
  if (typeof value !== "object" || value === null) return value;
  if (ArrayBuffer.isView(value)) return Uint8Array.from(value);
  return Array.isArray(value)
    ? Array.from(value, copy)
    : Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copy(item)]));
}

/**
 * Runs a program's top level, and its timers in order without waiting for them.
 * Resolves to its output, logs, database commands and first failure.
 */
export async function runProgram(
  source,
  { database = createMemoryEngine().open("test", { maxBytes: Infinity }) } = {},
) {
  const result = { output: "", logs: [], commands: [], failure: undefined };
  const timers = new Map();
  const queries = [];
  let now = 0;
  const receive = loadServer(compileSource(source))((message) => {
    if (message.kind === "output") result.output += message.text;
    if (message.kind === "log") result.logs.push(message);
    if (message.kind === "failure") result.failure ??= message.failure;
    if (message.kind === "setTimer") timers.set(message.id, now + message.milliseconds);
    if (message.kind === "clearTimer") timers.delete(message.id);
    if (message.kind === "database") queries.push(message);
  });
  receive({
    kind: "start",
    args: projectOf(source).args ?? [],
    seed: crypto.getRandomValues(new Uint8Array(32)),
    headHtml: "",
  });

  while (!result.failure && (queries.length > 0 || timers.size > 0)) {
    if (queries.length > 0) {
      const { id, command } = queries.shift();
      result.commands.push(command);
      receive({
        kind: "reply",
        id,
        ...(await database.execute(command).then(
          (value) => ({ value }),
          ({ message }) => ({ error: message }),
        )),
      });
    } else {
      const [id, due] = [...timers].reduce((first, timer) => (timer[1] < first[1] ? timer : first));
      timers.delete(id);
      now = due;
      receive({ kind: "timer", id });
    }
  }
  return result;
}

/** What a program prints. It must not fail. */
export async function outputOf(source, options?) {
  const { output, failure } = await runProgram(source, options);
  if (failure) throw new Error(`${failure.message}\nafter printing:\n${output}\n${failure.stack}`);
  return output;
}
