// Infix operators. The first character gives the precedence, and the spaces around one decide whether it is infix.
import type { Expression, Link } from "../model/surface/index.ts";
import { withinHeight } from "./chains.ts";
import { isOperatorPart, isSpace, isWordStart } from "./characters.ts";
import { parseOperand } from "./expressions.ts";
import { correctOperator, recoverConditional } from "./js-like/habits.ts";
import type { Scanner } from "./scanner.ts";

const pipe = 1;
const or = 2;
const and = 3;
const comparison = 4;
const sum = 5;
const product = 6;

const familiar = new Set("+ - * / ^ ++ == != < <= > >= && || ? |> <+> +. -. *. /.".split(" "));

/** 0 for what is not an operator. */
export function precedenceOf(text: string): number {
  switch (text[0]) {
    case "|":
      return text[1] === "|" ? or : text.length > 1 && !"&!.".includes(text[1]) ? pipe : 0;
    case "@":
      return pipe;
    case "?":
      return or;
    case "&":
      return and;
    case "=":
      return text.length > 1 ? comparison : 0;
    case "!":
      return text[1] === "=" ? comparison : 0;
    case ">":
      return comparison;
    case "<":
      return text[1] === "-" || text[1] === ">" || text[1] === "/" || text[1] === "!" ? 0 : comparison;
    case "-":
      return text[1] === ">" ? 0 : sum;
    case "+":
    case "^":
      return sum;
    case "*":
    case "/":
    case "%":
      return product;
    default:
      return 0;
  }
}

/** The infix operator that is next, or "". */
function peekOperator(p: Scanner): string {
  const { text, pos, char } = p;
  if (char !== "?" && char !== "%" && !isOperatorPart(char)) return "";
  if (char === "%") return p.newline || p.peek(1) === "%" ? "" : char;
  let end = pos + 1;
  while (isOperatorPart(text[end]) && !text.startsWith("/*", end) && !text.startsWith("//", end)) end++;
  let operator = text.slice(pos, end);
  const spaceAfter = end === text.length || isSpace(text.charCodeAt(end)) || text[end] === "/";
  // In `a*-1` and `a<+><b/>`, the last character starts the operand.
  if (!spaceAfter && !familiar.has(operator) && /[-<]$/.test(operator) && familiar.has(operator.slice(0, -1))) {
    operator = operator.slice(0, -1);
  }
  if (precedenceOf(operator) === 0 || (operator === "=>" && !p.definesArrow)) return "";
  return p.glued !== spaceAfter || isInfixAnyway(p, operator) ? operator : "";
}

/** With a space on one side only, an operator is still infix when it cannot be the start of anything else. */
function isInfixAnyway(p: Scanner, operator: string): boolean {
  if (!familiar.has(operator)) return false;
  if (p.glued) return operator !== "++" || p.classic;
  if (operator === "-" || operator === "-." || operator === "*") return !p.newline && !p.classic;
  if (operator === "/" || operator === "<") return !isWordStart(p.text.charCodeAt(p.pos + 1));
  return true;
}

/** Operands and the operators between them, down to the precedence `lowest`. */
export function parseOperations(p: Scanner, lowest: number = pipe): Expression {
  const start = p.pos;
  const outerPeak = p.peak;
  p.peak = p.depth;
  let left = parseOperand(p);
  let operator = peekOperator(p);
  while (operator !== "" && precedenceOf(operator) >= lowest) {
    const level = precedenceOf(operator);
    const links: Link[] = [];
    do {
      links.push(parseLink(p, operator, level));
      operator = peekOperator(p);
    } while (operator !== "" && precedenceOf(operator) === level);
    const groups = level === or || level === and ? "right" : "left";
    left = withinHeight(p, { kind: "operations", start, end: p.end, first: left, links, groups });
    if (p.char === ":" && !p.classic && links[0].operator.text === "?") return recoverConditional(p, start);
    if (links.some((link) => link.operator.text === "")) left = { kind: "invalid", start, end: p.end };
  }
  if (outerPeak > p.peak) p.peak = outerPeak;
  return left;
}

function parseLink(p: Scanner, written: string, level: number): Link {
  const span = { start: p.pos, end: p.pos + written.length };
  const text = familiar.has(written) ? written : correctOperator(p, written, span);
  p.seek(span.end);
  const start = p.pos;
  const operand = parseOperations(p, level + 1);
  return { operator: { text, start: span.start, end: span.end }, operand, start, end: p.end };
}
