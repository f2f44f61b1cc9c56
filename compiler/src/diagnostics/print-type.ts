import type { Syntax } from "../model/ast.ts";
import { find, isEmptyRow, TOP_LEVEL, tupleField, type Row, type SumType, type Type } from "../model/type.ts";
import { instantiateForall, isVoid } from "../model/type-instances.ts";

const MAX_NODES = 300;

export function printName(name: string): string {
  return /^[A-Za-z_]\w*$/.test(name) ? name : `\`${name}\``;
}

/** Prints types in a user's syntax. Types printed by one printer share their variables' names. */
export class TypePrinter {
  private readonly classic: boolean;
  private readonly names = new Map<Type, string>();
  private readonly inProgress = new Map<Type, { recursive: boolean }>();
  private budget = 0;

  constructor(syntax: Syntax = "js-like") {
    this.classic = syntax === "classic";
  }

  print(type: Type): string {
    this.budget = MAX_NODES;
    return this.type(type, false);
  }

  /** As it stands among a function's parameters. */
  printParameter(type: Type): string {
    this.budget = MAX_NODES;
    return this.type(type, true);
  }

  printCase(row: Row): string {
    this.budget = MAX_NODES;
    return this.row(row);
  }

  private nameOf(type: Type): string {
    const count = this.names.size;
    if (!this.names.has(type)) {
      this.names.set(type, `'${String.fromCharCode(97 + (count % 26))}${count < 26 ? "" : Math.floor(count / 26)}`);
    }
    return this.names.get(type)!;
  }

  private type(node: Type, nested: boolean): string {
    const type = find(node);
    if (this.budget-- <= 0) return "…";
    if (type.kind === "int" || type.kind === "float" || type.kind === "string") return type.kind;
    if (type.kind === "named" && type.args.length === 0) return type.definition.name;
    const outer = this.inProgress.get(type);
    if (outer) outer.recursive = true;
    if (type.kind === "variable" && type.constraint === "literal") return "string";
    if (outer || type.kind === "variable") return this.nameOf(type);
    const state = { recursive: false };
    this.inProgress.set(type, state);
    const text = this.structure(type, nested);
    this.inProgress.delete(type);
    return state.recursive ? `(${text} as ${this.nameOf(type)})` : text;
  }

  private structure(type: Type, nested: boolean): string {
    switch (type.kind) {
      case "named":
        return type.definition.name + (type.args.length > 0 ? `(${this.list(type.args)})` : "");
      case "function": {
        const text = `${this.list(type.parameters)} -> ${this.type(type.result, true)}`.trimStart();
        return nested ? `(${text})` : text;
      }
      case "forall":
        return this.type(instantiateForall(type, TOP_LEVEL), nested);
      case "sum":
        return this.sum(type, nested);
      case "invalid":
        return "?";
      default:
        return type.kind;
    }
  }

  private list(types: Type[]): string {
    return this.some(types, (type) => this.type(type, true)).join(", ");
  }

  private some<T>(items: Iterable<T>, print: (item: T) => string): string[] {
    const printed: string[] = [];
    for (const item of items) {
      if (this.budget-- <= 0) return [...printed, "…"];
      printed.push(print(item));
    }
    return printed;
  }

  private sum(sum: SumType, nested: boolean): string {
    const rows = sum.cases.map((row) => find(row));
    // Any record can still become a case of a larger sum, which is not worth saying.
    if (rows.length === 1) return this.row(rows[0]);
    const keys =
      rows.length === 2
        ? rows
            .map(({ key }) => key)
            .sort()
            .join()
        : "";
    if (keys === "false,true") return "bool";
    if (keys === "none,some")
      return `option(${this.type(rows.find(({ key }) => key === "some")!.fields.get("some")!, true)})`;
    const cases = this.some(rows, (row) => this.row(row));
    const text = (sum.open ? [...cases, "..."] : cases).join(this.classic ? " / " : " or ");
    return nested ? `(${text})` : text;
  }

  private row(row: Row): string {
    if (isEmptyRow(row)) return "void";
    const items =
      row.fields.has("f1") && !row.open
        ? [...row.fields.keys()].map((_, index) => row.fields.get(tupleField(index)))
        : [];
    if (items.length > 1 && items.every((item) => item !== undefined)) return `(${this.list(items)})`;
    const fields = this.some(row.fields, ([name, type]) => {
      if (isVoid(type)) return printName(name);
      return this.classic
        ? `${printName(name)} : ${this.type(type, false)}`
        : `${this.type(type, true)} ${printName(name)}`;
    });
    return `{${(row.open ? [...fields, "..."] : fields).join(this.classic ? "; " : ", ")}}`;
  }
}

export function printType(type: Type, syntax?: Syntax): string {
  return new TypePrinter(syntax).print(type);
}
