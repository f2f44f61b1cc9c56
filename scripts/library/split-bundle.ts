// Cuts a bundled module into top-level statements, each with the statements that it needs.
import { parse, type AnyNode, type ExportNamedDeclaration, type Identifier } from "acorn";
import { full } from "acorn-walk";
import type { RuntimeBundle } from "../../compiler/src/model/library.ts";

interface Piece {
  code: string;
  declares: string[];
  /** In order. The bundler renames inner variables that would hide a top-level one, so every match is a use. */
  mentions: string[];
}

function identifiersIn(node: AnyNode): string[] {
  const found: Identifier[] = [];
  full(node, (inner) => inner.type === "Identifier" && found.push(inner));
  return [...new Set(found.sort((a, b) => a.start - b.start).map(({ name }) => name))];
}

function piecesOf(node: AnyNode, source: string): Piece[] {
  if (node.type === "VariableDeclaration") {
    return node.declarations.map((declarator) => ({
      code: `${node.kind} ${source.slice(declarator.start, declarator.end)};`,
      declares: declarator.id.type === "Identifier" ? [declarator.id.name] : identifiersIn(declarator.id),
      mentions: declarator.init ? identifiersIn(declarator.init) : [],
    }));
  }
  const declares = node.type === "FunctionDeclaration" || node.type === "ClassDeclaration" ? [node.id!.name] : [];
  return [{ code: source.slice(node.start, node.end), declares, mentions: identifiersIn(node) }];
}

export function splitBundle(source: string): RuntimeBundle {
  const { body } = parse(source, { ecmaVersion: "latest", sourceType: "module" });
  const pieces = body.flatMap((node) => (node.type === "ExportNamedDeclaration" ? [] : piecesOf(node, source)));
  const declaredBy = new Map(pieces.flatMap(({ declares }, index) => declares.map((name) => [name, index] as const)));
  const statements = pieces.map(({ code, mentions }) => ({
    code,
    needs: mentions.flatMap((name) => declaredBy.get(name) ?? []),
  }));

  // A statement such as `Parser.prototype.parse = …` completes the first thing that it names.
  pieces.forEach(({ declares }, index) => {
    const [completed] = statements[index].needs;
    if (declares.length === 0 && completed !== undefined) statements[completed].needs.push(index);
  });

  const exported = body.find((node): node is ExportNamedDeclaration => node.type === "ExportNamedDeclaration")!;
  const exports = exported.specifiers.map(({ exported, local }) => {
    const { name } = local as Identifier;
    return [(exported as Identifier).name, { local: name, statement: declaredBy.get(name)! }] as const;
  });
  return { statements, exports: new Map(exports) };
}
