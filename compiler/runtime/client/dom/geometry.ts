// Sizes, positions and scrolling, in whole pixels.
import { firstElement, selectElements, type Dom } from "./selection.ts";

export interface Dimensions {
  readonly x_px: number;
  readonly y_px: number;
}

/** `content` leaves out the padding, `inner` the border, and `scrollable` takes in what overflows. */
type Box = "content" | "inner" | "outer" | "scrollable";

function dimensions(x = 0, y = 0): Dimensions {
  return { x_px: Math.round(x), y_px: Math.round(y) };
}

function pixels(element: Element, ...properties: string[]): number {
  const style = getComputedStyle(element);
  return properties.reduce((sum, name) => sum + (parseFloat(style.getPropertyValue(name)) || 0), 0);
}

export function domSize(dom: Dom, box: Box): Dimensions {
  const element = firstElement(dom);
  if (!element) return dimensions();
  if (box === "scrollable" || dom.document) return dimensions(element.scrollWidth, element.scrollHeight);
  if (dom.window) return dimensions(element.clientWidth, element.clientHeight);
  const trim = (size: number, ...sides: string[]): number => {
    const borders = box === "outer" ? [] : sides.map((side) => `border-${side}-width`);
    const paddings = box === "content" ? sides.map((side) => `padding-${side}`) : [];
    return Math.max(0, size - pixels(element, ...borders, ...paddings));
  };
  // SVG elements have no offset size.
  const { width, height } = element.getBoundingClientRect();
  const { offsetWidth = width, offsetHeight = height } = element;
  return dimensions(trim(offsetWidth, "left", "right"), trim(offsetHeight, "top", "bottom"));
}

function offsetOf(element: Element): Dimensions {
  const { left, top } = element.getBoundingClientRect();
  return dimensions(left + scrollX, top + scrollY);
}

function positionOf(element: HTMLElement): Dimensions {
  const { offsetLeft, offsetTop } = element;
  return dimensions(offsetLeft - pixels(element, "margin-left"), offsetTop - pixels(element, "margin-top"));
}

/** From the corner of the page, or else of the nearest positioned ancestor. */
export function domPlace(dom: Dom, onPage: boolean): Dimensions {
  const element = firstElement(dom);
  return element ? (onPage ? offsetOf : positionOf)(element) : dimensions();
}

export function domMoveTo(dom: Dom, onPage: boolean, target: Dimensions): void {
  for (const element of selectElements(dom)) {
    if (getComputedStyle(element).position === "static") element.style.position = "relative";
    const now = (onPage ? offsetOf : positionOf)(element);
    const left = pixels(element, "left") + target.x_px - now.x_px;
    const top = pixels(element, "top") + target.y_px - now.y_px;
    Object.assign(element.style, { left: `${left}px`, top: `${top}px` });
  }
}

/** The body scrolls with the page, unless it has a scroll bar of its own. */
export function scrollerOf(element: HTMLElement): HTMLElement {
  const isPage = element === document.body && element.scrollHeight <= element.clientHeight;
  return isPage ? document.documentElement : element;
}

export function domScroll(dom: Dom): Dimensions {
  const element = firstElement(dom);
  return element ? dimensions(scrollerOf(element).scrollLeft, scrollerOf(element).scrollTop) : dimensions();
}

/** Without `offset`, as far as it goes. */
export function domScrollTo(dom: Dom, side: "left" | "top", offset?: number): void {
  for (const element of selectElements(dom).map(scrollerOf)) {
    element.scrollTo({ [side]: offset ?? Math.max(element.scrollWidth, element.scrollHeight) });
  }
}
