// Makes an Opa program from a stream of random numbers: a schema, data, and queries and updates that fit the schema.

type Type = { source: string } & (
  | { kind: "int" | "float" | "string" | "bool" | "binary" }
  | { kind: "list"; item: Type }
  | { kind: "map"; key: Type; item: Type }
  | { kind: "record" | "sum"; cases: [name: string, type?: Type][][] }
);

interface SubPath {
  text: string;
  type: Type;
}

const scalar = (kind: "int" | "float" | "string" | "bool" | "binary"): Type => ({ kind, source: kind });

/** Few values, so that queries find something, and those on which databases are known to differ. */
const VALUES = {
  int: ["0", "1", "2", "(-1)", "2147483647", "9007199254740000"],
  float: ["0.", "1.5", "2.", "(-0.5)", "nan", "infinity"],
  string: ['""', '"a"', '"B"', '"0"', '"$a.b"', '"é"', '"🐢"', '"～"', '"a🐢"', '"a～"', "high", "low"],
  bool: ["true", "false"],
  binary: ['""', '"a"', '"é"', '"~~~"'].map((text) => `Binary.of_string(${text})`),
};

const PRELUDE = `nan = 0. / 0.
infinity = 1. / 0.
high = String.sub(0, 1, "🐢")
low = String.sub(1, 1, "🐢")`;

const FIELD_NAMES = ["a", "b", "c", "_d", "e"];

const contains = (type: Type, kind: Type["kind"]): boolean =>
  type.kind === kind ||
  ("item" in type && contains(type.item, kind)) ||
  ("cases" in type && type.cases.flat().some(([, field]) => field !== undefined && contains(field, kind)));
const isOrdered = (type: Type) => !contains(type, "map") && !contains(type, "list");

export class RandomProgram {
  readonly #numbers: Iterator<number>;
  readonly #declarations: string[] = [];
  readonly #row: Type & { kind: "record" };
  readonly #key: Type;
  readonly #isSet: boolean;

  constructor(numbers: Iterator<number>) {
    this.#numbers = numbers;
    this.#isSet = this.#chance(0.6);
    do this.#key = this.#type(this.#pick([0, 0, 1]));
    while (contains(this.#key, "map") || (contains(this.#key, "float") && this.#key.kind !== "float"));
    const fields = FIELD_NAMES.map((name): [string, Type] => [name, this.#type(this.#pick([0, 1, 2, 3]))]);
    this.#row = this.#named("record", [[["id", this.#key], ["never", scalar("float")], ...fields]]) as never;
  }

  /**
   * Each result is printed after § and the number of its statement. A query is asked twice, with results that must be
   * equal: the second time with a condition that holds of nothing, but which only the runtime can evaluate.
   */
  write(statements: number): string {
    const row = this.#row.source;
    const rows = this.#isSet ? `${row} /rows[{id}]` : `map(${this.#key.source}, ${row}) /rows`;
    const lines = [
      ...this.#some(6, 8, () => `${this.#element()} <- ${this.#wholeRow()}`),
      ...this.#some(statements, statements, () => this.#statement()),
      this.#show("/d/rows"),
    ];
    const body = lines.map((line, index) => `${line.replaceAll("№", String(index))};`);
    return [PRELUDE, ...this.#declarations, `database d { ${rows}\n ${row} /one }`, ...body].join("\n");
  }

  #statement(): string {
    const all = this.#show("/d/rows");
    return this.#pick([
      () => this.#read(),
      () => this.#read(),
      () => this.#read(),
      () => `/d/rows[${this.#query(2)}${this.#page(0.2)}] <- {${this.#changes()}}; ${all}`,
      () => `${this.#itemUpdate()}; ${all}`,
      () => `${this.#element()} <- {${this.#changes()}}; ${all}`,
      () => `/d/one <- {${this.#changes()}}; println("§№ {/d/one}")`,
      () => `println("§№ {Db.exists(@/d/rows[${this.#query(1)}${this.#page(0.3)}])}")`,
      () =>
        this.#chance(0.3)
          ? `Db.remove(@/d/rows[${this.#query(1)}${this.#page(0.8)}]); ${all}`
          : `${this.#element()} <- ${this.#wholeRow()}`,
    ])();
  }

  #read(): string {
    const [query, page] = [this.#query(2), this.#page(0.7)];
    const view = this.#pick(["", ".{id}", `/${this.#pick(FIELD_NAMES)}`]);
    return [query, `(${query}) or never == nan`]
      .map((where) => this.#show(`/d/rows[${where}${page}]${view}`))
      .join("; ");
  }

  #show(path: string): string {
    return `println("§№ {${this.#isSet ? "DbSet.to_list" : "Map.To.assoc_list"}(${path})}")`;
  }

  #element(): string {
    return `/d/rows[${this.#isSet ? `{id: ${this.#value(this.#key)}}` : `== ${this.#value(this.#key)}`}]`;
  }

  #wholeRow(): string {
    return `{${this.#fields().map(({ text, type }) => `${text}: ${this.#value(type)}`)}}`;
  }

  #fields(): SubPath[] {
    return this.#row.cases[0].slice(2).map(([text, type]) => ({ text, type: type! }));
  }

  #query(depth: number, leaf = () => this.#test(this.#subject())): string {
    if (depth === 0 || this.#chance(0.5)) return leaf();
    const inner = () => `(${this.#query(depth - 1, leaf)})`;
    return this.#chance(0.25) ? `not ${inner()}` : `${inner()} ${this.#pick(["and", "or"])} ${inner()}`;
  }

  #subject(): SubPath {
    // Naming the whole key with == would make the path one element.
    return this.#descend(this.#pick(this.#fields()), "query");
  }

  #test({ text, type }: SubPath): string {
    if (contains(type, "map") || this.#chance(0.12)) return `${text} exists`;
    if (this.#chance(0.15)) return `${text} in [${this.#some(0, 3, () => this.#value(type))}]`;
    const operators = isOrdered(type) ? ["==", "!=", "<", "<=", ">", ">="] : ["==", "!="];
    return `${text} ${this.#pick(operators)} ${this.#value(type)}`;
  }

  #page(chance: number): string {
    if (!this.#chance(chance)) return "";
    const keys = this.#some(0, 2, () => this.#subject()).filter(({ type }) => isOrdered(type));
    const order = keys.length > 0 ? `; order ${keys.map(({ text }) => this.#pick(["+", "-"]) + text).join(", ")}` : "";
    return order + this.#pick(["", "; skip 1", "; limit 2", "; skip 2; limit 1"]);
  }

  #changes(): string {
    return this.#some(1, 3, () => this.#change(this.#descend(this.#pick(this.#fields()), "update"))).join(", ");
  }

  #itemUpdate(): string {
    const lists = this.#some(1, 6, () => this.#descend(this.#pick(this.#fields()), "update"));
    const items = lists
      .flatMap(({ text, type }) =>
        "item" in type && type.kind === "list" ? [{ text: `${text}[_]`, type: type.item }] : [],
      )
      .slice(0, 2);
    if (items.length === 0) return `${this.#element()} <- ${this.#wholeRow()}`;
    const about = (item: SubPath) => this.#query(1, () => this.#test(this.#descend(item, "query")));
    const parts = [...items.map(about), ...this.#some(0, 1, () => this.#query(0))];
    const changes = [
      ...items.map((item) => this.#change(this.#descend(item, "item"))),
      ...this.#some(0, 1, () => this.#changes()),
    ];
    return `/d/rows[${parts.map((part) => `(${part})`).join(this.#pick([" and ", " or "]))}] <- {${changes.join(", ")}}`;
  }

  #change({ text, type }: SubPath): string {
    if (this.#chance(0.4) || !["int", "float", "list"].includes(type.kind)) return `${text}: ${this.#value(type)}`;
    if (type.kind !== "list") return `${text} ${this.#pick(["+=", "-="])} ${this.#value(type)}`;
    const [item, items] = [this.#value(type.item), this.#value(type)];
    return `${text} ${this.#pick([`<+ ${item}`, `<++ ${items}`, `<--* ${item}`, `<-- ${items}`, "pop", "shift"])}`;
  }

  #descend(from: SubPath, use: "query" | "update" | "item"): SubPath {
    const { text, type } = from;
    const into = (step: string, inner: Type) => this.#descend({ text: text + step, type: inner }, use);
    if (this.#chance(0.25) || (use === "item" && type.kind !== "record")) return from;
    if (type.kind === "list" && use === "query" && !text.endsWith("[_]")) return into("[_]", type.item);
    if (type.kind === "map") return into(`[${this.#value(type.key)}]`, type.item);
    const fields = "cases" in type ? type.cases.flat().filter(([, field]) => field) : [];
    if (fields.length === 0) return from;
    const [name, field] = this.#pick(fields);
    return into(`.${name}`, field!);
  }

  #type(depth: number): Type {
    if (depth === 0) return scalar(this.#pick(["int", "int", "float", "float", "string", "string", "bool", "binary"]));
    const inner = () => this.#type(this.#pick([0, depth - 1, depth - 1]));
    const list = (item: Type): Type => ({ kind: "list", item, source: `list(${item.source})` });
    const map = (key: Type, item: Type): Type => ({
      kind: "map",
      key,
      item,
      source: `map(${key.source}, ${item.source})`,
    });
    const option = (item: Type): Type => ({
      kind: "sum",
      cases: [[["none"]], [["some", item]]],
      source: `option(${item.source})`,
    });
    return this.#pick<() => Type>([
      () => list(inner()),
      () => list(inner()),
      () => map(scalar(this.#pick(["int", "string"])), inner()),
      () => option(inner()),
      () =>
        this.#named("record", [
          [
            ["x", inner()],
            ["y", inner()],
          ],
        ]),
      () =>
        this.#named("sum", [
          [["p", inner()]],
          [["q"]],
          [
            ["r", inner()],
            ["s", inner()],
          ],
        ]),
    ])();
  }

  #named(kind: "record" | "sum", cases: [string, Type?][][]): Type {
    const source = `t${this.#declarations.length}`;
    const written = cases.map((fields) => `{${fields.map(([name, type]) => `${type?.source ?? ""} ${name}`)}}`);
    this.#declarations.push(`type ${source} = ${written.join(" or ")}`);
    return { kind, cases, source };
  }

  #value(type: Type): string {
    switch (type.kind) {
      case "list":
        return `[${this.#some(0, 3, () => this.#value(type.item))}]`;
      case "map":
        return `Map.From.assoc_list([${this.#some(0, 3, () => `(${this.#value(type.key)}, ${this.#value(type.item)})`)}])`;
      case "record":
      case "sum":
        return `{${this.#pick(type.cases).map(([name, field]) => (field ? `${name}: ${this.#value(field)}` : name))}}`;
      default:
        return this.#pick(VALUES[type.kind]);
    }
  }

  #pick<const T>(choices: readonly T[]): T {
    return choices[this.#numbers.next().value % choices.length];
  }

  #chance(probability: number): boolean {
    return this.#numbers.next().value % 100 < probability * 100;
  }

  #some<T>(least: number, most: number, make: () => T): T[] {
    return Array.from({ length: least + (this.#numbers.next().value % (most - least + 1)) }, make);
  }
}
