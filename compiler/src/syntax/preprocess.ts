// `#<Ifstatic:NAME>` … `#<Else>` … `#<End>`. What is left out becomes spaces, so that no position moves.
import * as messages from "../diagnostics/messages/syntax.ts";
import type { Conditional } from "../model/surface/index.ts";
import type { Span } from "../source/source-file.ts";
import type { Problem } from "./scanner.ts";

export interface Preprocessed {
  text: string;
  conditionals: Conditional[];
  problems: Problem[];
}

interface OpenConditional extends Conditional {
  span: Span;
  /** Whether the text around it is kept. */
  outer: boolean;
  holds: boolean;
}

const directive = /#<(?:Ifstatic: ?(\w+)(?: ([^>\n]{0,200}))?|(Else)|End)>/g;

export function preprocess(text: string, env: Record<string, string>, assumed?: ReadonlySet<string>): Preprocessed {
  const conditionals: Conditional[] = [];
  const problems: Problem[] = [];
  if (!text.includes("#<")) return { text, conditionals, problems };
  const open: OpenConditional[] = [];
  let result = "";
  let keeping = true;
  const copy = (end: number, keep: boolean): void => {
    const piece = text.slice(result.length, end);
    result += keep ? piece : piece.replace(/[^\n]/g, " ");
  };
  for (const { 0: written, 1: name, 2: pattern, 3: isElse, index: start } of text.matchAll(directive)) {
    const span = { start, end: start + written.length };
    copy(start, keeping);
    copy(span.end, false);
    const innermost = open.at(-1);
    if (name) {
      const holds = assumed?.has(written) || isSet(env, name, pattern);
      if (holds === null) problems.push({ span, message: messages.badCondition(pattern) });
      const conditional = { marks: [span], active: [keeping && holds === true] };
      conditionals.push(conditional);
      open.push({ ...conditional, span, outer: keeping, holds: holds === true });
      keeping &&= holds === true;
    } else if (!innermost || (isElse && innermost.marks.length > 1)) {
      problems.push({ span, message: messages.strayConditional(written) });
    } else if (isElse) {
      keeping = innermost.outer && !innermost.holds;
      innermost.marks.push(span);
      innermost.active.push(keeping);
    } else {
      innermost.marks.push(span);
      open.pop();
      keeping = innermost.outer;
    }
  }
  copy(text.length, keeping || open.length > 0);
  for (const { span } of open) problems.push({ span, message: messages.unclosedConditional() });
  return { text: result, conditionals, problems };
}

/** Null when the pattern is not a regular expression. */
function isSet(env: Record<string, string>, name: string, pattern: string | undefined): boolean | null {
  try {
    const expression = new RegExp(`^(?:${pattern ?? ""})`);
    return Object.hasOwn(env, name) && expression.test(env[name]);
  } catch {
    return null;
  }
}
