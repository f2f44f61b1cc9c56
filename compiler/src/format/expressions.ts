import type { Annotated, Coercion, Directive, Expression, FieldAccess, Negation } from "../model/surface/index.ts";
import { printArguments, printList, printTuple } from "./calls.ts";
import * as classic from "./classic.ts";
import { printPath } from "./database.ts";
import { enclosed, type Doc } from "./doc.ts";
import * as jsLike from "./js-like.ts";
import { printOperations } from "./operators.ts";
import { chainHasHole, isClosed, runsOn, takesArguments, takesField } from "./parentheses.ts";
import { printParser, printXmlParser } from "./parsers.ts";
import { printFieldName, printName, written, type Next, type Printer } from "./printer.ts";
import { printRecord } from "./records.ts";
import { printString } from "./strings.ts";
import { printType } from "./types.ts";
import { printAction, printCssProperties, printCssSheet, printSelector } from "./web.ts";
import { printElement, printMarkup } from "./xhtml.ts";

export function printExpression(p: Printer, node: Expression, next: Next): Doc {
  return runsOn(p, node, next) ? printParenthesized(p, node) : printForm(p, node, next);
}

function printParenthesized(p: Printer, node: Expression): Doc {
  if (p.classic && node.kind === "function") return classic.printEnclosedFunction(p, node, "(", ")");
  const doc = printForm(p, node, "end");
  const hasOwnBrackets = isClosed(node) || (!p.classic && node.kind !== "operations" && node.kind !== "if");
  return hasOwnBrackets ? ["(", doc, ")"] : enclosed("(", doc, ")");
}

export function printParenthesizedIf(p: Printer, node: Expression, isNeeded: boolean, next: Next): Doc {
  return isNeeded ? printParenthesized(p, node) : printExpression(p, node, next);
}

function printForm(p: Printer, node: Expression, next: Next): Doc {
  const rules = p.classic ? classic : jsLike;
  switch (node.kind) {
    case "int":
    case "float":
    case "size":
    case "color":
    case "address":
    case "hole":
    case "position":
    case "bypass":
    case "formatted":
    case "invalid":
      return written(p, node);
    case "string":
      return printString(p, node);
    case "variable":
      return printName(p, node.name);
    case "field":
    case "method":
      return printField(p, node);
    case "call":
      return [
        printHead(p, node.callee, takesArguments),
        printArguments(p, node.args, { start: node.callee.end, end: node.end }),
      ];
    case "operations":
      return printOperations(p, node);
    case "negation":
      return printNegation(p, node, next);
    case "annotated":
    case "coercion":
      return printAnnotated(p, node, next);
    case "directive":
      return printDirective(p, node);
    case "record":
      return printRecord(p, node);
    case "tuple":
      return printTuple(p, node.items, node);
    case "list":
      return printList(p, node);
    case "function":
      return rules.printFunction(p, node, next);
    case "functionOfCases":
      return rules.printFunctionOfCases(p, node, next);
    case "match":
      return rules.printMatch(p, node, next);
    case "if":
      return rules.printIf(p, node, next);
    case "block":
      return rules.printBlock(p, node, next);
    case "module":
      return rules.printModule(p, node);
    case "parser":
      return printParser(p, node, next);
    case "xmlParser":
      return printXmlParser(p, node, next);
    case "path":
      return printPath(p, node, next);
    case "element":
      return printElement(p, node);
    case "markup":
      return printMarkup(p, node);
    case "selector":
      return printSelector(p, node);
    case "domValue":
      return ["*", printExpression(p, node.dom, "end")];
    case "action":
      return printAction(p, node, next);
    case "cssProperties":
      return ["css ", printCssProperties(p, node)];
    case "cssSheet":
      return printCssSheet(p, node);
  }
}

function printHead(p: Printer, head: Expression, fits: (head: Expression) => boolean): Doc {
  const endsHoles = head.parenthesized === true && head.kind !== "hole" && chainHasHole(head);
  return printParenthesizedIf(p, head, endsHoles || !fits(head), "end");
}

function printField(p: Printer, { kind, record, name }: FieldAccess): Doc {
  return [printHead(p, record, takesField), kind === "method" ? ".." : ".", printFieldName(p, name)];
}

/** A minus that touches a number is part of it. */
function printNegation(p: Printer, { sign, operand }: Negation, next: Next): Doc {
  const touches = !/^[\w`"]/.test(p.text[operand.start]) || /^\d/.test(p.text[operand.start]);
  return [sign, printParenthesizedIf(p, operand, !isClosed(operand) || (touches && operand.kind !== "tuple"), next)];
}

function printAnnotated(p: Printer, { kind, expression, type }: Annotated | Coercion, next: Next): Doc {
  if (p.classic) {
    const value = printParenthesizedIf(p, expression, !isClosed(expression) && expression.kind !== "module", "end");
    return [value, kind === "coercion" ? " <: " : " : ", printType(p, type, "sum")];
  }
  const prefix = [printType(p, type, "atom"), kind === "coercion" ? " :> " : " "];
  const mayFollowType = isClosed(expression) || ["function", "match", "module", "parser"].includes(expression.kind);
  // The author's parentheses stay: in `println ("a")`, only the whole project shows that `println` is no type.
  const isNeeded = !mayFollowType || expression.parenthesized === true || readsAsContinuation(p, expression);
  return [prefix, printParenthesizedIf(p, expression, isNeeded, next)];
}

function readsAsContinuation({ text }: Printer, { start }: Expression): boolean {
  return /^(-|(or|in|exists|then|end)\b)/.test(text.slice(start, start + 7));
}

function printDirective(p: Printer, { name, args, type, end }: Directive): Doc {
  if (type) return [`@${name.text}(`, printType(p, type, "any"), ")"];
  return [`@${name.text}`, args ? printArguments(p, args, { start: name.end, end }) : ""];
}
