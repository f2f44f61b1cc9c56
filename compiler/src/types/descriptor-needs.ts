// Works out which polymorphic functions must be told their types at run time.
import type { Reference } from "../model/core.ts";
import type { LibraryTables } from "../model/library.ts";
import type { ValueSymbol } from "../model/symbols.ts";
import { WritableTable } from "../model/table.ts";
import { type Type, type TypeVariable } from "../model/type.ts";
import { variablesOf } from "../model/type-instances.ts";
import { typeArgument, type Typing } from "../model/typing.ts";

/** A function being checked, inside those of `outer`. */
interface Owner {
  symbol: ValueSymbol;
  outer: Owner | null;
}

export class DescriptorNeeds {
  readonly table: WritableTable<ValueSymbol, readonly TypeVariable[]>;
  private readonly definitions: Typing["definitions"];
  private owner: Owner | null = null;
  private demands: { type: Type; owner: Owner }[] = [];
  private uses: { reference: Reference; owner: Owner; served: number }[] = [];
  private readonly generalized = new Map<ValueSymbol, ReadonlySet<TypeVariable>>();

  constructor(definitions: Typing["definitions"], library?: LibraryTables["needs"]) {
    this.definitions = definitions;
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

  /** Notes the variables that a function's own binding made generic. */
  declare(symbol: ValueSymbol, variables: ReadonlySet<TypeVariable>): void {
    this.generalized.set(symbol, variables);
  }

  demand(type: Type): void {
    if (this.owner) this.demands.push({ type, owner: this.owner });
  }

  use(reference: Reference): void {
    const { symbol } = reference;
    const isSettled = symbol.declaration !== null && this.definitions.get(symbol) !== undefined;
    if (this.owner && (!isSettled || this.table.get(symbol)))
      this.uses.push({ reference, owner: this.owner, served: 0 });
  }

  /** Fills in the table, once a group of globals is generalised. A need of a callee can become one of its caller. */
  settle(): void {
    for (const { type, owner } of this.demands) this.require(type, owner);
    for (let changed = true; changed;) {
      changed = false;
      for (const use of this.uses) {
        for (let needed; (needed = this.table.get(use.reference.symbol)?.at(use.served)); use.served++) {
          this.require(typeArgument(use.reference, needed), use.owner);
          changed = true;
        }
      }
    }
    this.demands = [];
    this.uses = [];
    this.generalized.clear();
  }

  private require(type: Type, innermost: Owner): void {
    for (const variable of variablesOf(type)) {
      let owner: Owner | null = innermost;
      while (owner && !this.generalized.get(owner.symbol)?.has(variable)) owner = owner.outer;
      if (!owner) continue;
      const needs = this.table.own.get(owner.symbol) ?? [];
      if (!needs.includes(variable)) this.table.set(owner.symbol, [...needs, variable]);
    }
  }
}
