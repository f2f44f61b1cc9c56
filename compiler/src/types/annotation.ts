// Turns a written type into a type.
import * as messages from "../diagnostics/messages/type-names.ts";
import type { TypeExpression } from "../model/ast.ts";
import {
  closedRow,
  closedSum,
  find,
  FLOAT,
  functionType,
  INT,
  INVALID,
  namedType,
  openRow,
  openSum,
  STRING,
  tupleType,
  variable,
  type Row,
  type Type,
} from "../model/type.ts";
import { expand, quantify } from "../model/type-instances.ts";
import type { Span } from "../source/source-file.ts";
import type { Checker } from "./checker.ts";
import { generalize } from "./generalize.ts";

/** `'a` means one type throughout the outermost function that writes it. */
export interface VariableScope {
  names: Map<string, Type>;
  parent: VariableScope | null;
  level: number;
  /** Set in a type declaration, where nothing may be left unknown. */
  definedType?: string;
}

type Written<Kind> = Extract<TypeExpression, { kind: Kind }>;

const PRIMITIVES = new Map<string, Type>([
  ["int", INT],
  ["float", FLOAT],
  ["string", STRING],
]);

export function readAnnotation(checker: Checker, expression: TypeExpression): Type {
  const read = (part: TypeExpression): Type => readAnnotation(checker, part);
  switch (expression.kind) {
    case "named":
      return readName(checker, expression);
    case "variable":
      return readVariable(checker, expression);
    case "function":
      return functionType(expression.parameters.map(read), read(expression.result));
    case "tuple":
      return tupleType(expression.items.map(read));
    case "record":
      return closedSum([readRow(checker, expression)]);
    case "sum":
      return readSum(checker, expression);
    case "forall":
      return readForall(checker, expression);
    case "invalid":
      return INVALID;
  }
}

function mayBeUnknown(checker: Checker, span: Span, written: string): boolean {
  const definedType = checker.variableScope?.definedType;
  if (definedType !== undefined) checker.report(span, messages.unknownPartInDeclaration(definedType, written));
  return definedType === undefined;
}

function readName(checker: Checker, expression: Written<"named">): Type {
  const { name } = expression;
  const args = expression.args.map((arg) => readAnnotation(checker, arg));
  const primitive = PRIMITIVES.get(name.text);
  const definition = primitive ? undefined : checker.typeNames.lookUp(name);
  if (!primitive && !definition) return INVALID;
  const count = definition?.parameters.length ?? 0;
  if (args.length === count) return primitive ?? namedType(definition!, args);
  if (args.length === 0 && checker.variableScope?.definedType === undefined) {
    return namedType(
      definition!,
      Array.from({ length: count }, () => checker.fresh()),
    );
  }
  checker.report(expression, messages.wrongTypeArgumentCount(name.text, count, args.length));
  return INVALID;
}

function lookUpVariable(checker: Checker, name: string): Type | undefined {
  let scope = checker.variableScope;
  while (scope && !scope.names.has(name)) scope = scope.parent;
  return scope?.names.get(name);
}

function readVariable(checker: Checker, expression: Written<"variable">): Type {
  const { name } = expression;
  const known = name === null ? undefined : lookUpVariable(checker, name);
  if (known) return known;
  if (!mayBeUnknown(checker, expression, name === null ? "_" : `'${name}`)) return INVALID;
  const scope = checker.variableScope;
  if (name === null || !scope) return checker.fresh();
  const fresh = variable(scope.level, checker.file.fromLibrary && name === "bytes" ? "bytes" : null);
  scope.names.set(name, fresh);
  return fresh;
}

function variablesIn(type: TypeExpression): string[] {
  switch (type.kind) {
    case "variable":
      return type.name === null ? [] : [type.name];
    case "named":
      return type.args.flatMap(variablesIn);
    case "function":
      return [...type.parameters, type.result].flatMap(variablesIn);
    case "tuple":
      return type.items.flatMap(variablesIn);
    case "sum":
      return type.cases.flatMap(variablesIn);
    case "record":
      return type.ofModule ? [] : type.fields.flatMap((field) => variablesIn(field.type));
    case "forall":
      return variablesIn(type.body).filter((name) => !type.variables.includes(name));
    case "invalid":
      return [];
  }
}

/** A member of a module's type, with the `forall` that it implies. */
function quantified(checker: Checker, body: TypeExpression): TypeExpression {
  const variables = [...new Set(variablesIn(body))].filter((name) => !lookUpVariable(checker, name));
  return variables.length > 0 ? { kind: "forall", start: body.start, end: body.end, variables, body } : body;
}

function readRow(checker: Checker, expression: Written<"record">): Row {
  const fields = new Map<string, Type>();
  for (const { name, type } of expression.fields) {
    if (fields.has(name.text)) checker.report(name, messages.repeatedField(name.text));
    else fields.set(name.text, readAnnotation(checker, expression.ofModule ? quantified(checker, type) : type));
  }
  return expression.open && mayBeUnknown(checker, expression, "...")
    ? openRow(fields, checker.level)
    : closedRow(fields);
}

function readSum(checker: Checker, expression: Written<"sum">): Type {
  const rows = new Map<string | null, Row>();
  for (const written of expression.cases) {
    const named = find(readAnnotation(checker, written));
    if (named.kind === "named" && !checker.typeNames.complete(named.definition)) {
      checker.report(written, messages.circularType(named.definition.name));
      return INVALID;
    }
    const type = expand(named, (definition) => checker.isHidden(definition));
    if (type.kind !== "sum") {
      if (type.kind !== "invalid") checker.report(written, messages.caseIsNoRecord(checker.printer().print(named)));
      return INVALID;
    }
    for (const row of type.cases.map((candidate) => find(candidate))) {
      const key = row.open ? null : row.key;
      const earlier = rows.get(key);
      if (!earlier) rows.set(key, row);
      else if (checker.unifier.unify(closedSum([earlier]), closedSum([row]))) {
        checker.report(written, messages.repeatedCase(checker.printer().printCase(row)));
      }
    }
  }
  const cases = [...rows.values()];
  return expression.open && mayBeUnknown(checker, expression, "...") ? openSum(cases, checker.level) : closedSum(cases);
}

function readForall(checker: Checker, { variables, body }: Written<"forall">): Type {
  const parent = checker.variableScope;
  const level = ++checker.level;
  const names = new Map<string, Type>(variables.map((name) => [name, variable(level)]));
  checker.variableScope = { names, parent, level: parent?.level ?? level, definedType: parent?.definedType };
  const type = readAnnotation(checker, body);
  checker.variableScope = parent;
  generalize(type, --checker.level);
  return quantify(type);
}
