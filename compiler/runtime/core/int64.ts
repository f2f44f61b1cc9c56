// The type `int64`: a signed int of 64 bits, whose arithmetic wraps around.
import { fail } from "./values.ts";

export class Int64 {
  readonly value: bigint;

  constructor(value: bigint) {
    this.value = BigInt.asIntN(64, value);
  }

  compareTo(other: Int64): number {
    return Number(this.value - other.value);
  }

  toOpaText(): string {
    return `${this.value}`;
  }
}

type Operator = "+" | "-" | "*" | "/" | "%" | "&" | "|" | "^" | "<<" | ">>" | ">>>";

const OPERATIONS: Record<Operator, (a: bigint, b: bigint) => bigint> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / (b || fail("Division by zero.")),
  "%": (a, b) => a % (b || fail("Division by zero.")),
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
  "<<": (a, b) => a << (b & 63n),
  ">>": (a, b) => a >> (b & 63n),
  ">>>": (a, b) => BigInt.asUintN(64, a) >> (b & 63n),
};

export function int64Apply(a: Int64, operator: Operator, b: Int64): Int64 {
  return new Int64(OPERATIONS[operator](a.value, b.value));
}

export function int64OfInt(value: number): Int64 {
  return new Int64(BigInt(value));
}

/** Rounded, where an int cannot hold it. */
export function int64ToInt({ value }: Int64): number {
  return Number(value);
}

export function int64OfString(text: string, radix: number): Int64 {
  const digits = [...text.replace(/^[+-]/, "")].map((digit) => parseInt(digit, radix));
  if (digits.length === 0 || digits.some(Number.isNaN)) fail(`"${text}" is not an int in base ${radix}.`);
  const size = digits.reduce((total, digit) => total * BigInt(radix) + BigInt(digit), 0n);
  return new Int64(text.startsWith("-") ? -size : size);
}

export function int64ToString({ value }: Int64, radix: number): string {
  return radix >= 2 && radix <= 36 ? value.toString(radix) : fail(`There are no digits for base ${radix}.`);
}
