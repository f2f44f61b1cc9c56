// Pieces of JavaScript, which know how tightly they bind.
import { fieldKey } from "../../runtime/core/values.ts";

export const Precedence = {
  /** `yield*` and arrow functions. */
  loosest: 0,
  conditional: 1,
  or: 2,
  and: 3,
  equality: 4,
  relation: 5,
  sum: 6,
  product: 7,
  unary: 8,
  member: 9,
  /** A name or a constant, which can be repeated or moved freely. */
  atom: 10,
} as const;

export interface Js {
  code: string;
  precedence: number;
}

export function atom(code: string): Js {
  return { code, precedence: Precedence.atom };
}

export function member(code: string): Js {
  return { code, precedence: Precedence.member };
}

export function loose(code: string): Js {
  return { code, precedence: Precedence.loosest };
}

export function operand({ code, precedence }: Js, atLeast: number): string {
  return precedence >= atLeast ? code : `(${code})`;
}

export function binary(left: Js, operator: string, right: Js, precedence: number): Js {
  return { code: `${operand(left, precedence)} ${operator} ${operand(right, precedence + 1)}`, precedence };
}

export function not(value: Js): Js {
  return { code: `!${operand(value, Precedence.unary)}`, precedence: Precedence.unary };
}

export function commaSeparated(items: Js[]): string {
  return items.map(({ code }) => code).join(", ");
}

/** An expression that starts like a statement needs parentheses where either could stand. */
export function unambiguous(code: string): string {
  return /^(\{|function\b)/.test(code) ? `(${code})` : code;
}

/** Line separators are escaped too, so that lines are counted as the engine counts them. */
export function quote(text: string): string {
  return JSON.stringify(text).replace(/[\u2028\u2029]/g, (character) => `\\u${character.charCodeAt(0).toString(16)}`);
}

export function literal(value: number | string | boolean | null): Js {
  if (typeof value === "string") return atom(quote(value));
  const isNegative = typeof value === "number" && (value < 0 || Object.is(value, -0));
  return isNegative ? { code: `-${-value}`, precedence: Precedence.unary } : atom(String(value));
}

const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;

export function propertyName(field: string): string {
  const key = fieldKey(field);
  return IDENTIFIER.test(key) ? key : quote(key);
}

export function access(record: Js, field: string): Js {
  const key = fieldKey(field);
  const owner = operand(record, Precedence.member);
  return member(IDENTIFIER.test(key) ? `${owner}.${key}` : `${owner}[${quote(key)}]`);
}

/** The order of a record's properties, which gives each variant one object shape. */
export function byFieldKey([a]: [string, unknown], [b]: [string, unknown]): number {
  return fieldKey(a) < fieldKey(b) ? -1 : 1;
}
