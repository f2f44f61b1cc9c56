import type { Expression } from "./ast.ts";
import type { PathRead, PathStep, PathWrite, Query, SubPath, Update } from "./database-ast.ts";

function inQuery(query: Query): Expression[] {
  switch (query.kind) {
    case "exists":
      return [];
    case "compare":
      return [query.value];
    case "and":
    case "or":
      return query.queries.flatMap(inQuery);
    case "not":
      return inQuery(query.query);
    case "at":
      return [...query.path.flatMap(inStep), ...inQuery(query.query)];
  }
}

function inStep(step: PathStep | SubPath[number]): Expression[] {
  switch (step.kind) {
    case "field":
    case "each":
    case "freshKey":
      return [];
    case "key":
      return [step.key];
    case "projection":
      return step.fields.flat().flatMap(inStep);
    case "query": {
      const { skip, limit, order } = step.options;
      const ordering = order.flatMap(({ path, direction }) => [...path.flatMap(inStep), direction]);
      const options = [skip, limit, ...ordering].filter((part) => typeof part === "object");
      return step.query ? [...inQuery(step.query), ...options] : options;
    }
  }
}

function inUpdate(update: Update): Expression[] {
  switch (update.kind) {
    case "pop":
    case "shift":
      return [];
    case "set":
    case "append":
    case "appendAll":
    case "remove":
    case "removeAll":
      return [update.value];
    case "increment":
      return update.amount ? [update.amount] : [];
    case "fields":
      return update.fields.flatMap((field) => [...field.path.flatMap(inStep), ...inUpdate(field.update)]);
  }
}

/** The expressions that stand directly in a database path. */
export function expressionsInPath(path: PathRead | PathWrite): Expression[] {
  return [...path.steps.flatMap(inStep), ...(path.kind === "pathWrite" ? inUpdate(path.update) : [])];
}
