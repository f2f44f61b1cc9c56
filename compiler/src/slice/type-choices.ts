// The types that polymorphic code is used at. No type is sent to the other side, so a call from such code has an
// entry for each of them.
import type { Core, Reference } from "../model/core.ts";
import { childrenOf } from "../model/core-walk.ts";
import type { ValueSymbol } from "../model/symbols.ts";
import { find, GROUND, partsOf, type Type, type TypeNode } from "../model/type.ts";
import { needsOf, typeArgument, type Typing } from "../model/typing.ts";
import { clientModifierOf, type SliceContext } from "./context.ts";
import { argumentsOfRead, instancesAt } from "./field-instances.ts";
import { usesOf } from "./uses.ts";

/** What each variable stands for, in terms of others. One that no use settles stands for itself. */
export type TypeChoice = ReadonlyMap<Type, Type>;

export interface Choices {
  /** The parts of the types that the code's users settle. */
  variables: Type[];
  choices: TypeChoice[];
  /** False when the code may also be used at a type that is not among them. */
  isComplete: boolean;
}

/** A use of a polymorphic value in the global `user`, with a type for each of its needs, if they are known. */
interface TypedUse {
  given: Type[] | null;
  user: ValueSymbol;
}

interface Sites {
  references: Map<ValueSymbol, { use: Reference; user: ValueSymbol }[]>;
  /** The type of each polymorphic field, by its owner. */
  fields: Map<ValueSymbol, Type>;
  reads: { type: Type; user: ValueSymbol }[];
}

const MAX_STEPS = 5000;

function add<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item]);
}

/** Made once every global is placed. It reads the whole project, but only if it is asked about a generic type. */
export class TypeChoices {
  private readonly context: SliceContext;
  private owners: Map<TypeNode, ValueSymbol[]> | undefined;
  private sites: Sites | undefined;
  private clientCode: Set<ValueSymbol> | undefined;

  constructor(context: SliceContext) {
    this.context = context;
  }

  /** Whether it is client code, or is on both sides and client code leads to it. */
  isInBrowser(symbol: ValueSymbol): boolean {
    const { context } = this;
    const { typing, placements } = context;
    if (!this.clientCode) {
      const roots = typing.globals.filter((one) => placements.of(one).side === "client" || clientModifierOf(one));
      this.clientCode = new Set(roots);
      for (const user of this.clientCode)
        for (const { node } of usesOf(context, typing.definitions.of(user)).globals)
          if (!node.symbol.declaration!.fromLibrary && placements.of(node.symbol).side === "both")
            this.clientCode.add(node.symbol);
    }
    return this.clientCode.has(symbol);
  }

  /** For code in the browser, the types that only the server uses are left out, so that no page can ask for them. */
  of(types: readonly Type[], side: "client" | "server"): Choices {
    const result: Choices = { variables: this.variablesIn(types), choices: [], isComplete: true };
    const pending =
      result.variables.length > 0 ? [{ choice: new Map<Type, Type>(), inBrowser: side === "client" }] : [];
    for (const { choice, inBrowser } of pending) {
      const [variable] = this.variablesIn(types, choice);
      if (!variable) {
        result.choices.push(choice);
        continue;
      }
      if (pending.length > MAX_STEPS) return { ...result, isComplete: false };
      const before = pending.length;
      for (const owner of this.owners!.get(variable)!) {
        const isHere = owner.kind === "local" || this.context.placements.of(owner).side === "both";
        const needs = needsOf(this.context.typing, owner);
        for (const { given, user } of this.usesOf(owner)) {
          if (given && inBrowser && isHere && !this.isInBrowser(user)) continue;
          const settled = new Map(
            needs.flatMap((needed, at) => (!given || choice.has(needed) ? [] : [[needed, given[at]]])),
          );
          // A recursive call keeps the types, or else may make ever new ones.
          if (given && [...settled].every(([needed, type]) => chosenFor(type, choice) === needed)) continue;
          if (!given || this.variablesIn([...settled.values()], choice).some((other) => settled.has(other)))
            result.isComplete = false;
          else pending.push({ choice: new Map([...choice, ...settled]), inBrowser: inBrowser && isHere });
        }
      }
      if (pending.length === before) pending.push({ choice: new Map(choice).set(variable, variable), inBrowser });
    }
    return result;
  }

  /** The parts that some polymorphic value of the project is told, and that `choice` leaves open. */
  variablesIn(types: readonly Type[], choice?: TypeChoice): Type[] {
    const found: Type[] = [];
    const seen = new Set<TypeNode>(types.map((type) => find(type)));
    for (const node of seen) {
      if (node.level === GROUND) continue;
      const chosen = choice?.get(node as Type);
      if (chosen) seen.add(chosen);
      else if (this.isNeeded(node)) found.push(node as Type);
      else for (const part of partsOf(node)) seen.add(find(part));
    }
    return found;
  }

  private isNeeded(node: TypeNode): boolean {
    if (!this.owners) {
      this.owners = new Map();
      for (const [owner, needs] of this.context.typing.needs.own)
        for (const needed of needs) add(this.owners, needed, owner);
    }
    return this.owners.has(node);
  }

  private usesOf(owner: ValueSymbol): TypedUse[] {
    const { typing } = this.context;
    const { references, fields, reads } = (this.sites ??= sitesIn(typing));
    const needs = needsOf(typing, owner);
    const field = fields.get(owner);
    if (field)
      return reads.flatMap(({ type, user }) => {
        const given = argumentsOfRead(field, needs, type);
        return given === "other" ? [] : [{ given: given === "unknown" ? null : given, user }];
      });
    const named = (references.get(owner) ?? []).map(({ use, user }) => ({
      given: needs.map((needed) => find(typeArgument(use, needed))),
      user,
    }));
    // The runtime calls a conversion, at whatever type it meets.
    const isConversion = Object.values(typing.conversions).some(({ own }) => [...own.values()].includes(owner));
    return isConversion ? [...named, { given: null, user: owner }] : named;
  }
}

function sitesIn({ globals, definitions, needs }: Typing): Sites {
  const sites: Sites = { references: new Map(), fields: new Map(), reads: [] };
  function visit(core: Core, user: ValueSymbol): void {
    if (core.kind === "reference" && needs.own.has(core.symbol))
      add(sites.references, core.symbol, { use: core, user });
    if (core.kind === "polymorphic") sites.fields.set(core.owner, core.type);
    for (const type of instancesAt(core)) sites.reads.push({ type, user });
    for (const child of childrenOf(core)) visit(child, user);
  }
  for (const user of globals) visit(definitions.of(user), user);
  return sites;
}

/** Follows variables to what is chosen for them. */
function chosenFor(type: Type, choice: TypeChoice): Type {
  const chosen = choice.get(type) ?? type;
  return chosen === type ? type : chosenFor(chosen, choice);
}
