// Gives a symbol to every top-level value and module, before any use is looked up.
import { createDiagnostic } from "../diagnostics/diagnostic.ts";
import * as messages from "../diagnostics/messages/names.ts";
import { closestName } from "../diagnostics/suggest.ts";
import type { Binding, Expression, Statement } from "../model/ast.ts";
import type { Diagnostic } from "../model/diagnostic.ts";
import type { ProjectFile } from "../model/project.ts";
import type { Member, Resolution } from "../model/resolution.ts";
import { createDeclared, createSymbol, isInvented, type ValueSymbol } from "../model/symbols.ts";
import { modifierSynonyms } from "../syntax/directives.ts";
import { CONVERSION_MODIFIERS, KNOWN_MODIFIERS, SLICING_MODIFIERS } from "./modifiers.ts";
import { anonymousBinding, simpleBindings, type SimpleBinding } from "./simple-bindings.ts";

export interface GlobalMember extends Member {
  /** The modules around it, innermost first. */
  modules: ValueSymbol[];
}

export function checkModifiers({ modifiers }: Binding, file: ProjectFile, diagnostics: Diagnostic[]): void {
  for (const modifier of modifiers) {
    if (KNOWN_MODIFIERS.has(modifier.name)) continue;
    const closest = closestName(modifier.name, [...KNOWN_MODIFIERS, ...modifierSynonyms.keys()]);
    const message = messages.unknownDirective(modifier.name, modifier, closest);
    diagnostics.push(createDiagnostic(file.source, modifier, message));
  }
}

/** A module, which may have local definitions before it. */
function moduleIn(value: Expression): { locals: Statement[]; members: Binding[] } | null {
  const locals: Statement[] = [];
  for (; value.kind === "block"; value = value.result) locals.push(...value.statements);
  return value.kind === "module" ? { locals, members: value.bindings } : null;
}

/** Returns the globals in the order in which they are wanted: database defaults and conversions, then the rest. */
export function declareGlobals(resolution: Resolution): GlobalMember[] {
  const { diagnostics } = resolution;
  const early: GlobalMember[] = [];
  const rest: GlobalMember[] = [];

  function register(symbol: ValueSymbol, parent: ValueSymbol | undefined): void {
    const { packageName, fromLibrary } = symbol.declaration!;
    const namesakes = resolution.topLevel.get(symbol.name) ?? [];
    const earlier = parent
      ? parent.members!.get(symbol.name)
      : namesakes.findLast(({ declaration }) => fromLibrary || declaration!.packageName === packageName);
    if (earlier && !isInvented(symbol)) {
      diagnostics.push(
        createDiagnostic(symbol.file, symbol.span, messages.definedTwice(earlier, parent !== undefined)),
      );
    }
    if (parent) parent.members!.set(symbol.name, symbol);
    else if (namesakes.push(symbol) === 1) resolution.topLevel.set(symbol.name, namesakes);
  }

  /** `modules` are what its value sees, and `parent` is where its name goes. */
  function declare(
    binding: SimpleBinding,
    file: ProjectFile,
    modules: ValueSymbol[],
    into = rest,
    parent = modules.at(0),
  ): ValueSymbol {
    const { name } = binding.pattern;
    const body = binding.type ? null : moduleIn(binding.value);
    const own = binding.modifiers.map((modifier) => modifier.name);
    const inherits = parent && !own.some((modifier) => SLICING_MODIFIERS.has(modifier));
    const inherited = inherits
      ? parent.declaration!.modifiers.filter((modifier) => SLICING_MODIFIERS.has(modifier))
      : [];

    const symbol = createSymbol(body ? "module" : "global", name.text, file.source, name);
    if (parent) symbol.fullName = `${parent.fullName}.${name.text}`;
    symbol.declaration = createDeclared(file.package.name, file.fromLibrary, [...own, ...inherited], binding.doc);
    resolution.symbols.set(name, symbol);
    resolution.declared.push(symbol);
    register(symbol, parent);

    if (body) {
      symbol.members = new Map();
      const around = body.locals.reduce((seen, local) => declareLocal(local, file, symbol, seen), modules);
      for (const member of body.members) declareAll(member, file, [symbol, ...around]);
    } else {
      const isConversion = own.some((modifier) => CONVERSION_MODIFIERS.has(modifier));
      (isConversion ? early : into).push({ symbol, binding, file, modules, uses: [] });
    }
    return symbol;
  }

  /**
   * A definition before a module's members is a global too, so that each member is placed by what it uses.
   * Its name is in a module of its own, which only what follows sees. Gives what that then sees.
   */
  function declareLocal(local: Statement, file: ProjectFile, owner: ValueSymbol, seen: ValueSymbol[]): ValueSymbol[] {
    const newScope = (): ValueSymbol => ({ ...owner, members: new Map() });
    const bindings =
      local.kind === "statement"
        ? [anonymousBinding("statement", local.expression)]
        : local.kind === "binding"
          ? [local]
          : local.bindings;
    const shared = local.kind === "recursive" ? newScope() : null;
    if (shared) seen = [shared, ...seen];
    for (const binding of bindings) {
      checkModifiers(binding, file, diagnostics);
      for (const simple of simpleBindings(binding)) {
        const scope = shared ?? newScope();
        declare(simple, file, seen, rest, scope);
        if (!shared) seen = [scope, ...seen];
      }
    }
    return seen;
  }

  function declareAll(binding: Binding, file: ProjectFile, modules: ValueSymbol[]): void {
    checkModifiers(binding, file, diagnostics);
    for (const simple of simpleBindings(binding)) declare(simple, file, modules);
  }

  for (const file of resolution.packages.flatMap(({ files }) => files)) {
    for (const declaration of file.declarations) {
      if (declaration.kind === "binding") declareAll(declaration, file, []);
      if (declaration.kind === "recursive") for (const binding of declaration.bindings) declareAll(binding, file, []);
      if (declaration.kind === "statement") declare(anonymousBinding("statement", declaration.expression), file, []);
      if (declaration.kind !== "database") continue;
      for (const entry of declaration.entries) {
        if (!entry.defaultValue) continue;
        resolution.defaults.set(entry, declare(anonymousBinding("default", entry.defaultValue), file, [], early));
      }
    }
  }
  return [...early, ...rest];
}
