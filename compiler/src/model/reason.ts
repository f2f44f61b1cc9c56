import type { SourceFile, Span } from "../source/source-file.ts";
import type { ValueSymbol } from "./symbols.ts";
import type { Type } from "./type.ts";

/** What the arguments of one call share, to notice that two of them are swapped. */
export interface CallSite {
  name: string | null;
  symbol: ValueSymbol | null;
  callee: Span;
  parameters: Type[];
  args: Span[];
  /** The argument whose mismatch was already explained as a swap. */
  swappedWith?: number;
  /** Set once an argument was reported, after which the parameters' types say little. */
  hasMismatch?: boolean;
}

/** Why a type was expected. diagnostics/messages/mismatch.ts puts it into words. */
export type Reason =
  | { kind: "none" | "condition" | "missingElse" | "optionOperand" | "parser" }
  | { kind: "argument"; site: CallSite; index: number }
  | { kind: "operand"; operator: string; other?: Span }
  | { kind: "annotation" | "fallback" | "recursion"; other: Span }
  /** Shared by siblings. `reported` holds the types that were found in its place. */
  | { kind: "branch" | "listItem" | "pattern"; other: Span; reported?: Set<string> }
  | { kind: "handler"; event: string }
  | { kind: "field"; name: string; outer: Reason }
  | { kind: "result" | "item"; outer: Reason }
  /** For the parts of the language with messages of their own. `sentence` is given the expected type. */
  | {
      kind: "custom";
      sentence: (expected: string) => string;
      related?: { file: SourceFile; span: Span; message: string };
    };

export const NO_REASON: Reason = { kind: "none" };
