import type { Diagnostic } from "../model/diagnostic.ts";
import { rangeOf, type SourceFile, type Span } from "../source/source-file.ts";

/** What the catalogue says about one mistake. Spans are in the reported file unless they name another. */
export interface Message {
  code: string;
  severity?: "error" | "warning";
  message: string;
  hints?: string[];
  related?: { file?: SourceFile; span: Span; message: string }[];
  fixes?: { title: string; edits: { span: Span; text: string }[] }[];
}

/** What is added to an error that is right as it stands. */
export type Advice = Pick<Message, "hints" | "fixes">;

export function createDiagnostic(file: SourceFile, span: Span, content: Message): Diagnostic {
  return {
    severity: content.severity ?? "error",
    code: content.code,
    path: file.path,
    range: rangeOf(file, span),
    message: content.message,
    hints: content.hints ?? [],
    related: (content.related ?? []).map(({ file: other = file, span, message }) => ({
      path: other.path,
      range: rangeOf(other, span),
      message,
    })),
    fixes: (content.fixes ?? []).map(({ title, edits }) => ({
      title,
      edits: edits.map(({ span, text }) => ({ path: file.path, range: rangeOf(file, span), text })),
    })),
  };
}
