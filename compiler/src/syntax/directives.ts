// `@directives` as expressions, and the keywords and directives that come before a declaration.
import { wanted } from "../diagnostics/messages/syntax-wanted.ts";
import type { Expression, Modifier } from "../model/surface/index.ts";
import { isWordStart } from "./characters.ts";
import { parseArguments } from "./expressions.ts";
import { parseMessage } from "./icu-messages.ts";
import { takeName } from "./names.ts";
import { close, expected, open } from "./recovery.ts";
import type { Scanner } from "./scanner.ts";
import { parseTypeArguments } from "./types.ts";

export const modifierKeywords: ReadonlySet<string> = new Set(
  "abstract both client exposed private protected public server".split(" "),
);
export const modifierSynonyms: ReadonlyMap<string, string[]> = new Map([
  ["publish", ["exposed"]],
  ["publish_async", ["exposed", "async"]],
  ["exposed_async", ["exposed", "async"]],
  ["server_private", ["protected"]],
]);
const takingType = new Set(["stringifier", "xmlizer", "comparator", "serializer"]);
const takingValues = new Set(["deprecated", "specialize", "specialize_strict"]);
const plain = "async both_implem expand no_client_calls opacapi package public_env server_bound";
const preferences = ["prefer_both", "prefer_client", "prefer_server"];
const modifierDirectives = new Set([
  ...modifierKeywords,
  ...modifierSynonyms.keys(),
  ...takingType,
  ...takingValues,
  ...plain.split(" "),
  ...preferences,
]);

const bypass = /%%([^%\n]*)%%/y;
const formattedMessage = /\(\s*"(?:[^"\\]|\\.){0,2000}?,\s*(?:plural|select|number|date|time)\s*[,}]/y;
const afterModifierKeyword = /\s+[\w@`'({~]|\s*\/[*/]/y;
const beforeDeclaration = /[ \t]+(?:(?:function|module|type)\s|\w+(?:\([^()\n]*\))?[ \t]*=(?!=))/y;

export function parseDirective(p: Scanner): Expression {
  const start = p.pos;
  if (!isWordStart(p.text.charCodeAt(start + 1))) return expected(p, wanted.value);
  p.advance(1);
  const name = takeName(p);
  if (p.char !== "(" || !p.glued) return { kind: "directive", start, end: p.end, name, args: null };
  if (name.text === "typeval") {
    const [type = expected(p, wanted.type)] = parseTypeArguments(p);
    return { kind: "directive", start, end: p.end, name, args: [], type };
  }
  if ((name.text === "intl" || name.text === "i18n") && p.match(formattedMessage)) {
    const opener = open(p);
    const message = parseMessage(p);
    close(p, opener);
    return { kind: "directive", start, end: p.end, name, args: [message] };
  }
  const args = parseArguments(p);
  return { kind: "directive", start, end: p.end, name, args };
}

export function parseBypass(p: Scanner): Expression {
  const start = p.pos;
  const found = p.match(bypass);
  if (!found) return expected(p, wanted.value);
  p.advance(found[0].length);
  return { kind: "bypass", start, end: p.end, name: found[1].trim() };
}

export function atModifier(p: Scanner): boolean {
  if (p.char !== "@") {
    return !p.classic && modifierKeywords.has(p.word) && p.match(afterModifierKeyword, p.pos + p.word.length) !== null;
  }
  const end = p.wordEnd(p.pos + 1);
  const name = p.text.slice(p.pos + 1, end);
  if (modifierDirectives.has(name)) return p.text[end] !== "(" || takingType.has(name) || takingValues.has(name);
  return (
    isWordStart(name.charCodeAt(0)) && name !== "todo" && name !== "fail" && p.match(beforeDeclaration, end) !== null
  );
}

export function parseModifiers(p: Scanner): Modifier[] {
  const modifiers: Modifier[] = [];
  while (atModifier(p)) {
    const start = p.pos;
    p.eat("@");
    const { text } = takeName(p);
    const hasArguments = p.char === "(" && p.glued;
    const type = hasArguments && takingType.has(text) ? parseTypeArguments(p)[0] : undefined;
    const args = hasArguments && takingValues.has(text) ? parseArguments(p) : undefined;
    const { end } = p;
    if (takingType.has(text) && !type) expected(p, wanted.typeOfModifier(text));
    else modifiers.push({ kind: "modifier", start, end, name: text, type, args });
  }
  return modifiers;
}

/** The doc comment before the next token, without its marks and its margin. */
export function docBefore(p: Scanner): string | undefined {
  if (!p.docComment) return undefined;
  const lines = p.text.slice(p.docComment.start + 3, p.docComment.end - 2).split("\n");
  const text = lines.map((line) => line.replace(/^\s*(?:\* ?)?/, "").trimEnd()).join("\n");
  return text.trim() || undefined;
}
