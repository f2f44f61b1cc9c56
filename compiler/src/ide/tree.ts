// The lowered tree as a flat list of nodes that know their parents.
import type { Declaration, ParsedFile } from "../model/ast.ts";
import { childrenOf, type AstNode } from "../model/ast-walk.ts";

export type TreeNode = AstNode & { parent: TreeNode | null };

/** Parents come before their children. */
export function nodesOf(roots: Declaration[]): TreeNode[] {
  const nodes: TreeNode[] = roots.map((node) => ({ role: "declaration", node, parent: null }));
  for (const parent of nodes) for (const child of childrenOf(parent)) nodes.push({ ...child, parent });
  return nodes;
}

/** The nodes of the top-level declaration that holds `offset`, or else of the last one before it. */
export function nodesNear({ declarations: all }: ParsedFile, offset: number): TreeNode[] {
  const last = all.findLast(({ start }) => start <= offset);
  return nodesOf(all.filter((one) => one === last || (one.start <= offset && offset <= one.end)));
}
