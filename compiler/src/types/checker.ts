import type { Project } from "../api.ts";
import { createDiagnostic, type Message } from "../diagnostics/diagnostic.ts";
import { TypePrinter } from "../diagnostics/print-type.ts";
import type { Expression, TypeExpression } from "../model/ast.ts";
import type { Conversion, Core, Typed } from "../model/core.ts";
import { spanOf } from "../model/core-builders.ts";
import type { Diagnostic } from "../model/diagnostic.ts";
import type { ProjectFile } from "../model/project.ts";
import { NO_REASON, type Reason } from "../model/reason.ts";
import type { Resolution } from "../model/resolution.ts";
import type { Schema } from "../model/schema.ts";
import { createDeclared, createSymbol, type ValueSymbol } from "../model/symbols.ts";
import {
  INVALID,
  namedType,
  TOP_LEVEL,
  variable,
  type Constraint,
  type Type,
  type TypeDefinition,
} from "../model/type.ts";
import { expand } from "../model/type-instances.ts";
import type { Conversions } from "../model/typing.ts";
import type { Span } from "../source/source-file.ts";
import { readAnnotation, type VariableScope } from "./annotation.ts";
import { checkExpression } from "./check/expression.ts";
import { reportMismatch } from "./conflict.ts";
import { DescriptorNeeds } from "./descriptor-needs.ts";
import { TypeNames } from "./type-names.ts";
import { Unifier } from "./unify.ts";

export interface CheckerInput {
  resolution: Resolution;
  project: Project;
  diagnostics: Diagnostic[];
  maxTypeSize: number;
  /** Filled with the type of each expression, when the editor asks for it. */
  expressionTypes: Map<Expression, Type> | null;
}

/** The state of type checking, and the steps that every kind of expression needs. */
export class Checker {
  readonly input: CheckerInput;
  readonly unifier: Unifier = new Unifier(this);
  readonly typeNames: TypeNames;
  readonly needs = new DescriptorNeeds();
  readonly conversions: Conversions = { stringifier: new Map(), xmlizer: new Map() };
  /** Every insert, to be tied to its conversion when all types are known. */
  readonly inserts: Conversion[] = [];
  /** The checked globals, in the order of their evaluation. */
  readonly globals: ValueSymbol[] = [];
  schema!: Schema;
  /** The file being checked. */
  file!: ProjectFile;
  level = TOP_LEVEL;
  /** The type variables that annotations have named so far. */
  variableScope: VariableScope | null = null;

  constructor(input: CheckerInput) {
    this.input = input;
    this.typeNames = new TypeNames(this);
  }

  report(span: Span, message: Message): void {
    this.input.diagnostics.push(createDiagnostic(this.file.source, span, message));
  }

  check(expression: Expression, expected: Type, reason: Reason): Core {
    this.input.expressionTypes?.set(expression, expected);
    return checkExpression(this, expression, expected, reason);
  }

  infer(expression: Expression): Typed {
    const type = this.fresh();
    return { core: this.check(expression, type, NO_REASON), type };
  }

  /** Makes the type of what stands at `span` equal to the expected one, or reports why it is not. */
  expect(span: Span, expected: Type, actual: Type, reason: Reason): boolean {
    const mismatch = this.unifier.unify(expected, actual);
    if (mismatch) reportMismatch(this, span, { expected, actual, reason, mismatch });
    return mismatch === null;
  }

  /** Marks an unknown type as that of a mistake, so that nothing more is reported about it. */
  giveUpOn(type: Type): void {
    this.unifier.unify(type, INVALID);
  }

  fresh(constraint?: Constraint): Type {
    return variable(this.level, constraint);
  }

  annotation(expression: TypeExpression): Type {
    return readAnnotation(this, expression);
  }

  libraryType(name: string, ...args: Type[]): Type {
    const definition = this.typeNames.fromLibrary(name);
    return definition ? namedType(definition, args) : INVALID;
  }

  /** Whether the current package is kept from seeing what the name stands for. */
  isHidden({ visibility, fromLibrary, packageName }: TypeDefinition): boolean {
    if (visibility === "public" || this.file.fromLibrary) return false;
    return fromLibrary || packageName !== this.file.package.name;
  }

  /** The structure behind a type's names, as far as the current package may see it. */
  view(type: Type): Type {
    return expand(type, (definition) => this.isHidden(definition));
  }

  printer(): TypePrinter {
    return new TypePrinter(this.file.syntax);
  }

  /** The run-time description of a type. Any type variables in it are then passed in by callers. */
  descriptor(type: Type): Core {
    this.needs.demand(type);
    return { kind: "descriptor", type };
  }

  temporary(name: string, type: Type = INVALID): ValueSymbol {
    const symbol = createSymbol("local", `$${name}`, this.file.source, { start: 0, end: 0 });
    symbol.type = type;
    return symbol;
  }

  /** A top-level value that the compiler adds. It is evaluated before the declaration being checked. */
  defineGlobal(name: string, { core, type }: Typed, span: Span, modifiers: string[] = []): ValueSymbol {
    const symbol = createSymbol("global", `$${name}`, this.file.source, spanOf(span));
    symbol.declaration = createDeclared(this.file.package.name, this.file.fromLibrary, modifiers);
    symbol.type = type;
    symbol.definition = core;
    this.globals.push(symbol);
    return symbol;
  }

  /** Checks something that belongs to another file. */
  within<T>(file: ProjectFile, task: () => T): T {
    const outer = this.file;
    this.file = file;
    try {
      return task();
    } finally {
      this.file = outer;
    }
  }
}
