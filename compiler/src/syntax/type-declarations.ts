import { wanted } from "../diagnostics/messages/syntax-wanted.ts";
import type { Modifier, Name, TypeDeclaration, TypeDefinition, TypeExpression } from "../model/surface/index.ts";
import { docBefore, parseModifiers } from "./directives.ts";
import { atAssign, parseTypeName } from "./names.ts";
import { expected, skipStatement, unexpected } from "./recovery.ts";
import type { Scanner } from "./scanner.ts";
import { parseType, parseTypeArguments } from "./types.ts";
import * as messages from "../diagnostics/messages/syntax.ts";

export function atTypeDeclaration(p: Scanner): boolean {
  return p.word === "type" || p.lookahead(() => parseModifiers(p).length > 0 && p.word === "type");
}

/** `type a = … and b = …` */
export function parseTypeDeclaration(p: Scanner): TypeDeclaration {
  const definitions: TypeDefinition[] = [];
  const first = p.pos;
  let start = first;
  let doc = docBefore(p);
  const modifiers = parseModifiers(p);
  p.eatWord("type");
  do {
    const definition = parseDefinition(p, start, parseModifiers(p), doc);
    if (definition.name.text !== "") definitions.push(definition);
    start = p.pos;
    doc = docBefore(p);
  } while (p.eatWord("and"));
  return { kind: "types", start: first, end: p.end, modifiers, definitions };
}

function parseDefinition(p: Scanner, start: number, modifiers: Modifier[], doc: string | undefined): TypeDefinition {
  const name = parseTypeName(p);
  const parameters = p.char === "(" ? parseTypeArguments(p).flatMap((type) => parameterName(p, type)) : [];
  const known = p.problems.length;
  let body: TypeExpression | null;
  if (atAssign(p) && p.eat("=")) body = p.eatWord("external") ? null : parseType(p);
  else {
    body = expected(p, wanted.typeDefinition);
    skipStatement(p, start);
  }
  if (!p.classic && body && (p.char === "|" || (p.char === "/" && /[\s{]/.test(p.peek(1))))) {
    const span = { start: p.pos, end: p.pos + 1 };
    p.complain(span, messages.sumSeparator(span));
    skipStatement(p, start);
  }
  if (!p.newline && p.char !== "" && p.char !== ";" && p.word !== "and" && !p.classic && p.text[p.end - 1] !== "}") {
    unexpected(p);
    skipStatement(p, start);
  }
  // Half a definition would make every use of the type a mistake.
  if (p.problems.length > known) body = { kind: "invalid", start: name.end, end: p.end };
  return { kind: "typeDefinition", start, end: p.end, name, parameters, body, modifiers, doc };
}

function parameterName(p: Scanner, type: TypeExpression): Name[] {
  const { start, end } = type;
  if (type.kind === "variableType") return [{ text: type.name ?? "", start, end }];
  if (type.kind !== "invalid") p.report(type, messages.typeParameter(type.kind === "namedType" ? start : null));
  return type.kind === "namedType" ? [type.name] : [];
}
