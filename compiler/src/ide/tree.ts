// The syntax tree as a flat list of nodes that know their parents.
import type { Declaration, Expression, ParsedFile, Pattern, TypeExpression } from "../model/ast.ts";
import { expressionsInPath } from "../model/database-walk.ts";

type Content =
  | { role: "declaration"; node: Declaration }
  | { role: "expression"; node: Expression }
  | { role: "pattern"; node: Pattern }
  | { role: "type"; node: TypeExpression };

export type TreeNode = Content & { parent: TreeNode | null };

function declarations(nodes: Declaration[]): Content[] {
  return nodes.map((node) => ({ role: "declaration", node }));
}

function expressions(parts: (Expression | string | undefined)[]): Content[] {
  return parts.filter((part) => typeof part === "object").map((node) => ({ role: "expression", node }));
}

function patterns(parts: (Pattern | undefined)[]): Content[] {
  return parts.filter((part) => part !== undefined).map((node) => ({ role: "pattern", node }));
}

function types(parts: (TypeExpression | null | undefined)[]): Content[] {
  return parts.flatMap((node) => (node ? [{ role: "type", node }] : []));
}

function inDeclaration(node: Declaration): Content[] {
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
    default:
      return [];
  }
}

function inExpression(node: Expression): Content[] {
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
        expressions([
          ...items.map(({ atom }) =>
            atom.kind === "text" ? atom.text : atom.kind === "parser" ? atom.parser : undefined,
          ),
          action,
        ]),
      );
    case "directive":
      return [...types([node.type]), ...expressions(node.args)];
    case "pathRead":
    case "pathWrite":
      return expressions(expressionsInPath(node));
    default:
      return [];
  }
}

function inPattern(node: Pattern): Content[] {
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
    default:
      return [];
  }
}

function inType(node: TypeExpression): Content[] {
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
    default:
      return [];
  }
}

function childrenOf({ role, node }: Content): Content[] {
  if (role === "declaration") return inDeclaration(node);
  if (role === "expression") return inExpression(node);
  return role === "pattern" ? inPattern(node) : inType(node);
}

/** Parents come before their children. */
export function nodesOf(roots: Declaration[]): TreeNode[] {
  const nodes: TreeNode[] = declarations(roots).map((content) => ({ ...content, parent: null }));
  for (const parent of nodes) for (const child of childrenOf(parent)) nodes.push({ ...child, parent });
  return nodes;
}

/** The nodes of the top-level declaration that holds `offset`, or else of the last one before it. */
export function nodesNear({ declarations: all }: ParsedFile, offset: number): TreeNode[] {
  const last = all.findLast(({ start }) => start <= offset);
  return nodesOf(all.filter((one) => one === last || (one.start <= offset && offset <= one.end)));
}
