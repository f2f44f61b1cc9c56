// An insert with an ICU format becomes a call of the library that gives a string.
import type { Expression } from "../model/ast.ts";
import type * as Surface from "../model/surface/index.ts";
import type { SourceFile } from "../source/source-file.ts";
import { curried, hookCall, inventedName, stringOf, variable, variablePattern } from "./build.ts";
import { lowerExpression, lowerParts } from "./expressions.ts";

export function lowerFormatted(node: Surface.Formatted, source: SourceFile): Expression {
  const { start, end, format, style } = node;
  const subject = lowerExpression(node.subject, source);
  if (node.cases.length === 0) return hookCall(`intl_${format}`, [subject, stringOf(style, node)], node);

  // In a plural's cases, `#` is the number.
  const count = (): Expression => variable(inventedName("count", start));
  const withCount = (part: string | Expression): (string | Expression)[] =>
    typeof part !== "string" || format !== "plural"
      ? [part]
      : part.split(/(#)/).flatMap((piece) => (piece === "#" ? count() : piece || []));
  const items = node.cases.map(({ selector, message }): Expression => {
    const span = { start: message.start, end: message.end };
    const text: Expression = { kind: "string", ...span, parts: lowerParts(message.parts, source).flatMap(withCount) };
    const parameters = format === "plural" ? [variablePattern(inventedName("count", start))] : [];
    return { kind: "tuple", ...span, items: [stringOf(selector, span), curried([parameters], null, text, span)] };
  });
  const cases: Expression = { kind: "list", start, end, items };
  return format === "plural"
    ? hookCall("intl_plural", [subject, { kind: "int", start, end, value: Number(style) }, cases], node)
    : hookCall("intl_select", [{ kind: "string", start, end, parts: [subject] }, cases], node);
}
