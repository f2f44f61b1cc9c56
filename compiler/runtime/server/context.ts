// What the running code works for: the top level, or a visitor's request and the page that came of it.
import { currentContext, spawn, type FiberContext, type OpaFunction } from "../core/fibers.ts";
import type { HttpRequest } from "../host-protocol.ts";
import { host } from "./host.ts";

/** What running code needs of its `Page` (wire/page.ts). */
export interface VisitedPage {
  readonly wasMissed: boolean;
  keep(onEnd?: () => void): void;
}

export interface Visit {
  visitor: string;
  origin: string;
  address: string;
  request: HttpRequest;
  page: VisitedPage;
}

export interface ServerContext extends FiberContext {
  visit: Visit | null;
}

/** Ends code that needs an answer from a page that was closed. That is no fault of the program. */
export class PageClosed extends Error {}

export function reportFailure(error: unknown, fatal = false): void {
  if (error instanceof PageClosed) return;
  const { message, stack = "" } = error instanceof Error ? error : new Error(String(error));
  host.send({ kind: "failure", fatal, failure: { message, stack } });
}

export function contextOf(current: Visit | null): ServerContext {
  return {
    visit: current,
    onError: reportFailure,
    keep: current ? (onEnd): void => current.page.keep(onEnd) : undefined,
  };
}

export function visit(): Visit | null {
  return (currentContext() as ServerContext).visit;
}

export function whenPageCloses(callback: OpaFunction): void {
  const context = currentContext();
  context.keep?.(() => spawn(context, callback));
}
