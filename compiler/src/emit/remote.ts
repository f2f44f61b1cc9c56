// What crosses between the sides: remote functions, shared values and portable handlers.
import { HANDLER_IN_BROWSER } from "../diagnostics/messages/run-time.ts";
import type { Core, CoreLambda, Reference } from "../model/core.ts";
import { block, lambda } from "../model/core-builders.ts";
import type { Closure } from "../model/handlers.ts";
import { hasModifier, type ValueSymbol } from "../model/symbols.ts";
import { functionType, recordType, type FunctionType, type Type } from "../model/type.ts";
import { expand, isVoid } from "../model/type-instances.ts";
import { isFunction } from "../model/typing.ts";
import { closeOver } from "../slice/closure.ts";
import type { HandlerSlicer } from "../slice/handlers.ts";
import { isServerHandler } from "../slice/server-handlers.ts";
import { emitExpression } from "./expressions.ts";
import { emitLambda } from "./functions.ts";
import { Frame } from "./frame.ts";
import type { ProgramBuilder } from "./index.ts";
import { loose, member, quote, type Js } from "./js.ts";
import type { ScriptBuilder } from "./script.ts";

/** The entries of one table, as each side lists them. An entry's index is the same on both. */
class Table {
  readonly server: string[] = [];
  readonly client: string[] = [];
  private readonly indexes = new Map<unknown, number>();

  get size(): number {
    return this.indexes.size;
  }

  indexOf(key: unknown, fill: (index: number) => void): number {
    let index = this.indexes.get(key);
    if (index === undefined) {
      this.indexes.set(key, (index = this.indexes.size));
      fill(index);
    }
    return index;
  }
}

function fragment(script: ScriptBuilder, owner: ValueSymbol | null, core: Core, types: Type[] = []): string {
  const frame = new Frame(script, owner);
  frame.effects = script.waiting.ofFragment(core);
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
  private readonly program: ProgramBuilder;
  private readonly slicer: HandlerSlicer;

  constructor(program: ProgramBuilder, slicer: HandlerSlicer) {
    this.program = program;
    this.slicer = slicer;
  }

  /**
   * The code that starts a remote call. Each type at which a function is used has an entry of its own,
   * so the server checks arguments against types that the browser has no say in.
   */
  call(from: ScriptBuilder, use: Reference, args: string): string {
    const { server, client, typing } = this.program;
    const { symbol } = use;
    const signature = isFunction(typing, symbol) ? (expand(use.type) as FunctionType) : functionType([], use.type);
    const type = server.descriptors.describeSignature(signature);
    const key = `${typing.order.of(symbol)} ${type}`;
    const name = `name: ${quote(symbol.fullName)}, type: ${type}`;
    const isAsync = hasModifier(symbol, "async") && isVoid(signature.result);

    if (from === client) {
      const index = this.serverFunctions.indexOf(
        key,
        (at) => (this.serverFunctions.server[at] = `{ ${name}, call: ${fragment(server, null, use)} }`),
      );
      return `${client.runtime("callServer")}(${index}, ${args}, ${isAsync})`;
    }
    const index = this.clientFunctions.indexOf(key, (at) => {
      // The library's browser functions do not wait themselves, so the order of the messages is enough.
      const noReply = isAsync || (symbol.declaration!.fromLibrary && isVoid(signature.result));
      this.clientFunctions.server[at] = `{ ${name}, noReply: ${noReply} }`;
      this.clientFunctions.client[at] = fragment(client, null, isFunction(typing, symbol) ? use : lambda([], use));
    });
    return `${server.runtime("callClient")}(${index}, ${args})`;
  }

  /** A polymorphic value that needs descriptors has an entry for each type at which it is used. */
  share(use: Reference): number {
    const { server, typing } = this.program;
    const type = server.descriptors.describe(use.type, () => undefined);
    return this.shared.indexOf(`${typing.order.of(use.symbol)} ${type}`, (at) => {
      this.shared.server[at] = `{ type: ${type}, get: ${fragment(server, null, lambda([], use))} }`;
    });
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
    const index = this.serverFunctions.indexOf(handler, (at) => {
      const parameters = [...closure.captures, ...handler.parameters];
      const types = parameters.map((symbol) => typing.types.of(symbol));
      const type = server.descriptors.describeSignature(functionType(types, recordType([])));
      const call = fragment(server, frame.owner, lambda(parameters, this.withFunctions(closure, handler.body)));
      this.serverFunctions.server[at] =
        `{ name: ${quote(frame.owner?.fullName ?? "handler")}, type: ${type}, call: ${call} }`;
    });
    const args = [...closure.captures.map((symbol) => frame.local(symbol)), "$event"];
    return loose(`($event) => ${client.runtime("callServer")}(${index}, [${args.join(", ")}], false)`);
  }

  private portableHandler(frame: Frame, handler: CoreLambda, closure: Closure): Js {
    const { server, client, typing } = this.program;
    const { captures } = closure;
    const descriptors = [...frame.descriptors];
    const index = this.handlers.indexOf(handler, (at) => {
      const rebuild = lambda(captures, this.withFunctions(closure, handler));
      const types = captures.map((symbol) => server.descriptors.describe(typing.types.of(symbol), () => undefined));
      this.handlers.server[at] = `[${[...descriptors.map(() => server.runtime("stringType")), ...types].join(", ")}]`;
      this.handlers.client[at] = fragment(
        client,
        frame.owner,
        rebuild,
        descriptors.map(([type]) => type),
      );
    });
    const values = `[${captures.map((symbol) => frame.local(symbol)).join(", ")}]`;
    if (descriptors.length === 0) {
      const placeholder = `() => ${server.runtime("fail")}(${quote(HANDLER_IN_BROWSER)})`;
      return member(`${server.runtime("portable")}(${placeholder}, ${index}, ${values})`);
    }
    const types = `[${descriptors.map(([, name]) => name).join(", ")}]`;
    return member(`${server.runtime("portableAt")}(${emitLambda(frame, handler).code}, ${index}, ${types}, ${values})`);
  }
}
