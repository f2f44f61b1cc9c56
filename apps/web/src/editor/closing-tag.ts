import { tokenizeLine, type Nesting } from "../highlight/tokenize.ts";

const VOID_ELEMENTS = new Set("area base br col embed hr img input link meta source track wbr".split(" "));

function nestingAfter(text: string, before: Nesting = []): Nesting {
  return text.split(/\r\n?|\n/).reduce((nesting, line) => tokenizeLine(line, nesting).after, before);
}

/** The closing tag to put after the cursor, when `before` ends with the `>` of a start tag that has none yet. */
export function closingTag(before: string, after: string): string | null {
  // Without its `>`, a fragment needs a name to be read as a tag.
  const inTag = nestingAfter(before.slice(0, -1).replace(/<$/, "<a"));
  const inContent = nestingAfter(before);
  const open = inContent.at(-1);
  if (!inTag.at(-1)?.startsWith("<") || !open?.startsWith(">") || inContent.length !== inTag.length) return null;
  const name = open.slice(1);
  if (VOID_ELEMENTS.has(name)) return null;
  return isClosedIn(after, inContent) ? null : `</${name}>`;
}

/** Whether every open element finds its closing tag before the enclosing code ends, as when a `>` is typed again. */
function isClosedIn(after: string, nesting: Nesting): boolean {
  const outside = nesting.findLastIndex((mode) => !mode.startsWith(">")) + 1;
  let current = nesting;
  for (const piece of after.split(/\r\n?|\n|(?<=[>}])/)) {
    current = tokenizeLine(piece, current).after;
    if (current.length <= outside) return current.length === outside;
  }
  return false;
}
