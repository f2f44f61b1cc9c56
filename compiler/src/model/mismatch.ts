// How two types differ. diagnostics/messages/mismatch.ts puts it into words.
import type { Reason } from "./reason.ts";
import type { Row, SumType, Type } from "./type.ts";

/** The innermost place where two types differ. */
export type Mismatch = { expected: Type; actual: Type } & (
  | { kind: "different" | "infinite" | "lessPolymorphic" }
  /** `row` is a case of one side that `sum`, on the other side, does not have. */
  | { kind: "case"; row: Row; sum: SumType; inActual: boolean }
);

export interface FieldDifference {
  misspelt: { name: string; meant: string }[];
  extra: string[];
  missing: string[];
}

/** A conflict of types, as its error prints them. */
export interface PrintedConflict {
  reason: Reason;
  expected: string;
  actual: string;
  /** The parts of the two types that differ. */
  innerExpected: string;
  innerActual: string;
}
