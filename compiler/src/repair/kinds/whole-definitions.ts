// A definition that is right by other rules: those of Opa's other syntax, or of a language whose blocks are indented.
import { insertion, replacement, type Edit } from "../../diagnostics/messages/fixes.ts";
import { blocksWithoutBraces, otherSyntax } from "../../diagnostics/messages/forms.ts";
import { everywhere } from "../../diagnostics/messages/slips.ts";
import { convertFile } from "../../format/convert.ts";
import { createSourceFile } from "../../source/source-file.ts";
import { parseSurface } from "../../syntax/parse.ts";
import { COST, repairAt, type Repair } from "../repair.ts";
import type { Scene } from "../scene.ts";
import { codeOf, lastLineUnder, lineOf, textAt } from "../text.ts";

export function* mixedSyntaxes(scene: Scene): Generator<Repair> {
  for (const excerpt of scene.excerpts) {
    const { file, span } = excerpt;
    const syntax = file.syntax === "classic" ? "js-like" : "classic";
    if (!excerpt.isCorrectIn(syntax)) continue;
    const parsed = parseSurface(createSourceFile(file.source.path, textAt(file, span)), { syntax });
    if (parsed.diagnostics.length > 0 || parsed.conditionals.length > 0) continue;
    const head = lineOf(file.source, span.start);
    const text = convertFile(parsed, file.syntax, {}).text.trimEnd().replace(/^/gm, " ".repeat(head.indent));
    yield repairAt(file, head, otherSyntax(file.syntax, replacement(span, text)), COST.likely + 0.9);
  }
}

const blockHead = /^(?:\w+ +)?(?:function|module|if|else|match|database)\b.*[^{,; ]$|^else$/;

/** `function f(x):`, or a head with nothing after it, and then indented lines. */
export function* indentedBlocks(scene: Scene): Generator<Repair> {
  for (const { file, span, tokens } of scene.excerpts) {
    if (file.syntax === "classic") continue;
    const heads = tokens
      .filter(({ startsLine }) => startsLine)
      .map(({ start }) => lineOf(file.source, start))
      .filter(({ text }) => blockHead.test(codeOf(text).trimEnd()) && !text.includes("{"))
      .map((head) => ({ head, last: lastLineUnder(file.source, head) }))
      .filter(({ head, last }) => last !== head);
    const marked = heads.find(({ head }) => head.text.endsWith(":"))?.head;
    if (heads.length === 0) continue;
    // Inner blocks close first.
    const edits = heads.toReversed().flatMap(({ head, last }): Edit[] => {
      const end = head.start + codeOf(head.text).trimEnd().length;
      const colon = { start: file.source.text[end - 1] === ":" ? end - 1 : end, end };
      return [replacement(colon, " {"), insertion(last.end, `\n${" ".repeat(head.indent)}}`)];
    });
    const message = blocksWithoutBraces(marked !== undefined, edits);
    if (marked) yield repairAt(file, marked, message, COST.evident + 0.7, { explains: scene.symptomsIn(file, span) });
    else yield repairAt(file, heads[0].head, message, COST.likely);
  }
}

/** Whoever puts the wrong sign between two fields puts it between all of them. */
export function* repeatedSlips(scene: Scene): Generator<Repair> {
  for (const { file, span, symptom } of scene.excerpts) {
    const { diagnostic } = symptom;
    const fixes = scene
      .symptomsIn(file, span)
      .flatMap(({ diagnostic: one }) => (one.message === diagnostic.message ? one.fixes.slice(0, 1) : []));
    if (fixes.length < 2) continue;
    const all = { title: everywhere(fixes[0].title), edits: fixes.flatMap(({ edits }) => edits) };
    yield { diagnostic: { ...diagnostic, fixes: [all] }, cost: COST.ownFix - 0.1, mustClear: fixes.length };
  }
}
