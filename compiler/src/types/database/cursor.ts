// A position inside a declared path, and the steps that move it.
import * as say from "../../diagnostics/messages/database-paths.ts";
import type { Expression } from "../../model/ast.ts";
import type { Core } from "../../model/core.ts";
import { constant, record } from "../../model/core-builders.ts";
import type { SubPath } from "../../model/database-ast.ts";
import type { Position, Stored } from "../../model/schema.ts";
import { INVALID, type Type } from "../../model/type.ts";
import type { Checker } from "../checker.ts";
import { chooseField } from "./choices.ts";
import { describePosition } from "./stored-paths.ts";
import { reachableFields, storedForm, type StoredForm } from "./stored-types.ts";

export interface Cursor {
  stored: Stored;
  /** Invalid after a mistake, so that what follows is checked without further errors. */
  type: Type;
  position: Position;
  /** The runtime's `Step`s, from wherever the cursor was last rebased. */
  steps: Core[];
}

export function elementOf(stored: Stored): Cursor {
  const form = storedForm(stored.type);
  const type = stored.layout.kind === "map" && form.kind === "map" ? form.item : stored.type;
  return { stored, type, position: stored.layout.kind === "value" ? [] : [null], steps: [] };
}

export function rebased(cursor: Cursor): Cursor {
  return { ...cursor, steps: [] };
}

export function pathOf({ stored, position }: Cursor): string {
  return describePosition(stored, position);
}

/** A path sees into an abstract type wherever the package that declares the path, or the one that uses it, does. */
export function formAt(checker: Checker, { stored, type }: Cursor): StoredForm {
  return storedForm(
    type,
    (definition) =>
      checker.isHidden(definition) && checker.within(stored.site.file, () => checker.isHidden(definition)),
  );
}

export function printAt(checker: Checker, { type }: Cursor): string {
  return checker.printer().print(type);
}

export function follow(checker: Checker, from: Cursor, path: SubPath): Cursor {
  return path.reduce((cursor, step) => advance(checker, cursor, step), from);
}

export function advance(checker: Checker, cursor: Cursor, step: SubPath[number]): Cursor {
  const form = formAt(checker, cursor);
  const path = pathOf(cursor);
  const moved = (type: Type, position: string | null, core: Core): Cursor => ({
    stored: cursor.stored,
    type,
    position: [...cursor.position, position],
    steps: [...cursor.steps, core],
  });
  if (step.kind === "key" && form.kind === "map") {
    const key = checkOperand(checker, cursor.stored, step.key, form.key, say.keyIs(path));
    return moved(form.item, null, record({ key }));
  }
  if (step.kind === "each" && form.kind === "list") return moved(form.item, null, constant(null));
  if (step.kind === "key") checker.check(step.key, INVALID, { kind: "none" });
  if (form.kind === "invalid") return cursor;
  if (step.kind === "field") {
    const type = chooseField(checker, { path, type: cursor.type, fields: reachableFields(form) }, step.name);
    return moved(type ?? INVALID, step.name.text, constant(step.name.text));
  }
  checker.report(step, (step.kind === "key" ? say.notAMap : say.notAList)(path, printAt(checker, cursor)));
  return { ...cursor, type: INVALID };
}

/** Checks an expression inside a path, against a type that comes from the path's declaration. */
export function checkOperand(
  checker: Checker,
  { path, site }: Stored,
  expression: Expression,
  expected: Type,
  sentence: (expected: string) => string,
): Core {
  const related = { file: site.file.source, span: site.span, message: say.declaredHere(path) };
  return checker.check(expression, expected, { kind: "custom", sentence, related });
}

/** Whether a step of a cursor is `[_]`. */
export function isEach(step: Core): boolean {
  return step.kind === "constant" && step.value === null;
}
