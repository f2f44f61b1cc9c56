// What crosses between the sides: remote functions, shared values and portable handlers.
import { HANDLER_IN_BROWSER } from "../diagnostics/messages/run-time.ts";
import type { Core, CoreLambda, Instance, Reference } from "../model/core.ts";
import { block, lambda } from "../model/core-builders.ts";
import { childrenOf } from "../model/core-walk.ts";
import type { Closure } from "../model/handlers.ts";
import { hasModifier, type ValueSymbol } from "../model/symbols.ts";
import { find, functionType, recordType, type FunctionType, type Type } from "../model/type.ts";
import { expand, isVoid } from "../model/type-instances.ts";
import { isFunction, needsOf, typeArgument } from "../model/typing.ts";
import { closeOver } from "../slice/closure.ts";
import { typeArgumentsOf, typesUsedBy } from "../slice/crossing-types.ts";
import type { HandlerSlicer } from "../slice/handlers.ts";
import { isServerHandler } from "../slice/server-handlers.ts";
import type { TypeChoice, TypeChoices } from "../slice/type-choices.ts";
import { emitExpression } from "./expressions.ts";
import { emitLambda } from "./functions.ts";
import { Frame } from "./frame.ts";
import type { ProgramBuilder } from "./index.ts";
import { loose, member, quote, type Js } from "./js.ts";
import type { ScriptBuilder } from "./script.ts";
import { NO_CHOICE, pickByType } from "./type-choices.ts";

/** The entries of one table, as each side lists them. An entry's index is the same on both. */
class Table {
  readonly server: string[] = [];
  readonly client: string[] = [];
  size = 0;
  private readonly indexes = new Map<CoreLambda | null, Map<string, number>>();

  /** A handler's keys are its own. */
  indexOf(key: string, fill: (index: number) => void, handler: CoreLambda | null = null): number {
    const indexes = this.indexes.get(handler) ?? new Map<string, number>();
    let index = indexes.get(key);
    if (index === undefined) {
      this.indexes.set(handler, indexes.set(key, (index = this.size++)));
      fill(index);
    }
    return index;
  }
}

function fragment(
  script: ScriptBuilder,
  owner: ValueSymbol | null,
  core: Core,
  choice: TypeChoice,
  types: Type[] = [],
): string {
  const frame = new Frame(script, owner);
  frame.effects = script.waiting.ofFragment(core);
  for (const variable of choice.keys())
    frame.descriptors.set(variable, script.descriptors.describeChosen(variable, choice));
  const names = types.map((type) => frame.descriptors.set(type, frame.temporary("type")).get(type)!);
  const { code } = emitExpression(frame, core);
  if (types.length === 0) return code;
  // The descriptors come first among the captures, as text.
  const given = names.map((name) => `${script.runtime("descriptorFromServer")}(${name})`);
  return `(${names.join(", ")}, ...$captures) => ((${names.join(", ")}) => ${code})(${given.join(", ")})(...$captures)`;
}

export class Remote {
  readonly serverFunctions = new Table();
  readonly clientFunctions = new Table();
  readonly handlers = new Table();
  readonly shared = new Table();
  /** Whether a page can have a handler at all, on either side. */
  hasHandlers = false;
  readonly typeChoices: TypeChoices;
  private readonly program: ProgramBuilder;
  private readonly slicer: HandlerSlicer;

  constructor(program: ProgramBuilder, slicer: HandlerSlicer) {
    this.program = program;
    this.slicer = slicer;
    this.typeChoices = slicer.typeChoices;
  }

  /**
   * The code that starts a remote call. Each type at which a function is used has an entry of its own,
   * so the server checks arguments against types that the browser has no say in.
   */
  call(frame: Frame, use: Reference, args: string): string {
    const { server, client, typing } = this.program;
    const { symbol } = use;
    const signature = isFunction(typing, symbol) ? (expand(use.type) as FunctionType) : functionType([], use.type);
    const isAsync = hasModifier(symbol, "async") && isVoid(signature.result);
    const table = frame.script === client ? this.serverFunctions : this.clientFunctions;
    const index = pickByType(frame, typeArgumentsOf(typing, use), (choice) => {
      const type = server.descriptors.describeSignature(signature, this.atUse(use, choice));
      const name = `name: ${quote(symbol.fullName)}, type: ${type}`;
      const fill = (at: number): void => {
        if (frame.script === client) {
          table.server[at] = `{ ${name}, call: ${fragment(server, null, use, choice)} }`;
          return;
        }
        // The library's browser functions do not wait themselves, so the order of the messages is enough.
        const noReply = isAsync || (symbol.declaration!.fromLibrary && isVoid(signature.result));
        table.server[at] = `{ ${name}, noReply: ${noReply} }`;
        table.client[at] = fragment(client, null, isFunction(typing, symbol) ? use : lambda([], use), choice);
      };
      return `${table.indexOf(`${typing.order.of(symbol)} ${type}`, fill)}`;
    });
    return frame.script === client
      ? `${client.runtime("callServer")}(${index}, ${args}, ${isAsync})`
      : `${server.runtime("callClient")}(${index}, ${args})`;
  }

  /** A polymorphic value that needs descriptors, or such a field of a value, has an entry for each type of use. */
  share(read: Reference | Instance, choice = NO_CHOICE): number {
    const { server, typing } = this.program;
    const type = server.descriptors.describeChosen(
      read.type,
      read.kind === "reference" ? this.atUse(read, choice) : choice,
    );
    const pathOf = (core: Core): unknown[] =>
      core.kind === "reference"
        ? [typing.order.of(core.symbol)]
        : [...pathOf(childrenOf(core)[0]), core.kind === "field" && core.name];
    return this.shared.indexOf(JSON.stringify([pathOf(read), type]), (at) => {
      this.shared.server[at] = `{ type: ${type}, get: ${fragment(server, null, lambda([], read), choice)} }`;
    });
  }

  /** Where just a field of a value is read, the use has the value's own generic type. */
  private atUse(use: Reference, choice: TypeChoice): TypeChoice {
    const given = needsOf(this.program.typing, use.symbol).map(
      (part) => [part, find(typeArgument(use, part))] as const,
    );
    return new Map([...given, ...choice]);
  }

  /** What stands for a handler that runs on the other side; null for one that runs where it is made. */
  handler(frame: Frame, handler: CoreLambda): Js | null {
    this.hasHandlers = true;
    if (frame.script === this.program.client)
      return isServerHandler(this.slicer.context, handler) ? this.serverHandler(frame, handler) : null;
    const plan = frame.owner && this.slicer.plan(handler, frame.owner);
    const isPortable = plan?.side === "client" && !plan.captures.some((symbol) => frame.circular.has(symbol));
    return isPortable ? this.portableHandler(frame, handler, plan) : null;
  }

  /** `body`, after the local functions that it names. */
  private withFunctions({ functions }: Closure, body: Core): Core {
    const bindings = functions.map((symbol) => ({ symbol, value: this.program.typing.definitions.of(symbol) }));
    return block(bindings.length > 0 ? [{ kind: "recursive", bindings }] : [], body);
  }

  private serverHandler(frame: Frame, handler: CoreLambda): Js {
    const { server, client, typing } = this.program;
    const closure = closeOver(typing, handler);
    const parameters = [...closure.captures, ...handler.parameters];
    const signature = functionType(
      parameters.map((symbol) => typing.types.of(symbol)),
      recordType([]),
    );
    const used = typesUsedBy(typing, handler);
    const index = pickByType(frame, used, (choice) => {
      const type = server.descriptors.describeSignature(signature, choice);
      const chosen = choice === NO_CHOICE ? [] : used.map((one) => server.descriptors.describeChosen(one, choice));
      const fill = (at: number): void => {
        const call = fragment(
          server,
          frame.owner,
          lambda(parameters, this.withFunctions(closure, handler.body)),
          choice,
        );
        this.serverFunctions.server[at] =
          `{ name: ${quote(frame.owner?.fullName ?? "handler")}, type: ${type}, call: ${call} }`;
      };
      return `${this.serverFunctions.indexOf([type, ...chosen].join(), fill, handler)}`;
    });
    const args = [...closure.captures.map((symbol) => frame.local(symbol)), "$event"];
    return loose(`($event) => ${client.runtime("callServer")}(${index}, [${args.join(", ")}], false)`);
  }

  private portableHandler(frame: Frame, handler: CoreLambda, closure: Closure): Js {
    const { server, client, typing } = this.program;
    const { captures } = closure;
    const descriptors = [...frame.descriptors];
    const index = this.handlers.indexOf(
      "",
      (at) => {
        const rebuild = lambda(captures, this.withFunctions(closure, handler));
        const types = captures.map((symbol) => server.descriptors.describe(typing.types.of(symbol), () => undefined));
        this.handlers.server[at] = `[${[...descriptors.map(() => server.runtime("stringType")), ...types].join(", ")}]`;
        this.handlers.client[at] = fragment(
          client,
          frame.owner,
          rebuild,
          NO_CHOICE,
          descriptors.map(([type]) => type),
        );
      },
      handler,
    );
    const values = `[${captures.map((symbol) => frame.local(symbol)).join(", ")}]`;
    if (descriptors.length === 0) {
      const placeholder = `() => ${server.runtime("fail")}(${quote(HANDLER_IN_BROWSER)})`;
      return member(`${server.runtime("portable")}(${placeholder}, ${index}, ${values})`);
    }
    const types = `[${descriptors.map(([, name]) => name).join(", ")}]`;
    return member(`${server.runtime("portableAt")}(${emitLambda(frame, handler).code}, ${index}, ${types}, ${values})`);
  }
}
