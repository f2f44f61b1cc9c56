import type { Name } from "../../model/ast.ts";
import type { FieldDifference } from "../../model/mismatch.ts";
import type { TypeDefinition } from "../../model/type.ts";
import type { Span } from "../../source/source-file.ts";
import type { Message } from "../diagnostic.ts";
import { didYouMean, type Suggestion } from "../suggest.ts";
import type { Explanation } from "./mismatch.ts";
import { listed } from "./words.ts";

export function unknownField(name: Name, type: string, suggestion: Suggestion | undefined): Message {
  return {
    code: "unknown-field",
    message: `This record has no field ${name.text}. Its type is ${type}.`,
    ...didYouMean(name, suggestion),
  };
}

export function fieldOfSum(name: string, type: string, isOption: boolean): Message {
  return {
    code: "field-of-sum",
    message: `The field ${name} cannot be read here, because ${type} has several cases.`,
    hints: [
      isOption
        ? "An option may be none. Match on {some: …} and {none}, or give a fallback: (value ? fallback)."
        : "Use match to say what happens in each case.",
    ],
  };
}

/** The modules that hold what JavaScript offers as methods. */
const MODULES: Record<string, string> = { string: "String", list: "List", int: "Int", float: "Float", dom: "Dom" };

export function fieldOfNonRecord(
  name: string,
  type: string,
  abstractType: TypeDefinition | undefined,
  moduleHas: (module: string) => boolean,
): Message {
  const head = type.replace(/\(.*/, "");
  const hints: string[] = [];
  if (Object.hasOwn(MODULES, head)) {
    const module = MODULES[head];
    const advice = moduleHas(module)
      ? `Pass this one to ${module}.${name}.`
      : `Look for a function in the module ${module}.`;
    hints.push(`Values have no methods in Opa. ${advice}`);
    if (head === "list" && /^(push|append|add|unshift)$/.test(name))
      hints.push("A list never changes. Make a longer one: [item | list], or list ++ [item].");
  }
  if (abstractType)
    hints.push(`${abstractType.name} is abstract: only the package ${abstractType.packageName} can see its fields.`);
  return { code: "unknown-field", message: `This has type ${type}, which has no field ${name}.`, hints };
}

export function wrongFields(
  { misspelt, extra, missing }: FieldDifference,
  spanOf: (field: string) => Span,
  expected: { type: string; isSum: boolean; why: Explanation },
): Message {
  const { clause, related } = expected.why;
  const why = `${clause[0].toUpperCase()}${clause.slice(1)}.`;
  const unknown = [...misspelt.map(({ name }) => name), ...extra];
  if (unknown.length === 0) {
    const message = `This record lacks the field${missing.length > 1 ? "s" : ""} ${listed(missing)}.`;
    return { code: "missing-field", message, hints: [why], related };
  }
  // One field too many and one too few: the first stands for the second.
  const isRenamed = misspelt.length === 0 && extra.length === 1 && missing.length === 1;
  const renamed = isRenamed ? [{ name: extra[0], meant: missing[0] }] : misspelt;
  const edits = renamed.map(({ name, meant }) => ({ span: spanOf(name), text: meant }));
  const meant = listed(renamed.map((field) => field.meant));
  return {
    code: expected.isSum ? "unknown-variant" : "unknown-field",
    message: expected.isSum
      ? `With ${listed(unknown)}, this is none of the cases that are expected here.`
      : `The record that is expected here has no field ${listed(unknown)}.`,
    hints: [
      ...(edits.length > 0 ? [`Did you mean ${meant}?`] : []),
      ...(missing.length > 0 && !isRenamed ? [`It also lacks ${listed(missing)}.`] : []),
      why,
    ],
    related,
    fixes: edits.length > 0 ? [{ title: `Change to ${meant}`, edits }] : [],
  };
}
