// Selections made from other selections.
import { arrayOf, listOf, optionOf, type List, type Option } from "../../core/values.ts";
import { domOfNodes, firstElement, selectElements, selectNodes, type Dom } from "./selection.ts";

type Step = "parentElement" | "previousElementSibling" | "nextElementSibling";

export function domResolve(dom: Dom): Dom {
  return domOfNodes(selectNodes(dom));
}

export function domLength(dom: Dom): number {
  return selectNodes(dom).length;
}

export function domNodeAt(dom: Dom, index: number): Dom {
  const node = selectNodes(dom).at(index);
  return domOfNodes(node ? [node] : []);
}

export function domSlice(dom: Dom, start: number, stop: number): Dom {
  return domOfNodes(selectNodes(dom).slice(start, stop));
}

export function domSplit(dom: Dom): List<Dom> {
  return listOf(selectNodes(dom).map((node) => domOfNodes([node])));
}

export function domUnion(doms: List<Dom>): Dom {
  return domOfNodes(arrayOf(doms).flatMap((dom) => selectNodes(dom)));
}

/** What one step leads to from each element; with `repeat`, everything that further steps lead to. */
export function domWalk(dom: Dom, step: Step, repeat: boolean): Dom {
  const found: Element[] = [];
  for (const element of selectElements(dom)) {
    for (let next: Element | null = element[step]; next; next = repeat ? next[step] : null) found.push(next);
  }
  return domOfNodes(found);
}

export function domSiblings(dom: Dom): Dom {
  return domOfNodes(selectElements(dom).flatMap((element) => family(element).filter((other) => other !== element)));
}

export function domContents(dom: Dom): Dom {
  return domOfNodes(selectElements(dom).flatMap((element) => [...element.childNodes]));
}

export function domWithDescendants(dom: Dom): Dom {
  return domOfNodes(selectElements(dom).flatMap((element) => [element, ...element.querySelectorAll("*")]));
}

export function domMatches(dom: Dom, selector: string): boolean {
  const matching = new Set(selectNodes({ selector }));
  return selectNodes(dom).some((node) => matching.has(node));
}

export function domFind(item: Dom, among: Dom): Option<number> {
  return position(selectNodes(among).indexOf(selectNodes(item)[0]));
}

export function domIndex(item: Dom): Option<number> {
  const element = firstElement(item);
  return position(element ? family(element).indexOf(element) : -1);
}

export function domAtPosition(x: number, y: number): Dom {
  return domOfNodes(document.elementsFromPoint(x - scrollX, y - scrollY).slice(0, 1));
}

interface Selected {
  finish_at: number;
  finish_in: Dom;
  is_collapsed: boolean;
  start_at: number;
  start_in: Dom;
}

export function domSelectedRange(): Selected {
  const selection = getSelection();
  const range = selection?.rangeCount ? selection.getRangeAt(0) : undefined;
  return {
    finish_at: range?.endOffset ?? 0,
    finish_in: domOfNodes(range ? [range.endContainer] : []),
    is_collapsed: range?.collapsed ?? true,
    start_at: range?.startOffset ?? 0,
    start_in: domOfNodes(range ? [range.startContainer] : []),
  };
}

function family(element: Element): Element[] {
  return [...(element.parentElement?.children ?? [])];
}

function position(index: number): Option<number> {
  return optionOf(index < 0 ? undefined : index);
}
