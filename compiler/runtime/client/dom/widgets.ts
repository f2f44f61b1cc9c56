// What the library's widgets need of the browser beyond `Dom`.
import { currentContext, spawn, type OpaFunction } from "../../core/fibers.ts";
import { selectElements, type Dom } from "./selection.ts";

/** Calls `left` whenever something outside the element is pressed or takes the focus, as long as it is in the page. */
export function whenLeft(dom: Dom, left: OpaFunction): void {
  const context = currentContext();
  for (const element of selectElements(dom)) {
    const listening = new AbortController();
    const check = (event: Event): void => {
      if (!element.isConnected) listening.abort();
      else if (!event.composedPath().includes(element)) spawn(context, left);
    };
    for (const name of ["pointerdown", "focusin"]) document.addEventListener(name, check, { signal: listening.signal });
  }
}

export function scrollIntoSight(dom: Dom): void {
  for (const element of selectElements(dom)) element.scrollIntoView({ block: "nearest" });
}

/** Tells `moved` where the pointer is dragged to, as fractions of the element's size, and whether it was let go. */
export function followDrags(dom: Dom, moved: OpaFunction): void {
  const context = currentContext();
  const clamp = (fraction: number): number => Math.min(Math.max(fraction, 0), 1);
  for (const element of selectElements(dom)) {
    const report = (event: Event): void => {
      const { type, pointerId, clientX, clientY } = event as PointerEvent;
      if (type === "pointerdown") element.setPointerCapture(pointerId);
      else if (!element.hasPointerCapture(pointerId)) return;
      const { left, top, width, height } = element.getBoundingClientRect();
      const [x, y] = [clamp((clientX - left) / width), clamp((clientY - top) / height)];
      spawn(context, () => moved(x, y, type === "pointerup"));
    };
    for (const name of ["pointerdown", "pointermove", "pointerup"]) element.addEventListener(name, report);
  }
}
