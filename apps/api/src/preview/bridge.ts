// Runs in every preview page. It answers the window that frames the page, and reports the page's console to the run.
// Its bundle must stay under 1 KB gzipped, and it defines no global.
import type { PreviewCommand, PreviewMessage } from "../contract.ts";
import type { ClientReport } from "./client-reports.ts";

type Body<Message> = Message extends unknown ? Omit<Message, "opaPreview"> : never;

const MAX_WAITING_REPORTS = 500;
const waiting: ClientReport[] = [];
let place = "";

function post(message: Body<PreviewMessage>): void {
  if (parent !== window) parent.postMessage({ opaPreview: 1, ...message }, "*");
}

function report(level: ClientReport[0], values: unknown[]): void {
  if (waiting.length === 0) {
    setTimeout(() =>
      fetch("/_opa/report", { method: "POST", body: JSON.stringify(waiting.splice(0)) }).catch(() => {}),
    );
  }
  const error = values.find((value) => value instanceof Error);
  const text = (error?.message ?? values.map(String).join(" ")).slice(0, 2000);
  if (waiting.length < MAX_WAITING_REPORTS) waiting.push([level, text, error?.stack]);
}

function announce(): void {
  const path = location.pathname + location.search + location.hash;
  const { title } = document;
  if (place !== path + title) post({ kind: "location", path, title });
  place = path + title;
  post({ kind: "alive", heights: [document.documentElement.scrollHeight, innerHeight] });
}

function obey(command: PreviewCommand): void {
  if (command.kind === "scroll") {
    // An animation sets a style for a while, and leaves no trace in the program's document.
    document.documentElement.animate(command.style, 5000);
    return scrollTo({ ...command, behavior: "instant" });
  }
  const element = document.querySelector<HTMLInputElement>(command.selector);
  const fire = (type: string): unknown =>
    element?.dispatchEvent(new KeyboardEvent(type, { bubbles: true, cancelable: true, key: "Enter", keyCode: 13 }));
  if (element && command.kind === "fill") {
    element.value = command.text;
    ["input", "change"].map(fire);
  }
  if (command.kind === "click") element?.click();
  if (command.kind === "enter") ["keydown", "keypress", "keyup"].map(fire);
  let text = element?.matches("input,textarea,select") ? element.value : element?.textContent;
  if (element && command.kind === "read" && command.style) {
    text = getComputedStyle(element).getPropertyValue(command.style);
  }
  post({ kind: "done", id: command.id, found: !!element, text });
}

for (const level of ["debug", "log", "info", "warn", "error"] as const) {
  const original = console[level];
  console[level] = (...values: unknown[]) => {
    original(...values);
    report(level, values);
  };
}

// A rerun must not take the keyboard from the editor.
const focus = HTMLElement.prototype.focus;
HTMLElement.prototype.focus = function (options) {
  if (parent === window || document.hasFocus()) focus.call(this, options);
};

addEventListener("error", (event) => report("error", [event.error ?? event.message]));
addEventListener("DOMContentLoaded", () => {
  // Any earlier, a click could come before the program's script has bound its handlers.
  addEventListener("message", (event) => event.source === parent && event.data?.opaPreview && obey(event.data));
  announce();
  // A timer that is set during a frame fires once that frame is drawn.
  requestAnimationFrame(() => setTimeout(() => post({ kind: "drawn" })));
});
addEventListener("hashchange", announce);
addEventListener("scroll", () => post({ kind: "scroll", left: scrollX, top: scrollY }));
setInterval(announce, 1000);
// The program may loop before the page has loaded, and only a page that has spoken is missed.
post({ kind: "alive" });
