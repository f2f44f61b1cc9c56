import { printType } from "../diagnostics/print-type.ts";
import type { Expression } from "../model/ast.ts";
import type { Diagnostic } from "../model/diagnostic.ts";
import type { ProjectFile } from "../model/project.ts";
import { find } from "../model/type.ts";
import { rangeOf, type Span } from "../source/source-file.ts";
import type { Repair } from "./repair.ts";

/** Tries a value of any type in place of some code. `report` is given the type that the rest of the program needs there, if it needs one. */
export function anyValueProbe(
  file: ProjectFile,
  span: Span,
  report: (needed: string | null) => Diagnostic | null,
): Repair["probe"] {
  const isProbe = (one: Expression): boolean =>
    one.kind === "directive" && one.name.text === "todo" && one.start === span.start;
  return {
    edits: [{ path: file.source.path, range: rangeOf(file.source, span), text: "@todo" }],
    report: ({ typing }) => {
      const [, type] = typing.expressionTypes.entries().find(([one]) => isProbe(one)) ?? [];
      const needed = type && find(type);
      if (!needed || needed.kind === "invalid") return null;
      if (needed.kind !== "variable") return report(printType(needed, file.syntax));
      return needed.constraint === "number" || needed.constraint === "addable" ? report("int") : report(null);
    },
  };
}
