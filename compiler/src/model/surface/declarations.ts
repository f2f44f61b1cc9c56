import type { Span } from "../../source/source-file.ts";
import type { Name } from "../ast.ts";
import type { DatabaseDeclaration, StorageDeclaration } from "./database.ts";
import type { Expression } from "./expressions.ts";
import type { Pattern } from "./patterns.ts";
import type { TypeExpression } from "./types.ts";

export type Declaration =
  PackageDeclaration | Import | TypeDeclaration | DatabaseDeclaration | StorageDeclaration | Statement;

export interface PackageDeclaration extends Span {
  kind: "package";
  name: Name;
  doc?: string;
}

export interface Import extends Span {
  kind: "import";
  keyword: "import" | "import-plugin";
  /** `a.{b, c}, d.*` */
  written: string;
  /** `a.b`, `a.c` and `d.*` */
  patterns: Name[];
}

/** `type a = … and b = …`. Its modifiers hold for each definition. */
export interface TypeDeclaration extends Span {
  kind: "types";
  modifiers: Modifier[];
  definitions: TypeDefinition[];
}

export interface TypeDefinition extends Span {
  kind: "typeDefinition";
  name: Name;
  /** Without their apostrophes. `_` has an empty text. */
  parameters: Name[];
  /** Null for `external`. */
  body: TypeExpression | null;
  modifiers: Modifier[];
  doc?: string;
}

/** A keyword or directive before a declaration, without its `@`. */
export interface Modifier extends Span {
  kind: "modifier";
  name: string;
  /** `@stringifier(t)` */
  type?: TypeExpression;
  /** `@deprecated({use: "g"})` */
  args?: Expression[];
}

export type Statement = Binding | RecursiveBindings | ExpressionStatement;

export interface Binding extends Span {
  kind: "binding";
  pattern: Pattern;
  /** The `int` of `int x = e` and `x : int = e`. */
  type?: TypeExpression;
  value: Expression;
  /** The name stands in the head of the value: `function f(x) {…}`, `module M {…}`, `f(x) = …`. */
  headed: boolean;
  modifiers: Modifier[];
  /** The text of the doc comment before it, without the comment marks. */
  doc?: string;
}

/** `recursive … and …`, `rec … and …`. Its modifiers hold for each binding. */
export interface RecursiveBindings extends Span {
  kind: "recursive";
  modifiers: Modifier[];
  bindings: Binding[];
}

/** An expression run for its effect; `do e` in the classic syntax. */
export interface ExpressionStatement extends Span {
  kind: "statement";
  expression: Expression;
}
