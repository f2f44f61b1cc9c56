// The children of each node of the lowered tree. No switch has a default, so a new kind does not compile until it is here.
import type { Declaration, Expression, ParserAtom, Pattern, TypeExpression } from "./ast.ts";
import { expressionsInPath } from "./database-walk.ts";

/** The role tells apart kinds that share a name, such as a record and a record pattern. */
export type AstNode =
  | { role: "declaration"; node: Declaration }
  | { role: "expression"; node: Expression }
  | { role: "pattern"; node: Pattern }
  | { role: "type"; node: TypeExpression };

function declarations(nodes: Declaration[]): AstNode[] {
  return nodes.map((node) => ({ role: "declaration", node }));
}

function expressions(parts: (Expression | string | null | undefined)[]): AstNode[] {
  const nodes: AstNode[] = [];
  for (const node of parts) if (node && typeof node !== "string") nodes.push({ role: "expression", node });
  return nodes;
}

function patterns(parts: (Pattern | undefined)[]): AstNode[] {
  return parts.filter((part) => part !== undefined).map((node) => ({ role: "pattern", node }));
}

function types(parts: (TypeExpression | null | undefined)[]): AstNode[] {
  return parts.flatMap((node) => (node ? [{ role: "type", node }] : []));
}

function inDeclaration(node: Declaration): AstNode[] {
  switch (node.kind) {
    case "binding":
      return [
        ...types([node.type, ...node.modifiers.map(({ type }) => type)]),
        ...patterns([node.pattern]),
        ...expressions([node.value]),
      ];
    case "recursive":
      return declarations(node.bindings);
    case "statement":
      return expressions([node.expression]);
    case "type":
      return types([node.body]);
    case "database":
      return node.entries.flatMap(({ type, defaultValue }) => [...types([type]), ...expressions([defaultValue])]);
    case "package":
    case "import":
      return [];
  }
}

export function expressionInAtom(atom: ParserAtom): Expression | null {
  switch (atom.kind) {
    case "text":
      return atom.text;
    case "parser":
      return atom.parser;
    case "anyCharacter":
    case "characters":
      return null;
  }
}

function inExpression(node: Expression): AstNode[] {
  switch (node.kind) {
    case "string":
      return expressions(node.parts);
    case "field":
      return expressions([node.record]);
    case "call":
      return expressions([node.callee, ...node.args]);
    case "operation":
      return expressions([node.left, node.operator, node.right]);
    case "negation":
      return expressions([node.operand]);
    case "lambda":
      return [...patterns(node.parameters), ...types([node.resultType]), ...expressions([node.body])];
    case "record":
      return expressions(node.fields.map(({ value }) => value));
    case "update":
      return expressions([node.record, ...node.fields.map(({ value }) => value)]);
    case "tuple":
      return expressions(node.items);
    case "list":
      return expressions([...node.items, node.tail]);
    case "block":
      return [...declarations(node.statements), ...expressions([node.result])];
    case "if":
      return expressions([node.condition, node.then, node.otherwise]);
    case "match":
      return [
        ...expressions([node.subject]),
        ...node.cases.flatMap(({ pattern, body }) => [...patterns([pattern]), ...expressions([body])]),
      ];
    case "annotated":
      return [...types([node.type]), ...expressions([node.expression])];
    case "module":
      return declarations(node.bindings);
    case "xhtml":
      return expressions([...node.attributes.map(({ value }) => value), ...node.children]);
    case "parser":
      return node.alternatives.flatMap(({ items, action }) =>
        expressions([...items.map(({ atom }) => expressionInAtom(atom)), action]),
      );
    case "directive":
      return [...types([node.type]), ...expressions(node.args)];
    case "pathRead":
    case "pathWrite":
      return expressions(expressionsInPath(node));
    case "int":
    case "float":
    case "variable":
    case "hook":
    case "hole":
    case "bypass":
    case "invalid":
      return [];
  }
}

function inPattern(node: Pattern): AstNode[] {
  switch (node.kind) {
    case "record":
      return patterns(node.fields.map(({ pattern }) => pattern));
    case "tuple":
      return patterns(node.items);
    case "list":
      return patterns([...node.items, node.tail]);
    case "alias":
      return patterns([node.pattern]);
    case "or":
      return patterns(node.alternatives);
    case "annotated":
      return [...types([node.type]), ...patterns([node.pattern])];
    case "wildcard":
    case "variable":
    case "int":
    case "float":
    case "string":
    case "invalid":
      return [];
  }
}

function inType(node: TypeExpression): AstNode[] {
  switch (node.kind) {
    case "named":
      return types(node.args);
    case "function":
      return types([...node.parameters, node.result]);
    case "record":
      return types(node.fields.map(({ type }) => type));
    case "tuple":
      return types(node.items);
    case "sum":
      return types(node.cases);
    case "forall":
      return types([node.body]);
    case "variable":
    case "invalid":
      return [];
  }
}

/** The nodes that stand directly in a node. */
export function childrenOf({ role, node }: AstNode): AstNode[] {
  if (role === "declaration") return inDeclaration(node);
  if (role === "expression") return inExpression(node);
  return role === "pattern" ? inPattern(node) : inType(node);
}
