interface Visit<Node> {
  node: Node;
  index: number;
  lowest: number;
  successors: readonly Node[];
  next: number;
  done: boolean;
}

/**
 * Groups the nodes that depend on each other, and puts each group after those that it depends on.
 * Otherwise the given order stays. This is Tarjan's algorithm, without recursion: chains can be long.
 */
export function dependencyOrder<Node>(nodes: readonly Node[], dependencies: (node: Node) => readonly Node[]): Node[][] {
  const positions = new Map(nodes.map((node, position) => [node, position]));
  const visits = new Map<Node, Visit<Node>>();
  const pending: Visit<Node>[] = [];
  const path: Visit<Node>[] = [];
  const groups: Node[][] = [];

  function enter(node: Node): void {
    const visit = {
      node,
      index: visits.size,
      lowest: visits.size,
      successors: dependencies(node),
      next: 0,
      done: false,
    };
    visits.set(node, visit);
    pending.push(visit);
    path.push(visit);
  }

  for (const root of nodes) {
    if (!visits.has(root)) enter(root);
    while (path.length > 0) {
      const visit = path[path.length - 1];
      if (visit.next < visit.successors.length) {
        const successor = visit.successors[visit.next++];
        const seen = visits.get(successor);
        if (!seen && positions.has(successor)) enter(successor);
        else if (seen && !seen.done) visit.lowest = Math.min(visit.lowest, seen.index);
        continue;
      }
      path.pop();
      const parent = path.at(-1);
      if (parent) parent.lowest = Math.min(parent.lowest, visit.lowest);
      if (visit.lowest !== visit.index) continue;
      const members = pending.splice(pending.lastIndexOf(visit));
      for (const member of members) member.done = true;
      groups.push(members.map(({ node }) => node).sort((a, b) => positions.get(a)! - positions.get(b)!));
    }
  }
  return groups;
}
