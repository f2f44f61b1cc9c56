// A plugin's JavaScript: made plain, parsed, and searched for what it declares.
import { parse, type Comment, type Node, type Pattern, type Program } from "acorn";
import { simple } from "acorn-walk";
import * as messages from "../diagnostics/messages/plugins.ts";
import type { Name } from "../model/ast.ts";
import { createSourceFile, offsetAt, positionAt, type SourceFile, type Span } from "../source/source-file.ts";
import { commentDirectives, type Directive } from "./directives.ts";
import type { Report } from "./signature.ts";

export interface Declared {
  name: Name;
  /** Where its statement starts. */
  start: number;
  /** How many parameters it has. Null unless it is a function with a fixed number. */
  arity: number | null;
}

export interface Script {
  code: string;
  declared: Declared[];
  /** Where each statement of the top level starts. */
  statements: number[];
  directives: Directive[];
  requires: Span[];
}

/** The name of the function that a `##args` at this offset starts. */
export const nameAtArgs = (offset: number): string => `$registered${offset}`;

/** `##args(a, b)` becomes the head of a function, and the other `##` lines become empty. */
function withoutDirectives(text: string, lines: Directive[]): string {
  let [code, copied] = ["", 0];
  for (const { tag, start, end, rest } of lines) {
    code += text.slice(copied, start);
    code += tag === "args" ? `function ${nameAtArgs(start)}${rest.text}` : text.slice(start, end).replace(/[^\n]/g, "");
    copied = end;
  }
  return (code + text.slice(copied)).replace(/^#!/, "//");
}

function namesIn(pattern: Pattern | null): (Node & { name: string })[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern];
    case "ArrayPattern":
      return pattern.elements.flatMap(namesIn);
    case "ObjectPattern":
      return pattern.properties.flatMap((property) => namesIn("value" in property ? property.value : property));
    case "AssignmentPattern":
      return namesIn(pattern.left);
    case "RestElement":
      return namesIn(pattern.argument);
    default:
      return [];
  }
}

function arityOf(value: Node | null | undefined): number | null {
  const parameters = value && "params" in value ? (value.params as Pattern[]) : null;
  const isFixed = parameters?.every(({ type }) => type !== "RestElement" && type !== "AssignmentPattern");
  return isFixed ? parameters!.length : null;
}

function declaredIn({ body }: Program, place: (offset: number) => number): Declared[] {
  return body.flatMap((statement) => {
    const declare = (pattern: Pattern, value: Node | null | undefined): Declared[] =>
      namesIn(pattern).map(({ name, start, end }) => ({
        name: { text: name, start: place(start), end: place(end) },
        start: place(statement.start),
        arity: arityOf(value),
      }));
    if (statement.type === "VariableDeclaration")
      return statement.declarations.flatMap(({ id, init }) => declare(id, init));
    const isNamed = statement.type === "FunctionDeclaration" || statement.type === "ClassDeclaration";
    return isNamed ? declare(statement.id, statement) : [];
  });
}

/** Null when it is not JavaScript. `text` is the source after `#<Ifstatic>`, and `lines` are its `##` lines. */
export function readScript(source: SourceFile, text: string, lines: Directive[], report: Report): Script | null {
  const plain = createSourceFile(source.path, withoutDirectives(text, lines));
  const place = (offset: number): number => offsetAt(source, positionAt(plain, offset));
  const comments: Comment[] = [];
  let program: Program;
  try {
    program = parse(plain.text, { ecmaVersion: "latest", onComment: comments });
  } catch (error) {
    const { message, pos = 0 } = error as SyntaxError & { pos?: number };
    const start = place(pos);
    report({ start, end: Math.min(start + 1, source.text.length) }, messages.notJavaScript(message));
    return null;
  }
  const requires: Span[] = [];
  simple(program, {
    CallExpression({ callee }) {
      if (callee.type === "Identifier" && callee.name === "require")
        requires.push({ start: place(callee.start), end: place(callee.end) });
    },
  });
  return {
    code: plain.text,
    declared: declaredIn(program, place),
    statements: program.body.map(({ start }) => place(start)),
    directives: comments.flatMap((comment) => commentDirectives(comment, place(comment.start))),
    requires,
  };
}

/** Whether the text is one whole expression, so that it cannot end the code that it is put into. */
export function isExpression(text: string): boolean {
  try {
    const [statement, other] = parse(`(${text})`, { ecmaVersion: "latest", preserveParens: true }).body;
    return (
      !other &&
      statement.type === "ExpressionStatement" &&
      statement.expression.type === "ParenthesizedExpression" &&
      statement.expression.end === text.length + 2
    );
  } catch {
    return false;
  }
}
