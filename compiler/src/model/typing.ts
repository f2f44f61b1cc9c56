import type { ValueSymbol } from "./symbols.ts";
import type { TypeDefinition } from "./type.ts";

export type Conversions = Record<"stringifier" | "xmlizer", Map<TypeDefinition, ValueSymbol>>;
