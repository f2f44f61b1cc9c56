import type { Expression } from "./ast.ts";
import type { PathRead, PathStep, PathWrite, Query, SubPath, Update } from "./database-ast.ts";

function inSubPath(path: SubPath): Expression[] {
  return path.flatMap((step) => (step.kind === "key" ? [step.key] : []));
}

function inQuery(query: Query | null): Expression[] {
  switch (query?.kind) {
    case "compare":
      return [query.value];
    case "and":
    case "or":
      return query.queries.flatMap(inQuery);
    case "not":
      return inQuery(query.query);
    case "at":
      return [...inSubPath(query.path), ...inQuery(query.query)];
    default:
      return [];
  }
}

function inStep(step: PathStep): Expression[] {
  if (step.kind === "key") return [step.key];
  if (step.kind === "projection") return step.fields.flatMap(inSubPath);
  if (step.kind !== "query") return [];
  const { skip, limit, order } = step.options;
  const ordering = order.flatMap(({ path, direction }) => [...inSubPath(path), direction]);
  return [...inQuery(step.query), ...[skip, limit, ...ordering].filter((part) => typeof part === "object")];
}

function inUpdate(update: Update): Expression[] {
  if (update.kind === "fields")
    return update.fields.flatMap((field) => [...inSubPath(field.path), ...inUpdate(field.update)]);
  if (update.kind === "increment") return update.amount ? [update.amount] : [];
  return "value" in update ? [update.value] : [];
}

/** The expressions that stand directly in a database path. */
export function expressionsInPath(path: PathRead | PathWrite): Expression[] {
  return [...path.steps.flatMap(inStep), ...(path.kind === "pathWrite" ? inUpdate(path.update) : [])];
}
