import type { CorePattern, CoreRecordPattern } from "../model/core.ts";
import type { ValueSymbol } from "../model/symbols.ts";
import { find, hasFields, type Row, type SumType } from "../model/type.ts";
import { expand, isVoid } from "../model/type-instances.ts";
import type { Frame } from "./frame.ts";
import { access, atom, binary, literal, member, not, operand, Precedence, type Js } from "./js.ts";
import { emitInstance } from "./type-functions.ts";

export interface CompiledPattern {
  /** Null when it always matches. */
  test: Js | null;
  bindings: Map<ValueSymbol, Js>;
}

/** What tells the cases of a sum apart. */
export interface SumShape {
  rows: Row[];
  /** Whether its values can have cases or fields that it does not list. */
  isOpen: boolean;
  casesWithField: Map<string, number>;
}

function shapeOf(frame: Frame, { type }: CoreRecordPattern): SumShape {
  const named = find(type);
  const key = named.kind === "named" ? named.definition : named;
  let shape = frame.script.sumShapes.get(key);
  if (!shape) {
    const sum = expand(named) as SumType;
    const rows = sum.cases.map((row) => find(row));
    shape = { rows, isOpen: sum.open || (rows.length > 1 && rows.some(({ open }) => open)), casesWithField: new Map() };
    for (const name of rows.flatMap(({ fields }) => [...fields.keys()]))
      shape.casesWithField.set(name, (shape.casesWithField.get(name) ?? 0) + 1);
    // An alias such as `type box('a) = 'a` has the shape of its argument.
    if (named.kind !== "named" || find(named.definition.body!).kind === "sum") frame.script.sumShapes.set(key, shape);
  }
  return shape;
}

function all(tests: Js[], operator: "&&" | "||" = "&&"): Js | null {
  const precedence = operator === "&&" ? Precedence.and : Precedence.or;
  if (tests.length < 2) return tests.at(0) ?? null;
  return { code: tests.map((test) => operand(test, precedence)).join(` ${operator} `), precedence };
}

/** `{true}` and `{false}` are JavaScript's booleans, and still have their field. */
export function readField(frame: Frame, record: Js, name: string): Js {
  if (name !== "true" && name !== "false") return access(record, name);
  return member(`${frame.script.runtime("booleanField")}(${record.code}, ${name})`);
}

function isBooleanRow({ key, fields }: Row): boolean {
  return (key === "true" || key === "false") && isVoid(fields.get(key)!);
}

/** `{true: name}` holds something, and so is a record like any other. */
function isBooleanPattern(frame: Frame, pattern: CoreRecordPattern): boolean {
  const [[name] = [], other] = pattern.fields;
  if (other || pattern.open || (name !== "true" && name !== "false")) return false;
  return shapeOf(frame, pattern).rows.every((row) => row.key !== name || isBooleanRow(row));
}

function variantTests(frame: Frame, pattern: CoreRecordPattern, value: Js): Js[] {
  const { rows, isOpen, casesWithField } = shapeOf(frame, pattern);
  if (rows.length === 1 && !isOpen) return [];
  const names = pattern.fields.map(([name]) => name);
  const compared = (name: string, operator: string): Js =>
    binary(readField(frame, value, name), operator, atom("undefined"), Precedence.equality);
  if (isBooleanPattern(frame, pattern)) {
    const isBool = !isOpen && rows.every(isBooleanRow);
    return [
      isBool ? (names[0] === "true" ? value : not(value)) : binary(value, "===", atom(names[0]), Precedence.equality),
    ];
  }

  const present = names.map((name) => compared(name, "!=="));
  if (pattern.open) return present;
  const count = (): Js =>
    binary(
      member(`${frame.script.runtime("fieldCount")}(${value.code})`),
      "===",
      literal(names.length),
      Precedence.equality,
    );
  if (names.length === 0)
    return [binary(atom(`typeof ${value.code}`), "===", literal("object"), Precedence.equality), count()];
  if (isOpen) return [...present, count()];
  const telling = names.findIndex((name) => casesWithField.get(name) === 1);
  if (telling >= 0) return [present[telling]];
  const wider = rows.filter((row) => row.fields.size > names.length && hasFields(row, names));
  return [
    ...present,
    ...wider.map(({ fields }) =>
      compared(
        fields.keys().find((name) => !names.includes(name))!,
        "===",
      ),
    ),
  ];
}

export function compilePattern(frame: Frame, root: CorePattern, subject: Js): CompiledPattern {
  const tests: Js[] = [];
  const bindings = new Map<ValueSymbol, Js>();

  function visit(pattern: CorePattern, given: Js): void {
    const type = "instance" in pattern ? pattern.instance : undefined;
    const value = type ? emitInstance(frame, given, { path: [], type }) : given;
    if (pattern.kind === "bind") {
      bindings.set(pattern.symbol, value);
      visit(pattern.pattern, value);
    } else if (pattern.kind === "constant") {
      tests.push(binary(value, "===", literal(pattern.value), Precedence.equality));
    } else if (pattern.kind === "record") {
      tests.push(...variantTests(frame, pattern, value));
      for (const [name, part] of pattern.fields) {
        if (part.kind !== "any")
          visit(
            part,
            isBooleanPattern(frame, pattern) ? atom(frame.script.runtime("VOID")) : readField(frame, value, name),
          );
      }
    } else if (pattern.kind === "or") {
      const choices = pattern.alternatives.map((alternative) => compilePattern(frame, alternative, value));
      if (choices.every(({ test }) => test !== null))
        tests.push(
          all(
            choices.map(({ test }) => test!),
            "||",
          )!,
        );
      for (const symbol of choices[0].bindings.keys()) bindings.set(symbol, fromFirstMatch(choices, symbol));
    }
  }

  visit(root, subject);
  return { test: all(tests), bindings };
}

function fromFirstMatch([{ test, bindings }, ...others]: CompiledPattern[], symbol: ValueSymbol): Js {
  const own = bindings.get(symbol)!;
  if (test === null || others.length === 0) return own;
  const code = `${operand(test, Precedence.or)} ? ${own.code} : ${fromFirstMatch(others, symbol).code}`;
  return { code, precedence: Precedence.conditional };
}
