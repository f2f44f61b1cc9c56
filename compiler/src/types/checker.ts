import type { Project } from "../api.ts";
import { createDiagnostic, type Message } from "../diagnostics/diagnostic.ts";
import { TypePrinter } from "../diagnostics/print-type.ts";
import type { Expression, TypeExpression } from "../model/ast.ts";
import type { Conversion, Core, Reference, Typed } from "../model/core.ts";
import { reference, spanOf } from "../model/core-builders.ts";
import type { Diagnostic } from "../model/diagnostic.ts";
import type { PrintedConflict } from "../model/mismatch.ts";
import type { ProjectFile } from "../model/project.ts";
import { NO_REASON, type Reason } from "../model/reason.ts";
import type { Resolution } from "../model/resolution.ts";
import type { Schema } from "../model/schema.ts";
import { createDeclared, createSymbol, type ValueSymbol } from "../model/symbols.ts";
import { LazyTable, WritableTable } from "../model/table.ts";
import {
  INVALID,
  namedType,
  TOP_LEVEL,
  variable,
  type Constraint,
  type Type,
  type TypeDefinition,
} from "../model/type.ts";
import { isHiddenFrom, viewFrom, type ConversionKind } from "../model/typing.ts";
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
  maxTypeSize: number;
  /** What a query on a whole key gives where its place does not say: a set, or else the element. */
  keyQueriesGiveSets?: boolean;
}

/** The state of type checking, and the steps that every kind of expression needs. */
export class Checker {
  readonly input: CheckerInput;
  readonly unifier: Unifier = new Unifier(this);
  readonly typeNames: TypeNames;
  readonly needs: DescriptorNeeds;
  // These become the fields of `Typing`, which describes them.
  readonly globals: ValueSymbol[] = [];
  readonly types: WritableTable<ValueSymbol, Type>;
  readonly definitions: WritableTable<ValueSymbol, Core>;
  readonly byName = new Set<ValueSymbol>();
  readonly conversions: Record<ConversionKind, WritableTable<TypeDefinition, ValueSymbol>>;
  readonly expressionTypes = new LazyTable<Expression, Type>();
  readonly diagnostics: Diagnostic[] = [];
  readonly conflicts = new Map<Diagnostic, PrintedConflict>();
  /** A check gives up on a type after an error in it, but not after a warning. */
  errorCount = 0;
  readonly bareCases: { path: string; start: number }[] = [];
  schema!: Schema;
  /** Whether `keyQueriesGiveSets` has decided anything. */
  hasOpenKeyQuery = false;

  /** Every insert, to be tied to its conversion when all types are known. */
  readonly inserts: Conversion[] = [];
  /** Where a polymorphic field came to be used at one type, out of reach of the code that would tell it so. */
  readonly unconverted: { file: ProjectFile; span: Span }[] = [];
  /** The file being checked. */
  file!: ProjectFile;
  level = TOP_LEVEL;
  /** The type variables that annotations have named so far. */
  variableScope: VariableScope | null = null;

  constructor(input: CheckerInput) {
    const library = input.resolution.library?.tables;
    this.input = input;
    this.types = new WritableTable(library?.types);
    this.definitions = new WritableTable(library?.definitions);
    this.conversions = {
      stringifier: new WritableTable(library?.conversions.stringifier),
      xmlizer: new WritableTable(library?.conversions.xmlizer),
    };
    this.needs = new DescriptorNeeds(library?.needs);
    this.typeNames = new TypeNames(this);
  }

  report(span: Span, message: Message): void {
    if (message.severity !== "warning") this.errorCount++;
    this.diagnostics.push(createDiagnostic(this.file.source, span, message));
  }

  check(expression: Expression, expected: Type, reason: Reason): Core {
    this.expressionTypes.set(expression, expected);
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
    else if (this.unifier.losses.some(({ isOnlyRead }) => !isOnlyRead))
      this.unconverted.push({ file: this.file, span });
    return mismatch === null;
  }

  /** Like `expect`, for a value. Gives its code, with any polymorphic fields that the place uses at one type. */
  convert(span: Span, expected: Type, { core, type }: Typed, reason: Reason): Core {
    const { losses } = this.unifier;
    if (!this.expect(span, expected, type, reason) || losses.length === 0) return core;
    const toConvert = losses.filter(({ isOnlyRead }) => !isOnlyRead);
    if (toConvert.length > 0 && toConvert.every(({ path }) => path !== null)) this.unconverted.pop();
    return losses.reduce((value: Core, { path, type }): Core => {
      this.needs.demandForField(type);
      return path ? { kind: "instance", value, path, type } : value;
    }, core);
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
  isHidden(definition: TypeDefinition): boolean {
    return isHiddenFrom(this.file, definition);
  }

  /** The structure behind a type's names, as far as the current package may see it. */
  view(type: Type): Type {
    return viewFrom(this.file, type);
  }

  printer(): TypePrinter {
    return new TypePrinter(this.file.syntax);
  }

  /** The run-time description of a type. Any type variables in it are then passed in by callers. */
  descriptor(type: Type): Core {
    this.needs.demand(type);
    return { kind: "descriptor", type };
  }

  /** A use of a symbol at its own type. */
  reference(symbol: ValueSymbol, span?: Span): Reference {
    return reference(this.types, symbol, span);
  }

  temporary(name: string, type: Type = INVALID): ValueSymbol {
    const symbol = createSymbol("local", `$${name}`, this.file.source, { start: 0, end: 0 });
    this.types.set(symbol, type);
    return symbol;
  }

  /** A top-level value that the compiler adds. It is evaluated before the declaration being checked. */
  defineGlobal(name: string, { core, type }: Typed, span: Span, modifiers: string[] = []): ValueSymbol {
    const symbol = createSymbol("global", `$${name}`, this.file.source, spanOf(span));
    symbol.declaration = createDeclared(this.file.package.name, this.file.fromLibrary, modifiers);
    this.types.set(symbol, type);
    this.definitions.set(symbol, core);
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
