/** Every object in a tree, whatever its kind. It uses no stack, so it suits the trees of broken code. */
export function* allNodes(root: object): Generator<object> {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    yield node;
    for (const child of Object.values(node)) if (typeof child === "object" && child !== null) pending.push(child);
  }
}

/** A rule that found nothing to read starts at the next token but ends at the last one. Its node becomes empty. */
export function orderSpans(root: object): void {
  for (const node of allNodes(root))
    if ("start" in node && "end" in node && Number(node.start) > Number(node.end)) node.start = node.end;
}
