// Binding, unbinding and triggering events from Opa code.
import { callNow, currentContext, spawn, type OpaFunction } from "../../core/fibers.ts";
import type { List, OpaRecord, Option } from "../../core/values.ts";
import { eventOptionsOf, type EventOption } from "../../core/xhtml/event-options.ts";
import { announceReady, boundListeners, describeEvent, keyOfEvent, listen, nativeEventName } from "./events.ts";
import { selectNodes, type Dom } from "./selection.ts";

let lastHandlerId = 0;

export function domBind(dom: Dom, name: string, handler: OpaFunction, options: List<EventOption>): number {
  const id = ++lastHandlerId;
  for (const target of selectNodes(dom)) {
    if (options.tl) listen(target, eventOptionsOf(name, options), id);
    listen(target, [name, handler], id);
  }
  announceReady();
  return id;
}

/** Removes the listeners of one handler, or all those of an event's name. */
export function domUnbind(dom: Dom, which: number | string): void {
  for (const target of selectNodes(dom)) {
    const listeners = boundListeners.get(target) ?? [];
    const unwanted = listeners.filter(({ id, name }) => id === which || name === which);
    for (const { name, handle } of unwanted) target.removeEventListener(nativeEventName(name), handle);
    boundListeners.set(
      target,
      listeners.filter((listener) => !unwanted.includes(listener)),
    );
  }
}

/** With `detail`, handlers get that very `Dom.event`, and the browser does nothing of its own. */
export function domTrigger(dom: Dom, name: string, detail?: OpaRecord): void {
  for (const target of selectNodes(dom)) {
    if (!detail && actNatively(target, name)) continue;
    const event = new CustomEvent(nativeEventName(name), { bubbles: name !== "ready", cancelable: true, detail });
    target.dispatchEvent(Object.assign(event, { key: keyOfEvent(name) }));
  }
}

function actNatively(target: Node, name: string): boolean {
  if (name === "submit" && target instanceof HTMLFormElement) target.requestSubmit();
  else if (target instanceof HTMLElement && (name === "click" || name === "focus" || name === "blur")) target[name]();
  else return false;
  return true;
}

/** The browser asks before leaving when `question` gives a text. It shows words of its own. */
export function domConfirmLeaving(question: OpaFunction): void {
  const context = currentContext();
  addEventListener("beforeunload", (event) => {
    spawn(context, () => {
      const answer = callNow(question(describeEvent("unload", event)), "A confirmation before leaving the page");
      if ((answer as Option<string>).some !== undefined) event.preventDefault();
    });
  });
}
