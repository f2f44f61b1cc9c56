// Looks for the forms of other languages on the lines of the errors.
import type { Span } from "../../source/source-file.ts";
import { COST, repairAt, type Repair } from "../repair.ts";
import type { Scene } from "../scene.ts";
import { codeOf, endOfCode, lineOf, linesFrom } from "../text.ts";
import { FORMS } from "./foreign-forms.ts";

const MAX_LINES = 8;
const MAX_MATCHES = 3;

export function* foreignSyntax(scene: Scene): Generator<Repair> {
  const seen = new Set<string>();
  for (const { file, span: at, isSyntax, conflict } of scene.symptoms.slice(0, MAX_LINES)) {
    const { source, syntax } = file;
    // A line that the parser could make some sense of derails the one after it.
    const earlier = isSyntax ? linesFrom(source, at.start, -1).take(1) : [];
    const firstBranch = conflict?.reason.kind === "branch" ? [lineOf(source, conflict.reason.other.start)] : [];
    for (const line of [lineOf(source, at.start), ...earlier, ...firstBranch]) {
      const key = `${line.start} ${source.path}`;
      if (seen.has(key)) continue;
      seen.add(key);
      const code = codeOf(line.text);
      const onLine = scene.symptoms.filter(
        (one) => one.file === file && one.span.start >= line.start && one.span.start <= line.end,
      );
      const absolute = ([start, end]: number[] = [0, 0]): Span => ({
        start: line.start + start,
        end: line.start + end,
      });
      const hasSyntaxError = isSyntax || onLine.some((one) => one.isSyntax);
      const matches = FORMS.flatMap((form) =>
        [...code.matchAll(form.pattern).take(form.isGuess ? MAX_MATCHES : 1)].map((found) => ({ form, found })),
      );
      for (const { form, found } of matches) {
        if (form.isGuess && !hasSyntaxError && !form.parses) continue;
        const spans = found.indices!.map((indices) => absolute(indices));
        const parts = found.indices!.map((indices) => (indices ? line.text.slice(...indices) : ""));
        const after = found.index + found[0].length;
        const end = endOfCode(code, after, ",;");
        const rest = { ...absolute([after, end]), text: line.text.slice(after, end) };
        const message = form.message({ span: spans[0], parts, spans, line, syntax, rest });
        const isUnreadable = onLine.some((one) => one.isSyntax || one.written === "**") && !/<\/?\w/.test(code);
        if (message && form.isGuess) yield repairAt(file, spans[0], message, form.cost ?? COST.ownFix + 0.5);
        else if (message)
          yield repairAt(file, spans[0], message, COST.evident, { explains: isUnreadable ? onLine : [] });
      }
    }
  }
}
