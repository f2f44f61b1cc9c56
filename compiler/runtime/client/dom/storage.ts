// The browser's storage and history.
import { NONE, optionOf, type Option } from "../../core/values.ts";
import { callMethod } from "./objects.ts";

type Area = "localStorage" | "sessionStorage";

export function storageLookUp(area: Area, method: "getItem" | "key", which: string | number): Option<string> {
  return optionOf(callMethod(window[area], method, which) as string | null);
}

export function storageChange(area: Area, method: "setItem" | "removeItem" | "clear", ...args: string[]): void {
  callMethod(window[area], method, ...args);
}

export function storageLength(area: Area): number {
  return window[area].length;
}

export function historyPush(state: string, url: string): void {
  history.pushState(state, "", url);
}

export function historyState(): Option<string> {
  return typeof history.state === "string" ? { some: history.state } : NONE;
}
