// The type `HttpRequest.request`.
import { OpaBinary } from "../../core/binary.ts";
import { listOf, optionOf, type List, type Option, type Pair } from "../../core/values.ts";
import { visit, type Visit, type VisitedPage } from "../context.ts";

/** A class, so that it crosses to a page only as a handle. */
class OpaRequest {
  readonly visit: Visit;

  constructor(current: Visit) {
    this.visit = current;
  }
}

export function currentRequest(): Option<OpaRequest> {
  const current = visit();
  return optionOf(current && new OpaRequest(current));
}

export function requestText(
  { visit: current }: OpaRequest,
  part: "method" | "url" | "visitor" | "origin" | "address",
): string {
  return part === "method" || part === "url" ? current.request[part] : current[part];
}

export function requestHeaders({ visit: { request } }: OpaRequest): List<Pair<string, string>> {
  return listOf(request.headers.map(([f1, f2]) => ({ f1, f2 })));
}

export function requestBody({ visit: { request } }: OpaRequest): OpaBinary {
  return new OpaBinary(request.body.slice());
}

const pageNumbers = new WeakMap<VisitedPage, number>();
let numberedPages = 0;

/** Tells apart the pages of a run. */
export function requestPageNumber({ visit: { page } }: OpaRequest): number {
  if (!pageNumbers.has(page)) pageNumbers.set(page, ++numberedPages);
  return pageNumbers.get(page)!;
}
