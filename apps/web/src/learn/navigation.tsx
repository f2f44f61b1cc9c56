// Moves between the course's pages without loading the editor again.
import { useSyncExternalStore, type ComponentProps, type MouseEvent, type ReactNode } from "react";

const addressOf = (slug?: string): string => (slug ? `/learn/${slug}` : "/learn");

function subscribe(listener: () => void): () => void {
  addEventListener("popstate", listener);
  return () => removeEventListener("popstate", listener);
}

/** Empty on the course's front page. */
export function useSlug(): string {
  return useSyncExternalStore(subscribe, () => location.pathname.replace(/^\/learn\/?|\/$/g, ""));
}

/** A link to a lesson or, without `slug`, to the list of them. */
export function CourseLink({ slug, ...rest }: ComponentProps<"a"> & { slug?: string }): ReactNode {
  function follow(event: MouseEvent): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    history.pushState(null, "", addressOf(slug));
    dispatchEvent(new PopStateEvent("popstate"));
  }
  return <a href={addressOf(slug)} onClick={follow} {...rest} />;
}
