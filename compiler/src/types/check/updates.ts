// `{record with field: value}`. The value may be of another type than the one it replaces, when all fields are known.
import { malformedDirective } from "../../diagnostics/messages/directives.ts";
import { repeatedField } from "../../diagnostics/messages/type-names.ts";
import type { Expression, RecordUpdate } from "../../model/ast.ts";
import type { Core, Typed } from "../../model/core.ts";
import { bind, block, field } from "../../model/core-builders.ts";
import { NO_REASON } from "../../model/reason.ts";
import { closedRow, find, INVALID, openSum, recordType, type Row, type Type } from "../../model/type.ts";
import type { Checker } from "../checker.ts";
import { FAILED } from "./expression.ts";
import { typeOfField } from "./fields.ts";
import { withoutRepeats } from "./records.ts";

type Changes = RecordUpdate["fields"];

/** The fields of a type that is one record, when it can have no others. */
function knownRow(checker: Checker, type: Type): Row | undefined {
  const view = checker.view(type);
  const row = view.kind === "sum" && view.cases.length === 1 ? find(view.cases[0]) : undefined;
  return row?.open ? undefined : row;
}

/** A function is best understood by the type of the value that it replaces. */
function mayChangeType(value: Expression, before: Type): boolean {
  return value.kind !== "lambda" && !["forall", "invalid"].includes(find(before).kind);
}

function update(checker: Checker, { core, type }: Typed, changes: Changes, expected: Type): Typed {
  const isDeep = changes.some(({ path }) => path.length > 1);
  const original = isDeep ? checker.temporary("record", type) : null;
  const record = original ? checker.reference(original) : core;
  const row = knownRow(checker, type);
  const wanted = knownRow(checker, expected);
  const target = row && wanted?.key === row.key ? wanted : undefined;
  const retyped = new Map<string, Type>();

  const fields = [...Map.groupBy(changes, ({ path }) => path[0].text)].map(([name, group]): [string, Core] => {
    const before = typeOfField(checker, type, group[0].path[0]);
    const required = target?.fields.get(name);
    let value: Typed;
    if (group.every(({ path }) => path.length > 1)) {
      const inner = group.map(({ path, value }) => ({ path: path.slice(1), value }));
      value = update(checker, { core: field(record, name), type: before }, inner, required ?? INVALID);
    } else {
      if (group.length > 1) checker.report(group[1].path[0], repeatedField(name));
      const after = required ?? (row && mayChangeType(group[0].value, before) ? checker.fresh() : before);
      value = { core: checker.check(group[0].value, after, { kind: "field", name, outer: NO_REASON }), type: after };
    }
    if (required ? value.type !== before : checker.unifier.unify(before, value.type)) retyped.set(name, value.type);
    return [name, value.core];
  });
  // Like a literal, the copy can be one case of a sum.
  const isNew = row && (retyped.size > 0 || find(type).kind !== "named");
  return {
    core: block(original ? [bind(original, core)] : [], { kind: "update", record, fields }),
    type: isNew ? openSum([closedRow(new Map([...row.fields, ...retyped]))], checker.level) : type,
  };
}

/** `{@openrecord(record) with …}` may add fields, so it is a new record literal. */
function extend(checker: Checker, source: Expression, changes: Changes): Typed {
  const { core, type } = checker.infer(source);
  const row = knownRow(checker, type);
  const named = changes.map(({ path, value }) => ({ name: path[0], value }));
  const added = withoutRepeats(checker, named).map(({ name, value }) => ({ name: name.text, ...checker.infer(value) }));
  if (!row || changes.some(({ path }) => path.length > 1)) {
    if (find(type).kind !== "invalid") checker.report(source, malformedDirective("openrecord"));
    return FAILED;
  }
  // Reading a field also rules out the other cases that the record could still have become.
  const original = checker.temporary("record", type);
  const kept = [...row.fields.keys()].map((name) => ({
    name,
    core: field(checker.reference(original), name),
    type: typeOfField(checker, type, { text: name, start: source.start, end: source.end }),
  }));
  const all = [...new Map([...kept, ...added].map((part) => [part.name, part])).values()];
  return {
    core: block([bind(original, core)], { kind: "record", fields: all.map((part) => [part.name, part.core]) }),
    type: recordType(all.map((part) => [part.name, part.type])),
  };
}

export function inferUpdate(checker: Checker, { record, fields }: RecordUpdate, expected: Type): Typed {
  return record.kind === "directive" && record.name.text === "openrecord" && record.args.length === 1
    ? extend(checker, record.args[0], fields)
    : update(checker, checker.infer(record), fields, expected);
}
