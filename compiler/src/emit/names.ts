const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof undefined var void while with yield Infinity NaN`.split(/\s+/),
);

function asIdentifier(name: string): string {
  const plain = name.replace(/^\$/, "").replace(/\W/g, "_");
  return /^[A-Za-z_]/.test(plain) ? plain : `_${plain}`;
}

/** Hands out JavaScript names. None starts with `$`, which is kept for the runtime and for descriptors. */
export class Names {
  private readonly taken = new Set<string>();
  private readonly counts = new Map<string, number>();
  private readonly outer: Names | null;
  /** Names in inner scopes, which a later name of this scope would be hidden by. */
  private readonly takenInside = new Set<string>();

  constructor(outer: Names | null = null) {
    this.outer = outer;
  }

  take(wanted: string): string {
    const base = /^[A-Za-z_]\w*$/.test(wanted) ? wanted : asIdentifier(wanted);
    let count = this.counts.get(base) ?? 0;
    let name: string;
    do name = ++count === 1 ? base : `${base}_${count}`;
    while (RESERVED.has(name) || this.taken.has(name) || this.takenInside.has(name) || this.outer?.taken.has(name));
    this.counts.set(base, count);
    this.taken.add(name);
    this.outer?.takenInside.add(name);
    return name;
  }
}
