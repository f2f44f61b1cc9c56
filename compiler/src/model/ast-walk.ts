// The children of each node of the lowered tree. A new kind of node does not compile until it is here.
import type { Declaration, Expression, ParserAtom, Pattern, TypeExpression } from "./ast.ts";
import { expressionsInPath } from "./database-walk.ts";

/** The role tells apart kinds that share a name, such as a record and a record pattern. */
export type AstNode =
  | { role: "declaration"; node: Declaration }
  | { role: "expression"; node: Expression }
  | { role: "pattern"; node: Pattern }
  | { role: "type"; node: TypeExpression };

/** It is shown the nodes that stand directly in a node, those of the roles that it has a method for. */
export interface AstVisitor {
  declaration?(node: Declaration): void;
  expression?(node: Expression): void;
  pattern?(node: Pattern): void;
  type?(node: TypeExpression): void;
}

function declarations(nodes: Declaration[], visitor: AstVisitor): void {
  for (const node of nodes) visitor.declaration?.(node);
}

function expressions(parts: (Expression | string)[], visitor: AstVisitor): void {
  for (const part of parts) if (typeof part !== "string") visitor.expression?.(part);
}

function patterns(nodes: Pattern[], visitor: AstVisitor): void {
  for (const node of nodes) visitor.pattern?.(node);
}

function types(nodes: TypeExpression[], visitor: AstVisitor): void {
  for (const node of nodes) visitor.type?.(node);
}

export function visitDeclaration(node: Declaration, visitor: AstVisitor): void {
  switch (node.kind) {
    case "binding":
      if (node.type) visitor.type?.(node.type);
      for (const { type } of node.modifiers) if (type) visitor.type?.(type);
      visitor.pattern?.(node.pattern);
      return visitor.expression?.(node.value);
    case "recursive":
      return declarations(node.bindings, visitor);
    case "statement":
      return visitor.expression?.(node.expression);
    case "type":
      if (node.body) visitor.type?.(node.body);
      return;
    case "database":
      for (const { type, defaultValue } of node.entries) {
        if (type) visitor.type?.(type);
        if (defaultValue) visitor.expression?.(defaultValue);
      }
      return;
    case "package":
    case "import":
      return;
    default:
      return node satisfies never;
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

export function visitExpression(node: Expression, visitor: AstVisitor): void {
  switch (node.kind) {
    case "variable":
    case "int":
    case "float":
    case "hook":
    case "hole":
    case "bypass":
    case "invalid":
      return;
    case "call":
      visitor.expression?.(node.callee);
      return expressions(node.args, visitor);
    case "string":
      return expressions(node.parts, visitor);
    case "field":
      return visitor.expression?.(node.record);
    case "operation":
      visitor.expression?.(node.left);
      visitor.expression?.(node.operator);
      return visitor.expression?.(node.right);
    case "negation":
      return visitor.expression?.(node.operand);
    case "lambda":
      patterns(node.parameters, visitor);
      if (node.resultType) visitor.type?.(node.resultType);
      return visitor.expression?.(node.body);
    case "record":
    case "update":
      if (node.kind === "update") visitor.expression?.(node.record);
      for (const { value } of node.fields) visitor.expression?.(value);
      return;
    case "tuple":
      return expressions(node.items, visitor);
    case "list":
      expressions(node.items, visitor);
      return node.tail && visitor.expression?.(node.tail);
    case "block":
      declarations(node.statements, visitor);
      return visitor.expression?.(node.result);
    case "if":
      visitor.expression?.(node.condition);
      visitor.expression?.(node.then);
      if (node.otherwise) visitor.expression?.(node.otherwise);
      return;
    case "match":
      visitor.expression?.(node.subject);
      for (const { pattern, body } of node.cases) {
        visitor.pattern?.(pattern);
        visitor.expression?.(body);
      }
      return;
    case "annotated":
      visitor.type?.(node.type);
      return visitor.expression?.(node.expression);
    case "module":
      return declarations(node.bindings, visitor);
    case "xhtml":
      for (const { value } of node.attributes) visitor.expression?.(value);
      return expressions(node.children, visitor);
    case "parser":
      for (const { items, action } of node.alternatives) {
        const parts = [...items.map(({ atom }) => expressionInAtom(atom)), action];
        for (const part of parts) if (part) visitor.expression?.(part);
      }
      return;
    case "directive":
      if (node.type) visitor.type?.(node.type);
      return expressions(node.args, visitor);
    case "pathRead":
    case "pathWrite":
      return expressions(expressionsInPath(node), visitor);
    default:
      return node satisfies never;
  }
}

export function visitPattern(node: Pattern, visitor: AstVisitor): void {
  switch (node.kind) {
    case "variable":
    case "wildcard":
    case "int":
    case "float":
    case "string":
    case "invalid":
      return;
    case "record":
      for (const { pattern } of node.fields) visitor.pattern?.(pattern);
      return;
    case "tuple":
      return patterns(node.items, visitor);
    case "list":
      patterns(node.items, visitor);
      return node.tail && visitor.pattern?.(node.tail);
    case "alias":
      return visitor.pattern?.(node.pattern);
    case "or":
      return patterns(node.alternatives, visitor);
    case "annotated":
      visitor.type?.(node.type);
      return visitor.pattern?.(node.pattern);
    default:
      return node satisfies never;
  }
}

function visitType(node: TypeExpression, visitor: AstVisitor): void {
  switch (node.kind) {
    case "named":
      return types(node.args, visitor);
    case "function":
      return types([...node.parameters, node.result], visitor);
    case "record":
      for (const { type } of node.fields) visitor.type?.(type);
      return;
    case "tuple":
      return types(node.items, visitor);
    case "sum":
      return types(node.cases, visitor);
    case "forall":
      return visitor.type?.(node.body);
    case "variable":
    case "invalid":
      return;
    default:
      return node satisfies never;
  }
}

/** The nodes that stand directly in a node. A walk that every check makes takes a visitor, which needs no lists. */
export function childrenOf({ role, node }: AstNode): AstNode[] {
  const children: AstNode[] = [];
  const collector: Required<AstVisitor> = {
    declaration: (node) => children.push({ role: "declaration", node }),
    expression: (node) => children.push({ role: "expression", node }),
    pattern: (node) => children.push({ role: "pattern", node }),
    type: (node) => children.push({ role: "type", node }),
  };
  if (role === "declaration") visitDeclaration(node, collector);
  else if (role === "expression") visitExpression(node, collector);
  else if (role === "pattern") visitPattern(node, collector);
  else visitType(node, collector);
  return children;
}
