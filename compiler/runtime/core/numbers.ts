// Arithmetic that JavaScript's operators do not give, and numbers to and from text.
import { expand, type Descriptor } from "./descriptors.ts";
import { fail, NONE, type Option } from "./values.ts";

// Adding zero turns -0 into 0, which an int must never be.
export function divideInts(a: number, b: number): number {
  return b === 0 ? fail("Division by zero.") : Math.trunc(a / b) + 0;
}

export function intRemainder(a: number, b: number): number {
  return b === 0 ? fail("Division by zero.") : (a % b) + 0;
}

/** Division at a type that only the caller knows. If it does not either, whole numbers count as ints. */
export function divide(type: Descriptor, a: number, b: number): number {
  const { kind } = expand(type);
  const areInts = kind === "int" || (kind !== "float" && Number.isInteger(a) && Number.isInteger(b));
  return areInts ? divideInts(a, b) : a / b;
}

export function intToFloat(value: number): number {
  return value + 0;
}

export function floatToInt(value: number): number {
  return Number.isFinite(value) ? Math.trunc(value) + 0 : fail(`${value} cannot become an int.`);
}

export function intToString(value: number, radix: number): string {
  return value.toString(radix);
}

export function floatToString(value: number): string {
  const text = `${value}`;
  return /^-?\d+$/.test(text) ? `${text}.0` : text;
}

export function floatToFixed(value: number, decimals: number): string {
  return value.toFixed(Math.min(Math.max(decimals, 0), 100));
}

/** The value of up to 15 decimal digits, which is exact, or -1 for any other text. */
function digitsValue(text: string): number {
  if (text.length === 0 || text.length > 15) return -1;
  let value = 0;
  for (let at = 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9) return -1;
    value = value * 10 + digit;
  }
  return value;
}

export function intOfString(text: string): Option<number> {
  const value = digitsValue(text);
  if (value >= 0) return { some: value };
  const parts = /^([+-]?)(\d+|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i.exec(text.trim());
  if (!parts) return NONE;
  const size = Number(parts[2]);
  return Number.isFinite(size) ? { some: parts[1] === "-" ? 0 - size : size } : NONE;
}

export function floatOfString(text: string): Option<number> {
  return /^([+-]?((\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?|Infinity)|NaN)$/.test(text.trim()) ? { some: Number(text) } : NONE;
}

/** The number that the text starts with, or NaN. */
export function floatAtStart(text: string): number {
  return Number.parseFloat(text);
}

export function floatIsFinite(value: number): boolean {
  return Number.isFinite(value);
}
