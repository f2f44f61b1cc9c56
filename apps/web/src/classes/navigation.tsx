// Moves between the pages of classes without loading them again.
import { useSyncExternalStore, type ComponentProps, type MouseEvent, type ReactNode } from "react";

function subscribe(listener: () => void): () => void {
  addEventListener("popstate", listener);
  return () => removeEventListener("popstate", listener);
}

export function usePath(): string {
  return useSyncExternalStore(subscribe, () => location.pathname);
}

export function go(address: string, state: unknown = null): void {
  history.pushState(state, "", address);
  dispatchEvent(new PopStateEvent("popstate"));
}

export function ClassLink({ href, ...rest }: ComponentProps<"a"> & { href: string }): ReactNode {
  function follow(event: MouseEvent): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    go(href);
  }
  return <a href={href} onClick={follow} {...rest} />;
}
