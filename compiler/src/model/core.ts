// The small typed language that checking produces, and that slicing and emitting read.
import type { Span } from "../source/source-file.ts";
import type { ValueSymbol } from "./symbols.ts";
import type { Type, TypeDefinition } from "./type.ts";
import type { Instantiation } from "./type-instances.ts";

export type Core =
  | { kind: "constant"; value: number | string | boolean | null }
  | Reference
  | CoreCall
  | PrimitiveCall
  /** The run-time description of a type. */
  | { kind: "descriptor"; type: Type }
  | Operator
  /** Strings joined. */
  | { kind: "join"; parts: Core[] }
  | Conversion
  | CoreLambda
  /** Fields are evaluated in this order. */
  | { kind: "record"; fields: [name: string, value: Core][] }
  | { kind: "update"; record: Core; fields: [name: string, value: Core][] }
  | CoreField
  | CoreList
  /** A JavaScript array, to hand to a primitive. */
  | { kind: "array"; items: Core[] }
  | CoreBlock
  | CoreIf
  | CoreMatch
  | Polymorphic
  | Instance
  | { kind: "sliced"; client: Core; server: Core };

export interface Reference {
  kind: "reference";
  symbol: ValueSymbol;
  /** At this use. */
  type: Type;
  /** Null when the symbol was not generalised yet, or has nothing generic. */
  instantiation: Instantiation | null;
  span: Span;
}

export interface CoreField {
  kind: "field";
  record: Core;
  name: string;
  /** Of a field that the program reads, and that is not known to be polymorphic. */
  type?: Type;
  /** Where the record may have come with a polymorphic field in this one's place, the type at which it is read. */
  instance?: Type;
}

/** The value of a polymorphic field. `owner` stands for it in `Typing.needs`. */
export interface Polymorphic {
  kind: "polymorphic";
  owner: ValueSymbol;
  type: Type;
  value: Core;
}

/** One step from a value to a part of it, or to all those that have the type of a name's argument. */
export type Step =
  { field: string } | { parameter: number } | "result" | "items" | { definition: TypeDefinition; argument: number };

/** A value whose polymorphic part, at the end of `path`, is used at one type. */
export interface Instance {
  kind: "instance";
  value: Core;
  path: Step[];
  type: Type;
}

export interface CoreCall {
  kind: "call";
  callee: Core;
  args: Core[];
  span: Span;
}

/** A call of a function that the runtime exports. */
export interface PrimitiveCall {
  kind: "primitive";
  name: string;
  args: Core[];
  /** When this is void, the function may return nothing. */
  resultType?: Type;
  span: Span;
}

export type OperatorName = "+" | "-" | "*" | "/" | "==" | "!=" | "<" | "<=" | ">" | ">=" | "negate";

export interface Operator {
  kind: "operator";
  operator: OperatorName;
  args: Core[];
  operandType: Type;
  span: Span;
}

/** An insert. How it is done is decided once its type is fully known. */
export interface Conversion {
  kind: "convert";
  to: "text" | "xhtml";
  /** The project's conversions that it reaches through its descriptor. */
  reached?: Reference[];
  value: Core;
  type: Type;
  span: Span;
}

export interface CoreLambda {
  kind: "lambda";
  parameters: ValueSymbol[];
  body: Core;
  /** An event handler in XHTML, which the server may send to the browser as code. This is its attribute. */
  handler?: Span;
}

export interface CoreList {
  kind: "list";
  items: Core[];
  tail: Core | null;
}

export type CoreStatement =
  | { kind: "bind"; pattern: CorePattern; value: Core }
  | { kind: "recursive"; bindings: { symbol: ValueSymbol; value: Core }[] };

export interface CoreBlock {
  kind: "block";
  statements: CoreStatement[];
  result: Core;
  /** Written as `@atomic(…)`, which promises that nothing in it waits. */
  isAtomic?: true;
}

export interface CoreIf {
  kind: "if";
  condition: Core;
  then: Core;
  otherwise: Core;
}

/** Its cases cover every value. */
export interface CoreMatch {
  kind: "match";
  subject: Core;
  cases: { pattern: CorePattern; body: Core }[];
}

export type CorePattern =
  | { kind: "any" }
  | { kind: "bind"; symbol: ValueSymbol; pattern: CorePattern; instance?: Type }
  | { kind: "constant"; value: number | string }
  | CoreRecordPattern
  | { kind: "or"; alternatives: CorePattern[] };

export interface CoreRecordPattern {
  kind: "record";
  fields: [name: string, pattern: CorePattern][];
  open: boolean;
  /** Where a pattern takes a polymorphic field, the type at which it does. */
  instance?: Type;
  /** The sum that it chooses a case of. */
  type: Type;
}

export interface Typed {
  core: Core;
  type: Type;
}
