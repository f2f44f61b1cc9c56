// The type in a `@register`. It is written as in the classic syntax, with `opa[…]` around what is not converted.
import type { Projection } from "../../runtime/core/plugin-values.ts";
import type { Message } from "../diagnostics/diagnostic.ts";
import * as messages from "../diagnostics/messages/plugins.ts";
import { lowerType } from "../lower/types.ts";
import type { Name, TypeDeclaration, TypeExpression } from "../model/ast.ts";
import type { Registration } from "../model/plugins.ts";
import type { SourceFile, Span } from "../source/source-file.ts";
import { Scanner } from "../syntax/scanner.ts";
import { parseType } from "../syntax/types.ts";

export type Report = (span: Span, message: Message) => void;
export type Signature = Pick<Registration, "type" | "projection" | "waits">;

const MAX_NESTING = 50;

/** `opa[t]` becomes `(t)`, with nothing moved. */
function withoutBrackets({ text, start }: Name): { text: string; kept: Span[] } {
  const kept: Span[] = [];
  const open: number[] = [];
  const plain = text.replace(/\bopa\s*\[|\]/g, (found, index: number) => {
    if (found !== "]") open.push(start + index + found.length);
    else if (open.length > 0) kept.push({ start: open.pop()!, end: start + index });
    else return found;
    return found === "]" ? ")" : "(".padStart(found.length);
  });
  return { text: plain, kept };
}

function projectionOf(type: TypeExpression, kept: Span[]): Projection {
  if (kept.some(({ start, end }) => start <= type.start && type.end <= end)) return "opa";
  const of = (part: TypeExpression): Projection => projectionOf(part, kept);
  if (type.kind === "function") return { parameters: type.parameters.map(of), result: of(type.result) };
  if (type.kind !== "named") return "opa";
  if (type.name.text === "option" && type.args.length === 1) return { option: of(type.args[0]) };
  return type.name.text === "void" ? "void" : "opa";
}

/** A function that waits may show its continuation as a last parameter. Opa code does not pass that one. */
function withoutContinuation(type: TypeExpression): TypeExpression {
  const last = type.kind === "function" ? type.parameters.at(-1) : undefined;
  if (type.kind !== "function" || last?.kind !== "named" || last.name.text !== "continuation") return type;
  return { ...type, parameters: type.parameters.slice(0, -1), result: last.args.at(0) ?? type.result };
}

export function readSignature(source: SourceFile, written: Name, waits: boolean, report: Report): Signature {
  const { text, kept } = withoutBrackets(written);
  const scanner = new Scanner(source, " ".repeat(written.start) + text, true, MAX_NESTING);
  const parsed = lowerType(parseType(scanner));
  if (scanner.problems.length > 0 || scanner.char !== "" || scanner.halted) {
    report(written, messages.unreadableType(written.text));
    return { type: { kind: "invalid", start: written.start, end: written.end }, projection: "opa", waits };
  }
  const type = waits ? withoutContinuation(parsed) : parsed;
  return { type, projection: projectionOf(type, kept), waits: waits && type.kind === "function" };
}

/** `Chart.t` or `table('key, 'value)`. Null when it is neither. */
export function readExternalType({ text, start, end }: Name, doc: string | undefined): TypeDeclaration | null {
  const found = /^([A-Za-z_][\w.]*)\s*(?:\(\s*('\w+(?:\s*,\s*'\w+)*)\s*\))?\s*(?:=.*)?$/s.exec(text);
  if (!found) return null;
  const name = { text: found[1], start, end: start + found[1].length };
  const parameters = (found[2]?.match(/\w+/g) ?? []).map((parameter) => ({ text: parameter, start, end: start }));
  return { kind: "type", start, end, name, parameters, body: null, modifiers: [], doc };
}
