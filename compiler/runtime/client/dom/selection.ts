// Finds the nodes that a `dom` value stands for. The value is plain data, so the server can make and keep one.
import { arrayOf, listOf, type List, type Void } from "../../core/values.ts";

/** One case of the library's type `dom`. */
export interface Dom {
  readonly id?: string;
  readonly class_name?: string;
  readonly selector?: string;
  readonly inside?: Dom;
  readonly select?: Dom;
  readonly document?: Void;
  readonly window?: Void;
  /** The numbers of particular nodes. */
  readonly nodes?: List<number>;
}

const nodeNumbered = new Map<number, WeakRef<Node>>();
const numberOfNode = new WeakMap<Node, number>();
/** A `dom` value keeps its own nodes alive. */
const nodesHeld = new WeakMap<Dom, readonly Node[]>();
let lastNumber = 0;
let forgotten: FinalizationRegistry<number> | undefined;

/** The window, which has events and a size as nodes do, is given as one. */
export function selectNodes(dom: Dom, root: ParentNode = document): Node[] {
  const { id, class_name, selector, inside, nodes } = dom;
  if (nodes) return arrayOf(nodes).flatMap((number) => nodeNumbered.get(number)?.deref() ?? []);
  if (inside) return [...new Set(selectElements(inside, root).flatMap((parent) => selectNodes(dom.select!, parent)))];
  if (id) return [root.querySelector(`#${CSS.escape(id)}`) ?? []].flat();
  if (class_name) return query(root, `.${CSS.escape(class_name)}`);
  if (selector) return query(root, selector);
  return dom.document ? [document] : dom.window ? [window as unknown as Node] : [];
}

/** The document and the window count as the page's root element. */
export function selectElements(dom: Dom, root?: ParentNode): HTMLElement[] {
  if (dom.document ?? dom.window) return [document.documentElement];
  return selectNodes(dom, root).filter((node): node is HTMLElement => node instanceof Element);
}

export function firstElement(dom: Dom): HTMLElement | undefined {
  return selectElements(dom)[0];
}

/** CSS, and the endings that programs written for jQuery rely on. */
function query(root: ParentNode, selector: string): Element[] {
  const [, css, ending, index] = /^(.*?)(?::(first|last|visible|hidden|eq\((\d+)\)))?$/s.exec(selector)!;
  const standard = css.replace(":selected", ":checked").replace(/:(checkbox|radio|text|password)\b/, "[type=$1]");
  const found = [...root.querySelectorAll(standard || "*")];
  if (!ending) return found;
  if (ending === "last") return found.slice(-1);
  if (ending === "first" || index) return found.splice(Number(index ?? 0), 1);
  return found.filter((element) => element.checkVisibility() === (ending === "visible"));
}

export function domOfNodes(nodes: Iterable<Node>): Dom {
  const distinct = [...new Set(nodes)];
  const dom = { nodes: listOf(distinct.map(numberOf)) };
  nodesHeld.set(dom, distinct);
  return dom;
}

function numberOf(node: Node): number {
  if (!numberOfNode.has(node)) {
    numberOfNode.set(node, ++lastNumber);
    nodeNumbered.set(lastNumber, new WeakRef(node));
    forgotten ??= new FinalizationRegistry((number) => nodeNumbered.delete(number));
    forgotten.register(node, lastNumber);
  }
  return numberOfNode.get(node)!;
}
