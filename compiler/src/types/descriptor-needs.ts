// Works out which polymorphic functions must be told their types at run time.
import type { Reference } from "../model/core.ts";
import type { ValueSymbol } from "../model/symbols.ts";
import { type Type, type TypeVariable } from "../model/type.ts";
import { variablesOf } from "../model/type-instances.ts";

/** A function being checked, inside those of `outer`. */
interface Owner {
  symbol: ValueSymbol;
  outer: Owner | null;
}

/** The type that a use gives to one of the variables that its symbol needs. */
export function typeArgument({ instantiation }: Reference, needed: TypeVariable): Type {
  return (instantiation?.get(needed) as Type | undefined) ?? needed;
}

export class DescriptorNeeds {
  private owner: Owner | null = null;
  private demands: { type: Type; owner: Owner }[] = [];
  private uses: { reference: Reference; owner: Owner; served: number }[] = [];
  private readonly generalized = new Map<ValueSymbol, ReadonlySet<TypeVariable>>();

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
    const { needs, declaration, definition } = reference.symbol;
    const isSettled = declaration !== null && definition !== null;
    if (this.owner && (!isSettled || needs.length > 0)) this.uses.push({ reference, owner: this.owner, served: 0 });
  }

  /** Fills in `needs`, once a group of globals is generalised. A need of a callee can become one of its caller. */
  settle(): void {
    for (const { type, owner } of this.demands) this.require(type, owner);
    for (let changed = true; changed;) {
      changed = false;
      for (const use of this.uses) {
        const { needs } = use.reference.symbol;
        changed ||= use.served < needs.length;
        while (use.served < needs.length) this.require(typeArgument(use.reference, needs[use.served++]), use.owner);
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
      if (owner && !owner.symbol.needs.includes(variable)) owner.symbol.needs.push(variable);
    }
  }
}
