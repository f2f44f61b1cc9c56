// Whether an event handler made on the server can be sent to the browser as code, with what it captured.
import type { Core, CoreLambda } from "../model/core.ts";
import { childrenOf, symbolsOf } from "../model/core-walk.ts";
import type { Primitive } from "../model/library.ts";
import type { Placements } from "../model/placement.ts";
import { hasModifier, type ValueSymbol } from "../model/symbols.ts";
import { expand } from "../model/type-instances.ts";
import { isFunction, type Typing } from "../model/typing.ts";
import { usesOf } from "./uses.ts";

export interface PortableHandler {
  /** The values that are sent with it. */
  captures: ValueSymbol[];
  /** The local functions that it names, whose code goes with it. */
  functions: ValueSymbol[];
}

function bindersOf(core: Core): ValueSymbol[] {
  if (core.kind === "lambda") return core.parameters;
  if (core.kind === "match") return core.cases.flatMap(({ pattern }) => symbolsOf(pattern));
  if (core.kind !== "block") return [];
  return core.statements.flatMap((statement) =>
    statement.kind === "bind" ? symbolsOf(statement.pattern) : statement.bindings.map(({ symbol }) => symbol),
  );
}

function closeOver(typing: Typing, handler: CoreLambda): PortableHandler {
  const closure: PortableHandler = { captures: [], functions: [] };
  const known = new Set<ValueSymbol>();
  function visit(core: Core): void {
    for (const symbol of bindersOf(core)) known.add(symbol);
    for (const child of childrenOf(core)) visit(child);
    if (core.kind !== "reference" || core.symbol.kind !== "local" || known.has(core.symbol)) return;
    known.add(core.symbol);
    (isFunction(typing, core.symbol) ? closure.functions : closure.captures).push(core.symbol);
    if (isFunction(typing, core.symbol)) visit(typing.definitions.of(core.symbol));
  }
  visit(handler);
  return closure;
}

export class HandlerSlicer {
  private readonly typing: Typing;
  private readonly placements: Placements;
  private readonly primitives: ReadonlyMap<string, Primitive>;
  private readonly secrets = new Map<ValueSymbol, Set<ValueSymbol>>();

  constructor(typing: Typing, placements: Placements, primitives: ReadonlyMap<string, Primitive>) {
    this.typing = typing;
    this.placements = placements;
    this.primitives = primitives;
  }

  /** Null when the handler stays on the server, and the page gets only the means to call it. */
  portable(handler: CoreLambda, owner: ValueSymbol): PortableHandler | null {
    const closure = closeOver(this.typing, handler);
    const code = [handler, ...closure.functions.map((symbol) => this.typing.definitions.of(symbol))];
    const uses = code.map((core) => usesOf(this.typing, core));
    const placements = uses.flatMap(({ globals }) => globals.map(({ node }) => this.placements.of(node.symbol)));
    const needsServer =
      placements.some(({ protection, isServerBound }) => protection !== null || isServerBound) ||
      uses.some(({ primitives }) => primitives.some(({ node }) => this.isServerPrimitive(node.name)));
    const onlyCallsServer =
      placements.some(({ touchesServer }) => touchesServer) && !placements.some(({ touchesClient }) => touchesClient);
    return needsServer || onlyCallsServer || closure.captures.some((capture) => this.mustStay(capture, owner))
      ? null
      : closure;
  }

  private isServerPrimitive(name: string): boolean {
    return this.primitives.get(name)?.side === "server";
  }

  private mustStay(capture: ValueSymbol, owner: ValueSymbol): boolean {
    if (owner.declaration!.fromLibrary) return false;
    if (["server", "protected", "exposed"].some((modifier) => hasModifier(owner, modifier))) return true;
    // Sending a function would let the browser call it without the handler's own checks.
    if (this.typing.byName.has(capture) || expand(this.typing.types.of(capture)).kind === "function") return true;
    return this.secretsOf(owner).has(capture);
  }

  /** The locals that are computed from something protected. */
  private secretsOf(owner: ValueSymbol): Set<ValueSymbol> {
    const known = this.secrets.get(owner);
    if (known) return known;
    const secrets = new Set<ValueSymbol>();
    const mark = (symbols: ValueSymbol[]): void => symbols.forEach((symbol) => secrets.add(symbol));

    const visit = (core: Core): boolean => {
      if (core.kind === "reference")
        return core.symbol.kind === "local"
          ? secrets.has(core.symbol)
          : this.placements.of(core.symbol).protection !== null;
      let isSecret = core.kind === "primitive" && this.isServerPrimitive(core.name);
      if (core.kind === "block") {
        for (const statement of core.statements) {
          if (statement.kind === "bind" && visit(statement.value)) mark(symbolsOf(statement.pattern));
          if (statement.kind === "recursive")
            for (const { symbol, value } of statement.bindings) if (visit(value)) secrets.add(symbol);
        }
        return visit(core.result);
      }
      // What is computed first can flow into the patterns and the functions beside it.
      const later: Core[] = [];
      for (const child of childrenOf(core)) {
        const isLater = child.kind === "lambda" || (core.kind === "match" && child !== core.subject);
        if (isLater) later.push(child);
        else if (visit(child)) isSecret = true;
      }
      if (isSecret)
        mark(
          [...(core.kind === "match" ? [core] : []), ...later.filter(({ kind }) => kind === "lambda")].flatMap(
            bindersOf,
          ),
        );
      for (const child of later) if (visit(child)) isSecret = true;
      return isSecret;
    };

    visit(this.typing.definitions.of(owner));
    this.secrets.set(owner, secrets);
    return secrets;
  }
}
