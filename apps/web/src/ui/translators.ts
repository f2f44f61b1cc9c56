// A browser's translator merges text nodes and swaps them for <font> elements. React goes on updating the nodes
// that it made, so the text would freeze, and removing one would throw.

/** Code, output and names, which a translation would make wrong. */
const VERBATIM = "pre, code, kbd, iframe, .code-editor, .listing, .log, .log-text, .sidebar-list";

/** What a translator did to the children of each element, oldest first. */
const translations = new WeakMap<Node, MutationRecord[]>();
/** The element from which a translator took a text node. */
const homes = new WeakMap<Node, Node>();

export function guardAgainstTranslators(): void {
  const observer = new MutationObserver(note);
  observer.observe(document.body, { subtree: true, childList: true, characterDataOldValue: true });
  markVerbatim(document.body);

  /** Puts the original text back before React touches it. The translator then translates it afresh. */
  function restoreAround(node: Node | null): void {
    if (!(node instanceof Text)) return;
    note(observer.takeRecords());
    const home = homes.get(node);
    const records = home && translations.get(home);
    if (!records) return;
    translations.delete(home);
    records.toReversed().forEach(undo);
    observer.takeRecords();
  }

  const { removeChild, insertBefore } = Node.prototype;
  Node.prototype.removeChild = function <Child extends Node>(child: Child): Child {
    if (child.parentNode !== this) restoreAround(child);
    return removeChild.call(this, child) as Child;
  };
  Node.prototype.insertBefore = function <Child extends Node>(child: Child, next: Node | null): Child {
    if (next && next.parentNode !== this) restoreAround(next);
    return insertBefore.call(this, child, next) as Child;
  };
  const nodeValue = Object.getOwnPropertyDescriptor(Node.prototype, "nodeValue");
  Object.defineProperty(Node.prototype, "nodeValue", {
    ...nodeValue,
    set(this: Node, value: string) {
      restoreAround(this);
      nodeValue?.set?.call(this, value);
    },
  });
}

function markVerbatim(root: Element): void {
  for (const element of [root, ...root.querySelectorAll(VERBATIM)]) {
    if (element.matches(VERBATIM)) element.setAttribute("translate", "no");
  }
}

function note(records: MutationRecord[]): void {
  const lastParents = new Map<Node, Node>();
  for (const { target, removedNodes } of records) removedNodes.forEach((node) => lastParents.set(node, target));
  const parentOf = ({ type, target }: MutationRecord): Node | null | undefined =>
    type === "childList" ? target : (target.parentNode ?? lastParents.get(target));

  for (const [parent, own] of Map.groupBy(records, parentOf)) {
    if (!(parent instanceof HTMLElement) || !parent.translate) continue;
    const added = own.flatMap(({ addedNodes }) => [...addedNodes]);
    for (const node of added) if (node instanceof Element) markVerbatim(node);
    if (!added.some(({ nodeName }) => nodeName === "FONT") && !isMerge(own)) continue;
    translations.set(parent, [...(translations.get(parent) ?? []), ...own]);
    for (const { target, removedNodes } of own) [target, ...removedNodes].forEach((node) => homes.set(node, parent));
  }
}

/** Whether a text node has swallowed the next, as in `normalize()`. */
function isMerge(records: MutationRecord[]): boolean {
  return records.some(({ removedNodes: [removed], previousSibling: kept }) => {
    const growth = records.find(({ target }) => target === kept);
    return (
      removed instanceof Text && kept instanceof Text && growth && kept.data.startsWith(growth.oldValue + removed.data)
    );
  });
}

function undo({ target, oldValue, addedNodes, removedNodes, previousSibling, nextSibling }: MutationRecord): void {
  if (target instanceof Text) return void (target.data = oldValue ?? "");
  addedNodes.forEach((node) => (node as ChildNode).remove());
  if (nextSibling?.parentNode === target) (nextSibling as ChildNode).before(...removedNodes);
  else if (previousSibling?.parentNode === target) (previousSibling as ChildNode).after(...removedNodes);
  else (target as Element).prepend(...removedNodes);
}
