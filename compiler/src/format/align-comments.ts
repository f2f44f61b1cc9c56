// Comments that end neighbouring lines start in one column. Only the laid-out text shows which lines those are.

/** Lines whose lengths differ by more than this are not aligned, since the eye would lose its way. */
const MAX_PADDING = 30;

/** A character that `text` lacks, to stand for the space before a comment until the text is laid out. */
export function unusedCharacter(text: string): string {
  const used = new Set(text.match(/[\ue000-\uf8ff]/g));
  let code = 0xe000;
  while (used.has(String.fromCharCode(code))) code++;
  return code <= 0xf8ff ? String.fromCharCode(code) : " ";
}

export function alignComments(text: string, mark: string): string {
  if (mark === " " || !text.includes(mark)) return text;
  const lines = text.split("\n");
  const columns = lines.map((line) => line.indexOf(mark));
  for (let first = 0; first < lines.length;) {
    let end = first + 1;
    let [least, most] = [columns[first], columns[first]];
    for (; least >= 0 && columns[end] >= 0; end++) {
      if (Math.max(most, columns[end]) - Math.min(least, columns[end]) > MAX_PADDING) break;
      [least, most] = [Math.min(least, columns[end]), Math.max(most, columns[end])];
    }
    for (; first < end; first++) lines[first] = lines[first].replace(mark, " ".repeat(most - columns[first] + 1));
  }
  return lines.join("\n").replaceAll(mark, " ");
}
