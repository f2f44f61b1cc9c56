// How values and types are shown, in the reader's own syntax.
import { describeType } from "../diagnostics/describe-type.ts";
import { printName, TypePrinter } from "../diagnostics/print-type.ts";
import type { Syntax } from "../model/ast.ts";
import { targetOf, type ValueSymbol } from "../model/symbols.ts";
import { find, type TypeDefinition } from "../model/type.ts";
import { expand } from "../model/type-instances.ts";
import type { Typing } from "../model/typing.ts";

/** The types of an analysis, or those of the library alone. */
type Types = Pick<Typing["types"], "get">;

export function kindOf(types: Types, symbol: ValueSymbol): "module" | "function" | "value" {
  if (targetOf(symbol).members) return "module";
  const type = types.get(targetOf(symbol));
  const view =
    type && expand(type, ({ visibility, name }) => visibility !== "public" || name === "Parser.general_parser");
  return view?.kind === "function" ? "function" : "value";
}

/** Empty for a module. */
export function typeTextOf(types: Types, symbol: ValueSymbol, syntax: Syntax): string {
  const type = types.get(targetOf(symbol));
  return type ? describeType(type, syntax) : "";
}

/** An alias without a doc comment has that of what it stands for. */
export function docOf(symbol: ValueSymbol): string | undefined {
  return symbol.declaration?.doc ?? (symbol.aliasOf ? docOf(symbol.aliasOf) : undefined);
}

export function valueSignature(types: Types, symbol: ValueSymbol, name: string, syntax: Syntax): string {
  if (targetOf(symbol).members) return `module ${name}`;
  return `${name.includes(".") && /^\w/.test(name) ? name : printName(name)} : ${typeTextOf(types, symbol, syntax) || "?"}`;
}

/** `showBody` is false where the type is abstract. */
export function typeSignature({ name, parameters, body }: TypeDefinition, syntax: Syntax, showBody: boolean): string {
  const printer = new TypePrinter(syntax);
  const names = parameters.map((parameter) => printer.print(parameter));
  const head = `type ${name}${names.length > 0 ? `(${names.join(", ")})` : ""}`;
  if (!body || !showBody) return head;
  const found = find(body);
  // Case by case, since the printer would give the cases of bool and option their names back.
  const cases = found.kind === "sum" ? found.cases.map((row) => printer.printCase(find(row))) : [printer.print(body)];
  return `${head} = ${cases.join(syntax === "classic" ? " / " : " or ").replace(/^void$/, "{}")}`;
}
