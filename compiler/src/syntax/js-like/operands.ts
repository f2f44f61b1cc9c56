import type { Expression, TypeExpression } from "../../model/surface/index.ts";
import { annotated } from "../build.ts";
import { isDigit } from "../characters.ts";
import { parsePostfix, parseSharedOperand, startsExpression } from "../expressions.ts";
import { parseParser } from "../parsers.ts";
import type { Scanner } from "../scanner.ts";
import { parseSum, parseTypeAtom, parseTypePrefix } from "../types.ts";
import { parseBraces } from "./braces.ts";
import { parseIf, parseMatch } from "./control.ts";
import { parseAnonymousFunction } from "./functions.ts";
import { recoverArrowFunction, recoverKeyword } from "./habits.ts";
import { parseModule } from "./modules.ts";

/** Words that may follow a value, in a query. */
const continuations = new Set(["or", "in", "exists", "then", "end"]);
/** Words that come before a value without being its type. */
const neverTypes = new Set(["css", "xml_parser", "do"]);

function followsType(p: Scanner): boolean {
  if (p.at(":>")) return true;
  if (p.char === "-" || (p.char === "." && !isDigit(p.text.charCodeAt(p.pos + 1)))) return false;
  return !continuations.has(p.word) && startsExpression(p);
}

/** An operand, perhaps after its type, as in `list(int) []`. */
export function parseJsLikeOperand(p: Scanner): Expression {
  const habit = p.word === "" ? null : recoverKeyword(p);
  if (habit) return habit;
  const type = parseOperandType(p);
  if (!type) return parseUntyped(p);
  const start = p.pos;
  if (!p.eat(":>")) return annotated(parseUntyped(p), type);
  const operator = { start, end: p.end };
  const expression = parseUntyped(p);
  return { kind: "coercion", start: type.start, end: p.end, expression, operator, type };
}

function parseOperandType(p: Scanner): TypeExpression | null {
  if (neverTypes.has(p.word)) return null;
  const { end } = p;
  const type = parseTypePrefix(p, p.char === "{" ? parseSum : parseTypeAtom, followsType);
  if (type?.kind !== "namedType") return type;
  if (p.notTypes.has(type.name.text)) {
    p.seek(end);
    return null;
  }
  p.typePrefixes.add(type.name.text);
  return type;
}

function parseUntyped(p: Scanner): Expression {
  const { pos: start, end: before } = p;
  switch (p.word) {
    case "function":
      return parseAnonymousFunction(p);
    case "if":
      return parseIf(p);
    case "match":
      return parseMatch(p);
    case "parser":
      return parseParser(p);
    case "module":
      p.eatWord("module");
      return parseModule(p, start);
  }
  if (p.char === "{" || p.char === "~") {
    const braces = parseBraces(p, false);
    return p.at(".") ? parsePostfix(p, start, braces) : braces;
  }
  const operand = parseSharedOperand(p);
  return (p.at("=>") && !p.definesArrow) || p.at("->") ? (recoverArrowFunction(p, before) ?? operand) : operand;
}
