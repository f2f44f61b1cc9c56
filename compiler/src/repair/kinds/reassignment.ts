// Treating a name as a variable that can be changed.
import type { Message } from "../../diagnostics/diagnostic.ts";
import { insertion, replacement, type Edit } from "../../diagnostics/messages/fixes.ts";
import * as messages from "../../diagnostics/messages/misread.ts";
import type { Binding } from "../../model/ast.ts";
import { storesIn } from "../../model/schema.ts";
import type { ValueSymbol } from "../../model/symbols.ts";
import { argumentsOf } from "../../model/type.ts";
import type { Span } from "../../source/source-file.ts";
import { COST, repairAt, type Repair } from "../repair.ts";
import { ancestorsOf, is, type Scene, type Suspect, type Symptom } from "../scene.ts";
import { contains, endOfCode, textAt } from "../text.ts";

type BindingSuspect = Suspect & { node: Binding };

/** The innermost `name = …` around an error. */
function bindingAround(scene: Scene, { file, span }: Symptom, name: string): BindingSuspect | undefined {
  return scene.suspects.findLast(
    (one): one is BindingSuspect =>
      one.file === file &&
      one.node.kind === "binding" &&
      contains(one.node, span) &&
      textAt(file, one.node.pattern) === name &&
      one.node.value.kind !== "lambda",
  );
}

function earlierDefinition(
  { analysis: { resolution } }: Scene,
  { file, node }: BindingSuspect,
  name: string,
): ValueSymbol | undefined {
  const local = resolution.locals.findLast(
    ({ symbol, visibleIn }) =>
      symbol.name === name &&
      symbol.file === file.source &&
      symbol.span.end <= node.start &&
      contains(visibleIn, node.pattern),
  );
  return local?.symbol ?? resolution.declared.find((symbol) => symbol.name === name);
}

/** `name = `, up to the value. */
function headOf({ file, node }: BindingSuspect): Span {
  return { start: node.start, end: node.start + textAt(file, node).search(/(?<==\s*)\S|$/) };
}

function isCell({ analysis }: Scene, symbol: ValueSymbol): boolean {
  const type = analysis.typing.types.get(symbol);
  return type !== undefined && argumentsOf(type, "Mutable.t") !== null;
}

function asSet({ analysis }: Scene, binding: BindingSuspect, cell: ValueSymbol): Message {
  const { node, file } = binding;
  const reads = analysis.resolution.occurrences.filter(
    (use) =>
      use.symbol === cell &&
      use.file === file.source &&
      contains(node, use.span) &&
      file.source.text[use.span.end] !== ".",
  );
  return messages.cellAssigned(
    cell.name,
    headOf(binding),
    node.end,
    reads.map(({ span }) => span.end),
  );
}

/** `List.iter(function(x) { total = total + x }, items)` becomes a fold, where `total` is defined beside it. */
function asFold(binding: BindingSuspect, name: string, earlier: ValueSymbol): Edit[] | null {
  const [block, lambda, call, statement, outer] = ancestorsOf(binding).take(5);
  const { file } = binding;
  if (!is(block, "block") || !is(lambda, "lambda") || !is(call, "call") || block.node.statements.length > 1)
    return null;
  if (
    textAt(file, call.node.callee) !== "List.iter" ||
    call.node.args.length !== 2 ||
    lambda.node.parameters.length !== 1
  )
    return null;
  const isBeside = outer
    ? statement.node.kind === "statement" && contains(outer.node, earlier.span)
    : earlier.kind === "global";
  if (!isBeside || !statement) return null;
  return [
    replacement({ start: statement.node.start, end: call.node.callee.end }, `${name} = List.fold`),
    insertion(lambda.node.parameters[0].end, `, ${name}`),
    replacement(headOf(binding), ""),
    insertion(call.node.end - 1, `, ${name}`),
  ];
}

export function* reassignments(scene: Scene): Generator<Repair> {
  for (const symptom of scene.symptoms) {
    const { diagnostic, written: name, file } = symptom;
    const binding = diagnostic.code === "missing-result" ? bindingAround(scene, symptom, name) : undefined;
    const earlier = binding && earlierDefinition(scene, binding, name);
    if (!binding || !earlier) continue;
    if (isCell(scene, earlier)) {
      yield repairAt(file, binding.node, asSet(scene, binding, earlier), COST.evident, { explains: [symptom] });
      continue;
    }
    const isInBranch = /^(if|match)$/.test(binding.parent?.parent?.node.kind ?? "");
    const message = messages.reassignment(earlier, isInBranch, asFold(binding, name, earlier), file.syntax);
    // As an argument, `done = false` is more likely a comparison.
    const isArgument = is(binding.parent?.parent ?? null, "call");
    yield repairAt(file, binding.node, message, isArgument ? COST.likely : COST.evident, { explains: [symptom] });
  }
}

/** `count = count + 1` in the middle of a block, where `count` is a cell. Or `count.get()`, where it is none. */
export function* cellsAsValues(scene: Scene): Generator<Repair> {
  const accessed = scene.symptoms.flatMap(({ diagnostic, written, before }) =>
    /^(unknown-field|field-of-sum)$/.test(diagnostic.code) && /^[gs]et$/.test(written)
      ? (/\w+(?=\.$)/.exec(before) ?? [])
      : [],
  );
  if (accessed.length === 0 && !scene.mentions("Mutable")) return;
  for (const binding of scene.suspects.filter((one): one is BindingSuspect => one.node.kind === "binding")) {
    const { node, file, parent } = binding;
    const name = textAt(file, node.pattern);
    const earlier = parent && earlierDefinition(scene, binding, name);
    if (earlier && isCell(scene, earlier)) yield repairAt(file, node, asSet(scene, binding, earlier), COST.evident);
    else if (accessed.includes(name))
      yield repairAt(file, node.pattern, messages.notACell(name, node.value), COST.likely);
  }
}

/** `tries++` and `total += 2`, where the name is a cell or the end of a path. */
export function* countedUp(scene: Scene): Generator<Repair> {
  const { resolution, typing } = scene.analysis;
  for (const { diagnostic, before, written, file, span, line } of scene.symptoms) {
    const name = /(?<=^|[{;:]) *(\w+) *$/.exec(before)?.[1];
    if (diagnostic.code !== "javascript-assignment" || !name || written === "=") continue;
    const start = span.start - (before.length - before.lastIndexOf(name));
    const word = { start, end: start + name.length };
    const path = storesIn(typing.schema.root).find((one) => one.path.endsWith(`/${name}`))?.path;
    if (path)
      yield repairAt(file, word, messages.pathAsName(name, path, [replacement(word, path)], false), COST.likely);
    if (!resolution.declared.some((symbol) => symbol.name === name && isCell(scene, symbol))) continue;
    const rest = textAt(file, { start: span.end, end: line.end });
    const amount = written.endsWith("=") ? rest.slice(0, endOfCode(rest, 0, ";")) : "";
    const whole = { start, end: span.end + amount.length };
    yield repairAt(file, whole, messages.cellCountedUp(whole, name, written, amount.trim() || "1"), COST.likely);
  }
}

/** `item.count += 1`, which is first read as a change to a name. */
export function* fieldsCountedUp({ symptoms }: Scene): Generator<Repair> {
  for (const symptom of symptoms) {
    const { diagnostic, before, written, file, span, line } = symptom;
    const [target, record, field] = /(?<![\w./\]#])([a-z]\w*)\.(\w+) *$/.exec(before) ?? [];
    if (diagnostic.code !== "javascript-assignment" || !target || written === "=") continue;
    const rest = textAt(file, { start: span.end, end: line.end });
    const amount = written.endsWith("=") ? rest.slice(0, endOfCode(rest, 0, ";")) : "";
    const whole = { start: span.start - target.length, end: span.end + amount.length };
    const message = messages.fieldCountedUp(record, field, written, amount.trim() || "1", file.syntax);
    yield repairAt(file, whole, message, COST.evident, { explains: [symptom] });
  }
}

/** `next` for `/todo/next` */
export function* pathsAsNames(scene: Scene): Generator<Repair> {
  const paths = storesIn(scene.analysis.typing.schema.root).map(({ path }) => path);
  for (const symptom of scene.symptoms) {
    const { diagnostic, written: name, file, span } = symptom;
    const isUnknown = diagnostic.code === "unknown-name";
    const path = paths.find((one) => one.endsWith(`/${name}`));
    if (!path || (!isUnknown && diagnostic.code !== "missing-result")) continue;
    const binding = bindingAround(scene, symptom, name)?.node;
    if (!binding) {
      const message = messages.pathAsName(name, path, [replacement(span, path)], false);
      if (isUnknown)
        yield repairAt(file, span, message, COST.ownFix + 0.1, {
          explains: diagnostic.fixes.length > 0 ? [] : [symptom],
        });
      continue;
    }
    const explains = scene.symptomsIn(file, binding).filter(({ written }) => written === name);
    const head = { start: binding.start, end: binding.start + /^[^=]*=/.exec(textAt(file, binding))![0].length };
    const uses = explains.filter((one) => one.span.start >= head.end).map((one) => replacement(one.span, path));
    const isLast = explains.length > uses.length;
    const write = replacement(head, `${file.syntax === "classic" && !isLast ? "do " : ""}${path} <-`);
    yield repairAt(file, binding.pattern, messages.pathAsName(name, path, [write, ...uses], true), COST.evident, {
      explains,
    });
  }
}
