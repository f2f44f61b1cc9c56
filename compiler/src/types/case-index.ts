import { find, hasFields, type Row, type SumType } from "../model/type.ts";

interface Index {
  byKey: Map<string, Row>;
  /** Rows that were open when they were indexed. */
  loose: Row[];
  count: number;
}

const SMALL_SUM = 8;

/** Finds the cases of a sum without scanning it, so that a match with many cases takes linear time. */
export class CaseIndex {
  // Keyed by the array, which only grows; undoing a unification puts a new array in its place.
  private readonly indexes = new WeakMap<Row[], Index>();

  /** The closed case with exactly the fields of `key`. */
  exact({ cases }: SumType, key: string): Row | undefined {
    const index = cases.length > SMALL_SUM ? this.indexOf(cases) : undefined;
    const hit = index?.byKey.get(key);
    if (hit) return find(hit);
    for (const candidate of index?.loose ?? cases) {
      const row = find(candidate);
      if (!row.open && row.key === key) return row;
    }
    return undefined;
  }

  openCase({ cases }: SumType): Row | undefined {
    const candidates = cases.length > SMALL_SUM ? this.indexOf(cases).loose : cases;
    for (const candidate of candidates) if (find(candidate).open) return find(candidate);
    return undefined;
  }

  /** The cases of `sum` that `row` can be. */
  partners(sum: SumType, row: Row): Row[] {
    const exact = row.open ? undefined : this.exact(sum, row.key);
    if (exact) return [exact];
    const open = this.openCase(sum);
    if (!row.open) return open && hasFields(row, open.fields.keys()) ? [open] : [];
    const wider = sum.cases
      .map((other) => find(other))
      .filter((other) => !other.open && hasFields(other, row.fields.keys()));
    return wider.length > 0 ? wider : open ? [open] : [];
  }

  private indexOf(cases: Row[]): Index {
    let index = this.indexes.get(cases);
    if (!index) this.indexes.set(cases, (index = { byKey: new Map(), loose: [], count: 0 }));
    for (; index.count < cases.length; index.count++) {
      const row = cases[index.count];
      if (row.open) index.loose.push(row);
      else index.byKey.set(row.key, row);
    }
    return index;
  }
}
