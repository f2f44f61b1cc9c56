// Has the server's top level tell the host each value that it computes, to be shown beside its line.
import type { Analysis } from "../analysis.ts";
import type { ValueSite } from "../api.ts";
import { describeType } from "../diagnostics/describe-type.ts";
import type { Syntax } from "../model/ast.ts";
import { isInvented, targetOf, type ValueSymbol } from "../model/symbols.ts";
import type { TypeDefinition } from "../model/type.ts";
import { expand, isVoid } from "../model/type-instances.ts";
import { isFunction, needsOf } from "../model/typing.ts";
import { rangeOf, type Span } from "../source/source-file.ts";
import { Descriptors } from "./descriptors.ts";
import { quote } from "./js.ts";
import type { ScriptBuilder } from "./script.ts";

const MAX_SITES = 200;
const MAX_TYPE_LENGTH = 300;
/** Records of functions, which tell a reader less than their names do. */
const OPAQUE_RECORDS = new Set(["iter", "Mutable.t"]);

function isOpaque({ fromLibrary, visibility, name }: TypeDefinition): boolean {
  return fromLibrary && (visibility !== "public" || OPAQUE_RECORDS.has(name));
}

interface Shown {
  symbol: ValueSymbol;
  /** Of an expression. Null for a definition. */
  span: Span | null;
  syntax: Syntax;
}

export class ShownValues {
  readonly sites: ValueSite[] = [];
  /** These name no stringifier, which would bring its code into the script. */
  readonly descriptors: Descriptors;
  /** The lines that show what the project does not compute: a function, or a constant of the library. */
  readonly opening: string[] = [];
  private readonly script: ScriptBuilder;
  private readonly lines = new Map<ValueSymbol, ((code: string) => string)[]>();

  constructor(script: ScriptBuilder, { resolution, files }: Analysis) {
    this.script = script;
    this.descriptors = new Descriptors(script, isOpaque);
    const sources = new Map(
      files.map(({ source, syntax, declarations }) => {
        const expressions = declarations.flatMap((one) => (one.kind === "statement" ? one.expression : []));
        return [source, { syntax, expressions: new Map(expressions.map((one) => [one.start, one])) }];
      }),
    );
    const wanted = resolution.declared
      .flatMap((symbol): Shown | [] => {
        const source = sources.get(symbol.file);
        const span = symbol.name === "$statement" ? source?.expressions.get(symbol.span.start) : null;
        return source && (span || !isInvented(symbol)) ? { symbol, span: span ?? null, syntax: source.syntax } : [];
      })
      .filter((shown) => this.canShow(shown));
    // Where there are too many, the expressions come first: they were written to be seen.
    const chosen = new Set(wanted.toSorted((a, b) => Number(!a.span) - Number(!b.span)).slice(0, MAX_SITES));
    for (const shown of wanted) if (chosen.has(shown)) this.add(shown);
  }

  /** The lines that follow the computing of a global. `code` holds its value. */
  after(symbol: ValueSymbol, code: string): string[] {
    return this.lines.get(symbol)?.map((line) => line(code)) ?? [];
  }

  private canShow({ symbol, span }: Shown): boolean {
    const { typing, slicing } = this.script;
    const target = targetOf(symbol);
    const type = typing.types.get(target);
    if (!type || isVoid(type)) return false;
    if (expand(type).kind === "function") return span !== null;
    const { side, hasEffect } = slicing.placements.of(target);
    const wouldRunMore = target.declaration!.fromLibrary && hasEffect;
    return side !== "client" && !wouldRunMore && needsOf(typing, target).length === 0;
  }

  private add({ symbol, span, syntax }: Shown): void {
    const { script } = this;
    const target = targetOf(symbol);
    const type = script.typing.types.of(target);
    const printed = describeType(type, syntax).replace(/\s+/g, " ");
    const site = this.sites.length;
    this.sites.push({
      name: span ? null : symbol.fullName,
      type: printed.length > MAX_TYPE_LENGTH ? `${printed.slice(0, MAX_TYPE_LENGTH)}…` : printed,
      path: symbol.file.path,
      range: rangeOf(symbol.file, span ?? symbol.span),
    });
    const descriptor = this.descriptors.describe(type, () => undefined);
    const line = (code: string): string =>
      `${script.runtime("showValue")}(${site}, ${descriptor}, ${code}, ${quote(syntax)});`;
    const isLibraryValue = target.declaration!.fromLibrary;
    if (isFunction(script.typing, target) || (isLibraryValue && expand(type).kind === "function"))
      this.opening.push(line("() => {}"));
    else if (isLibraryValue) this.opening.push(line(script.global(target)));
    else this.lines.set(target, [...(this.lines.get(target) ?? []), line]);
  }
}
