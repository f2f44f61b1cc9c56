// Formatting moves code, but leaves its words in their order. So a place is known by the word before it.

const WORD = /[\p{L}\p{N}_]+/gu;

function offsetsOfWords(text: string): Map<string, number[]> {
  const offsets = new Map<string, number[]>();
  for (const { 0: word, index } of text.matchAll(WORD)) {
    if (!offsets.has(word)) offsets.set(word, []);
    offsets.get(word)!.push(index);
  }
  return offsets;
}

/** For an offset in `before`, the offset at the same code in `after`. */
export function placeMapper(before: string, after: string): (offset: number) => number {
  const [old, fresh] = [offsetsOfWords(before), offsetsOfWords(after)];
  // Words such as `then` and `default` come and go.
  const anchors = [...old]
    .filter(([word, offsets]) => fresh.get(word)?.length === offsets.length)
    .flatMap(([word, offsets]) => offsets.map((from, index) => ({ from, to: fresh.get(word)![index] })))
    .sort((a, b) => a.from - b.from);

  return (offset) => {
    let { from, to } = anchors.findLast((anchor) => anchor.from <= offset) ?? { from: 0, to: 0 };
    for (; from < offset; from++) {
      if (/\s/.test(before[from])) continue;
      const next = to + after.slice(to, to + 1000).search(/\S|$/);
      if (after[next] === before[from]) to = next + 1;
    }
    if (!/\s/.test(before[offset - 1] ?? " ") || /\s/.test(before[offset] ?? " ")) return to;
    // It stood at the start of something, and not at the end.
    return to + after.slice(to).search(/\S|$/);
  };
}
