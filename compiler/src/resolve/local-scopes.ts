import type { ValueSymbol } from "../model/symbols.ts";

/** The locals in sight. One table serves all scopes, so that opening one costs nothing and a lookup takes one step. */
export class LocalScopes {
  private readonly byName = new Map<string, ValueSymbol | undefined>();
  /** Oldest first, each with the namesake that it hides. */
  private readonly declared: { symbol: ValueSymbol; hidden: ValueSymbol | undefined }[] = [];
  private readonly opened: { count: number; end: number }[] = [];

  /** Where the innermost scope ends. */
  get end(): number {
    return this.opened[this.opened.length - 1].end;
  }

  open(end: number): void {
    this.opened.push({ count: this.declared.length, end });
  }

  close(): void {
    const { count } = this.opened.pop()!;
    while (this.declared.length > count) {
      const { symbol, hidden } = this.declared.pop()!;
      this.byName.set(symbol.name, hidden);
    }
  }

  declare(symbol: ValueSymbol): void {
    this.declared.push({ symbol, hidden: this.byName.get(symbol.name) });
    this.byName.set(symbol.name, symbol);
  }

  lookUp(name: string): ValueSymbol | undefined {
    return this.byName.get(name);
  }

  /** The innermost scope's first. */
  visible(): ValueSymbol[] {
    return this.opened
      .map(({ count }, index) => this.declared.slice(count, this.opened.at(index + 1)?.count))
      .reverse()
      .flatMap((scope) => scope.map(({ symbol }) => this.lookUp(symbol.name)!));
  }
}
