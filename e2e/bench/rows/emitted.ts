// Each workload is NAME.opa and its twin NAME.js. Both define `work()`, and must return the same number.
import assert from "node:assert/strict";
import { fork } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { compile, type Library } from "../../../compiler/src/index.ts";
import { defaultRunLimits } from "../../../sandbox/src/limits.ts";
import { launchRunner } from "../../../sandbox/src/pool/launch-runner.ts";
import { quantity, type Figure } from "../support/figure.ts";
import { loadLibrary } from "../support/library.ts";
import { singleFile } from "../support/projects.ts";
import { workerIn } from "../support/workers.ts";

const folder = join(import.meta.dirname, "../workloads");
const CALLS = 15;
const PAIRS = 4;
const ONE_CALL_A_TIMER = `function again() { Scheduler.sleep(0, function() { println("{work()}"); again() }) }\nagain()`;
/** With a server, a call of an unknown function may wait, so the same source compiles to other code. */
const SERVER = 'Server.start(Server.http, {title: "Work", page: function() { <p/> }})';

function opaScript(source: string, library: Library): string {
  const { program, diagnostics } = compile(singleFile(`${source}\n${ONE_CALL_A_TIMER}`), library);
  return program?.server.code ?? assert.fail(diagnostics.map(({ message }) => message).join("\n"));
}

/** The best call of each side, in two new processes that take turns. */
async function bestCalls(opa: string, twin: string): Promise<[ours: number, theirs: number]> {
  const entry = join(import.meta.dirname, "emitted-isolate.ts");
  using isolate = workerIn(launchRunner({ entry, stackBytes: defaultRunLimits.stackBytes }), opa);
  using node = workerIn(fork(join(import.meta.dirname, "emitted-twin.ts"), { execArgv: [], env: {} }), twin);
  let best: [number, number] = [Infinity, Infinity];
  for (let call = 0; call < CALLS; call++) {
    const [ours, theirs] = [await isolate.call(), await node.call()];
    assert.equal(ours.result, theirs.result, "The twins disagree.");
    best = [Math.min(best[0], ours.milliseconds), Math.min(best[1], theirs.milliseconds)];
  }
  return best;
}

async function compare(name: string, opa: string, twin: string): Promise<Figure> {
  const pairs: number[][] = [];
  while (pairs.length < PAIRS) pairs.push(await bestCalls(opa, twin));
  const [ours, theirs] = [0, 1].map((side) => Math.min(...pairs.map((pair) => pair[side])));
  const baseline = `Opa: ${quantity(ours, "ms")}; plain Node: ${quantity(theirs, "ms")}`;
  return { name, value: ours / theirs, unit: "×", target: 1.3, baseline };
}

export async function* measureEmittedCode(): AsyncIterable<Figure> {
  const library = loadLibrary();
  for (const file of readdirSync(folder).filter((name) => name.endsWith(".opa"))) {
    const name = basename(file, ".opa");
    const source = readFileSync(join(folder, file), "utf8");
    const twin = readFileSync(join(folder, `${name}.js`), "utf8");
    yield await compare(name, opaScript(source, library), twin);
    yield await compare(`${name}, in a program with a server`, opaScript(`${source}\n${SERVER}`, library), twin);
  }
}
