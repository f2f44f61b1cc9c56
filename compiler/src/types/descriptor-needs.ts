// Works out which polymorphic values must be told their types at run time.
import type { Reference } from "../model/core.ts";
import type { LibraryTables } from "../model/library.ts";
import type { ValueSymbol } from "../model/symbols.ts";
import { WritableTable } from "../model/table.ts";
import { find, GROUND, partsOf, type Type, type TypeNode } from "../model/type.ts";
import { isIncomplete } from "../model/type-instances.ts";
import { typeArgument } from "../model/typing.ts";

/** A binding being checked, inside those of `outer`. */
interface Owner {
  symbol: ValueSymbol;
  outer: Owner | null;
}

interface Demand {
  type: Type;
  owner: Owner;
}

/**
 * The parts of a value's type that each use settles: its variables, and the records and sums that its functions
 * take without knowing all their fields or cases.
 */
export function describableParts(type: Type): Type[] {
  if (find(type).level === GROUND) return [];
  const parts = new Set<Type>();
  const seen = [new Set<TypeNode>(), new Set<TypeNode>()];
  const pending: [TypeNode, isTaken: boolean][] = [[type, false]];
  for (const [given, isTaken] of pending) {
    const node = find(given);
    if (node.level === GROUND || seen[+isTaken].has(node)) continue;
    seen[+isTaken].add(node);
    if (node.kind === "variable" || (isTaken && isIncomplete(node))) parts.add(node as Type);
    const parameters: TypeNode[] = node.kind === "function" ? node.parameters : [];
    for (const part of partsOf(node))
      if (find(part).level !== GROUND) pending.push([part, isTaken || parameters.includes(part)]);
  }
  return [...parts];
}

export class DescriptorNeeds {
  readonly table: WritableTable<ValueSymbol, readonly Type[]>;
  private owner: Owner | null = null;
  private readonly demands: Demand[] = [];
  private readonly fieldDemands: Demand[] = [];
  private readonly fields: ValueSymbol[] = [];
  private readonly uses: { reference: Reference; owner: Owner; served: number }[] = [];
  private readonly generalized = new Map<ValueSymbol, ReadonlySet<Type>>();

  constructor(library?: LibraryTables["needs"]) {
    this.table = new WritableTable(library);
  }

  inside<T>(symbol: ValueSymbol, task: () => T): T {
    const outer = this.owner;
    this.owner = { symbol, outer };
    try {
      return task();
    } finally {
      this.owner = outer;
    }
  }

  /** Notes the parts of its type that a value's own binding made generic. */
  declare(symbol: ValueSymbol, parts: ReadonlySet<Type>): void {
    if (parts.size > 0) this.generalized.set(symbol, parts);
  }

  declareField(owner: ValueSymbol, parts: ReadonlySet<Type>): void {
    this.declare(owner, parts);
    this.fields.push(owner);
  }

  demand(type: Type): void {
    if (this.owner) this.demands.push({ type, owner: this.owner });
  }

  /** Counts only in a project where some polymorphic field has needs. */
  demandForField(type: Type): void {
    if (this.owner) this.fieldDemands.push({ type, owner: this.owner });
  }

  use(reference: Reference): void {
    const { symbol, instantiation } = reference;
    const mayNeed = this.generalized.has(symbol) || this.table.get(symbol) !== undefined || instantiation === null;
    if (this.owner && mayNeed) this.uses.push({ reference, owner: this.owner, served: 0 });
  }

  /** Fills in the table, once all is checked, and says whether a polymorphic field has needs. */
  settle(): boolean {
    this.serve(this.demands);
    const hasFields = this.fields.some((owner) => this.table.own.has(owner));
    if (hasFields) this.serve(this.fieldDemands);
    return hasFields;
  }

  /** A need of a callee can become one of its caller. */
  private serve(demands: Demand[]): void {
    for (const { type, owner } of demands) this.require(type, owner);
    for (let changed = true; changed;) {
      changed = false;
      for (const use of this.uses) {
        for (let needed; (needed = this.table.get(use.reference.symbol)?.at(use.served)); use.served++) {
          this.require(typeArgument(use.reference, needed), use.owner);
          changed = true;
        }
      }
    }
  }

  private require(type: Type, innermost: Owner): void {
    if (find(type).level === GROUND) return;
    const seen = new Set<TypeNode>([find(type)]);
    for (const node of seen) {
      if (node.level === GROUND) continue;
      let owner: Owner | null = node.kind === "variable" || node.kind === "sum" ? innermost : null;
      while (owner && !this.generalized.get(owner.symbol)?.has(node as Type)) owner = owner.outer;
      if (!owner) {
        for (const part of partsOf(node)) seen.add(find(part));
        continue;
      }
      const needs = this.table.own.get(owner.symbol) ?? [];
      if (!needs.includes(node as Type)) this.table.set(owner.symbol, [...needs, node as Type]);
    }
  }
}
