import { readFileSync } from "node:fs";
import { deserialize } from "node:v8";
import { runInNewContext } from "node:vm";
import { createMemoryEngine } from "../../../sandbox/src/database/memory-engine.ts";
import type { DatabaseCommand } from "../../runtime/database-protocol.ts";
import type { Failure, HostMessage, ProgramMessage, ServerEntry } from "../../runtime/host-protocol.ts";
import { check, compile, type CompiledProgram, type Diagnostic, type Library, type Project } from "../../src/index.ts";

type Source = string | Project;

let library: Library | undefined;

/** The library as `node scripts/build-library.ts` last built it. */
export function loadLibrary(): Library {
  return (library ??= deserialize(readFileSync(new URL("../../../dist/library.bin", import.meta.url))));
}

/** Takes the source of main.opa, or a project. */
export function projectOf(source: Source): Project {
  return typeof source === "string" ? { files: { "main.opa": source } } : source;
}

export function checkSource(source: Source) {
  return check(projectOf(source), loadLibrary());
}

export function errorsOf(source: Source) {
  return checkSource(source).diagnostics.filter(({ severity }) => severity === "error");
}

export function renderDiagnostics(diagnostics: Diagnostic[]) {
  return diagnostics
    .map(({ severity, code, path, range: { start }, message, hints }) =>
      [`${severity}[${code}] ${path}:${start.line}:${start.column}`, message, ...hints].join("\n  "),
    )
    .join("\n");
}

export function compileSource(source: Source) {
  const { program, diagnostics } = compile(projectOf(source), loadLibrary());
  if (!program) throw new Error(renderDiagnostics(diagnostics));
  return program;
}

/** Evaluates a server script in a bare context, which like an isolate has only the ECMAScript built-ins. */
export function loadServer(program: CompiledProgram): ServerEntry {
  const sandbox = { console: undefined };
  const entry: ServerEntry = runInNewContext(program.server.code, sandbox, { filename: "server.js" });
  const copyIn: (message: HostMessage) => HostMessage = runInNewContext(`(${copy})`, sandbox);
  return (send) => {
    const receive = entry((message) => send(structuredClone(message)));
    return (message) => receive(copyIn(message));
  };
}

// Runs inside the context, so that what it makes has that context's prototypes.
function copy(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (ArrayBuffer.isView(value)) return Uint8Array.from(value as Uint8Array);
  return Array.isArray(value)
    ? Array.from(value, copy)
    : Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copy(item)]));
}

/**
 * Runs a program's top level, and its timers in order without waiting for them.
 * Resolves to its output, logs, database commands and first failure.
 */
export async function runProgram(
  source: Source,
  { database = createMemoryEngine().open("test", { maxBytes: Infinity }) } = {},
) {
  const result = {
    output: "",
    logs: [] as ProgramMessage[],
    commands: [] as DatabaseCommand[],
    failure: undefined as Failure | undefined,
  };
  const timers = new Map<number, number>();
  const queries: { id: number; command: DatabaseCommand }[] = [];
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
      const { id, command } = queries.shift()!;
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
export async function outputOf(source: Source, options?: Parameters<typeof runProgram>[1]) {
  const { output, failure } = await runProgram(source, options);
  if (failure) throw new Error(`${failure.message}\nafter printing:\n${output}\n${failure.stack}`);
  return output;
}
