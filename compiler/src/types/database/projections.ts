import * as say from "../../diagnostics/messages/database-paths.ts";
import type { Core } from "../../model/core.ts";
import { array } from "../../model/core-builders.ts";
import type { SubPath } from "../../model/database-ast.ts";
import { INVALID, recordType, type Type } from "../../model/type.ts";
import type { Span } from "../../source/source-file.ts";
import type { Checker } from "../checker.ts";
import { follow, isEach, rebased, type Cursor } from "./cursor.ts";
import { spanOfSubPath } from "./queries.ts";

/** `.{a, b.c}`: the type of its result, and the runtime's `View.fields`. */
export interface Projection {
  type: Type;
  fields: Core;
}

interface Part {
  /** A map's key is not part of the result's shape: `.{scores["kim"]}` is `{int scores}`. */
  names: string[];
  type: Type;
  span: Span;
}

export function checkProjection(checker: Checker, from: Cursor, paths: SubPath[], span: Span): Projection {
  if (paths.length === 0) checker.report(span, say.emptyProjection());
  const cursors = paths.map((path) => follow(checker, rebased(from), path));
  const parts = paths.map((path, index): Part => {
    const names = path.flatMap((step) => (step.kind === "field" ? [step.name.text] : []));
    const throughList = cursors[index].steps.some(isEach);
    if (throughList) checker.report(spanOfSubPath(path), say.projectionThroughList());
    return { names, type: throughList ? INVALID : cursors[index].type, span: spanOfSubPath(path) };
  });
  const valid = parts.length > 0 && parts.every(({ type }) => type !== INVALID);
  return {
    type: valid ? typeOfParts(checker, parts) : INVALID,
    fields: array(cursors.map(({ steps }) => array(steps))),
  };
}

function typeOfParts(checker: Checker, parts: Part[]): Type {
  if (parts.some(({ names }) => names.length === 0)) {
    if (parts.length === 1) return parts[0].type;
    checker.report(parts[1].span, say.projectedTwice(parts[0].span));
    return INVALID;
  }
  return recordType(
    [...Map.groupBy(parts, ({ names }) => names[0])].map(([name, group]) => [
      name,
      typeOfParts(
        checker,
        group.map((part) => ({ ...part, names: part.names.slice(1) })),
      ),
    ]),
  );
}
