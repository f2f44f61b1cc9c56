// The part of a declaration's type that its text does not already say.
import { withConstraints } from "../diagnostics/describe-type.ts";
import { TypePrinter } from "../diagnostics/print-type.ts";
import type { Binding, Declaration, Expression, ParsedFile, Pattern } from "../model/ast.ts";
import { find, type Type } from "../model/type.ts";

const WRITTEN = "…";

/** The bindings of a file and of its modules, by the offset of the name that each declares. */
export function bindingsByOffset({ declarations }: ParsedFile): Map<number, Binding> {
  const found = new Map<number, Binding>();
  function visit(declaration: Declaration): void {
    if (declaration.kind === "recursive") declaration.bindings.forEach(visit);
    if (declaration.kind !== "binding") return;
    const pattern = declaration.pattern.kind === "annotated" ? declaration.pattern.pattern : declaration.pattern;
    if (pattern.kind === "variable") found.set(pattern.name.start, declaration);
    if (declaration.value.kind === "module") declaration.value.bindings.forEach(visit);
  }
  declarations.forEach(visit);
  return found;
}

/** `function f(int a, b) { "{a}" + b }` gives `…, string -> string`. Empty when all of the type is written. */
export function unwrittenType(binding: Binding | undefined, type: Type, printer: TypePrinter): string {
  const unwritten = unwrittenParts(binding, type, printer);
  return unwritten && withConstraints(unwritten, type, printer);
}

function unwrittenParts(binding: Binding | undefined, type: Type, printer: TypePrinter): string {
  if (!binding) return printer.print(type);
  const { pattern, value } = binding;
  if (binding.type || isAnnotated(pattern) || isAnnotated(value)) return "";
  const shape = find(type);
  if (value.kind !== "lambda" || shape.kind !== "function") return printer.print(type);

  const parameters = shape.parameters.map((parameter, index) =>
    isAnnotated(value.parameters[index]) ? WRITTEN : printer.printParameter(parameter),
  );
  const result = value.resultType ? WRITTEN : printer.printParameter(shape.result);
  const needsParameters = parameters.some((parameter) => parameter !== WRITTEN);
  if (!needsParameters && result === WRITTEN) return "";
  return `${(needsParameters ? parameters : parameters.slice(0, 1)).join(", ")} -> ${result}`.trimStart();
}

const isAnnotated = (node: Pattern | Expression | undefined): boolean => node?.kind === "annotated";
