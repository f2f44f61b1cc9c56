// Emits the run-time descriptions of types.
import { conversionOutOfReach } from "../diagnostics/messages/run-time.ts";
import { isFunction } from "../model/typing.ts";
import { reference } from "../model/core-builders.ts";
import type { ValueSymbol } from "../model/symbols.ts";
import { find, TOP_LEVEL, type Row, type Type, type TypeDefinition } from "../model/type.ts";
import { instantiateForall, isIncomplete } from "../model/type-instances.ts";
import type { ConversionKind } from "../model/typing.ts";
import type { TypeChoice } from "../slice/type-choices.ts";
import { emitExpression } from "./expressions.ts";
import { Frame } from "./frame.ts";
import { byFieldKey, operand, Precedence, propertyName, quote } from "./js.ts";
import type { ScriptBuilder } from "./script.ts";

/** The code that holds the descriptor of a type variable, or of a sum that is only partly known. */
export type DescriptorScope = (variable: Type) => string | undefined;

interface Described {
  code: string;
  /** The local names that the code uses; without any it is a constant. */
  free: string[];
}

export class Descriptors {
  private readonly script: ScriptBuilder;
  private readonly definitions = new Map<TypeDefinition, string>();
  readonly definitionCode: string[] = [];
  private readonly isOpaque?: (definition: TypeDefinition) => boolean;

  /** With `isOpaque`, they are only for looking at values: they have no conversions, and those types no body. */
  constructor(script: ScriptBuilder, isOpaque?: (definition: TypeDefinition) => boolean) {
    this.script = script;
    this.isOpaque = isOpaque;
  }

  describe(root: Type, scope: DescriptorScope): string {
    const { script } = this;
    const finished = new Map<Type, Described>();
    const inProgress = new Map<Type, string>();

    const combine = (maker: string, parts: Described[], write: (codes: string[]) => string): Described => ({
      code: `${script.runtime(maker)}(${write(parts.map(({ code }) => code))})`,
      free: [...new Set(parts.flatMap(({ free }) => free))],
    });

    const describeCase = (row: Row): Described => {
      const fields = [...row.fields].sort(byFieldKey);
      const write = (codes: string[]): string =>
        `{ ${fields.map(([name], index) => `${propertyName(name)}: ${codes[index]}`).join(", ")} }${row.open ? ", true" : ""}`;
      return combine(
        "caseType",
        fields.map(([, type]) => visit(type)),
        write,
      );
    };

    const structure = (type: Type): Described => {
      switch (type.kind) {
        case "function":
          return combine(
            "functionType",
            [type.result, ...type.parameters].map(visit),
            ([result, ...rest]) => `[${rest.join(", ")}], ${result}`,
          );
        case "sum":
          return combine(
            "sumType",
            type.cases.map((row) => describeCase(find(row))),
            (codes) => `[${codes.join(", ")}]${type.open ? ", true" : ""}`,
          );
        case "named":
          return combine("namedType", type.args.map(visit), (codes) =>
            [this.definition(type.definition), ...codes].join(", "),
          );
        case "forall":
          return visit(instantiateForall(type, TOP_LEVEL));
        default: {
          const known =
            type.kind === "variable"
              ? scope(type)
              : type.kind === "invalid"
                ? undefined
                : script.runtime(`${type.kind}Type`);
          return {
            code: known ?? script.runtime("anyType"),
            free: known === undefined || known.startsWith("$") ? [] : [known],
          };
        }
      }
    };

    function visit(node: Type): Described {
      const type = find(node);
      const outer = inProgress.get(type);
      if (outer) return { code: outer, free: [outer] };
      const known = finished.get(type);
      if (known) return known;

      const passed = type.kind === "sum" && isIncomplete(type) ? scope(type) : undefined;
      if (passed !== undefined) return { code: passed, free: passed.startsWith("$") ? [] : [passed] };

      const self = `$self${inProgress.size}`;
      inProgress.set(type, self);
      let { code, free } = structure(type);
      inProgress.delete(type);
      if (free.includes(self)) {
        code = `${script.runtime("recursiveType")}((${self}) => ${code})`;
        free = free.filter((name) => name !== self);
      }
      if (free.length > 0) return { code, free };
      finished.set(type, { code: code.includes("(") ? script.constant("type", code) : code, free });
      return finished.get(type)!;
    }

    return visit(root).code;
  }

  /** With the types that `choice` gives to its variables. `scope` is for those that it leaves open. */
  describeChosen(type: Type, choice: TypeChoice, scope: DescriptorScope = () => undefined): string {
    return this.describe(type, (variable) => {
      const chosen = choice.get(variable) ?? variable;
      return chosen === variable ? scope(variable) : this.describeChosen(chosen, choice, scope);
    });
  }

  /** For a remote call: each variable is some type that the caller chooses. */
  describeSignature(type: Type, choice: TypeChoice): string {
    const ids = new Map<Type, number>();
    return this.describeChosen(type, choice, (variable) => {
      if (variable.kind !== "variable") return undefined;
      if (!ids.has(variable)) ids.set(variable, ids.size + 1);
      return `${this.script.runtime("unknownType")}(${ids.get(variable)})`;
    });
  }

  private definition(definition: TypeDefinition): string {
    let name = this.definitions.get(definition);
    if (name === undefined) {
      name = `$${this.script.names.take(`${definition.name}_definition`)}`;
      this.definitions.set(definition, name);
      this.script.later(() => this.define(definition));
    }
    return name;
  }

  private define(definition: TypeDefinition): void {
    const { name, fromLibrary } = definition;
    const body = this.isOpaque?.(definition) ? null : definition.body;
    const frame = new Frame(this.script, null);
    const parameters = definition.parameters.map(() => frame.temporary("type"));
    const scope: DescriptorScope = (variable) =>
      parameters[definition.parameters.findIndex((parameter) => parameter === variable)];
    const fields = [
      `name: ${quote(name)}`,
      `fromLibrary: ${fromLibrary}`,
      `body: ${body ? `(${parameters.join(", ")}) => ${this.describe(body, scope)}` : "null"}`,
    ];
    for (const kind of ["stringifier", "xmlizer"] as const) {
      const symbol = this.script.typing.conversions[kind].get(definition);
      if (!symbol || this.isOpaque) continue;
      fields.push(`${kind}: (${parameters.join(", ")}) => ${this.conversion(frame, kind, symbol, parameters)}`);
    }
    this.definitionCode.push(`const ${this.definitions.get(definition)} = { ${fields.join(", ")} };`);
  }

  private conversion(frame: Frame, kind: ConversionKind, symbol: ValueSymbol, parameters: string[]): string {
    const { waiting, typing, slicing } = this.script;
    if (waiting.isRemote(symbol) && (slicing.placements.of(symbol).protection || !isFunction(typing, symbol)))
      return `() => ${this.script.runtime("fail")}(${quote(conversionOutOfReach(kind, symbol.fullName))})`;
    const signature = find(this.script.typing.types.of(symbol));
    const types = signature.kind === "function" ? signature.parameters : [];
    const converted = types.length > 0 ? find(types.at(-1)!) : null;
    if (converted?.kind === "named")
      converted.args.forEach((arg, index) => frame.descriptors.set(find(arg), parameters[index]));
    const convert = emitExpression(frame, reference(this.script.typing.types, symbol));
    if (types.length <= 1) return convert.code;
    const generic = this.script.runtime(kind === "stringifier" ? "showAsText" : "showAsXhtml");
    const forParameters = parameters.map((parameter) => `${generic}.bind(null, ${parameter})`);
    return `${operand(convert, Precedence.member)}.bind(null, ${forParameters.join(", ")})`;
  }
}
