import { withConstraints } from "../diagnostics/describe-type.ts";
import { TypePrinter } from "../diagnostics/print-type.ts";
import type { Call } from "../model/ast.ts";
import { targetOf } from "../model/symbols.ts";
import { TOP_LEVEL } from "../model/type.ts";
import { instantiateForall } from "../model/type-instances.ts";
import { offsetAt } from "../source/source-file.ts";
import { docOf } from "./describe.ts";
import { openEdited, PLACEHOLDER, readSource, typeOf, viewOf, type Document, type Workspace } from "./document.ts";
import type { EditorAnswers, Place } from "./protocol.ts";
import { nodesNear } from "./tree.ts";

export function signatureHelp(workspace: Workspace, { path, position }: Place): EditorAnswers["signature"] {
  const source = readSource(workspace, path);
  if (!source) return null;
  const offset = offsetAt(source, position);
  const { text } = source;
  const isArgumentMissing =
    /[(,]$/.test(text.slice(0, offset).trimEnd()) && /^[ \t]*(?:[,)}\n]|$)/.test(text.slice(offset));
  const document = openEdited(workspace, source, { start: offset, end: offset }, isArgumentMissing ? PLACEHOLDER : "");
  const call = document && callAround(document, offset);
  return call && describeCall(document, call, offset);
}

/** The innermost call whose parentheses hold the cursor, unless the cursor is in a function or markup inside them. */
function callAround({ file }: Document, offset: number): Call | null {
  const { text } = file.source;
  let found: Call | null = null;
  for (const { role, node } of nodesNear(file, offset)) {
    if (role !== "expression") continue;
    if (node.kind === "call" && node.callee.kind !== "hook" && node.callee.end < offset) {
      const isOpen = node.damaged && !/\S/.test(text.slice(node.end, offset));
      if (offset < node.end || isOpen) found = node;
    } else if ((node.kind === "lambda" || node.kind === "xhtml") && node.start < offset && offset < node.end) {
      found = null;
    }
  }
  return found;
}

function activeArgument({ args }: Call, text: string, offset: number): number {
  const index = args.findLastIndex(({ start }) => start <= offset);
  return index < 0 ? 0 : index + Number(text.slice(args[index].end, offset).includes(","));
}

function describeCall(document: Document, call: Call, offset: number): EditorAnswers["signature"] {
  const { syntax, source } = document.file;
  const { callee } = call;
  const { resolution, typing } = document.analysis;
  const symbol = resolution.symbols.get(callee);
  const target = symbol && targetOf(symbol);
  const type = (target && typing.types.get(target)) ?? typeOf(document, callee);
  let view = type && viewOf(document, type);
  if (view?.kind === "forall") view = viewOf(document, instantiateForall(view, TOP_LEVEL));
  if (view?.kind !== "function") return null;

  const definition = target && typing.definitions.get(target);
  const names = definition?.kind === "lambda" ? definition.parameters.map(({ name }) => name) : [];
  const printer = new TypePrinter(syntax);
  let label = `${callee.kind === "variable" || callee.kind === "field" ? callee.name.text : ""}(`;
  const parameters = view.parameters.map((parameter, index): [number, number] => {
    if (index > 0) label += ", ";
    const start = label.length;
    const printed = printer.printParameter(parameter);
    const name = names.at(index) ?? "$";
    label += name.startsWith("$") ? printed : syntax === "classic" ? `${name} : ${printed}` : `${printed} ${name}`;
    return [start, label.length];
  });
  label += `) -> ${printer.printParameter(view.result)}`;
  return {
    label: withConstraints(label, view, printer),
    parameters,
    activeParameter: activeArgument(call, source.text, offset),
    doc: symbol && docOf(symbol),
  };
}
