// The one tree that both syntaxes give. It is plain data, and no phase changes it.
import type { Diagnostic } from "./diagnostic.ts";
import type { SourceFile, Span } from "../source/source-file.ts";
import type { DatabaseDeclaration, PathRead, PathWrite } from "./database-ast.ts";

export type Syntax = "js-like" | "classic";

export interface ParsedFile {
  source: SourceFile;
  syntax: Syntax;
  declarations: Declaration[];
  diagnostics: Diagnostic[];
  /** The names that were read as the type of the value or field after them, as in `list(int) []`. */
  typePrefixes: ReadonlySet<string>;
  /** The same, before a parameter. */
  parameterTypes: ReadonlySet<string>;
}

/** Backquotes are not part of `text`. A name that the parser invents starts with `$` and has an empty span. */
export interface Name extends Span {
  text: string;
}

export type Declaration = PackageDeclaration | Import | TypeDeclaration | DatabaseDeclaration | Statement;

export interface PackageDeclaration extends Span {
  kind: "package";
  name: Name;
  doc?: string;
}

/** Braces are expanded: `import a.{b,c}, d.*` has the patterns `a.b`, `a.c` and `d.*`. */
export interface Import extends Span {
  kind: "import";
  patterns: Name[];
  /** The names after `import-plugin`, which has no patterns. */
  plugins?: Name[];
}

export interface TypeDeclaration extends Span {
  kind: "type";
  /** With its dots: `User.t`. */
  name: Name;
  /** Without their apostrophes. */
  parameters: Name[];
  /** Null for `external`. */
  body: TypeExpression | null;
  modifiers: Modifier[];
  doc?: string;
}

/**
 * A keyword or directive before a declaration, without its `@`. Synonyms share one name:
 * `@publish` is `exposed`, `@server_private` is `protected`, `@publish_async` is `exposed` and `async`.
 */
export interface Modifier extends Span {
  name: string;
  /** The type in `@stringifier(t)` and its like. */
  type?: TypeExpression;
}

export type Statement = Binding | RecursiveBindings | ExpressionStatement;

/**
 * `x = e`, `(a, b) = e`, and also functions and modules: `function f(x) {…}` binds `f` to a lambda,
 * `module M {…}` binds `M` to a module, and a functor is a lambda whose body is a module.
 */
export interface Binding extends Span {
  kind: "binding";
  pattern: Pattern;
  /** The `int` of `int x = e` and `x : int = e`. */
  type?: TypeExpression;
  value: Expression;
  modifiers: Modifier[];
  /** The text of the doc comment before it, without the comment marks. */
  doc?: string;
}

/** `recursive … and …`, `rec … and …`. */
export interface RecursiveBindings extends Span {
  kind: "recursive";
  bindings: Binding[];
}

/** An expression run for its effect; `do e` in the classic syntax. */
export interface ExpressionStatement extends Span {
  kind: "statement";
  expression: Expression;
}

export type Expression =
  | NumberLiteral
  | StringExpression
  | Variable
  | Hook
  | Hole
  | FieldAccess
  | Call
  | Operation
  | Negation
  | Lambda
  | RecordExpression
  | RecordUpdate
  | Tuple
  | ListExpression
  | Block
  | If
  | Match
  | Annotated
  | ModuleExpression
  | Xhtml
  | ParserExpression
  | Directive
  | Bypass
  | PathRead
  | PathWrite
  | Invalid;

/** Stands where a mistake was already reported. It has any type. */
export interface Invalid extends Span {
  kind: "invalid";
}

export interface NumberLiteral extends Span {
  kind: "int" | "float";
  value: number;
}

/** Text with its escapes decoded, and inserts. */
export interface StringExpression extends Span {
  kind: "string";
  parts: (string | Expression)[];
}

/** Also `true`, `false`, `none`, `some` and `void`, which the library defines. */
export interface Variable extends Span {
  kind: "variable";
  name: Name;
}

/** A member of the library's `Syntax` module. Selectors, actions and CSS are parsed into calls of these. */
export interface Hook extends Span {
  kind: "hook";
  name: string;
}

/** `_` as an argument, an operand, a callee or before `.field`. */
export interface Hole extends Span {
  kind: "hole";
}

/** `r.name`, `List.map`. The name is empty when nothing follows the dot yet. */
export interface FieldAccess extends Span {
  kind: "field";
  record: Expression;
  name: Name;
  parenthesized?: boolean;
}

export interface Call extends Span {
  kind: "call";
  callee: Expression;
  args: Expression[];
  /** True when a mistake cut the arguments short, so that their number is not reported too. */
  damaged?: boolean;
  /** Parentheses end the reach of a hole: `(f(_))(1)` is not `f(_)(1)`. */
  parenthesized?: boolean;
}

/** Any infix operator, `|>`, `?` and `&&` included. */
export interface Operation extends Span {
  kind: "operation";
  operator: Variable;
  left: Expression;
  right: Expression;
  parenthesized?: boolean;
}

/** `-e` and `-.e`. A minus before a literal is part of the literal. */
export interface Negation extends Span {
  kind: "negation";
  operand: Expression;
}

/** `f(x)(y)` is a lambda in a lambda; a function made of cases is a lambda around a match. */
export interface Lambda extends Span {
  kind: "lambda";
  parameters: Pattern[];
  resultType?: TypeExpression;
  body: Expression;
}

/** Shorthands are written out: `{a}` has the value `{}`, `{~a}` the variable `a` with the span of the name. */
export interface RecordExpression extends Span {
  kind: "record";
  fields: { name: Name; value: Expression }[];
}

export interface RecordUpdate extends Span {
  kind: "update";
  record: Expression;
  fields: { path: Name[]; value: Expression }[];
}

export interface Tuple extends Span {
  kind: "tuple";
  items: Expression[];
}

export interface ListExpression extends Span {
  kind: "list";
  items: Expression[];
  tail?: Expression;
}

/** Flat, however many statements it has. */
export interface Block extends Span {
  kind: "block";
  statements: Statement[];
  result: Expression;
}

export interface If extends Span {
  kind: "if";
  condition: Expression;
  then: Expression;
  otherwise?: Expression;
}

/** `default` is a wildcard pattern. Cases that share a body are one case with an `or` pattern. */
export interface Match extends Span {
  kind: "match";
  subject: Expression;
  cases: MatchCase[];
  /** True when a mistake made the parser drop a case, so that no case is reported missing. */
  damaged?: boolean;
}

export interface MatchCase extends Span {
  pattern: Pattern;
  body: Expression;
}

export interface Annotated extends Span {
  kind: "annotated";
  expression: Expression;
  type: TypeExpression;
}

/** `recursive` groups are flattened: all members see each other. */
export interface ModuleExpression extends Span {
  kind: "module";
  bindings: Binding[];
}

/** An element, or a fragment when `tag` is null. Adjacent elements are one fragment. */
export interface Xhtml extends Span {
  kind: "xhtml";
  tag: Name | null;
  attributes: XhtmlAttribute[];
  /** Text with its entities decoded, elements and inserts. */
  children: (string | Expression)[];
}

/**
 * Quoted, bare, `#id` and valueless attributes have a string expression; `{e}` has `e`.
 * The role is `handler` for `onclick={…}` and `options` for `options:onclick`, whose value is a list of
 * `Dom.event_option`; their name is the event's: `click`.
 */
export interface XhtmlAttribute extends Span {
  role: "plain" | "handler" | "options";
  name: Name;
  value: Expression;
}

export interface ParserExpression extends Span {
  kind: "parser";
  alternatives: ParserAlternative[];
}

/** Without an action, its value is the text that it matched. */
export interface ParserAlternative extends Span {
  items: ParserItem[];
  action?: Expression;
}

export interface ParserItem extends Span {
  name?: Name;
  prefix?: "&" | "!";
  suffix?: "*" | "+" | "?";
  atom: ParserAtom;
}

export type ParserAtom =
  | { kind: "text"; text: StringExpression; ignoreCase: boolean }
  | { kind: "anyCharacter" }
  /** Inclusive ranges of code points. */
  | { kind: "characters"; ranges: [number, number][] }
  /** A name, `{e}`, or alternatives in parentheses, which are a parser expression. */
  | { kind: "parser"; parser: Expression };

/** `@fail`, `@assert(e)`, `@toplevel` (as the record of a field access), `@typeval(t)` and the like. */
export interface Directive extends Span {
  kind: "directive";
  name: Name;
  args: Expression[];
  type?: TypeExpression;
}

/** `%%name%%`: a function of a plugin, or in the library one of the runtime. */
export interface Bypass extends Span {
  kind: "bypass";
  name: string;
}

export type Pattern =
  | (Span & { kind: "wildcard" })
  | (Span & { kind: "variable"; name: Name })
  | (Span & { kind: "int" | "float"; value: number })
  | (Span & { kind: "string"; value: string })
  | RecordPattern
  | (Span & { kind: "tuple"; items: Pattern[] })
  | (Span & { kind: "list"; items: Pattern[]; tail?: Pattern })
  | (Span & { kind: "alias"; pattern: Pattern; name: Name })
  | (Span & { kind: "or"; alternatives: Pattern[] })
  | (Span & { kind: "annotated"; pattern: Pattern; type: TypeExpression })
  | Invalid;

/** Shorthands are written out as in expressions. The patterns `true`, `false` and `void` are records. */
export interface RecordPattern extends Span {
  kind: "record";
  fields: { name: Name; pattern: Pattern }[];
  open: boolean;
}

export type TypeExpression =
  /** Also `int`, `float` and `string`. `args` is empty when they are left out. */
  | (Span & { kind: "named"; name: Name; args: TypeExpression[] })
  /** `'a` has the name `a`; `_` has none. */
  | (Span & { kind: "variable"; name: string | null })
  | (Span & { kind: "function"; parameters: TypeExpression[]; result: TypeExpression })
  /** In the type of a module, each field is polymorphic in the variables that nothing around it names. */
  | (Span & { kind: "record"; fields: { name: Name; type: TypeExpression }[]; open: boolean; ofModule?: boolean })
  | (Span & { kind: "tuple"; items: TypeExpression[] })
  | (Span & { kind: "sum"; cases: TypeExpression[]; open: boolean })
  | (Span & { kind: "forall"; variables: string[]; body: TypeExpression })
  | Invalid;
