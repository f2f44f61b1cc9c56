import type { ReferenceEntry } from "../../../../compiler/src/ide/protocol.ts";
import { libraryAddress } from "../../../manual/shared/addresses.ts";
import type { Search, SearchEntry } from "../../../manual/shared/search.ts";

/** Lower is better; null when the word is nowhere in the entry. */
function rankOf({ name, signature, doc }: ReferenceEntry, word: string): number | null {
  const full = name.toLowerCase();
  const last = full.slice(full.lastIndexOf(".") + 1);
  const tests = [
    full === word,
    last === word,
    full.startsWith(word),
    last.startsWith(word),
    full.includes(word),
    signature.toLowerCase().includes(word),
    doc.toLowerCase().includes(word),
  ];
  const rank = tests.indexOf(true);
  return rank < 0 ? null : rank;
}

/** The entries that have every word of `query`, names before docs. With no query, the top-level modules. */
export function searchLibrary(entries: ReferenceEntry[], query: string): ReferenceEntry[] {
  const words = query.toLowerCase().match(/\S+/g) ?? [];
  const ranked = entries.flatMap((entry) => {
    if (words.length === 0 && (entry.kind !== "module" || entry.name.includes("."))) return [];
    const ranks = words.map((word) => rankOf(entry, word));
    return ranks.includes(null) ? [] : [{ entry, rank: ranks.reduce((sum: number, rank) => sum + (rank ?? 0), 0) }];
  });
  return ranked.sort((a, b) => a.rank - b.rank || a.entry.name.localeCompare(b.entry.name)).map(({ entry }) => entry);
}

export type Finding = ReferenceEntry | SearchEntry;

/** What the manual's search finds, in its order, and then the library's entries that have the words in a name or a type. */
export function searchEverything(entries: ReferenceEntry[], search: Search | undefined, query: string): Finding[] {
  const inLibrary = searchLibrary(entries, query);
  // `List.` asks for a module's members, and `string -> int` for functions of that type.
  if (!search || /\.$|\w.*->/.test(query)) return inLibrary;
  const hits = search(query).map((hit): Finding => {
    const isSame = (entry: ReferenceEntry): boolean =>
      entry.name === hit.title && libraryAddress(entry) === hit.address;
    return (hit.kind === "library" && entries.find(isSame)) || hit;
  });
  return [...new Set([...hits, ...inLibrary])];
}
