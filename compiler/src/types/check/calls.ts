import * as messages from "../../diagnostics/messages/calls.ts";
import type { Bypass, Call, Expression } from "../../model/ast.ts";
import type { Core, Typed } from "../../model/core.ts";
import { call, lambda, primitive } from "../../model/core-builders.ts";
import { NO_REASON, type CallSite } from "../../model/reason.ts";
import { targetOf } from "../../model/symbols.ts";
import { find, functionType, GROUND, INVALID, type FunctionType, type Type } from "../../model/type.ts";
import type { Checker } from "../checker.ts";
import { FAILED } from "./expression.ts";
import { chainHasHole, isHole, Operands, type Piped } from "./partial-application.ts";
import { isExpanded, useSymbol } from "./references.ts";

const ARGUMENT_PASSES = [false, true];

function nameOf(callee: Expression): string | null {
  if (callee.kind === "variable") return callee.name.text;
  if (callee.kind === "bypass") return callee.name;
  const owner = callee.kind === "field" ? nameOf(callee.record) : null;
  return callee.kind === "field" && owner !== null ? `${owner}.${callee.name.text}` : null;
}

function isOperator({ name }: CallSite): boolean {
  return name !== null && /^\W+$/.test(name);
}

/** A function written in place is checked last, when the other arguments have told its parameters' types. */
function isFunctionLiteral(arg: Expression): boolean {
  if (arg.kind === "operation") return isHole(arg.left) || isHole(arg.right);
  return arg.kind === "lambda" || (!isHole(arg) && chainHasHole(arg));
}

/** The content of `#id = e` is an insert like any other, converted where its type is known. */
function withXhtmlContent([target, verb, content]: Expression[]): Expression[] {
  const { start, end } = content;
  return [
    target,
    verb,
    content.kind === "xhtml" ? content : { kind: "xhtml", tag: null, attributes: [], children: [content], start, end },
  ];
}

function inferPrimitiveCall(checker: Checker, expression: Call, { name }: Bypass, operands: Operands): Typed {
  const args = expression.args.map((arg) => operands.check(arg, checker.fresh(), NO_REASON));
  const resultType = checker.fresh();
  return { core: { ...primitive(name, args, expression), resultType }, type: resultType };
}

export function inferCall(checker: Checker, expression: Call, piped?: Piped): Typed {
  const operands = new Operands(checker, chainHasHole(expression), piped);
  return operands.finish(inferLinkedCall(checker, expression, operands));
}

export function inferLinkedCall(checker: Checker, expression: Call, operands: Operands): Typed {
  const { callee } = expression;
  const args =
    callee.kind === "hook" && callee.name === "content_action" ? withXhtmlContent(expression.args) : expression.args;
  if (callee.kind === "bypass" && checker.file.fromLibrary)
    return inferPrimitiveCall(checker, expression, callee, operands);

  const named = checker.input.resolution.symbols.get(callee);
  const symbol = named && callee.kind !== "directive" ? targetOf(named) : null;

  const expanded = symbol && isExpanded(symbol) ? useSymbol(checker, symbol, callee) : null;
  const { core: calleeCore, type: calleeType } = expanded
    ? { core: expanded, type: expanded.type }
    : operands.head(callee);

  const site: CallSite = { name: nameOf(callee), symbol, callee, parameters: [], args };
  const signature = signatureOf(checker, calleeType, args.length, site);
  if (signature?.parameters.length !== args.length) {
    const types = args.map((arg) => operands.typeOf(arg));
    if (signature && !expression.damaged) reportArgumentCount(checker, expression, site, signature, types);
    return FAILED;
  }

  site.parameters = signature.parameters;
  const checked = new Array<Core>(args.length);
  for (const functionsNow of ARGUMENT_PASSES) {
    for (let index = 0; index < args.length; index++) {
      if (isFunctionLiteral(args[index]) !== functionsNow) continue;
      const isMoot = site.hasMismatch && (functionsNow || isOperator(site));
      const expected = isMoot ? INVALID : signature.parameters[index];
      checked[index] = operands.check(args[index], expected, { kind: "argument", site, index });
    }
  }
  const given = expanded ? checked.map((arg) => lambda([], arg)) : checked;
  const isUnknown = site.hasMismatch && find(signature.result).level !== GROUND;
  return { core: call(calleeCore, given, expression), type: isUnknown ? INVALID : signature.result };
}

function signatureOf(checker: Checker, type: Type, count: number, site: CallSite): FunctionType | null {
  const view = checker.view(type);
  if (view.kind === "function") return view;
  if (view.kind === "invalid") return null;
  const signature = functionType(
    Array.from({ length: count }, () => checker.fresh()),
    checker.fresh(),
  );
  if (checker.unifier.unify(view, signature) === null) return signature;
  checker.report(site.callee, messages.notAFunction(site, checker.printer().print(type)));
  return null;
}

function reportArgumentCount(
  checker: Checker,
  expression: Call,
  site: CallSite,
  signature: FunctionType,
  given: Type[],
): void {
  // The missing arguments are the parameters that are skipped to make the given ones fit. What a function
  // works on comes last by convention and is the least likely to be forgotten, so fitting starts there.
  const unplaced = [...given];
  const skipped: number[] = [];
  for (let index = signature.parameters.length - 1; index >= 0; index--) {
    if (unplaced.length > 0 && checker.unifier.canUnify(signature.parameters[index], unplaced.at(-1)!)) unplaced.pop();
    else skipped.unshift(index);
  }
  // Where they could stand anywhere, as in `add(1)`, it is the last ones that are missing.
  const fitsAsWritten =
    given.length < signature.parameters.length &&
    given.every((type, index) => checker.unifier.canUnify(signature.parameters[index], type));
  const last = [...signature.parameters.keys()].slice(given.length);
  const isTyped = [...given, ...signature.parameters.slice(0, given.length)].every(
    (type) => find(type).kind !== "variable",
  );
  // An argument of unknown type fits anywhere. Only the library is known to keep to the convention.
  const isSubject = given.length === 1 && site.symbol?.declaration?.fromLibrary;
  const isUnclear = fitsAsWritten && !isSubject && skipped[0] !== last[0];
  const absent = fitsAsWritten && isTyped ? last : unplaced.length === 0 && !isUnclear ? skipped : [];
  const printer = checker.printer();
  const type = printer.print(signature);
  const missing = absent.map((index) => ({
    index,
    type: printer.print(signature.parameters[index]),
  }));
  checker.report(
    expression,
    messages.wrongArgumentCount(site, type, signature.parameters.length, given.length, missing),
  );
}
