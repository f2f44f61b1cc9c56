// Database declarations, paths, queries and updates.
import type {
  DatabaseDeclaration,
  DatabaseEntry,
  DeclaredStep,
  FieldUpdate,
  FieldUpdates,
  OrderKey,
  Path,
  PathStep,
  Projection,
  Query,
  QueryOption,
  StorageDeclaration,
  SubPath,
  Update,
} from "../model/surface/index.ts";
import { enclosed, group, join, line, type Doc } from "./doc.ts";
import { printExpression, printParenthesizedIf } from "./expressions.ts";
import { leftmost } from "./parentheses.ts";
import { printFieldName, printName, type Next, type Printer } from "./printer.ts";
import { printBracketed } from "./sequence.ts";
import { printValue } from "./statements.ts";
import { printType } from "./types.ts";

const modes: Record<Path["mode"], string> = { value: "", option: "?", reference: "@", snapshot: "!" };
const listOperators = { append: "<+", appendAll: "<++", remove: "<--*", removeAll: "<--" };

const separatorOf = (p: Printer): string => (p.classic ? ";" : ",");

export function printDatabase(p: Printer, node: DatabaseDeclaration): Doc {
  const { name, storage, entries } = node;
  if (!name) return [p.classic ? "db " : "database ", printEntry(p, entries[0])];
  const open = `database ${printName(p, name)} ${storage && `${storage} `}{`;
  return printBracketed(p, entries, {
    open,
    close: "}",
    span: node,
    breaks: "always",
    separator: "",
    print: (entry) => printEntry(p, entry),
  });
}

/** The JS-like syntax cannot say where unnamed paths are kept. The playground decides that itself, so a comment will do. */
export function printStorage(p: Printer, { name, storage }: StorageDeclaration): Doc {
  return `${p.classic ? "" : "// "}database ${name ? `${printName(p, name)} = ` : ""}${storage}`.trimEnd();
}

function printEntry(p: Printer, { steps, type, full, defaultValue }: DatabaseEntry): Doc {
  const path = steps.map((step) => printStep(p, step));
  const typeDoc = type && printType(p, type, "sum");
  const typed = !typeDoc ? path : p.classic ? [path, " : ", typeDoc] : [typeDoc, " ", path];
  const from = Math.max(steps.at(-1)!.end, type?.end ?? 0);
  return [typed, full ? " full" : "", defaultValue ? [" =", printValue(p, defaultValue, from, "declaration")] : ""];
}

export function printPath(p: Printer, { mode, steps, update }: Path, next: Next): Doc {
  const path = [modes[mode], steps.map((step) => printStep(p, step))];
  return update ? [path, printUpdate(p, update, " <-", steps.at(-1)!.end, next)] : path;
}

function printStep(p: Printer, step: PathStep | DeclaredStep): Doc {
  switch (step.kind) {
    case "fieldStep":
      return `/${printFieldName(p, step.name)}`;
    case "eachStep":
      return "[_]";
    case "freshKey":
      return "[?]";
    case "allFields":
      return ".*";
    case "keyStep":
      return ["[", printExpression(p, step.key, "end"), "]"];
    case "primaryKey":
      return `[{${step.fields.map((name) => printFieldName(p, name)).join(`${separatorOf(p)} `)}}]`;
    case "projection":
      return printProjection(p, step);
    case "queryStep":
      return printBracketed(p, step.query ? [step.query, ...step.options] : step.options, {
        open: "[",
        close: "]",
        span: step,
        separator: ";",
        print: (part) => (isOption(part) ? printOption(p, part) : printQuery(p, part)),
      });
  }
}

function isOption(part: Query | QueryOption): part is QueryOption {
  return part.kind === "skip" || part.kind === "limit" || part.kind === "order";
}

function printSubPath(p: Printer, path: SubPath): Doc {
  return path.map((step, index) =>
    step.kind === "fieldStep" ? (index > 0 ? "." : "") + printFieldName(p, step.name) : printStep(p, step),
  );
}

function printProjection(p: Printer, node: Projection): Doc {
  return printBracketed(p, node.fields, {
    open: ".{",
    close: "}",
    span: node,
    separator: separatorOf(p),
    print: ({ path, projection }) => [printSubPath(p, path), projection ? printProjection(p, projection) : ""],
  });
}

/** `and` and `or` have one precedence, so a mix of them always gets parentheses. */
function printTerm(p: Printer, query: Query): Doc {
  const doc = printQuery(p, query);
  return query.kind === "junction" ? enclosed("(", doc, ")") : doc;
}

function printQuery(p: Printer, query: Query): Doc {
  switch (query.kind) {
    case "exists":
      return "exists";
    case "compare":
      return [query.operator, " ", printExpression(p, query.value, "operator")];
    case "at":
      return [printSubPath(p, query.path), " ", printQuery(p, query.query)];
    case "not":
      // Before a comparison, `not` would be the name of a field.
      return query.query.kind === "at"
        ? ["not ", printQuery(p, query.query)]
        : ["not ", enclosed("(", printQuery(p, query.query), ")")];
    case "junction": {
      const between = query.operator === "," ? [",", line] : [line, `${query.operator} `];
      return group(
        join(
          between,
          query.queries.map((one) => printTerm(p, one)),
        ),
      );
    }
  }
}

function printOption(p: Printer, option: QueryOption): Doc {
  if (option.kind !== "order") {
    const looksLikeComparison = /^([<!.]|in\s|exists\b)/.test(p.text.slice(option.value.start, option.value.start + 7));
    return [option.kind, " ", printParenthesizedIf(p, option.value, looksLikeComparison, "operator")];
  }
  const printKey = ({ sign, path, direction }: OrderKey): Doc => [
    sign,
    printSubPath(p, path),
    direction ? [" = ", printExpression(p, direction, "operator")] : "",
  ];
  return ["order ", join(", ", option.keys.map(printKey))];
}

/** What follows a path or a field. `assign` is what comes before a new value there. */
function printUpdate(p: Printer, update: Update, assign: string, from: number, next: Next): Doc {
  switch (update.kind) {
    case "set": {
      // Here a brace opens a list of updates, which has room for less than a record.
      const { value } = update;
      const first = leftmost(p, value);
      const isPlain =
        first === value &&
        first.kind === "record" &&
        first.fields.every((one) => one.kind === "recordField" && !one.type && !one.headed);
      return [assign, printValue(p, value, from, next, first.kind === "record" && !first.base && !isPlain)];
    }
    case "fieldUpdates":
      return [assign, " ", printFieldUpdates(p, update)];
    default:
      return [update.kind === "increment" && !update.amount ? "" : " ", printOperator(p, update, next)];
  }
}

function printOperator(p: Printer, update: Update, next: Next): Doc {
  if (update.kind === "increment") {
    const sign = update.sign > 0 ? "+" : "-";
    return update.amount ? [`${sign}=`, printValue(p, update.amount, update.start, next)] : sign + sign;
  }
  if (update.kind === "set" || !("value" in update)) return update.kind;
  return [listOperators[update.kind], printValue(p, update.value, update.start, next)];
}

function printFieldUpdates(p: Printer, node: FieldUpdates): Doc {
  const doc = printBracketed(p, node.whole ? [node.whole, ...node.fields] : node.fields, {
    open: node.tilde ? "~{" : "{",
    close: node.ifExists ? "; ifexists}" : "}",
    span: node,
    breaks: "as-written",
    separator: (one) => (one === node.whole ? "" : separatorOf(p)),
    print: (part) => (part.kind === "fieldUpdate" ? printFieldUpdate(p, part) : printOperator(p, part, "end")),
  });
  if (!node.type) return doc;
  return p.classic ? [doc, " : ", printType(p, node.type, "sum")] : [printType(p, node.type, "atom"), " ", doc];
}

function printFieldUpdate(p: Printer, { tilde, path, type, update }: FieldUpdate): Doc {
  const head = [tilde ? "~" : "", printSubPath(p, path), type ? [" : ", printType(p, type, "sum")] : ""];
  return update ? [head, printUpdate(p, update, p.classic ? " =" : ":", path.at(-1)!.end, "end")] : head;
}
