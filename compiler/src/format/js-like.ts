// Functions, modules, blocks, `if` and `match` in the JS-like syntax.
import type {
  Binding,
  Block,
  Expression,
  FunctionExpression,
  FunctionOfCases,
  If,
  Match,
  MatchCase,
  ModuleExpression,
} from "../model/surface/index.ts";
import type { Span } from "../source/source-file.ts";
import { isAloneInBraces } from "../syntax/js-like/braces.ts";
import { flattenIf, isWrittenOnLines } from "./branches.ts";
import { enclosed, flatWidth, group, hardline, ifBreak, indent, join, line, softline, type Doc } from "./doc.ts";
import { printSubject } from "./operators.ts";
import { startsWithBrace } from "./parentheses.ts";
import { parametersEnd, printCasePattern, printParameters } from "./patterns.ts";
import { startsLine, type Printer } from "./printer.ts";
import { printBracketed } from "./sequence.ts";
import { printBody, printHangingBody, printLines, printStatement } from "./statements.ts";
import { printType } from "./types.ts";

/** The longest `else if (…) value` that goes without braces. */
const predefined = new Set(["true", "false", "void", "none"]);
const MAX_RUNG = 80;

function printBraced(p: Printer, body: Expression, span: Span): Doc {
  const isEmpty = body.kind === "record" && body.fields.length === 0 && !body.base;
  if (isEmpty && !p.comments.any(span.start, span.end)) return "{}";
  return enclosed("{", printBody(p, body, span, "end"), "}", { padded: true, broken: startsLine(p, body.start) });
}

export function printBlock(p: Printer, node: Block): Doc {
  return printBraced(p, node, node);
}

function printAfterName(p: Printer, node: FunctionExpression, from: number): Doc {
  const parameters = printParameters(p, node.lists, from);
  return [parameters, " ", printBraced(p, node.body, { start: parametersEnd(node, from), end: node.end })];
}

export function printFunction(p: Printer, node: FunctionExpression): Doc {
  const type = node.resultType ? [" ", printType(p, node.resultType, "atom"), " "] : "";
  return ["function", type, printAfterName(p, node, node.start)];
}

/** `function int f(x) {…}` or `module M {…}` */
export function printDefinition(p: Printer, name: string, { pattern, type, value }: Binding): Doc {
  const prefix = type ? [printType(p, type, "atom"), " "] : "";
  if (value.kind !== "function")
    return [prefix, value.kind === "module" ? printModule(p, value, ` ${name}`, pattern.end) : ""];
  const result = value.resultType ? [printType(p, value.resultType, "atom"), " "] : "";
  return [prefix, "function ", result, name, printAfterName(p, value, pattern.end)];
}

export function printModule(p: Printer, node: ModuleExpression, name = "", from: number = node.start): Doc {
  const head = ["module", name, printParameters(p, node.lists, from), " "];
  if (node.members.length === 0 && !p.comments.any(from, node.end)) return [head, "{}"];
  const members = printLines(p, node.members, { start: from, end: node.end }, (member) =>
    printStatement(p, member, "declaration"),
  );
  return [head, enclosed("{", members, "}", { broken: true })];
}

function printCases(p: Printer, cases: MatchCase[], span: Span): Doc {
  const print = ({ pattern, body, end }: MatchCase): Doc => [
    pattern.kind === "wildcard" ? "default" : ["case ", printCasePattern(p, pattern)],
    ":",
    printHangingBody(p, body, { start: pattern.end, end }, "end"),
  ];
  return printBracketed(p, cases, { open: "{", close: "}", span, breaks: "always", separator: "", print });
}

export function printMatch(p: Printer, node: Match): Doc {
  return [
    "match ",
    printSubject(p, node.subject),
    " ",
    printCases(p, node.cases, { start: node.subject.end, end: node.end }),
  ];
}

export function printFunctionOfCases(p: Printer, node: FunctionOfCases): Doc {
  return ["function ", printCases(p, node.cases, node)];
}

/** After `if`, `{a: 1}` is a record, but `{a}` is a block. */
function isPlainlyRecord(node: Expression): boolean {
  if (node.kind !== "record") return false;
  const [first] = node.fields;
  return node.base !== null || (first?.kind === "recordField" && !first.type && (first.value !== null || first.tilde));
}

/** On one line or as a ladder, simple branches have no braces. As soon as one needs lines of its own, all have them. */
export function printIf(p: Printer, node: If): Doc {
  const arms = flattenIf(node);
  // Without its braces, `{gt}` could only be a variable.
  const mayBeCase = (body: Expression): boolean =>
    body.kind === "variable" && !p.converting && !predefined.has(body.name.text) && isAloneInBraces(p.text, body);
  const needsBraces = arms.some(
    ({ body }) => body.kind === "if" || mayBeCase(body) || (startsWithBrace(p, body) && !isPlainlyRecord(body)),
  );
  const rungs = arms.map(({ condition, body, span, lineEnd }, index) => ({
    head: [index > 0 ? "else " : "", condition ? ["if ", printSubject(p, condition), " "] : ""],
    body: printBody(p, body, span, index < arms.length - 1 && !needsBraces ? "else" : "end", lineEnd),
  }));
  const isExpanded = arms.some(({ body }) => startsLine(p, body.start));
  const isLadder = !needsBraces && !isExpanded && rungs.every(({ head, body }) => flatWidth([head, body]) <= MAX_RUNG);
  if (isLadder) {
    const braced = rungs.map(({ head, body }) => [head, enclosed(ifBreak("{"), body, ifBreak("}"))]);
    return group(join(isWrittenOnLines(p, arms) ? hardline : line, braced));
  }
  const [open, close] = needsBraces
    ? [
        ["{", ifBreak("", " ")],
        [ifBreak("", " "), "}"],
      ]
    : [ifBreak("{"), ifBreak("}")];
  const braced = rungs.map(({ head, body }) => [head, open, indent([softline, body]), softline, close]);
  return group(join(" ", braced), { shouldBreak: isExpanded || isWrittenOnLines(p, arms) });
}
