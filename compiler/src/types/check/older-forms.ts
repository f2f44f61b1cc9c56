import type { RecordExpression } from "../../model/ast.ts";
import type { Core, Typed } from "../../model/core.ts";
import { primitive, record } from "../../model/core-builders.ts";
import { NO_REASON } from "../../model/reason.ts";
import { argumentsOf, STRING, type Type } from "../../model/type.ts";
import type { Checker } from "../checker.ts";

/** Before Opa 1.1, a server took the names of files as they are: `{register: ["site.css"]}`. */
export function asOlderForm(checker: Checker, { core, type }: Typed, expected: Type): Core | null {
  if (!argumentsOf(expected, "Server.registrable_resource")) return null;
  const [item] = argumentsOf(type, "list") ?? [];
  if (checker.view(item ?? type).kind !== "string") return null;
  return record({ files: item ? core : { kind: "list", items: [core], tail: null } });
}

const MARKUP_PRIMITIVES = new Map([
  ["text", "xhtmlOfText"],
  ["content_unsafe", "xhtmlUnsafe"],
]);

/** Opa's `xhtml` was a sum, and programs wrote its simplest cases as records: `{text: "a"}`. */
export function asMarkup(checker: Checker, literal: RecordExpression, expected: Type): Core | null {
  const name = literal.fields.length === 1 && MARKUP_PRIMITIVES.get(literal.fields[0].name.text);
  if (!name || !argumentsOf(checker.view(expected), "xhtml")) return null;
  return primitive(name, [checker.check(literal.fields[0].value, STRING, NO_REASON)], literal);
}
