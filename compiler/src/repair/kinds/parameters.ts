// Arguments and parameters in the wrong order, and a parameter that is left out.
import { createDiagnostic } from "../../diagnostics/diagnostic.ts";
import * as messages from "../../diagnostics/messages/slips.ts";
import type { Span } from "../../source/source-file.ts";
import { COST, repairOf, type Repair } from "../repair.ts";
import { is, isSwap, type Scene, type SuspectOf } from "../scene.ts";
import { textAt, withParentheses } from "../text.ts";

const MAX_ITEMS = 5;

/** Neighbours first. */
function pairsOf<Item>(items: Item[]): [Item, Item][] {
  const pairs: [Item, Item][] = [];
  for (let gap = 1; gap < items.length && items.length <= MAX_ITEMS; gap++)
    for (let index = gap; index < items.length; index++) pairs.push([items[index - gap], items[index]]);
  return pairs;
}

const hasTypeErrors = ({ symptoms }: Scene): boolean =>
  symptoms.some(({ conflict, diagnostic }) => conflict || /field|variant|not-a-function/.test(diagnostic.code));

/** The calls whose order can be the slip, each with its function's definition if that is a suspect too. */
function* suspectCalls(scene: Scene): Generator<{ call: SuspectOf<"call">; definition?: SuspectOf<"lambda"> }> {
  const lambdas = scene.expressions("lambda").filter(({ parent }) => parent?.parent === null);
  for (const call of hasTypeErrors(scene) ? scene.expressions("call") : []) {
    const { node, file } = call;
    const symbol = scene.analysis.resolution.symbols.get(node.callee);
    if (node.callee.kind === "hook" || !symbol) continue;
    // The library's functions have their types written, so a swap in a call of one shows in that call.
    if (!symbol.declaration?.fromLibrary || scene.symptomsIn(file, node).length > 0)
      yield { call, definition: lambdas.find(({ owner }) => owner.symbol === symbol) };
  }
}

/** Above 0 if a swap gives parameters the arguments that are named after them, and below if it takes them away. */
function namesGained(args: string[], parameters: string[]): number {
  const name = (code: string): string => /\w*(?= *:|$)/.exec(code)![0];
  const fit = (arg: number, parameter: number): number =>
    Number(name(args[arg]) !== "" && name(parameters[parameter]).startsWith(name(args[arg])));
  return fit(0, 1) + fit(1, 0) - fit(0, 0) - fit(1, 1);
}

function costOfOrder(scene: Scene, { file, node }: SuspectOf<"call">): number {
  const inside = scene.symptomsIn(file, node);
  return inside.some(isSwap) ? COST.ownFix : inside.length > 0 ? COST.likely : COST.lastResort - 0.5;
}

export function* swappedArguments(scene: Scene): Generator<Repair> {
  for (const { call, definition } of suspectCalls(scene)) {
    const { node, file } = call;
    const uses = scene.analysis.resolution.occurrences.filter(({ symbol }) => symbol === definition?.owner.symbol);
    for (const pair of pairsOf(node.args)) {
      // Moving one argument to the other end is likelier than swapping the two ends.
      const usual = costOfOrder(scene, call) + (node.args.indexOf(pair[1]) - node.args.indexOf(pair[0]) > 1 ? 0.4 : 0);
      const [a, b] = pair.map((arg) => withParentheses(file, arg));
      const span = { start: a.start, end: b.end };
      const message = messages.swappedArguments(textAt(file, node.callee), [a, b], file.source);
      const parameters = pair.flatMap((arg) => definition?.node.parameters[node.args.indexOf(arg)] ?? []);
      if (!definition || parameters.length < 2) {
        yield repairOf(call, span, message, usual);
        continue;
      }
      const { source } = definition.file;
      const gain = namesGained(
        [textAt(file, a), textAt(file, b)],
        parameters.map((one) => textAt(definition.file, one)),
      );
      const cost = gain > 0 ? COST.ownFix - 0.1 : gain < 0 ? COST.possible : usual;
      if (uses.length > 1) {
        yield repairOf(call, span, message, cost);
        continue;
      }
      // With one call, nothing tells whether it or the definition is the slip.
      const repair = repairOf(
        call,
        span,
        messages.eitherOrder(definition.owner.symbol.name, message, parameters, source),
        cost,
      );
      const other = messages.swappedParameters(null, null, parameters, source);
      repair.diagnostic.fixes.push(...createDiagnostic(source, parameters[0], other).fixes);
      yield repair;
    }
  }
}

/** Other languages put the collection first, where Opa's library has it last. */
export function* rotatedArguments(scene: Scene): Generator<Repair> {
  for (const { call } of suspectCalls(scene)) {
    const { node, file } = call;
    if (node.args.length < 3 || scene.symptomsIn(file, node).length === 0) continue;
    const args = node.args.map((arg) => withParentheses(file, arg));
    for (const cut of [1, args.length - 1]) {
      const order = [...args.slice(cut), ...args.slice(0, cut)];
      const message = messages.reorderedArguments(textAt(file, node.callee), args, order, file.source);
      yield repairOf(call, { start: args[0].start, end: args.at(-1)!.end }, message, costOfOrder(scene, call) + 0.2);
    }
  }
}

function nameOf({ parent }: SuspectOf<"lambda">): string | null {
  return parent?.node.kind === "binding" && parent.node.pattern.kind === "variable"
    ? parent.node.pattern.name.text
    : null;
}

/** Whether the line of an error names the function, or the error is in the call that it is written in. */
function isInvolved(suspect: SuspectOf<"lambda">, scene: Scene): boolean {
  const name = nameOf(suspect);
  if (name === null) return suspect.distance < 2;
  const isCallee = ({ conflict }: Scene["symptoms"][number]): boolean =>
    conflict?.reason.kind === "argument" && conflict.reason.site.symbol?.name === name;
  return scene.symptoms.some((one) => isCallee(one) || textAt(one.file, one.line).split(/\W+/).includes(name));
}

export function* swappedParameters(scene: Scene): Generator<Repair> {
  if (!hasTypeErrors(scene)) return;
  for (const suspect of scene.expressions("lambda")) {
    const { node, file, parent } = suspect;
    if (node.parameters.length < 2 || !isInvolved(suspect, scene)) continue;
    const caller = is(parent, "call") ? textAt(file, parent.node.callee) : null;
    // One call in the wrong order is the call's slip, and several are the function's.
    const calls = new Set(
      scene.symptoms.flatMap(({ conflict }) =>
        conflict?.reason.kind === "argument" && conflict.reason.site.symbol === suspect.owner.symbol
          ? [conflict.reason.site]
          : [],
      ),
    );
    const cost = caller ? COST.likely + 0.1 : calls.size > 1 ? COST.evident : COST.likely + 0.4;
    for (const [a, b] of pairsOf<Span>(node.parameters)) {
      const message = messages.swappedParameters(nameOf(suspect), caller, [a, b], file.source);
      yield repairOf(suspect, { start: a.start, end: b.end }, message, cost);
    }
  }
}

export function* missingParameters(scene: Scene): Generator<Repair> {
  const unknown = scene.symptoms.filter(({ diagnostic }) => diagnostic.code === "unknown-name");
  const counts = scene.symptoms.filter(
    ({ diagnostic, conflict }) => diagnostic.code === "argument-count" || conflict?.actual.includes("->"),
  );
  if (counts.length === 0) return;
  for (const suspect of scene.expressions("lambda")) {
    const { node, file } = suspect;
    const { parameters } = node;
    const name = nameOf(suspect);
    const uses = counts.filter((one) =>
      name === null ? one.span.start === node.start : one.written.split("(")[0].split(".").at(-1) === name,
    );
    const open = file.source.text.indexOf("()", node.start - 1) + 1;
    if (
      uses.length === 0 ||
      parameters.length >= MAX_ITEMS ||
      (parameters.length === 0 && (open === 0 || open > node.body.start))
    )
      continue;
    const inside = scene.symptomsIn(file, node);
    const used = unknown.find((one) => inside.includes(one))?.written;
    const isHandler = uses.some(({ conflict }) => conflict?.reason.kind === "handler");
    // Without a name in the body to go by, one call with too many arguments is the likelier slip.
    const mustClear = used === undefined && isHandler ? 1 : 2;
    const head =
      parameters.length > 0
        ? { start: parameters[0].start, end: parameters.at(-1)!.end }
        : { start: open - 1, end: open + 1 };
    const added = used ?? (isHandler ? "_event" : "_");
    const places =
      parameters.length === 0
        ? [{ at: open, text: added }]
        : [{ at: head.end, text: `, ${added}` }, ...parameters.map(({ start }) => ({ at: start, text: `${added}, ` }))];
    for (const [index, { at, text }] of places.entries()) {
      const message = messages.missingParameter(name, used ?? null, isHandler, at, text);
      yield repairOf(suspect, head, message, COST.evident + index / 10, { mustClear });
    }
  }
}
