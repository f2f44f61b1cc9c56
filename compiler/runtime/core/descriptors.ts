// Descriptions of types, for the code whose behaviour depends on one: printing, serialising, storing.
import type { OpaFunction } from "./fibers.ts";

export type Descriptor =
  | { readonly kind: "int" | "float" | "string" }
  /** A type that the compiler left open. Code then goes by the value. Equal ids in one signature are one type. */
  | { readonly kind: "unknown"; readonly id: number }
  | FunctionDescriptor
  | SumDescriptor
  | NamedDescriptor;

export interface FunctionDescriptor {
  readonly kind: "function";
  readonly parameters: readonly Descriptor[];
  readonly result: Descriptor;
}

/** A record is a sum of one case. An open sum may have more cases, an open case more fields. */
export interface SumDescriptor {
  readonly kind: "sum";
  readonly cases: readonly CaseDescriptor[];
  readonly open: boolean;
}

export interface CaseDescriptor {
  /** By `fieldKey`, in sorted order. */
  readonly fields: Readonly<Record<string, Descriptor>>;
  readonly open: boolean;
}

export interface NamedDescriptor {
  readonly kind: "named";
  readonly definition: TypeDefinition;
  readonly args: readonly Descriptor[];
  expansion?: Descriptor;
}

export interface TypeDefinition {
  /** Empty for a recursive type that has no name. A project's own types are never `fromLibrary`. */
  readonly name: string;
  readonly fromLibrary: boolean;
  /** Null for an external type. */
  readonly body: ((...args: Descriptor[]) => Descriptor) | null;
  /** Give the type's `@stringifier` and `@xmlizer`, each a function of the value. */
  readonly stringifier?: (...args: Descriptor[]) => OpaFunction;
  readonly xmlizer?: (...args: Descriptor[]) => OpaFunction;
}

export const intType: Descriptor = { kind: "int" };
export const floatType: Descriptor = { kind: "float" };
export const stringType: Descriptor = { kind: "string" };
export const anyType: Descriptor = { kind: "unknown", id: 0 };

export function unknownType(id: number): Descriptor {
  return { kind: "unknown", id };
}

export function functionType(parameters: Descriptor[], result: Descriptor): FunctionDescriptor {
  return { kind: "function", parameters, result };
}

export function caseType(fields: Record<string, Descriptor>, open = false): CaseDescriptor {
  return { fields, open };
}

export function sumType(cases: CaseDescriptor[], open = false): SumDescriptor {
  return { kind: "sum", cases, open };
}

export function namedType(definition: TypeDefinition, ...args: Descriptor[]): NamedDescriptor {
  return { kind: "named", definition, args, expansion: undefined };
}

export function recursiveType(body: (self: Descriptor) => Descriptor): Descriptor {
  const self: Descriptor = namedType({ name: "", fromLibrary: false, body: () => body(self) });
  return self;
}

/** What a name stands for; null for an external type. */
export function expandOnce(type: NamedDescriptor): Descriptor | null {
  return type.definition.body && (type.expansion ??= type.definition.body(...type.args));
}

/** Follows names until a structure, an external type, or a library type that `stopAt` wants. */
export function expand(type: Descriptor, stopAt?: (libraryName: string) => boolean): Descriptor {
  while (type.kind === "named" && !(type.definition.fromLibrary && stopAt?.(type.definition.name))) {
    const next = expandOnce(type);
    if (next === null) break;
    type = next;
  }
  return type;
}

/** The case of a sum that a record or a boolean belongs to. */
export function caseOf(type: SumDescriptor, value: object | boolean): CaseDescriptor | undefined {
  const keys = typeof value === "boolean" ? [String(value)] : Object.keys(value);
  return type.cases.find(({ fields, open }) => {
    const wanted = Object.keys(fields);
    return (open || wanted.length === keys.length) && wanted.every((key) => keys.includes(key));
  });
}
