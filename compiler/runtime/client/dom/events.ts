// Runs Opa handlers on the browser's events.
import { callNow, currentContext, spawn, type OpaFunction } from "../../core/fibers.ts";
import { listOf, NONE, optionOf, VOID, type OpaRecord } from "../../core/values.ts";
import { eventKindOf } from "../../core/xhtml/event-kinds.ts";
import { DECIDING_PROPAGATION, type Propagation } from "../../core/xhtml/event-options.ts";
import { PREVENT_DEFAULT, PROPAGATION_PREFIX, STOP_PROPAGATION, type Listener } from "../../core/xhtml/nodes.ts";
import { BINDING_ATTRIBUTE } from "../../core/xhtml/render.ts";

interface BoundListener {
  name: string;
  handle: (event: Event) => void;
  /** The `Dom.event_handler` that `Dom.bind` gave. */
  id?: number;
}

/** Elements whose `ready` event is due once they are in the page. */
const awaitingPage = new Set<EventTarget>();

/** The listeners of each target, for `Dom.unbind`. */
export const boundListeners = new WeakMap<EventTarget, BoundListener[]>();

/** Opa's own events are one key's `keydown`. */
export function keyOfEvent(name: string): string | undefined {
  return name === "newline" ? "Enter" : name === "keyesc" ? "Escape" : undefined;
}

export function nativeEventName(name: string): string {
  return keyOfEvent(name) ? "keydown" : name === "mousewheel" ? "wheel" : name;
}

/** Takes the listeners that `renderHtml` collected for this page. Call it from a fiber. */
export function bindHandlers(bindings: readonly (readonly Listener[])[]): void {
  for (const element of document.querySelectorAll(`[${BINDING_ATTRIBUTE}]`)) {
    for (const listener of bindings[Number(element.getAttribute(BINDING_ATTRIBUTE))] ?? []) listen(element, listener);
  }
  announceReady();
}

export function listen(target: EventTarget, [label, action]: Listener, id?: number): void {
  const context = currentContext();
  const name = label.replace(PROPAGATION_PREFIX, "");
  const key = keyOfEvent(name);
  if (name === "ready") awaitingPage.add(target);
  const handle = (event: Event): void => {
    const keyboard = event as KeyboardEvent;
    if (key && (keyboard.key !== key || keyboard.isComposing)) return;
    if (typeof action === "number") return propagate(event, action & PREVENT_DEFAULT, action & STOP_PROPAGATION);
    if (name !== label) return spawn(context, () => decide(event, action, describeEvent(name, event)));
    stayOnPage(target as Element, name, event);
    spawn(context, () => action(describeEvent(name, event)));
  };
  target.addEventListener(nativeEventName(name), handle, { passive: false });
  boundListeners.set(target, [...(boundListeners.get(target) ?? []), { name, handle, id }]);
}

/** Fires `ready` on what has entered the page, once the running code has finished or waits. */
export function announceReady(): void {
  queueMicrotask(() => {
    for (const target of awaitingPage) {
      if ((target as Node).isConnected === false) continue;
      awaitingPage.delete(target);
      target.dispatchEvent(new Event("ready"));
    }
  });
}

function decide(event: Event, decider: OpaFunction, details: OpaRecord): void {
  const answer = callNow(decider(details), DECIDING_PROPAGATION) as Propagation;
  propagate(event, answer.prevent_default, answer.stop_propagation);
}

function propagate(event: Event, prevent: unknown, stop: unknown): void {
  if (prevent) event.preventDefault();
  if (stop) event.stopPropagation();
}

/** A link to `#` or a form with nowhere to go is only there for its handler, which leaving the page would cut short. */
function stayOnPage(element: Element, name: string, event: Event): void {
  const { form, type } = element as HTMLInputElement;
  const submits = name === "newline" ? element.localName === "input" : name === "click" && type === "submit";
  if (name === "submit" && !element.getAttribute?.("action")) event.preventDefault();
  if (name === "click" && element.getAttribute?.("href") === "#") event.preventDefault();
  if (submits && form?.matches(":not([action],[method])")) form.addEventListener("submit", preventDefault);
}

function preventDefault(event: Event): void {
  event.preventDefault();
}

/** A `Dom.event`. It is plain data, so a handler can pass it to the server. */
export function describeEvent(name: string, event: Event): OpaRecord {
  const { keyCode, pageX = 0, pageY = 0, button, deltaY, detail } = event as KeyboardEvent & WheelEvent;
  // `Dom.trigger_event` sends the record itself.
  if (detail && typeof detail === "object" && "key_modifiers" in detail) return detail;
  const modifiers = (["alt", "ctrl", "meta", "shift"] as const).filter((key) => (event as MouseEvent)[`${key}Key`]);
  const buttonName = ["left", "middle", "right"][button];
  return {
    key_code: optionOf(keyCode || undefined),
    key_modifiers: listOf(modifiers.map((key) => ({ [key]: VOID }))),
    kind: eventKindOf(name),
    mouse_button: optionOf(deltaY ? { wheel: -Math.sign(deltaY) } : buttonName && { [buttonName]: VOID }),
    mouse_position_on_page: { x_px: Math.round(pageX), y_px: Math.round(pageY) },
    value_change: NONE,
  };
}
