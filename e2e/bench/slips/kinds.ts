// The kinds of slip. Each looks at one node of a correct file, and gives the slips that can be made there.
import { nodesUnder, type Node } from "../../../compiler/src/model/surface/children.ts";
import type { Name } from "../../../compiler/src/model/surface/index.ts";
import type { Span } from "../../../compiler/src/source/source-file.ts";

export interface Change {
  span: Span;
  text: string;
  /** The error belongs on a line of this, which is `span` unless the slip has no one place. */
  place?: Span;
}

export interface Context {
  text: string;
  classic: boolean;
  /** A whole number from 0 up to `count`, without it. */
  pick: (count: number) => number;
}

type Kind = (node: Node, context: Context) => Change | false | null | undefined;

const at = (offset: number): Span => ({ start: offset, end: offset });
const textOf = ({ start, end }: Span, { text }: Context): string => text.slice(start, end);

/** Drops, doubles or swaps a letter. */
function misspell(name: Name | null | undefined, context: Context): Change | null {
  if (!name || !/^[A-Za-z_.]{4,}$/.test(name.text) || textOf(name, context) !== name.text) return null;
  const index = 1 + context.pick(name.text.length - 2);
  const [head, a, b, tail] = [
    name.text.slice(0, index),
    name.text[index],
    name.text[index + 1],
    name.text.slice(index + 2),
  ];
  if (a === "." || b === ".") return null;
  return { span: name, text: head + [b, a + a + b, b + a][context.pick(3)] + tail };
}

function swap([a, b]: Span[], context: Context): Change | null {
  if (!b) return null;
  const between = context.text.slice(a.end, b.start);
  if (between.trim() !== ",") return null;
  return { span: { start: a.start, end: b.end }, text: textOf(b, context) + between + textOf(a, context) };
}

/** Replaces the first match in a stretch. */
function rewrite(span: Span, pattern: RegExp, text: string, context: Context): Change | null {
  const found = pattern.exec(textOf(span, context));
  if (!found) return null;
  const start = span.start + found.index;
  return { span: { start, end: start + found[0].length }, text };
}

function dropLast(items: Span[], place: Span, context: Context): Change | null {
  const [before, last] = items.slice(-2);
  if (!last || !/^\s*[,;]?\s*$/.test(context.text.slice(before.end, last.start))) return null;
  return { span: { start: before.end, end: last.end }, text: "", place };
}

function dropCloser(node: Span, closer: string, { text }: Context): Change | null {
  return text[node.end - 1] === closer ? { span: { start: node.end - 1, end: node.end }, text: "", place: node } : null;
}

const itemsOf = (node: Node): Span[] =>
  node.kind === "call" ? node.args : node.kind === "list" ? node.items : node.kind === "record" ? node.fields : [];

const isLiteral = (node: Node): boolean =>
  node.kind === "int" || node.kind === "float" || (node.kind === "list" && node.items.length === 0);

function wrongBaseCase(node: Node, context: Context): Change | null {
  if (node.kind !== "binding" || node.pattern.kind !== "variablePattern" || !node.headed) return null;
  const { text } = node.pattern.name;
  const inside = [...nodesUnder([node.value])];
  if (!inside.some((one) => one.kind === "variable" && one.name.text === text)) return null;
  const bodies = inside.flatMap((one) => (one.kind === "case" ? [one.body] : one.kind === "branch" ? [one.then] : []));
  const base = bodies.map((body) => (body.kind === "block" ? body.result : body)).find(isLiteral);
  return base ? { span: base, text: base.kind === "list" ? "0" : ["[]", '""'][context.pick(2)] } : null;
}

const FOREIGN_TYPES: Record<string, string> = { bool: "boolean", string: "String", int: "integer", float: "double" };

export const KINDS: Record<string, Kind> = {
  "misspelt name": (node, c) => node.kind === "variable" && misspell(node.name, c),
  "misspelt definition": (node, c) => node.kind === "variablePattern" && misspell(node.name, c),
  "misspelt member or field read": (node, c) => node.kind === "field" && misspell(node.name, c),
  "misspelt field in a record": (node, c) => node.kind === "recordField" && misspell(node.path[0], c),
  "misspelt field in a pattern": (node, c) => node.kind === "fieldPattern" && misspell(node.name, c),
  "misspelt field in a type": (node, c) => node.kind === "fieldType" && misspell(node.name, c),
  "misspelt type": (node, c) => node.kind === "namedType" && misspell(node.name, c),
  "misspelt path": (node, c) => node.kind === "fieldStep" && misspell(node.name, c),
  "misspelt keyword": (node, c) => {
    const word = ["binding", "match", "case", "types", "import"].includes(node.kind)
      ? /^(function|match|case|type|import|module|client|exposed)\b/.exec(textOf(node, c))?.[0]
      : undefined;
    return word ? misspell({ text: word, start: node.start, end: node.start + word.length }, c) : null;
  },
  "int for float": (node, c) => node.kind === "float" && { span: node, text: textOf(node, c).replace(/\..*/, "") },
  "float for int": (node) => node.kind === "int" && { span: node, text: `${node.value}.` },
  "number in quotes": (node) => node.kind === "int" && { span: node, text: `"${node.value}"` },
  "string without quotes": (node, c) =>
    node.kind === "string" && /^"\w+"$/.test(textOf(node, c)) && { span: node, text: textOf(node, c).slice(1, -1) },
  "wrong base case": wrongBaseCase,
  "missing field": (node, c) => node.kind === "record" && dropLast(node.fields, node, c),
  "missing argument": (node, c) => node.kind === "call" && dropLast(node.args, node, c),
  "missing parameter": (node, c) => node.kind === "function" && dropLast(node.lists[0], node.lists[0][0], c),
  "missing case": (node, c) => node.kind === "match" && dropLast(node.cases, node, c),
  "swapped arguments": (node, c) => node.kind === "call" && swap(node.args, c),
  "swapped parameters": (node, c) => node.kind === "function" && swap(node.lists[0], c),
  "call without ()": (node, c) => node.kind === "call" && node.args.length === 0 && rewrite(node, /\(\)$/, "", c),
  "call with a space for brackets": (node, c) =>
    node.kind === "call" &&
    node.args.length === 1 &&
    /^[\w.]+\(.*\)$/.test(textOf(node, c)) && { span: node, text: textOf(node, c).replace("(", " ").slice(0, -1) },
  "missing do": (node, c) => node.kind === "statement" && rewrite(node, /^do /, "", c),
  "missing function": (node, c) => node.kind === "binding" && rewrite(node, /^function /, "", c),
  "missing comma": (node, c) => {
    const [a, b] = itemsOf(node);
    const change = b && rewrite({ start: a.end, end: b.start }, /,/, "", c);
    return change && { ...change, place: { start: a.end, end: b.start } };
  },
  "missing )": (node, c) => node.kind === "call" && dropCloser(node, ")", c),
  "missing ]": (node, c) => node.kind === "list" && dropCloser(node, "]", c),
  "missing }": (node, c) => ["record", "function", "match", "insert"].includes(node.kind) && dropCloser(node, "}", c),
  "missing quote": (node, c) => node.kind === "string" && dropCloser(node, '"', c),
  "missing closing tag": (node, c) => {
    const change = node.kind === "element" && rewrite(node, /<\/\w+>$/, "", c);
    return change && { ...change, place: node };
  },
  "missing colon or arrow": (node, c) =>
    node.kind === "case" && rewrite({ start: node.pattern.end, end: node.body.start }, /:|->/, "", c),
  "= for ==": (node, c) => node.kind === "operations" && rewrite(node.links[0].operator, /^==$/, "=", c),
  "= for <-": (node, c) => node.kind === "path" && rewrite(node, /<-/, "=", c),
  "[x, rest]": (node, c) => node.kind === "listPattern" && rewrite(node, / ?\|/, ",", c),
  "string for a selector": (node, c) =>
    node.kind === "selector" && /^#\w+$/.test(textOf(node, c)) && { span: node, text: `"${textOf(node, c).slice(1)}"` },
  "another language's type": (node) =>
    node.kind === "namedType" &&
    Object.hasOwn(FOREIGN_TYPES, node.name.text) && { span: node.name, text: FOREIGN_TYPES[node.name.text] },
  "let or var": (node, c) =>
    node.kind === "binding" &&
    /^\w+ =/.test(textOf(node, c)) && { span: at(node.start), text: ["let ", "var "][c.pick(2)] },
  return: (node, c) => node.kind === "block" && !c.classic && { span: at(node.result.start), text: "return " },
  "single quotes": (node, c) =>
    node.kind === "string" &&
    /^"[\w ]{2,}"$/.test(textOf(node, c)) && { span: node, text: textOf(node, c).replaceAll('"', "'") },
  "method call": (node, c) => {
    const found = node.kind === "call" && /^(?:List|String)\.(\w+)\((\w+)\)$/.exec(textOf(node, c));
    return found && { span: node, text: `${found[2]}.${found[1]}()` };
  },
  "a set for a list": (node, c) => {
    const found = node.kind === "call" && /^Iter\.to_list\(DbSet\.iterator\((.*)\)\)$/.exec(textOf(node, c));
    if (found) return { span: node, text: found[1] };
    return node.kind === "operations" && rewrite(node, /\s*\|> DbSet\.iterator\s*\|> Iter\.to_list/, "", c);
  },
};
