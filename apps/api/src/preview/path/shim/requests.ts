// Requests that scripts make.
import { ownUrl } from "../mapping/addresses.ts";
import { LOCATION_HOOK } from "../prefix.ts";
import { here, prefix, toBrowser, wrapArgument, wrapMethod, wrapProperty } from "./page.ts";

export function wrapRequests(): void {
  wrapMethod(window, "fetch", (native, [input, ...rest]) =>
    native(input instanceof Request ? input : toBrowser(input), ...rest),
  );
  wrapArgument(XMLHttpRequest.prototype, "open", 1);
  wrapArgument(Navigator.prototype, "sendBeacon", 0);
  wrapProperty(Response.prototype, "url");
  wrapProperty(XMLHttpRequest.prototype, "responseURL");

  for (const name of ["WebSocket", "EventSource", "Request"]) {
    wrapConstructor(name, ([input, ...rest]) => [input instanceof Request ? input : toBrowser(input), ...rest]);
  }
  wrapConstructor("Worker", ([address, options]) => [
    workerAddress(String(address), options as WorkerOptions),
    options,
  ]);
  addEventListener("click", download);
}

function wrapConstructor(name: string, change: (args: unknown[]) => unknown[]): void {
  const construct: ProxyHandler<FunctionConstructor>["construct"] = (native, args, subclass) =>
    Reflect.construct(native, change(args), subclass);
  Reflect.set(window, name, new Proxy(Reflect.get(window, name), { construct }));
}

/** A page without an origin can start a worker only from text of its own, which then loads the script. */
function workerAddress(address: string, options?: WorkerOptions): string {
  if (!ownUrl(address, here)) return address;
  const script = JSON.stringify(new URL(toBrowser(address), document.baseURI).href);
  const prelude = `{
    const map = (address) => new URL(/^\\/(?!\\/|_p\\/)/.test(address) ? "${prefix}" + address : address, ${script}).href;
    const { fetch, importScripts } = self;
    self.${LOCATION_HOOK} = (value, ...assigned) => (assigned.length > 0 ? assigned[0] : value);
    self.fetch = (input, init) => fetch(input instanceof Request ? input : map(input), init);
    self.importScripts = (...addresses) => importScripts(...addresses.map(map));
  }`;
  const load = options?.type === "module" ? `import ${script};` : `importScripts(${script});`;
  return `data:text/javascript,${encodeURIComponent(prelude + load)}`;
}

/** Browsers ignore `download` on a link to another origin, which here is every link. */
function download(event: MouseEvent): void {
  const link = event.target instanceof Element ? event.target.closest<HTMLAnchorElement>("a[download][href]") : null;
  const url = link && !event.defaultPrevented && ownUrl(link.href, here);
  if (!url) return;
  event.preventDefault();
  const name = link.download || decodeURIComponent(url.pathname.replace(/.*\//, ""));
  void fetch(url)
    .then((reply) => (reply.ok ? reply.blob() : Promise.reject(new Error(`${url.pathname} could not be downloaded.`))))
    .then((blob) =>
      Object.assign(document.createElement("a"), { href: URL.createObjectURL(blob), download: name }).click(),
    )
    .catch(reportError);
}
