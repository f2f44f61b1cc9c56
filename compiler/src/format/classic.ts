// Functions, modules, blocks, `if` and `match` in the classic syntax.
import type {
  Block,
  FunctionExpression,
  FunctionOfCases,
  If,
  Match,
  MatchCase,
  ModuleExpression,
} from "../model/surface/index.ts";
import type { Span } from "../source/source-file.ts";
import { flattenIf, isWrittenOnLines } from "./branches.ts";
import { enclosed, group, hanging, hardline, ifBreak, indent, join, line, softline, type Doc } from "./doc.ts";
import { printExpression } from "./expressions.ts";
import { parametersEnd, printCasePattern, printParameters, printPattern } from "./patterns.ts";
import { startsLine, type Next, type Printer } from "./printer.ts";
import { printSequence } from "./sequence.ts";
import { printBody, printHangingBody, printLines, printStatement } from "./statements.ts";
import { printType } from "./types.ts";

export function printBlock(p: Printer, node: Block, next: Next): Doc {
  return printBody(p, node, node, next);
}

/** `f(x) : int = …` */
export function printFunctionDefinition(
  p: Printer,
  name: string,
  from: number,
  node: FunctionExpression,
  next: Next,
): Doc {
  const parameters = printParameters(p, node.lists, from);
  const result = node.resultType ? [" : ", printType(p, node.resultType, "sum")] : "";
  const span = { start: parametersEnd(node, from), end: node.end };
  return [name, parameters, result, " =", printHangingBody(p, node.body, span, next)];
}

function printArrows(p: Printer, { lists }: FunctionExpression): Doc {
  const arrows = lists.map((list) => [
    join(
      ", ",
      list.map((one) => printPattern(p, one, "alias")),
    ),
    list.length > 0 ? " ->" : "->",
  ]);
  return join(" ", arrows);
}

export function printFunction(p: Printer, node: FunctionExpression, next: Next): Doc {
  return [printArrows(p, node), printHangingBody(p, node.body, node, next)];
}

/** A function just inside brackets, whose closer has a line of its own when the body has. */
export function printEnclosedFunction(
  p: Printer,
  node: FunctionExpression,
  open: string,
  close: string,
  shown: "always" | "when-broken" = "always",
): Doc {
  const bracket = (text: string): Doc => (shown === "always" ? text : ifBreak(text));
  const arrows = printArrows(p, node);
  const body = printBody(p, node.body, node, shown === "always" ? "end" : "comma");
  return group([bracket(open), arrows, indent([line, body]), softline, bracket(close)], {
    shouldBreak: startsLine(p, node.body.start),
  });
}

export function printModule(p: Printer, node: ModuleExpression): Doc {
  if (node.members.length === 0 && !p.comments.any(node.start, node.end)) return "{{}}";
  const members = printLines(p, node.members, node, (member) => printStatement(p, member, "declaration"));
  return enclosed("{{", members, "}}", { broken: true });
}

/** Cases run on until something that cannot be one. Where that is not plain to see, `end` closes them. */
export function needsEnd(next: Next): boolean {
  return next !== "end" && next !== "declaration";
}

function printCases(p: Printer, cases: MatchCase[], span: Span, next: Next): Doc {
  const print = ({ pattern, body, end }: MatchCase, index: number): Doc => [
    "| ",
    printCasePattern(p, pattern),
    " ->",
    printHangingBody(p, body, { start: pattern.end, end }, index < cases.length - 1 || needsEnd(next) ? "bar" : next),
  ];
  return [printSequence(p, cases, { span, print, gap: hardline }), needsEnd(next) ? [hardline, "end"] : ""];
}

export function printMatch(p: Printer, node: Match, next: Next): Doc {
  const subject = printExpression(p, node.subject, "word");
  return [
    "match ",
    subject,
    " with",
    hardline,
    printCases(p, node.cases, { start: node.subject.end, end: node.end }, next),
  ];
}

export function printFunctionOfCases(p: Printer, node: FunctionOfCases, next: Next): Doc {
  return printCases(p, node.cases, node, next);
}

export function printIf(p: Printer, node: If, next: Next): Doc {
  const arms = flattenIf(node);
  const isExpanded = arms.some(({ body }) => startsLine(p, body.start));
  const rungs = arms.map(({ condition, body, span, lineEnd }, index) => {
    const test = condition && ["if ", printExpression(p, condition, "word"), " then"];
    const head = index === 0 ? (test ?? "") : test ? ["else ", test] : "else";
    return [head, hanging(printBody(p, body, span, index < arms.length - 1 ? "else" : next, lineEnd), isExpanded)];
  });
  return group(join(line, rungs), { shouldBreak: isWrittenOnLines(p, arms) });
}
