// Each workload is NAME.opa and its twin NAME.js. Both define `work()`, and must return the same number.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import ivm from "isolated-vm";
import type { ProgramMessage } from "../../../compiler/runtime/host-protocol.ts";
import { compile, type Library } from "../../../compiler/src/index.ts";
import { quantity, type Figure } from "../support/figure.ts";
import { createIsolate } from "../support/isolates.ts";
import { loadLibrary } from "../support/library.ts";
import { repeat, singleFile } from "../support/projects.ts";
import { median } from "../support/timing.ts";

const folder = join(import.meta.dirname, "../workloads");
const CALLS = 5;
const ISOLATES = 5;
/** With a server, a call of an unknown function may wait, so the same source compiles to other code. */
const SERVER = 'Server.start(Server.http, {title: "Work", page: function() { <p/> }})';
const START = '$0($1)({ kind: "start", args: [], seed: new Uint8Array(32), headHtml: "" })';

/** Both scripts print an empty line, and then the result of each call. */
function opaScript(source: string, library: Library): string {
  const calls = repeat(CALLS, () => 'println("{work()}")');
  const { program, diagnostics } = compile(singleFile(`${source}\nprintln("")\n${calls}`), library);
  return program?.server.code ?? assert.fail(diagnostics.map(({ message }) => message).join("\n"));
}

function twinScript(source: string): string {
  const print = (code: string): string => `send({ kind: "output", text: ${code} + "\\n" });`;
  return `(send) => () => {\n"use strict";\n${source}\n${print('""')}\n${repeat(CALLS, () => print("work()"))}\n}`;
}

function bestCall(script: string): { milliseconds: number; result: string } {
  const { isolate, context } = createIsolate();
  const lines: { text: string; at: number }[] = [];
  const send = new ivm.Callback((message: ProgramMessage) => {
    if (message.kind === "output") lines.push({ text: message.text, at: performance.now() });
    if (message.kind === "failure") assert.fail(message.failure.message);
  });
  context.evalClosureSync(START, [context.evalSync(script, { reference: true }).derefInto(), send]);
  isolate.dispose();
  assert.equal(lines.length, CALLS + 1);
  const times = lines.slice(1).map(({ at }, index) => at - lines[index].at);
  return { milliseconds: Math.min(...times), result: lines[CALLS].text };
}

function compare(name: string, opa: string, twin: string): Figure {
  const pairs = Array.from({ length: ISOLATES }, () => [bestCall(opa), bestCall(twin)]);
  for (const [ours, theirs] of pairs) assert.equal(ours.result, theirs.result, `The twins of ${name} disagree.`);
  const [ours, theirs] = [0, 1].map((side) => median(pairs.map((pair) => pair[side].milliseconds)));
  const baseline = `Opa: ${quantity(ours, "ms")}; JavaScript: ${quantity(theirs, "ms")}`;
  return { name, value: ours / theirs, unit: "×", target: 1.5, baseline };
}

export function* measureEmittedCode(): Iterable<Figure> {
  const library = loadLibrary();
  for (const file of readdirSync(folder).filter((name) => name.endsWith(".opa"))) {
    const name = basename(file, ".opa");
    const source = readFileSync(join(folder, file), "utf8");
    const twin = twinScript(readFileSync(join(folder, `${name}.js`), "utf8"));
    yield compare(name, opaScript(source, library), twin);
    yield compare(`${name}, in a program with a server`, opaScript(`${source}\n${SERVER}`, library), twin);
  }
}
