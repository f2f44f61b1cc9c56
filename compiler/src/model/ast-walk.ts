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

// These add to `nodes`, because spreading and `flatMap` are slow.
function expressions(parts: (Expression | string | null | undefined)[], nodes: AstNode[] = []): AstNode[] {
  for (const node of parts) if (node && typeof node !== "string") nodes.push({ role: "expression", node });
  return nodes;
}

function patterns(parts: (Pattern | undefined)[], nodes: AstNode[] = []): AstNode[] {
  for (const node of parts) if (node) nodes.push({ role: "pattern", node });
  return nodes;
}

function types(parts: (TypeExpression | null | undefined)[], nodes: AstNode[] = []): AstNode[] {
  for (const node of parts) if (node) nodes.push({ role: "type", node });
  return nodes;
}

function inDeclaration(node: Declaration): AstNode[] {
  switch (node.kind) {
    case "binding": {
      const nodes = types([node.type]);
      for (const { type } of node.modifiers) types([type], nodes);
      return expressions([node.value], patterns([node.pattern], nodes));
    }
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
      return expressions(node.args, expressions([node.callee]));
    case "operation":
      return expressions([node.left, node.operator, node.right]);
    case "negation":
      return expressions([node.operand]);
    case "lambda":
      return expressions([node.body], types([node.resultType], patterns(node.parameters)));
    case "record":
      return expressions(node.fields.map(({ value }) => value));
    case "update":
      return expressions([node.record, ...node.fields.map(({ value }) => value)]);
    case "tuple":
      return expressions(node.items);
    case "list":
      return expressions([node.tail], expressions(node.items));
    case "block":
      return expressions([node.result], declarations(node.statements));
    case "if":
      return expressions([node.condition, node.then, node.otherwise]);
    case "match": {
      const nodes = expressions([node.subject]);
      for (const { pattern, body } of node.cases) expressions([body], patterns([pattern], nodes));
      return nodes;
    }
    case "annotated":
      return expressions([node.expression], types([node.type]));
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
      return patterns([node.pattern], types([node.type]));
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
