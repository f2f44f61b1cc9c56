// `count = count + 1` in a function makes a new `count`, and the one at the top level stays as it is.
import { redefinedName } from "../diagnostics/messages/silent-slips.ts";
import { printType } from "../diagnostics/print-type.ts";
import type { Binding, Expression } from "../model/ast.ts";
import { childrenOf, type AstNode } from "../model/ast-walk.ts";
import type { ProjectFile } from "../model/project.ts";
import { isInvented, targetOf, type ValueSymbol } from "../model/symbols.ts";
import type { Type } from "../model/type.ts";
import type { Span } from "../source/source-file.ts";
import { isVoid } from "../model/type-instances.ts";
import { resultOf, symbolOf, type SlipContext } from "./context.ts";

interface Candidate {
  file: ProjectFile;
  binding: Binding;
  local: ValueSymbol;
  outer: ValueSymbol;
}

const holds = (outer: Span, inner: Span): boolean => outer.start <= inner.start && inner.end <= outer.end;

/** A type without its arguments, since `[]` and `none` leave theirs open. */
const sortOf = (type: Type): string => printType(type).replace(/^([\w.]+)\(.*/s, "$1");

export class Redefinitions {
  private readonly context: SlipContext;
  private readonly candidates: Candidate[] = [];
  private readonly handlers: { file: ProjectFile; value: Expression }[] = [];

  constructor(context: SlipContext) {
    this.context = context;
  }

  note(file: ProjectFile, node: Expression): void {
    const { symbols, topLevel } = this.context.resolution;
    if (node.kind === "xhtml")
      for (const { role, value } of node.attributes) if (role === "handler") this.handlers.push({ file, value });
    if (node.kind !== "block") return;
    for (const binding of node.statements) {
      if (binding.kind !== "binding" || binding.pattern.kind !== "variable") continue;
      const { name } = binding.pattern;
      const outer = topLevel.get(name.text)?.find(({ declaration }) => declaration!.packageName === file.package.name);
      const local = outer && symbols.get(name);
      if (local && !isInvented(local)) this.candidates.push({ file, binding, local, outer });
    }
  }

  check(): void {
    if (this.candidates.length === 0) return;
    const { resolution, typing } = this.context;
    const used = new Set(resolution.occurrences.map(({ symbol }) => symbol));
    const named = new Set(this.handlers.map(({ value }) => this.calledBy(value)));
    const byFile = Map.groupBy(resolution.groups.flat(), ({ file }) => file);
    for (const { file, binding, local, outer } of this.candidates) {
      const [type, outerType] = [local, outer].map((symbol) => typing.types.get(targetOf(symbol)));
      const owner = byFile.get(file)?.find((member) => holds(member.binding, binding))?.symbol;
      if (!owner || owner === outer || !type || !outerType || resultOf(outerType)) continue;

      const result = resultOf(typing.types.get(owner));
      const isInHandler =
        named.has(owner) || this.handlers.some((one) => one.file === file && holds(one.value, binding));
      const isForEffect = isInHandler || !used.has(local) || (result !== undefined && isVoid(result));
      if (!isForEffect) continue;
      const isLike = (isInHandler || !used.has(local)) && sortOf(type) === sortOf(outerType);
      if (isLike || this.names(binding.value, outer))
        this.context.report(file.source, local.span, redefinedName(outer));
    }
  }

  /** The function that a handler names, as in `add`, `add(1, _)` and `function(_) { add(1) }`. */
  private calledBy(handler: Expression): ValueSymbol | undefined {
    const body = handler.kind === "lambda" ? handler.body : handler;
    return symbolOf(this.context, body.kind === "call" ? body.callee : body);
  }

  private names(value: Expression, symbol: ValueSymbol): boolean {
    const pending: AstNode[] = [{ role: "expression", node: value }];
    for (const next of pending) {
      const isNamesake =
        next.role === "expression" && next.node.kind === "variable" && next.node.name.text === symbol.name;
      if (isNamesake && symbolOf(this.context, next.node) === targetOf(symbol)) return true;
      for (const child of childrenOf(next)) pending.push(child);
    }
    return false;
  }
}
