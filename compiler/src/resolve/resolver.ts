import { createDiagnostic, type Message } from "../diagnostics/diagnostic.ts";
import * as messages from "../diagnostics/messages/names.ts";
import { unavailableModule } from "../diagnostics/messages/project.ts";
import { printType } from "../diagnostics/print-type.ts";
import { closestName, type Suggestion } from "../diagnostics/suggest.ts";
import type { Expression, FieldAccess, Name, Variable } from "../model/ast.ts";
import type { AstVisitor } from "../model/ast-walk.ts";
import type { Diagnostic } from "../model/diagnostic.ts";
import type { Package, ProjectFile } from "../model/project.ts";
import type { Member, Resolution } from "../model/resolution.ts";
import { createSymbol, fieldsOfModule, isInvented, targetOf, type ValueSymbol } from "../model/symbols.ts";
import type { Span } from "../source/source-file.ts";
import type { GlobalMember } from "./declare.ts";
import { resolveExpression } from "./expressions.ts";
import { GlobalScope, isAccessible, isTopLevelDirective, visibleTopLevel } from "./global-scope.ts";
import { LocalScopes } from "./local-scopes.ts";
import { BUILT_IN_OPERATORS } from "./modifiers.ts";
import type { SharedVariable } from "./patterns.ts";

/** The members that see each other, with the one being resolved. */
export interface Neighbourhood {
  current: Member | null;
}

const MAX_SUGGESTIONS = 200;

/** The state of resolving, and the looking up of one name. */
export class Resolver implements AstVisitor {
  readonly resolution: Resolution;
  readonly diagnostics: Diagnostic[];
  readonly globals: GlobalScope;
  readonly scopes = new LocalScopes();
  readonly used = new Set<ValueSymbol>();
  /** The locals that deserve a warning if nothing uses them. */
  readonly expectedToBeUsed: ValueSymbol[] = [];
  readonly sharedVariables: SharedVariable[] = [];
  /** The local functions being resolved that cannot see themselves. */
  readonly notRecursive: { name: string; start: number }[] = [];
  global!: GlobalMember;
  private readonly topLevel: Neighbourhood = { current: null };
  private readonly members = new Map<ValueSymbol, { member: Member; neighbourhood: Neighbourhood }>();
  private suggestions = 0;
  /** The candidates for a misspelt name. Listing them takes longer than the rest of its report. */
  private readonly visibleIn = new Map<Package, ValueSymbol[]>();

  constructor(resolution: Resolution, globals: GlobalMember[]) {
    this.resolution = resolution;
    this.diagnostics = resolution.diagnostics;
    this.globals = new GlobalScope(resolution, globals);
    for (const member of globals) this.addMember(member, this.topLevel);
  }

  enterGlobal(member: GlobalMember): void {
    this.global = this.topLevel.current = member;
  }

  addMember(member: Member, neighbourhood: Neighbourhood): void {
    this.members.set(member.symbol, { member, neighbourhood });
  }

  report(span: Span, message: Message): void {
    this.diagnostics.push(createDiagnostic(this.global.file.source, span, message));
  }

  expression(expression: Expression): void {
    resolveExpression(this, expression);
  }

  declareLocal(name: Name, visibleFrom: number): ValueSymbol {
    const symbol = createSymbol("local", name.text, this.global.file.source, name);
    this.scopes.declare(symbol);
    this.resolution.symbols.set(name, symbol);
    this.resolution.locals.push({ symbol, visibleIn: { start: visibleFrom, end: this.scopes.end } });
    return symbol;
  }

  /** Notes that the declarations being resolved need `symbol` to exist first. */
  dependOn(symbol: ValueSymbol): void {
    const target = targetOf(symbol);
    if (target.declaration?.fromLibrary && this.resolution.library) return;
    if (target.members) for (const member of fieldsOfModule(target)) this.dependOn(member);
    const known = this.members.get(target);
    known?.neighbourhood.current?.uses.push(known.member);
  }

  variable(expression: Variable): ValueSymbol | undefined {
    const { text } = expression.name;
    const symbol = this.scopes.lookUp(text) ?? this.globals.lookUp(text, this.global);
    if (symbol) return this.found(expression, expression.name, symbol);
    if (!BUILT_IN_OPERATORS.has(text)) this.reportUnknown(expression.name);
    return undefined;
  }

  topLevelName(expression: FieldAccess): ValueSymbol | undefined {
    const symbol = this.globals.lookUpTopLevel(expression.name.text, this.global);
    if (!symbol) this.reportUnknown(expression.name);
    return symbol && this.found(expression, expression.name, symbol);
  }

  member(expression: FieldAccess, module: ValueSymbol): ValueSymbol | undefined {
    const { name } = expression;
    const { file, modules } = this.global;
    const member = module.members!.get(name.text);
    if (member && isAccessible(member, module, file, modules)) return this.found(expression, name, member);
    if (member && !member.declaration!.fromLibrary) {
      this.report(name, messages.privateMember(member, module));
      return this.found(expression, name, member);
    }
    if (name.text === "") return undefined;
    const candidates = [...module.members!.values()].filter((other) => isAccessible(other, module, file, modules));
    const moduleName = file.source.text.slice(expression.record.start, expression.record.end);
    this.report(name, messages.unknownMember(moduleName, name, this.suggest(name.text, candidates)));
    return undefined;
  }

  hook(expression: Expression, name: string): void {
    const symbol = this.globals.hook(name);
    if (!symbol) return this.report(expression, messages.missingHook(name));
    this.resolution.symbols.set(expression, symbol);
    this.dependOn(symbol);
  }

  /** The symbol that `x` or `Module.member` names. Anything else is only resolved. */
  path(expression: Expression): ValueSymbol | undefined {
    if (expression.kind === "variable") return this.variable(expression);
    if (expression.kind !== "field") return void this.expression(expression);
    if (isTopLevelDirective(expression.record)) return this.topLevelName(expression);
    const owner = this.path(expression.record);
    if (owner && targetOf(owner).members) return this.member(expression, targetOf(owner));
    if (owner) this.dependOn(owner);
    return undefined;
  }

  private found(expression: Expression, name: Name, symbol: ValueSymbol): ValueSymbol {
    this.resolution.symbols.set(expression, symbol);
    this.used.add(symbol);
    if (!isInvented(symbol)) this.resolution.occurrences.push({ file: this.global.file.source, span: name, symbol });
    return symbol;
  }

  private reportUnknown(name: Name): void {
    const { file, modules } = this.global;
    if (name.text === "" || (file.package.hasRefusedImport && /^[A-Z]/.test(name.text))) return;
    const enclosing = this.notRecursive.findLast((candidate) => candidate.name === name.text);
    if (enclosing) return this.report(name, messages.notRecursive(name.text, enclosing.start, file.syntax));
    const elsewhere = this.globals.outOfSight(name.text);
    if (elsewhere?.importable) return this.reportMissingImport(name, elsewhere.symbol);
    if (elsewhere) return this.report(name, messages.privateToPackage(elsewhere.symbol));

    const visible = [
      this.scopes.visible(),
      ...modules.map(({ members }) => members!.values()),
      this.topLevelNames(file),
    ];
    // A module is no value on its own, so `text` is no misspelling of `Text`.
    const mayBeModule = file.source.text[name.end] === "." || /^[A-Z]/.test(name.text);
    const suggestion = this.suggest(
      name.text,
      visible
        .values()
        .flatMap((symbols) => symbols)
        .filter((symbol) => mayBeModule || !/^[A-Z]/.test(symbol.name) || !symbol.declaration?.fromLibrary),
    );
    const { unavailableImports } = file.package;
    const mayBeImported = unavailableImports.length > 0 && !suggestion && /^[A-Z]/.test(name.text);
    this.report(
      name,
      mayBeImported ? unavailableModule(name.text, unavailableImports) : messages.unknownName(name, suggestion),
    );
  }

  private reportMissingImport(name: Name, symbol: ValueSymbol): void {
    const { file } = this.global;
    const { packageName } = symbol.declaration!;
    const header = file.declarations.findLast(({ kind }) => kind === "package" || kind === "import");
    this.report(name, messages.missingImport(name.text, packageName, header?.end));
    const { assumedImports } = this.resolution;
    assumedImports.set(file.package, (assumedImports.get(file.package) ?? new Set<string>()).add(packageName));
    this.visibleIn.delete(file.package);
  }

  private topLevelNames(file: ProjectFile): ValueSymbol[] {
    if (!this.visibleIn.has(file.package))
      this.visibleIn.set(file.package, [...visibleTopLevel(this.resolution, file)]);
    return this.visibleIn.get(file.package)!;
  }

  private suggest(name: string, candidates: Iterable<ValueSymbol>): Suggestion | undefined {
    if (++this.suggestions > MAX_SUGGESTIONS) return undefined;
    const byName = new Map<string, ValueSymbol>();
    for (const symbol of candidates) if (!byName.has(symbol.name)) byName.set(symbol.name, symbol);
    const symbol = byName.get(closestName(name, byName.keys()) ?? "");
    if (!symbol) return undefined;
    // The misspelling is why it looks unused.
    this.used.add(symbol);
    const type = this.resolution.library?.tables.types.get(targetOf(symbol));
    return { name: symbol.name, type: type ? printType(type, this.global.file.syntax) : undefined };
  }
}
