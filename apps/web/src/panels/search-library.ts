import type { ReferenceEntry } from "../../../../compiler/src/ide/protocol.ts";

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
