import type { ParserAtom, ParserExpression, ParserItem } from "../model/ast.ts";
import type * as Surface from "../model/surface/index.ts";
import type { SourceFile } from "../source/source-file.ts";
import { lowerExpression, lowerParts } from "./expressions.ts";

export function lowerParser(node: Omit<Surface.ParserExpression, "kind">, source: SourceFile): ParserExpression {
  const alternatives = node.alternatives.map(({ start, end, items, action }) => ({
    start,
    end,
    items: items.map((item) => lowerParserItem(item, source)),
    action: action && lowerExpression(action, source),
  }));
  return { kind: "parser", start: node.start, end: node.end, alternatives };
}

export function lowerParserItem(
  { start, end, name, prefix, suffix, atom }: Surface.ParserItem,
  source: SourceFile,
): ParserItem {
  return {
    start,
    end,
    name,
    prefix,
    suffix: atom.kind === "defaultAtom" ? "*" : suffix,
    atom: lowerAtom(atom, source),
  };
}

function lowerAtom(node: Surface.ParserAtom, source: SourceFile): ParserAtom {
  switch (node.kind) {
    case "textAtom": {
      const { start, end, parts } = node.text;
      return {
        kind: "text",
        text: { kind: "string", start, end, parts: lowerParts(parts, source) },
        ignoreCase: node.ignoreCase,
      };
    }
    case "anyCharacter":
    case "defaultAtom":
      return { kind: "anyCharacter" };
    case "characters":
      return { kind: "characters", ranges: node.ranges };
    case "groupAtom":
      return { kind: "parser", parser: lowerParser(node, source) };
    case "namedAtom":
      return { kind: "parser", parser: lowerExpression(node.parser, source) };
    case "insert":
      return { kind: "parser", parser: lowerExpression(node.value, source) };
  }
}
