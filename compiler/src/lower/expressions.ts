import type { Expression, MatchCase, Name, Pattern, RecordUpdate } from "../model/ast.ts";
import type * as Surface from "../model/surface/index.ts";
import { positionAt, type SourceFile } from "../source/source-file.ts";
import {
  annotated,
  bindingOf,
  curried,
  emptyRecord,
  functionOfCases,
  hookCall,
  inventedName,
  stringOf,
  variable,
} from "./build.ts";
import { lowerIf, lowerOperations } from "./chains.ts";
import { lowerPath } from "./database.ts";
import { lowerBindings, lowerStatement } from "./declarations.ts";
import { lowerFormatted } from "./icu-messages.ts";
import { lowerParser } from "./parsers.ts";
import { lowerPattern } from "./patterns.ts";
import { lowerOptionalType, lowerType } from "./types.ts";
import { lowerAction, lowerWebExpression } from "./web.ts";
import { lowerXmlParser } from "./xml-parsers.ts";

export function lowerExpression(node: Surface.Expression, source: SourceFile): Expression {
  const lowered = lowerForm(node, source);
  if (node.parenthesized && (lowered.kind === "call" || lowered.kind === "field" || lowered.kind === "operation")) {
    lowered.parenthesized = true;
  }
  return lowered;
}

export function lowerAll(nodes: Surface.Expression[], source: SourceFile): Expression[] {
  return nodes.map((node) => lowerExpression(node, source));
}

export function lowerParts(parts: (Surface.Text | Surface.Insert)[], source: SourceFile): (string | Expression)[] {
  return parts.map((part) => (part.kind === "text" ? part.value : lowerExpression(part.value, source)));
}

function lowerForm(node: Surface.Expression, source: SourceFile): Expression {
  const { start, end } = node;
  switch (node.kind) {
    case "invalid":
    case "hole":
      return { kind: node.kind, start, end };
    case "int":
    case "float":
      return { kind: node.kind, start, end, value: node.value };
    case "string":
      return { kind: "string", start, end, parts: lowerParts(node.parts, source) };
    case "variable":
      return variable(node.name);
    case "position": {
      const { line, column } = positionAt(source, start);
      return stringOf(`${source.path}:${line}:${column}`, node);
    }
    case "field":
      return { kind: "field", start, end, record: lowerExpression(node.record, source), name: node.name };
    case "method":
      return lowerMethod(node, source);
    case "call": {
      const callee = lowerExpression(node.callee, source);
      const args = lowerAll(node.args, source);
      return node.damaged
        ? { kind: "call", start, end, callee, args, damaged: true }
        : { kind: "call", start, end, callee, args };
    }
    case "operations":
      return lowerOperations(node, source);
    case "negation":
      return { kind: "negation", start, end, operand: lowerExpression(node.operand, source) };
    case "function":
      return curried(
        lowerLists(node.lists),
        lowerOptionalType(node.resultType),
        lowerExpression(node.body, source),
        node,
      );
    case "functionOfCases":
      return functionOfCases(lowerCases(node.cases, source), node.damaged, node);
    case "match": {
      const subject = lowerExpression(node.subject, source);
      return { kind: "match", start, end, subject, cases: lowerCases(node.cases, source), damaged: node.damaged };
    }
    case "record":
      return lowerRecord(node, source);
    case "tuple":
      return { kind: "tuple", start, end, items: lowerAll(node.items, source) };
    case "list": {
      const items = node.items.map((item) => lowerListItem(item, source));
      return { kind: "list", start, end, items, tail: node.tail && lowerExpression(node.tail, source) };
    }
    case "block": {
      if (node.statements.length === 0) return lowerExpression(node.result, source);
      const statements = node.statements.map((statement) => lowerStatement(statement, source));
      return { kind: "block", start, end, statements, result: lowerExpression(node.result, source) };
    }
    case "if":
      return lowerIf(node, source);
    case "annotated":
      return annotated(lowerExpression(node.expression, source), lowerType(node.type));
    case "coercion":
      return lowerCoercion(node, source);
    case "module": {
      const bindings = node.members.flatMap((member) => lowerBindings(member, source));
      const module: Expression = { kind: "module", start, end, bindings };
      return node.lists.length > 0 ? curried(lowerLists(node.lists), null, module, node) : module;
    }
    case "directive":
      return lowerDirective(node, source);
    case "formatted":
      return lowerFormatted(node, source);
    case "bypass":
      return { kind: "bypass", start, end, name: node.name };
    case "parser":
      return lowerParser(node, source);
    case "xmlParser":
      return lowerXmlParser(node, source);
    case "path":
      return lowerPath(node, source);
    default:
      return lowerWebExpression(node, source);
  }
}

function lowerLists(lists: Surface.Pattern[][]): Pattern[][] {
  return lists.map((parameters) => parameters.map(lowerPattern));
}

function lowerCases(cases: Surface.MatchCase[], source: SourceFile): MatchCase[] {
  return cases.map(({ start, end, pattern, body }) => ({
    start,
    end,
    pattern: lowerPattern(pattern),
    body: lowerExpression(body, source),
  }));
}

/** In a list, actions are values for `Dom.transform`. Elsewhere an action runs at once. */
function lowerListItem(item: Surface.Expression, source: SourceFile): Expression {
  return item.kind === "action" && !item.parenthesized ? lowerAction(item, source) : lowerExpression(item, source);
}

/** `r..f` is `r.f(r)`, with `r` evaluated once. */
function lowerMethod({ start, end, record, name }: Surface.FieldAccess, source: SourceFile): Expression {
  const self = inventedName("self", start);
  const callee: Expression = { kind: "field", start, end, record: variable(self), name };
  const result: Expression = { kind: "call", start, end, callee, args: [variable(self)] };
  return { kind: "block", start, end, statements: [bindingOf(self, lowerExpression(record, source))], result };
}

function lowerCoercion({ expression, operator, type, ...span }: Surface.Coercion, source: SourceFile): Expression {
  const name: Name = { text: "opensums", start: operator.start, end: operator.end };
  const [start, end] = type.start < operator.start ? [operator.start, span.end] : [span.start, operator.end];
  return annotated(
    { kind: "directive", start, end, name, args: [lowerExpression(expression, source)] },
    lowerType(type),
  );
}

function lowerRecord(node: Surface.RecordExpression, source: SourceFile): Expression {
  const { start, end, base } = node;
  const fields = node.fields.map((field) => lowerField(field, node.tilde, source));
  if (base) return { kind: "update", start, end, record: lowerExpression(base, source), fields };
  return { kind: "record", start, end, fields: fields.map(({ path, value }) => ({ name: path[0], value })) };
}

/** `{~a}` is `{a: a}`, and `{a}` is `{a: {}}`. */
function lowerField(
  field: Surface.RecordField | Surface.Binding,
  recordTilde: boolean,
  source: SourceFile,
): RecordUpdate["fields"][number] {
  if (field.kind === "binding") {
    const { pattern } = field;
    return {
      path: pattern.kind === "variablePattern" ? [pattern.name] : [],
      value: lowerExpression(field.value, source),
    };
  }
  const { path } = field;
  const name = path[path.length - 1];
  const implied = field.tilde || recordTilde ? variable : emptyRecord;
  const value = field.value ? lowerExpression(field.value, source) : implied(name);
  return { path, value: annotated(value, lowerOptionalType(field.type)) };
}

/** Some directives are functions of the library, whose last argument may have to wait its turn. */
function lowerDirective(node: Surface.Directive, source: SourceFile): Expression {
  const { start, end, name } = node;
  const args = lowerAll(node.args ?? [], source);
  if (node.type) return { kind: "directive", start, end, name, args, type: lowerType(node.type) };
  const delayed = (value: Expression): Expression => curried([[]], null, value, node);
  if (args.length === 2 && name.text === "catch") return hookCall("catch", [args[0], delayed(args[1])], node);
  if (args.length === 1 && name.text === "spawn") return hookCall("spawn", [delayed(args[0])], node);
  if (args.length === 1 && (name.text === "wait" || name.text === "callcc")) return hookCall(name.text, args, node);
  return { kind: "directive", start, end, name, args };
}
