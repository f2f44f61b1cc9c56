import type { Analysis } from "../analysis.ts";
import type { Message } from "../diagnostics/diagnostic.ts";
import type { Expression } from "../model/ast.ts";
import { targetOf, type ValueSymbol } from "../model/symbols.ts";
import type { Type } from "../model/type.ts";
import { expand } from "../model/type-instances.ts";
import type { SourceFile, Span } from "../source/source-file.ts";

export interface SlipContext extends Analysis {
  report(file: SourceFile, span: Span, message: Message): void;
}

/** What an expression names, if it is a name. */
export function symbolOf({ resolution }: SlipContext, expression: Expression): ValueSymbol | undefined {
  const symbol = resolution.symbols.get(expression);
  return symbol && targetOf(symbol);
}

/** Undefined unless the type is a function's. */
export function resultOf(type: Type | undefined): Type | undefined {
  const structure = type && expand(type);
  return structure?.kind === "function" ? structure.result : undefined;
}
