import { call, lambda, primitive } from "../../core/build.ts";
import type { Core, Typed } from "../../core/core.ts";
import * as messages from "../../diagnostics/messages/calls.ts";
import { targetOf } from "../../resolve/symbols.ts";
import type { Bypass, Call, Expression } from "../../syntax/ast.ts";
import type { Checker } from "../checker.ts";
import { NO_REASON, type CallSite } from "../reason.ts";
import { functionType, INVALID, type FunctionType, type Type } from "../type.ts";
import { FAILED } from "./expression.ts";
import { isHole, Operands, type Piped } from "./partial-application.ts";
import { isExpanded, useSymbol } from "./references.ts";

function nameOf(callee: Expression): string | null {
  if (callee.kind === "variable") return callee.name.text;
  const owner = callee.kind === "field" ? nameOf(callee.record) : null;
  return callee.kind === "field" && owner !== null ? `${owner}.${callee.name.text}` : null;
}

/** A function written in place is checked last, when the other arguments have told its parameters' types. */
function isFunctionLiteral(arg: Expression): boolean {
  if (arg.kind === "call") return arg.args.some(isHole);
  if (arg.kind === "operation") return isHole(arg.left) || isHole(arg.right);
  return arg.kind === "lambda" || (arg.kind === "field" && isHole(arg.record));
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

function inferPrimitiveCall(checker: Checker, expression: Call, { name }: Bypass, piped?: Piped): Typed {
  const operands = new Operands(checker, expression.args, piped);
  const args = expression.args.map((arg) => operands.check(arg, checker.fresh(), NO_REASON));
  const resultType = checker.fresh();
  return operands.finish({ core: { ...primitive(name, args, expression), resultType }, type: resultType });
}

export function inferCall(checker: Checker, expression: Call, piped?: Piped): Typed {
  const { callee } = expression;
  const args =
    callee.kind === "hook" && callee.name === "content_action" ? withXhtmlContent(expression.args) : expression.args;
  if (callee.kind === "bypass" && checker.file.fromLibrary)
    return inferPrimitiveCall(checker, expression, callee, piped);

  const named = checker.input.resolution.symbols.get(callee);
  const symbol = named && callee.kind !== "directive" ? targetOf(named) : null;
  const operands = new Operands(checker, [callee, ...args], piped);
  const expanded = symbol && isExpanded(symbol) ? useSymbol(checker, symbol, callee) : null;
  const calleeType = expanded?.type ?? checker.fresh();
  const calleeCore = expanded ?? operands.check(callee, calleeType, NO_REASON);

  const site: CallSite = { name: nameOf(callee), symbol, callee, parameters: [], args };
  const signature = signatureOf(checker, calleeType, args.length, site);
  if (signature?.parameters.length !== args.length) {
    const types = args.map((arg) => (isHole(arg) ? (piped?.type ?? INVALID) : checker.infer(arg).type));
    if (signature) reportArgumentCount(checker, expression, site, signature, types);
    return FAILED;
  }

  site.parameters = signature.parameters;
  const checked: Core[] = [];
  for (const functionsNow of [false, true]) {
    args.forEach((arg, index) => {
      if (isFunctionLiteral(arg) !== functionsNow) return;
      checked[index] = operands.check(arg, signature.parameters[index], { kind: "argument", site, index });
    });
  }
  const given = expanded ? checked.map((arg) => lambda([], arg)) : checked;
  return operands.finish({ core: call(calleeCore, given, expression), type: signature.result });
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
  // The missing arguments are the parameters that are skipped to make the given ones fit, in order.
  let next = 0;
  const skipped = signature.parameters.flatMap((parameter, index) => {
    const fits = next < given.length && checker.unifier.canUnify(parameter, given[next]);
    if (fits) next++;
    return fits ? [] : [index];
  });
  const printer = checker.printer();
  const type = printer.print(signature);
  const missing = (next === given.length ? skipped : []).map((index) => ({
    index,
    type: printer.print(signature.parameters[index]),
  }));
  checker.report(
    expression,
    messages.wrongArgumentCount(site, type, signature.parameters.length, given.length, missing),
  );
}
