// The manual's addresses. People link to them, so they do not change.

export const MANUAL = "/docs";
export const SEARCH_ENTRIES = `${MANUAL}/assets/search.json`;
/** The page of the library's names that are in no module. */
export const GLOBALS = "globals";

export interface LibraryName {
  /** In full: `List.map`. */
  name: string;
  kind: "function" | "value" | "module" | "type";
}

/** `Map.To.key_list` is on the page `Map.To`, and the type `Dom.event.kind` on the page `Dom`. */
export function libraryPlace({ name, kind }: LibraryName): { page: string; anchor: string } {
  if (kind === "module") return { page: name, anchor: "" };
  const [, modules, member] = /^((?:[A-Z]\w*\.)*)(.+)$/.exec(name)!;
  return { page: modules.slice(0, -1) || GLOBALS, anchor: kind === "type" ? `type-${member}` : member };
}

export function libraryAddress(entry: LibraryName): string {
  const { page, anchor } = libraryPlace(entry);
  // Parentheses and stars would end a link in Markdown.
  const fragment = encodeURIComponent(anchor).replace(/[()*]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);
  return `${MANUAL}/library/${page}${fragment && `#${fragment}`}`;
}

export function errorAddress(code: string): string {
  return `${MANUAL}/errors/${code}`;
}
