import type { Core, CoreIf, CoreList } from "../model/core.ts";
import { isValue } from "../model/core-walk.ts";
import { emitCall, emitPrimitive, emitReference } from "./calls.ts";
import type { Frame } from "./frame.ts";
import { emitLambda } from "./functions.ts";
import { simplify } from "./inline.ts";
import {
  atom,
  binary,
  byFieldKey,
  commaSeparated,
  literal,
  member,
  not,
  operand,
  Precedence,
  propertyName,
  type Js,
} from "./js.ts";
import { emitConversion, emitJoin, emitOperator } from "./operators.ts";
import { readField } from "./patterns.ts";
import { emitFieldInstance, emitInstance, emitPolymorphic } from "./type-functions.ts";
import { emitBindings, emitStatement } from "./statements.ts";

const MAX_NESTED_ITEMS = 3;

/** Gives the expression, after writing any statements that must come before it. */
export function emitExpression(frame: Frame, given: Core): Js {
  const core = simplify(frame, given);
  switch (core.kind) {
    case "constant":
      return literal(core.value);
    case "reference":
      return emitReference(frame, core);
    case "call":
      return emitCall(frame, core);
    case "primitive":
      return emitPrimitive(frame, core, true);
    case "descriptor":
      return frame.describe(core.type);
    case "polymorphic":
      return emitPolymorphic(frame, core);
    case "instance":
      return emitFieldInstance(frame, core);
    case "operator":
      return emitOperator(frame, core);
    case "join":
      return emitJoin(frame, core.parts);
    case "convert":
      return emitConversion(frame, core);
    case "lambda":
      return (core.handler && frame.script.program.remote.handler(frame, core)) || emitLambda(frame, core);
    case "record":
      return emitRecord(frame, core.fields);
    case "update": {
      const [record, ...values] = emitInOrder(frame, [core.record, ...core.fields.map(([, value]) => value)]);
      const code = `{ ...${record.code}, ${core.fields.map(([name], index) => property(name, values[index])).join(", ")} }`;
      const mayBeBoolean = core.fields.some(([name]) => name === "true" || name === "false");
      return member(mayBeBoolean ? `${frame.script.runtime("asBoolean")}(${code})` : code);
    }
    case "field": {
      const value = readField(frame, emitExpression(frame, core.record), core.name);
      return core.instance ? emitInstance(frame, value, { path: [], type: core.instance }) : value;
    }
    case "list":
      return emitList(frame, core);
    case "array":
      return member(`[${commaSeparated(emitInOrder(frame, core.items))}]`);
    case "block":
      emitBindings(frame, core.statements);
      return emitExpression(frame, core.result);
    case "if":
      return emitConditional(frame, core);
    case "match":
    case "sliced": {
      const name = frame.temporary("result");
      frame.write(`let ${name};`);
      emitStatement(frame, core, { kind: "assign", name });
      return atom(name);
    }
  }
}

/** When one of them needs statements, those before it are evaluated first. */
export function emitInOrder(frame: Frame, cores: Core[], emit = emitExpression): Js[] {
  const values: Js[] = [];
  let stored = 0;
  for (const core of cores) {
    const { lines, result } = frame.capture(() => emit(frame, core));
    for (; lines.length > 0 && stored < values.length; stored++) {
      if (!isValue(cores[stored])) values[stored] = frame.store(values[stored]);
    }
    frame.writeAll(lines);
    values.push(result);
  }
  return values;
}

function property(name: string, { code }: Js): string {
  const key = propertyName(name);
  return key === code && !key.startsWith('"') ? key : `${key}: ${code}`;
}

function emitRecord(frame: Frame, fields: [string, Core][]): Js {
  const { script } = frame;
  if (fields.length === 0) return atom(script.runtime("VOID"));
  const values = emitInOrder(
    frame,
    fields.map(([, value]) => value),
  );
  const effectful = fields.filter(([, value]) => !isValue(value));
  const isReordered = effectful.some((field, index) => index > 0 && byFieldKey(effectful[index - 1], field) > 0);
  const entries = fields.map(([name, value], index): [string, Js] => [
    name,
    isReordered && !isValue(value) ? frame.store(values[index], name) : values[index],
  ]);
  const code = `{ ${entries
    .sort(byFieldKey)
    .map(([name, value]) => property(name, value))
    .join(", ")} }`;
  if (fields.length > 1 || values[0].code !== "$VOID") return member(code);
  const [[tag]] = fields;
  return atom(tag === "nil" || tag === "none" ? script.runtime(tag.toUpperCase()) : script.constant(tag, code));
}

function emitList(frame: Frame, { items, tail }: CoreList): Js {
  const values = emitInOrder(frame, tail ? [...items, tail] : items);
  const rest = tail ? values.pop()! : atom(frame.script.runtime("NIL"));
  if (values.length > MAX_NESTED_ITEMS)
    return member(`${frame.script.runtime("listOf")}([${commaSeparated(values)}], ${rest.code})`);
  return values.reduceRight((list, item) => member(`{ ${property("hd", item)}, ${property("tl", list)} }`), rest);
}

function emitConditional(frame: Frame, core: CoreIf): Js {
  const condition = emitExpression(frame, core.condition);
  const branches = [core.then, core.otherwise].map((branch) => frame.capture(() => emitExpression(frame, branch)));
  if (branches.some(({ lines }) => lines.length > 0)) {
    const name = frame.temporary("result");
    frame.write(`let ${name};`);
    branches.forEach(({ lines, result }, index) => {
      frame.write(index === 0 ? `if (${condition.code}) {` : "} else {");
      frame.writeAll([...lines, `${name} = ${result.code};`]);
    });
    frame.write("}");
    return atom(name);
  }
  const [then, otherwise] = branches.map(({ result }) => result);
  if (then.code === "true")
    return otherwise.code === "false" ? condition : binary(condition, "||", otherwise, Precedence.or);
  if (then.code === "false" && otherwise.code === "true") return not(condition);
  if (otherwise.code === "false") return binary(condition, "&&", then, Precedence.and);
  return {
    code: `${operand(condition, Precedence.or)} ? ${then.code} : ${otherwise.code}`,
    precedence: Precedence.conditional,
  };
}
