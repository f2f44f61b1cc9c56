import { readFileSync } from "node:fs";
import { deserialize } from "node:v8";
import { runInNewContext } from "node:vm";
import { createMemoryEngine } from "../../../sandbox/src/database/memory-engine.ts";
import { LocalHost } from "../../../sandbox/src/host/local-host.ts";
import { ProgramLink } from "../../../sandbox/src/program-link.ts";
import type { HostReport } from "../../../sandbox/src/runner-protocol.ts";
import type { DatabaseCommand } from "../../runtime/database-protocol.ts";
import type { Failure, HostMessage, ProgramMessage, ServerEntry } from "../../runtime/host-protocol.ts";
import { check, compile, type CompiledProgram, type Diagnostic, type Library, type Project } from "../../src/index.ts";
import { InstantTimers } from "./instant-timers.ts";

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
  { database = createMemoryEngine().open("test", { maxBytes: Infinity }), hasOlderData = false } = {},
) {
  const result = {
    output: "",
    logs: [] as ProgramMessage[],
    commands: [] as DatabaseCommand[],
    failure: undefined as Failure | undefined,
  };
  const project = projectOf(source);
  const ended = Promise.withResolvers<void>();
  const link = new ProgramLink((message) => host.deliver(message), project.files);
  let timers: InstantTimers;
  const host = new LocalHost({
    entry: loadServer(compileSource(source)),
    database: { execute: (command) => (result.commands.push(command), database.execute(command)) },
    createTimers: (onDue) => (timers = new InstantTimers(onDue)),
    // By the next round of the event loop, the link has passed on any answer that it holds.
    onIdle: () => setImmediate(() => host.isIdle && !timers.fireNext() && ended.resolve()),
    hasOlderData,
    report,
  });

  function report(message: HostReport) {
    if (message.kind === "event") {
      const { event } = message;
      if (event.kind === "output") result.output += event.text;
      if (event.kind === "log") result.logs.push({ kind: "log", level: event.level, text: event.text });
    } else if (message.kind === "failure") {
      result.failure ??= { message: message.error.message, stack: message.stack };
      ended.resolve();
    } else if (message.kind === "finished") {
      ended.resolve();
    } else if (message.kind === "fetch" || message.kind === "response") {
      link.receive(message);
    }
  }

  host.start(project.args ?? []);
  await ended.promise;
  host.halt();
  link.close("The test has ended.");
  return result;
}

/** What a program prints. It must not fail. */
export async function outputOf(source: Source, options?: Parameters<typeof runProgram>[1]) {
  const { output, failure } = await runProgram(source, options);
  if (failure) throw new Error(`${failure.message}\nafter printing:\n${output}\n${failure.stack}`);
  return output;
}
