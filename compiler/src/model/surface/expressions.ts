import type { Span } from "../../source/source-file.ts";
import type { Invalid, Name } from "../ast.ts";
import type { Path } from "./database.ts";
import type { Binding, RecursiveBindings, Statement } from "./declarations.ts";
import type { ParserExpression, XmlParser } from "./parsers.ts";
import type { Pattern } from "./patterns.ts";
import type { TypeExpression } from "./types.ts";
import type { WebExpression } from "./web.ts";

/** Parentheses can matter: they end the reach of a hole, and they run an action that stands in a list. */
export type Expression = { parenthesized?: boolean } & (
  | NumberLiteral
  | StringExpression
  | Variable
  /** `_`, and `__POSITION__` */
  | (Span & { kind: "hole" | "position" })
  | FieldAccess
  | Call
  | Operations
  | Negation
  | FunctionExpression
  | FunctionOfCases
  | RecordExpression
  | (Span & { kind: "tuple"; items: Expression[] })
  | (Span & { kind: "list"; items: Expression[]; tail?: Expression })
  | Block
  | If
  | Match
  | Annotated
  | Coercion
  | ModuleExpression
  | Directive
  | Formatted
  /** `%%name%%` */
  | (Span & { kind: "bypass"; name: string })
  | ParserExpression
  | XmlParser
  | Path
  | WebExpression
  | Invalid
);

/** Also a character, such as `'a'`. */
export interface NumberLiteral extends Span {
  kind: "int" | "float";
  value: number;
}

/** A stretch of a string, of XHTML or of CSS. */
export interface Text extends Span {
  kind: "text";
  /** With its escapes and entities decoded. */
  value: string;
}

/** `{e}` among text. */
export interface Insert extends Span {
  kind: "insert";
  value: Expression;
  /** It has no braces, as the `r` of `rgb(r, 0, 0)` in CSS. An `alpha` is the last of `rgba`'s. */
  bare?: "value" | "alpha";
}

/** What an insert of `@intl` may hold: `n, number`, `n, plural, one {an item} other {# items}`. */
export interface Formatted extends Span {
  kind: "formatted";
  subject: Expression;
  format: "plural" | "select" | "number" | "date" | "time";
  /** `short`, `percent`, or a plural's offset. It may be empty. */
  style: string;
  cases: { selector: string; message: StringExpression }[];
}

export interface StringExpression extends Span {
  kind: "string";
  parts: (Text | Insert)[];
}

export interface Variable extends Span {
  kind: "variable";
  name: Name;
}

/** `r.f`, or the method `r..f`, which is `r.f(r)`. */
export interface FieldAccess extends Span {
  kind: "field" | "method";
  record: Expression;
  name: Name;
}

export interface Call extends Span {
  kind: "call";
  callee: Expression;
  args: Expression[];
  /** `f{x -> …}` */
  braced?: boolean;
  /** A mistake cut the arguments short. */
  damaged?: boolean;
}

/** Operators of one precedence, however many: `a + b - c`. */
export interface Operations extends Span {
  kind: "operations";
  first: Expression;
  links: Link[];
  groups: "left" | "right";
}

/** Its span is that of the operand with its parentheses. */
export interface Link extends Span {
  operator: Name;
  operand: Expression;
}

export interface Negation extends Span {
  kind: "negation";
  sign: "-" | "-.";
  operand: Expression;
}

export interface FunctionExpression extends Span {
  kind: "function";
  /** `f(a)(b)` has two lists of parameters. */
  lists: Pattern[][];
  resultType: TypeExpression | null;
  body: Expression;
}

export interface Cases {
  cases: MatchCase[];
  /** A mistake made the parser drop a case. */
  damaged: boolean;
}

/** `function { case … }`, `| … -> …` */
export interface FunctionOfCases extends Span, Cases {
  kind: "functionOfCases";
}

export interface Match extends Span, Cases {
  kind: "match";
  subject: Expression;
}

/** `default` is a wildcard. Cases that share a body are one case with an `orPattern`. */
export interface MatchCase extends Span {
  kind: "case";
  pattern: Pattern;
  body: Expression;
}

/** `{a: 1}`, `~{a, b}`, `{base with a.b: 1}`. A binding is a field such as `function f() {…}`. */
export interface RecordExpression extends Span {
  kind: "record";
  tilde: boolean;
  base: Expression | null;
  fields: (RecordField | Binding)[];
}

export interface RecordField extends Span {
  kind: "recordField";
  tilde: boolean;
  path: Name[];
  type: TypeExpression | null;
  /** Null in `{a}` and `{~a}`. */
  value: Expression | null;
  /** `{f(x) = …}` */
  headed: boolean;
}

export interface Block extends Span {
  kind: "block";
  statements: Statement[];
  result: Expression;
}

/** `if … else if … else …`, however long. */
export interface If extends Span {
  kind: "if";
  branches: Branch[];
  otherwise?: Expression;
}

export interface Branch extends Span {
  kind: "branch";
  condition: Expression;
  then: Expression;
}

export interface Annotated extends Span {
  kind: "annotated";
  expression: Expression;
  type: TypeExpression;
}

/** `t :> e`, `e <: t` */
export interface Coercion extends Span {
  kind: "coercion";
  expression: Expression;
  operator: Span;
  type: TypeExpression;
}

export interface ModuleExpression extends Span {
  kind: "module";
  /** The parameters of `module(a) {…}`. */
  lists: Pattern[][];
  members: (Binding | RecursiveBindings)[];
}

/** `@fail`, `@assert(e)`, `@typeval(t)` */
export interface Directive extends Span {
  kind: "directive";
  name: Name;
  /** Null without parentheses. */
  args: Expression[] | null;
  type?: TypeExpression;
}
