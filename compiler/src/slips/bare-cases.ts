// `case red:` is a new name for any value, where the case `{red}` was meant.
import { nameForCase } from "../diagnostics/messages/silent-slips.ts";
import { offsetAt } from "../source/source-file.ts";
import type { SlipContext } from "./context.ts";

/** Such a name is never used, so only those are looked at. */
export function checkBareCases({ diagnostics, files, report }: SlipContext): void {
  for (const { code, path, range } of diagnostics) {
    const source = code === "unused-name" && files.find((file) => file.source.path === path)?.source;
    if (!source) continue;
    const span = { start: offsetAt(source, range.start), end: offsetAt(source, range.end) };
    const before = source.text.slice(Math.max(0, span.start - "case ".length), span.start);
    if (!/(case|\|) $/.test(before) || !/^ *(:|->)/.test(source.text.slice(span.end, span.end + " ->".length)))
      continue;
    const name = source.text.slice(span.start, span.end);
    const meant = /^(None|Nothing|null)$/.test(name) ? "none" : name.toLowerCase();
    if (meant === "none" || files.some((file) => file.source.text.includes(`{${meant}}`)))
      report(source, span, nameForCase(span, name, meant));
  }
}
