// `#<Ifstatic>` cuts text, not trees, and its inactive side is not parsed. Where it parts whole statements, it is
// printed like a comment. Anywhere else, a moved bracket could break the side that is not seen, so nothing moves.
import { childrenOf, type Node } from "../model/surface/children.ts";
import type { Conditional, SurfaceFile } from "../model/surface/index.ts";
import type { Span } from "../source/source-file.ts";
import type { Comment } from "./comments.ts";

/** Each set of active branches costs a reading of the whole file. */
export const MAX_READINGS = 24;

const spanOf = ({ marks }: Conditional): Span => ({ start: marks[0].start, end: marks.at(-1)!.end });
const holds = (outer: Span, inner: Span): boolean => outer.start <= inner.start && inner.end <= outer.end;
const overlaps = (a: Span, b: Span): boolean => a.start < b.end && b.start < a.end;

/** Leaves out those inside an inactive branch. */
function visibleConditionals({ conditionals }: SurfaceFile): Conditional[] {
  let hiddenUntil = 0;
  const hidden: Span[] = [];
  return conditionals.filter(({ marks, active }) => {
    const { start } = marks[0];
    while (hidden.length > 0 && hidden.at(-1)!.start <= start) hiddenUntil = Math.max(hiddenUntil, hidden.pop()!.end);
    if (start < hiddenUntil) return false;
    const inactive = active.flatMap((isActive, index) =>
      isActive ? [] : { start: marks[index].end, end: marks[index + 1].start },
    );
    hidden.push(...inactive.reverse());
    return true;
  });
}

/** Each directive, with the inactive branch after it and the directive that ends that. */
export function conditionalComments(file: SurfaceFile): Comment[] {
  return visibleConditionals(file).flatMap(({ marks, active }) =>
    marks.flatMap(({ start, end }, index): Comment[] => {
      if (active[index - 1] === false) return [];
      return [
        {
          kind: "conditional",
          start,
          end: active[index] === false ? marks[index + 1].end : end,
          opensAt: marks[0].start,
        },
      ];
    }),
  );
}

/** The statements that stay as they are, each with the stretch of text that it is kept in. */
export function frozenStatements(file: SurfaceFile): Map<object, Span> {
  const frozen = new Map<object, { start: number; end: number }>();
  for (const conditional of visibleConditionals(file)) {
    if (file.comments.some((comment) => holds(comment, spanOf(conditional)))) continue;
    const { statements, start, end } = cutStatements(file, conditional);
    const span = statements.map((one) => frozen.get(one)).find(Boolean) ?? { start, end };
    span.start = Math.min(span.start, start, ...statements.slice(0, 1).map((one) => one.start));
    span.end = Math.max(span.end, end, statements.at(-1)?.end ?? 0);
    for (const statement of statements) frozen.set(statement, span);
  }
  return frozen;
}

const continuation = /\s*(?:[-+*|&,.:?)\]}^=]|\/\s|<\+|(?:else|and|or|case|default|end)\b)/y;

/** A branch that starts with `else`, a bar or an operator belongs to the code before the conditional. */
function withContinuedCode(text: string, { marks }: Conditional): Span[] {
  const continues = marks.slice(0, -1).some(({ end }) => ((continuation.lastIndex = end), continuation.test(text)));
  let { start } = marks[0];
  while (continues && start > 0 && /\s/.test(text[--start]));
  return marks.with(0, { start, end: marks[0].end });
}

function cutStatements(file: SurfaceFile, conditional: Conditional): Span & { statements: Node[] } {
  const marks = withContinuedCode(file.source.text, conditional);
  const span = spanOf({ ...conditional, marks });
  const cuts = (node: Span): boolean => marks.some((mark) => overlaps(mark, node));
  let statements: Node[] = file.declarations;
  let children = statements;
  let parent: Node | undefined;
  let enclosing: Node | undefined;
  for (let inner; (inner = children.findLast((child) => holds(child, span))); parent = inner) {
    if (statements.includes(inner)) enclosing = inner;
    statements = inner.kind === "block" ? inner.statements : inner.kind === "module" ? inner.members : [];
    children = childrenOf(inner);
  }
  const lines = children.flatMap((child) =>
    child.kind === "block" && parent?.kind !== "block" ? childrenOf(child) : child,
  );
  if (!lines.some(cuts) && (!parent || partsLines(file, parent, children, span))) return { ...span, statements: [] };
  const touched = children.filter((child) => overlaps(child, span));
  if (!enclosing || (touched.length > 0 && touched.every((child) => statements.includes(child))))
    return { ...span, statements: touched };
  return { start: enclosing.start, end: enclosing.end, statements: [enclosing] };
}

/** Whether what stands between the children of `parent`, at `span`, can only be whole lines. */
function partsLines({ syntax, source }: SurfaceFile, parent: Node, children: Node[], { start }: Span): boolean {
  if (parent.kind === "block" || parent.kind === "module" || (parent.kind === "database" && parent.name)) return true;
  if (syntax === "classic" || !["function", "branch", "if"].includes(parent.kind)) return false;
  const opensBody = source.text
    .slice(Math.max(start - 200, parent.start), start)
    .trimEnd()
    .endsWith("{");
  return opensBody || children.some((child) => child.kind === "block" && child.start <= start && start < child.end);
}

/** Sets of directives to take as holding: none, all, and each alone. */
export function assumptionsOf({ source, conditionals }: SurfaceFile): Set<string>[] {
  const directives = [...new Set(conditionals.map(({ marks: [{ start, end }] }) => source.text.slice(start, end)))];
  const sets = [[], ...(directives.length > 1 ? [directives] : []), ...directives.map((one) => [one])];
  return sets.slice(0, MAX_READINGS).map((holding) => new Set(holding));
}
