// In `{~x}` one word is two names, a field and a variable. Renaming one of them writes the shorthand out.
import type { Analysis } from "../analysis.ts";
import type { Name, ParserItem } from "../model/ast.ts";
import type { ProjectFile } from "../model/project.ts";
import type { Span } from "../source/source-file.ts";
import { nodesOf, type TreeNode } from "./tree.ts";

export interface Replacement {
  span: Span;
  text: string;
}

/** `isDeclaration` tells the two names of a parser's `~rule` apart. */
type Expansion = (newName: string, isDeclaration: boolean) => Replacement;

/** How to rename each shorthand of a file, by the offset of its name. */
export function shorthandsOf({ typing }: Analysis, file: ProjectFile): Map<number, Expansion> {
  const { text } = file.source;
  const classic = file.syntax === "classic";
  const shorthands = new Map<number, Expansion>();

  const addField = ({ start, end }: Span, write: (field: string, newName: string) => string): void => {
    const tilde = /~\s*$/.exec(text.slice(Math.max(start - 20, 0), start))?.[0] ?? "";
    const span = { start: start - tilde.length, end };
    shorthands.set(start, (newName) => ({ span, text: write(text.slice(start, end), newName) }));
  };
  const withValue = (field: string, newName: string): string => `${field}${classic ? " =" : ":"} ${newName}`;
  const withType = (field: string, newName: string): string =>
    classic ? `${field} : ${newName}` : `${newName} ${field}`;
  const addItem = ({ start }: ParserItem, name: Name, rule: Span): void => {
    const before = text.slice(rule.start, name.start);
    const written = text.slice(name.start, name.end);
    shorthands.set(name.start, (newName, isDeclaration) => ({
      span: { start, end: name.end },
      text: isDeclaration ? `${newName}=${before}${written}` : `${written}=${before}${newName}`,
    }));
  };

  for (const tree of nodesOf(file.declarations)) {
    for (const name of fieldNames(tree)) addField(name, tree.role === "type" ? withType : withValue);
    if (tree.node.kind !== "parser") continue;
    for (const item of tree.node.alternatives.flatMap(({ items }) => items)) {
      if (item.name && item.atom.kind === "parser" && text[item.start] === "~")
        addItem(item, item.name, item.atom.parser);
    }
  }
  for (const mention of typing.schema.mentions) if (mention.file === file.source) addField(mention.span, withValue);
  return shorthands;
}

/** A variable or a type is only ever at the place of a field's name when the two are a shorthand. */
function fieldNames({ node }: TreeNode): Name[] {
  if (node.kind === "record") return node.fields.map(({ name }) => name);
  return node.kind === "update" ? node.fields.flatMap(({ path }) => path.slice(-1)) : [];
}
