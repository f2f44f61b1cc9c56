import type { Expression } from "../model/ast.ts";
import type {
  DatabaseEntry,
  DeclaredStep,
  PathStep,
  Query,
  QueryOptions,
  SubPath,
  Update,
} from "../model/database-ast.ts";
import type * as Surface from "../model/surface/index.ts";
import type { SourceFile } from "../source/source-file.ts";
import { annotated, emptyRecord, variable } from "./build.ts";
import { lowerExpression } from "./expressions.ts";
import { lowerOptionalType, lowerType } from "./types.ts";

type FieldUpdate = { path: SubPath; update: Update };

export function lowerEntry(
  { start, end, steps, type, defaultValue, full }: Surface.DatabaseEntry,
  source: SourceFile,
): DatabaseEntry {
  return {
    start,
    end,
    steps: steps.map(lowerDeclaredStep),
    type: type && lowerType(type),
    defaultValue: defaultValue && lowerExpression(defaultValue, source),
    full,
  };
}

function lowerDeclaredStep(step: Surface.DeclaredStep): DeclaredStep {
  if (step.kind === "fieldStep") return { kind: "field", name: step.name };
  return step.kind === "eachStep" ? { kind: "each", start: step.start, end: step.end } : step;
}

export function lowerPath({ start, end, mode, steps: written, update }: Surface.Path, source: SourceFile): Expression {
  const steps = written.flatMap((step) => lowerStep(step, source) ?? []);
  if (!update) return { kind: "pathRead", start, end, mode, steps };
  const write: Expression = { kind: "pathWrite", start, end, steps, update: lowerUpdate(update, source) };
  return saysIfExists(update) ? { ...write, ifExists: true } : write;
}

function lowerStep(step: Surface.PathStep, source: SourceFile): PathStep | null {
  const { start, end } = step;
  switch (step.kind) {
    case "fieldStep":
      return { kind: "field", name: step.name };
    case "keyStep":
      return { kind: "key", start, end, key: lowerExpression(step.key, source) };
    case "freshKey":
      return { kind: "freshKey", start, end };
    case "allFields":
      return null;
    case "queryStep": {
      const query = step.query && lowerQuery(step.query, source);
      return { kind: "query", start, end, query, options: lowerOptions(step.options, source) };
    }
    case "projection":
      return { kind: "projection", start, end, fields: projectedPaths(step, [], source) };
  }
}

function lowerSubPath(path: Surface.SubPath, source: SourceFile): SubPath {
  return path.map((step) => {
    const { start, end } = step;
    if (step.kind === "fieldStep") return { kind: "field", name: step.name };
    if (step.kind === "eachStep") return { kind: "each", start, end };
    return { kind: "key", start, end, key: lowerExpression(step.key, source) };
  });
}

function projectedPaths({ fields }: Surface.Projection, prefix: SubPath, source: SourceFile): SubPath[] {
  return fields.flatMap((field) => {
    const path = [...prefix, ...lowerSubPath(field.path, source)];
    return field.projection ? projectedPaths(field.projection, path, source) : [path];
  });
}

function lowerQuery(node: Surface.Query, source: SourceFile): Query {
  const { start, end } = node;
  switch (node.kind) {
    case "compare":
      return { kind: "compare", start, end, operator: node.operator, value: lowerExpression(node.value, source) };
    case "exists":
      return { kind: "exists", start, end, exists: true };
    case "junction": {
      const queries = node.queries.map((query) => lowerQuery(query, source));
      return { kind: node.operator === "or" ? "or" : "and", start, end, queries };
    }
    case "not":
      return { kind: "not", start, end, query: lowerQuery(node.query, source) };
    case "at":
      return { kind: "at", start, end, path: lowerSubPath(node.path, source), query: lowerQuery(node.query, source) };
  }
}

function lowerOptions(written: Surface.QueryOption[], source: SourceFile): QueryOptions {
  const options: QueryOptions = { order: [] };
  for (const option of written) {
    if (option.kind !== "order") options[option.kind] = lowerExpression(option.value, source);
    else {
      for (const { sign, path, direction } of option.keys) {
        const fixed = sign === "-" ? "down" : "up";
        options.order.push({
          path: lowerSubPath(path, source),
          direction: direction ? lowerExpression(direction, source) : fixed,
        });
      }
    }
  }
  return options;
}

function saysIfExists(update: Surface.Update | null): boolean {
  if (update?.kind !== "fieldUpdates") return false;
  return update.ifExists || update.fields.some((field) => saysIfExists(field.update));
}

function lowerUpdate(node: Surface.Update, source: SourceFile): Update {
  const { start, end } = node;
  switch (node.kind) {
    case "set":
    case "append":
    case "appendAll":
    case "remove":
    case "removeAll":
      return { kind: node.kind, start, end, value: lowerExpression(node.value, source) };
    case "increment":
      return {
        kind: "increment",
        start,
        end,
        sign: node.sign,
        amount: node.amount && lowerExpression(node.amount, source),
      };
    case "pop":
    case "shift":
      return node;
    case "fieldUpdates":
      return node.whole ? lowerUpdate(node.whole, source) : lowerFieldUpdates(node, source);
  }
}

/** Updates that only give values to fields are a record, which replaces what was there. */
function lowerFieldUpdates(node: Surface.FieldUpdates, source: SourceFile): Update {
  const { start, end } = node;
  const fields = node.fields.map((field) => lowerFieldUpdate(field, node.tilde, source));
  const plain = fields.flatMap(({ path: [step, deeper], update }) =>
    !deeper && step.kind === "field" && update.kind === "set" ? { name: step.name, value: update.value } : [],
  );
  if (plain.length < fields.length) return { kind: "fields", start, end, fields };
  const value = annotated({ kind: "record", start, end, fields: plain }, lowerOptionalType(node.type));
  return { kind: "set", start, end: value.end, value };
}

function lowerFieldUpdate(node: Surface.FieldUpdate, recordTilde: boolean, source: SourceFile): FieldUpdate {
  const path = lowerSubPath(node.path, source);
  const last = path[path.length - 1];
  const span = { start: node.path[0].start, end: node.end };
  const implied = (node.tilde || recordTilde) && last.kind === "field" ? variable(last.name) : emptyRecord(span);
  const update: Update = node.update ? lowerUpdate(node.update, source) : { kind: "set", ...span, value: implied };
  if (update.kind !== "set") return { path, update };
  return { path, update: { ...update, value: annotated(update.value, lowerOptionalType(node.type)) } };
}
