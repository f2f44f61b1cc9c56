// Calls that are not written as calls: `now` for `now()`, `double 2` and `items.length`.
import { callForHandler } from "../../diagnostics/messages/conversions.ts";
import * as messages from "../../diagnostics/messages/miscalls.ts";
import { reorderedArguments } from "../../diagnostics/messages/slips.ts";
import { targetOf, type ValueSymbol } from "../../model/symbols.ts";
import { find, type FunctionType } from "../../model/type.ts";
import { isFunction } from "../../model/typing.ts";
import type { Span } from "../../source/source-file.ts";
import { amended, COST, repairAt, repairOf, type Repair } from "../repair.ts";
import { is, type Scene, type Suspect } from "../scene.ts";
import { codeOf, endOfCode, isSameSpan, linesFrom, textAt } from "../text.ts";
import { COMMON_MODULES, membersLike } from "./foreign-names.ts";

function signatureOf(scene: Scene, symbol: ValueSymbol | undefined): FunctionType | null {
  const type = symbol && scene.analysis.typing.types.get(targetOf(symbol));
  const found = type && find(type);
  return found?.kind === "function" ? found : null;
}

const MAX_ALIAS = 100;

export function* uncalledFunctions(scene: Scene): Generator<Repair> {
  if (!scene.symptoms.some(({ diagnostic }) => diagnostic.message.includes("-> "))) return;
  for (const suspect of scene.expressions("variable", "field")) {
    const { node, parent, file } = suspect;
    if (is(parent, "call") && parent.node.callee === node) continue;
    const isReported = scene.symptomsIn(file, node).some(({ conflict }) => conflict?.actual.startsWith("-> "));
    const symbol = scene.analysis.resolution.symbols.get(node);
    const isAccessor = !symbol && node.kind === "field" && node.name.text === "get";
    if (!isReported && !isAccessor && signatureOf(scene, symbol)?.parameters.length !== 0) continue;
    const alias =
      symbol?.aliasOf && symbol.file === file.source
        ? /^\s*=\s*([\w.]+)/.exec(file.source.text.slice(symbol.span.end, symbol.span.end + MAX_ALIAS))
        : null;
    if (symbol && alias) {
      const end = symbol.span.end + alias[0].length;
      yield repairOf(
        suspect,
        { start: end - alias[1].length, end },
        messages.notCalled(alias[1], end),
        COST.ownFix - 0.5,
      );
    }
    // In `now = Date.now`, the slip is there and not where `now` is used.
    const isOriginal = !symbol || isFunction(scene.analysis.typing, targetOf(symbol));
    const cost = !isOriginal ? COST.possible : isReported ? COST.ownFix : COST.likely;
    yield repairOf(suspect, node, messages.notCalled(textAt(file, node), node.end), cost);
  }
}

function isHandler({ node, parent }: Suspect): boolean {
  return is(parent, "xhtml") && parent.node.attributes.some(({ role, value }) => role === "handler" && value === node);
}

/** `onclick={save()}`, and `List.map(row(), items)` */
export function* calledTooSoon(scene: Scene): Generator<Repair> {
  if (
    !scene.symptoms.some(
      ({ diagnostic, conflict }) => diagnostic.code === "argument-count" || conflict?.expected.includes("->"),
    )
  )
    return;
  for (const suspect of scene.expressions("call")) {
    const { node, parent, file } = suspect;
    const isArgument = is(parent, "call") && parent.node.callee !== node;
    const isMadeUp = (arg: Span): boolean =>
      scene.symptomsIn(file, arg).some(({ diagnostic }) => diagnostic.code === "unknown-name");
    if ((!isHandler(suspect) && !isArgument) || !node.args.every(isMadeUp) || scene.symptomsIn(file, node).length === 0)
      continue;
    const message = messages.calledTooSoon(
      textAt(file, node.callee),
      { start: node.callee.end, end: node.end },
      isHandler(suspect),
    );
    yield repairOf(suspect, node, message, COST.likely);
  }
}

function lookUp({ analysis: { resolution }, library }: Scene, path: string): ValueSymbol | undefined {
  const [first, ...members] = path.split(".");
  const own = [...resolution.declared, ...resolution.locals.map(({ symbol }) => symbol)];
  const root = own.find(({ name }) => name === first) ?? library.values.get(first)?.[0];
  return members.reduce((owner, name) => owner && targetOf(owner).members?.get(name), root);
}

const beforeArgument = /(?<![\w.#/<])([A-Za-z_][\w.]*) +(?=["\w[{#~@?]|<\w|\/\w)/g;
const MAX_LINES = 4;

export function* callsWithoutBrackets(scene: Scene): Generator<Repair> {
  const symptoms = scene.symptoms
    .filter(({ diagnostic }) => !diagnostic.code.startsWith("javascript-"))
    .slice(0, MAX_LINES);
  // In the classic syntax the argument can pass for the next line of its block, and the error come later.
  const lines = symptoms.flatMap(({ file, line, isSyntax }) =>
    [line, ...(isSyntax ? linesFrom(file.source, line.start, -1).take(2) : [])].map((line) => ({ file, line })),
  );
  for (const { file, line } of lines) {
    const written = textAt(file, line);
    const code = codeOf(written);
    // A string's inserts are code too.
    const isInsert = (index: number): boolean => written[index - 1] === "{";
    for (const { 0: head, 1: name, index } of written.matchAll(beforeArgument)) {
      const signature =
        code[index] === written[index] || isInsert(index) ? signatureOf(scene, lookUp(scene, name)) : null;
      if (!signature || signature.parameters.length === 0) continue;
      const text = code[index] === written[index] ? code : written;
      const start = index + head.length;
      const apart: string[] = [];
      let end = start - 1;
      while (apart.length < signature.parameters.length && text[end] === " ") {
        const from = end + 1;
        end = endOfCode(text, from, " ,;");
        apart.push(written.slice(from, end));
      }
      const ends = [endOfCode(text, start, signature.parameters.length > 1 ? ";" : ",;"), endOfCode(text, start, "")];
      const readings = [
        { end, args: apart.join(", ") },
        ...ends.map((end) => ({ end, args: written.slice(start, end) })),
      ];
      for (const { end, args } of readings) {
        const span = { start: line.start + index, end: line.start + end };
        yield repairAt(file, span, messages.callWithoutBrackets(span, name, args), COST.evident + 0.5);
      }
    }
  }
}

export function* methodCalls(scene: Scene): Generator<Repair> {
  if (!scene.symptoms.some(({ conflict, diagnostic }) => conflict || /field/.test(diagnostic.code))) return;
  for (const suspect of scene.expressions("field")) {
    const { node, parent, file } = suspect;
    const { symbols } = scene.analysis.resolution;
    if (symbols.has(node) || node.record.kind === "hole" || !scene.mentions(node.name.text)) continue;
    const call = is(parent, "call") && parent.node.callee === node ? parent.node : null;
    const symptom = scene.symptomsIn(file, node.name).at(0);
    const type = symptom && /^This has type (\w+)/.exec(symptom.diagnostic.message)?.[1];
    const receiver = textAt(file, node.record);
    const args = call && call.args.length > 0 ? [file.source.text.slice(node.end + 1, call.end - 1)] : [];
    const own = scene.analysis.resolution.declared.filter(({ name }) => call && name === node.name.text);
    for (const { fullName } of own.slice(0, 1))
      for (const all of [
        [receiver, ...args],
        [...args, receiver],
      ])
        yield repairOf(
          suspect,
          node.name,
          messages.ownFunctionAsMethod(call!, fullName, all.join(", ")),
          COST.ownFix + 0.6,
        );
    if (symptom && !type) continue;
    for (const module of COMMON_MODULES.filter(
      (name) => !type || name.toLowerCase() === type || node.name.text === "join",
    )) {
      for (const member of membersLike(scene, module, node.name.text)) {
        if (signatureOf(scene, member)?.parameters.length !== (call?.args.length ?? 0) + 1) continue;
        const all = module === "Dom" ? [receiver, ...args] : [...args, receiver];
        const message = messages.methodCall(call ?? node, `${module}.${member.name}`, all.join(", "));
        yield repairOf(suspect, node.name, message, COST.ownFix + 0.5);
      }
    }
  }
}

/** `Map.empty()`, and `#note.hide()` */
export function* valuesCalled({ symptoms }: Scene): Generator<Repair> {
  for (const symptom of symptoms) {
    const { diagnostic, file, span } = symptom;
    if (diagnostic.code !== "not-a-function") continue;
    const [, element] = /^(#\w+)\./.exec(symptom.written) ?? [];
    if (element)
      yield { ...amended(symptom, messages.elementMethod(element, file.syntax), COST.likely), explains: [symptom] };
    else if (file.source.text.startsWith("()", span.end))
      yield amended(symptom, messages.notToBeCalled({ start: span.end, end: span.end + 2 }), COST.likely);
  }
}

/** `page = <p/>`, which is then called, or given where a function is needed. */
export function* valuesForFunctions(scene: Scene): Generator<Repair> {
  const uses = scene.symptoms.filter(
    ({ diagnostic, conflict }) =>
      diagnostic.code === "not-a-function" || (conflict && conflict.expected === `-> ${conflict.actual}`),
  );
  for (const suspect of uses.length > 0 ? scene.suspects : []) {
    const { node, file, parent, owner } = suspect;
    const own = uses.filter(({ written }) => written.replace("~", "") === owner.symbol.fullName);
    if (parent || node.kind !== "binding" || own.length === 0) continue;
    const message = messages.valueForFunction(node, owner.symbol.name, node.pattern, node.value, file.syntax);
    yield repairOf(suspect, node.pattern, message, own.length > 1 ? COST.ownFix : COST.possible);
  }
}

/** `onclick={remove(id)}` in a function that `remove` calls: inference then takes `remove` to give a handler. */
export function* callsAsHandlers(scene: Scene): Generator<Repair> {
  const elsewhere = scene.symptoms.filter(({ conflict }) => conflict && conflict.reason.kind !== "handler");
  if (!elsewhere.some(({ diagnostic }) => diagnostic.message.includes("Dom.event ->"))) return;
  for (const suspect of scene.expressions("call").filter(isHandler)) {
    const { node, file } = suspect;
    yield repairOf(suspect, node, callForHandler(node, textAt(file, node), file.syntax), COST.likely);
  }
}

/** In the classic `List.map(items, x -> x + 1)`, `items` is read as one more parameter. */
export function* swallowedArguments(scene: Scene): Generator<Repair> {
  const miscounted = scene.symptoms.filter(
    ({ diagnostic, file }) => diagnostic.code === "argument-count" && file.syntax === "classic",
  );
  for (const suspect of miscounted.length > 0 ? scene.expressions("call") : []) {
    const { node, file } = suspect;
    const lambda = node.args.at(-1);
    const signature = signatureOf(scene, scene.analysis.resolution.symbols.get(node.callee));
    if (lambda?.kind !== "lambda" || !signature || !miscounted.some(({ span }) => isSameSpan(span, node))) continue;
    const count = signature.parameters.length - node.args.length;
    if (count < 1 || count >= lambda.parameters.length) continue;
    const own = { start: lambda.parameters[count].start, end: lambda.end };
    const others = [...node.args.slice(0, -1), ...lambda.parameters.slice(0, count)];
    const message =
      find(signature.parameters[0]).kind === "function"
        ? reorderedArguments(textAt(file, node.callee), [...others, own], [own, ...others], file.source)
        : messages.argumentAsParameter(textAt(file, others.at(-1)!), own);
    yield repairOf(suspect, { start: others[0].start, end: own.end }, message, COST.ownFix);
  }
}
