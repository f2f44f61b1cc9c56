import { MANUAL } from "../shared/addresses.ts";
import type { SearchHit } from "../shared/search.ts";

type SearchModule = typeof import("../shared/search.ts");

/** A bundle of its own, which a reader who does not search never fetches. */
const SEARCH_SCRIPT = `${MANUAL}/assets/search.js`;

function make(tag: string, text: string): HTMLElement {
  return Object.assign(document.createElement(tag), { textContent: text });
}

export function setUpSearch(): void {
  const input = document.getElementById("query") as HTMLInputElement;
  const [panel, list, status] = ["found", "hits", "search-status"].map((id) => document.getElementById(id)!);
  let selected = 0;
  let searching = Promise.resolve();

  function show(isShown: boolean): void {
    panel.hidden = !isShown;
    input.ariaExpanded = String(isShown);
  }

  function select(index: number): void {
    const options = [...list.children];
    selected = (index + options.length) % options.length || 0;
    options.forEach((option, position) => (option.ariaSelected = String(position === selected)));
    options[selected]?.scrollIntoView({ block: "nearest" });
    input.setAttribute("aria-activedescendant", options[selected]?.id ?? "");
  }

  function optionOf(hit: SearchHit, index: number, label: string): HTMLElement {
    const link = document.createElement("a");
    Object.assign(link, { href: hit.address, id: `hit-${index}`, role: "option", tabIndex: -1 });
    link.append(make("strong", hit.title), make("small", label), make("span", hit.excerpt));
    return link;
  }

  async function search(): Promise<void> {
    show(input.value.trim() !== "");
    if (list.children.length === 0) status.textContent = "Searching…";
    try {
      const { loadSearch, labelOf }: SearchModule = await import(SEARCH_SCRIPT);
      const hits = (await loadSearch())(input.value);
      list.replaceChildren(...hits.map((hit, index) => optionOf(hit, index, labelOf(hit))));
      status.textContent = hits.length > 0 ? "" : `Nothing matches “${input.value.trim()}”. Try another word for it.`;
      select(0);
    } catch {
      status.textContent = "The search could not be loaded. Check your connection, and reload the page.";
    }
  }

  input.oninput = input.onfocus = () => (searching = search());
  input.onkeydown = ({ key }) => {
    if (key === "Escape") show(false);
    if (key === "Enter") void searching.then(() => (list.children[selected] as HTMLElement | undefined)?.click());
    if (key !== "ArrowDown" && key !== "ArrowUp") return true;
    select(selected + (key === "ArrowDown" ? 1 : -1));
    return false;
  };
  input.onblur = list.onclick = () => show(false);
  // The field keeps the focus, or the list would close under the click.
  panel.onmousedown = (event) => event.preventDefault();
  addEventListener("keydown", (event) => {
    const isShortcut = event.key === "/" || (event.key === "k" && (event.ctrlKey || event.metaKey));
    if (!isShortcut || event.target === input) return;
    event.preventDefault();
    input.select();
  });

  input.value = new URLSearchParams(location.search).get("q") ?? "";
  if (input.value !== "") input.focus();
}
