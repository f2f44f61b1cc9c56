// Warns of silent slips: code that is well typed, but does not do what it seems to.
import { byPosition, type Analysis } from "../analysis.ts";
import { createDiagnostic } from "../diagnostics/diagnostic.ts";
import { visitDeclaration, visitExpression, type AstVisitor } from "../model/ast-walk.ts";
import type { Diagnostic } from "../model/diagnostic.ts";
import type { ProjectFile } from "../model/project.ts";
import { checkBareCases } from "./bare-cases.ts";
import type { SlipContext } from "./context.ts";
import { checkDropped, checkSplitArrow } from "./dropped-results.ts";
import { checkEarlyReads } from "./early-reads.ts";
import { ElementIds } from "./element-ids.ts";
import { Redefinitions } from "./redefinitions.ts";

function readFile(context: SlipContext, file: ProjectFile, ids: ElementIds, redefinitions: Redefinitions): void {
  const reader: AstVisitor = {
    declaration: (node) => visitDeclaration(node, reader),
    expression(node) {
      ids.note(file, node);
      redefinitions.note(file, node);
      if (node.kind === "block") {
        for (const statement of node.statements)
          if (statement.kind === "statement") checkDropped(context, file, statement.expression);
      }
      visitExpression(node, reader);
    },
  };
  for (const node of file.declarations) {
    // A value that the top level drops is shown beside its line.
    if (node.kind === "statement") checkSplitArrow(context, file, node.expression);
    visitDeclaration(node, reader);
  }
}

/** Only for a project without errors, whose tables are complete. */
function findSlips(analysis: Analysis): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  const context: SlipContext = {
    ...analysis,
    report: (file, span, message) => void diagnostics.push(createDiagnostic(file, span, message)),
  };
  const ids = new ElementIds(context);
  const redefinitions = new Redefinitions(context);
  for (const file of analysis.files) readFile(context, file, ids, redefinitions);
  ids.check();
  redefinitions.check();
  checkEarlyReads(context);
  checkBareCases(context);
  return diagnostics;
}

/** Adds the slips to a project's warnings. A redefinition explains why its name is unused, and takes that one's place. */
export function withSlips(analysis: Analysis, diagnostics: Diagnostic[]): Diagnostic[] {
  if (diagnostics.some(({ severity }) => severity === "error")) return diagnostics;
  const slips = findSlips(analysis);
  const placeOf = ({ path, range: { start } }: Diagnostic): string => `${path}:${start.line}:${start.column}`;
  const places = new Set(slips.map(placeOf));
  return [...diagnostics.filter((one) => one.code !== "unused-name" || !places.has(placeOf(one))), ...slips].sort(
    byPosition,
  );
}
