// The one search over the manual, for its own pages and for the IDE.
import MiniSearch from "minisearch";
import { SEARCH_ENTRIES } from "./addresses.ts";

/** A section of a page, an entry of the library, or an error. */
export interface SearchEntry {
  /** `reference` is a page about the playground, where `guide` is one about Opa. */
  kind: "guide" | "reference" | "library" | "error";
  address: string;
  title: string;
  /** The title of the page that a section is in. */
  page?: string;
  /** What a reader may look for here, with commas. */
  keywords?: string;
  text: string;
}

export interface SearchHit extends SearchEntry {
  excerpt: string;
}

export type Search = (query: string) => SearchHit[];

const MAX_HITS = 30;
const MAX_SECTIONS_OF_A_PAGE = 2;
const EXCERPT_LENGTH = 140;
/** A word such as "match" is more often a question about the language than about a function that mentions it. */
const WEIGHTS = { guide: 2, reference: 1, error: 1.2, library: 0.6 };
const FILLERS = new Set("a an the to of in on is do i how what my can".split(" "));

/** Words, and operators such as `|>`. `get_value` and `List.map` are two words each. */
function termsOf(text: string): string[] {
  return text.toLowerCase().match(/[\p{L}\p{N}]+|[-+*<>=|&!^?~%]{2,}|[?~^]/gu) ?? [];
}

function singular(term: string): string {
  return term.replace(/(?<=\w\w)ies$/, "y").replace(/(?<=\w\w[^su])s$/, "");
}

function phraseOf(text: string): string {
  return text.toLowerCase().trim().split(/\s+/).map(singular).join(" ");
}

function namesOf({ kind, title, keywords = "" }: SearchEntry): string[] {
  return [
    title,
    ...(kind === "library" ? [title.replace(/^.*\w\./, ""), title.replace(/[._]/g, " ")] : keywords.split(",")),
  ].map(phraseOf);
}

export function createSearch(entries: SearchEntry[]): Search {
  const index = new MiniSearch<SearchEntry & { id: number }>({
    fields: ["title", "keywords", "page", "text"],
    tokenize: termsOf,
    processTerm: (term) => (FILLERS.has(term) ? null : singular(term)),
    searchOptions: {
      boost: { title: 4, keywords: 4, page: 1.5 },
      boostDocument: (id: number) => WEIGHTS[entries[id].kind],
      prefix: (term, position, terms) => position === terms.length - 1 && term.length > 1,
    },
  });
  index.addAll(entries.map((entry, id) => ({ ...entry, id })));
  const names = entries.map(namesOf);

  return (query) => {
    const phrase = phraseOf(query);
    if (phrase === "") return [];
    // An entry that is called just this comes first: a guide, unless the capitals are those of a library name.
    const rank = ({ kind, title }: SearchEntry): number =>
      kind === "library" && title === query.trim() && /[A-Z]/.test(title) ? Infinity : WEIGHTS[kind];
    const named = entries.filter((_entry, id) => names[id].includes(phrase)).sort((a, b) => rank(b) - rank(a));
    const terms = termsOf(query).filter((term) => !FILLERS.has(term));
    let found = index.search(query);
    if (found.length === 0) found = index.search(query, { fuzzy: (term) => term.length > 3 && 0.34 });
    // An entry with all the words beats one that has one of them often.
    found.sort((a, b) => b.score * b.queryTerms.length ** 2 - a.score * a.queryTerms.length ** 2);
    return varied([...new Set([...named, ...found.map(({ id }) => entries[id])])])
      .slice(0, MAX_HITS)
      .map((entry) => ({ ...entry, excerpt: excerptOf(entry, terms) }));
  };
}

/** Keeps one long page from filling the list. */
function varied(entries: SearchEntry[]): SearchEntry[] {
  const counts = new Map<string, number>();
  return entries.filter(({ kind, address }) => {
    const [page] = address.split("#");
    counts.set(page, (counts.get(page) ?? 0) + 1);
    return kind === "library" || counts.get(page)! <= MAX_SECTIONS_OF_A_PAGE;
  });
}

function excerptOf({ kind, text }: SearchEntry, terms: string[]): string {
  const places = terms.map((term) => text.toLowerCase().indexOf(term)).filter((place) => place >= 0);
  const first = places.length === 0 || kind === "library" ? 0 : Math.min(...places);
  const start = first < EXCERPT_LENGTH / 2 ? 0 : text.lastIndexOf(" ", first - EXCERPT_LENGTH / 4) + 1;
  const end = start + EXCERPT_LENGTH;
  return `${start > 0 ? "…" : ""}${text.slice(start, end)}${end < text.length ? "…" : ""}`;
}

export function labelOf({ kind, page }: SearchEntry): string {
  return page ?? { guide: "Guide", reference: "Reference", library: "Library", error: "Error" }[kind];
}

let loading: Promise<Search> | null = null;

/** Fetches the entries once. After a failure, the next call tries again. */
export function loadSearch(): Promise<Search> {
  return (loading ??= fetch(SEARCH_ENTRIES)
    .then((reply) => (reply.ok ? reply.json() : Promise.reject(new Error(reply.statusText))))
    .then(createSearch, (cause) => {
      loading = null;
      throw new Error("The manual's index could not be loaded. Check your connection, and try again.", { cause });
    }));
}
