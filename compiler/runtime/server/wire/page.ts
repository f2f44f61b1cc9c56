// One page in a visitor's browser, and the remote calls between it and the server.
import { anyType, expand, type Descriptor, type FunctionDescriptor } from "../../core/descriptors.ts";
import { endWatchers } from "../../core/effects/mailboxes.ts";
import { defer, spawn, wait, type OpaFunction, type Waiting } from "../../core/fibers.ts";
import { fail, OpaError, VOID } from "../../core/values.ts";
import { ForeignValue, type Frame, type Wire } from "../../core/wire.ts";
import type { RemoteCallRecord } from "../../host-protocol.ts";
import { contextOf, PageClosed, visit, type Visit, type VisitedPage } from "../context.ts";
import { host, writeLog } from "../host.ts";
import { running } from "../start.ts";
import { decodeFromBrowser, Refusal, type HandleSource } from "./decode.ts";
import { Handles } from "./handles.ts";
import { previewOf } from "./preview.ts";

interface Callee {
  name: string;
  type: FunctionDescriptor;
}

type Outcome = { value: Wire } | { error: string };

/** Beyond this many calls without an answer, the page is taken to be gone. */
const MAX_UNANSWERED = 10_000;

/** The library's inner names, as the Calls panel shows them. */
const SHOWN_NAMES = new Map([
  ["Syntax.run_action", "Dom.transform"],
  ["send", "Session.send"],
]);

export class Page implements HandleSource, VisitedPage {
  readonly visit: Visit;
  readonly handles = new Handles();
  /** `unscripted` when the reply was no page with a script, so that nothing will ever connect. */
  state: "rendering" | "unscripted" | "sent" | "connected" | "closed" = "rendering";
  /** Code that outlives the request works for this page, and may call it later. */
  isKept = false;
  /** It was called after it had closed. */
  wasMissed = false;
  readonly unsent: string[] = [];
  private connection = 0;
  private lastCall = 0;
  private readonly pending = new Map<number, (outcome: Outcome | null) => void>();
  private readonly endCallbacks: (() => void)[] = [];

  constructor(request: Omit<Visit, "page">) {
    this.visit = { ...request, page: this };
  }

  keep(onEnd?: () => void): void {
    this.isKept = true;
    if (onEnd && this.state === "closed") defer(onEnd);
    else if (onEnd) this.endCallbacks.push(onEnd);
  }

  connect(connection: number): void {
    this.state = "connected";
    this.connection = connection;
    for (const text of this.unsent.splice(0)) host.send({ kind: "frame", connection, text });
  }

  close(reason?: string): void {
    if (reason && this.state === "connected") host.send({ kind: "close", connection: this.connection, reason });
    this.state = "closed";
    this.handles.sent.length = this.unsent.length = 0;
    const waiters = [...this.pending.values()];
    this.pending.clear();
    spawn(contextOf(null), () => {
      for (const settle of waiters) defer(() => settle(null));
      this.endCallbacks.splice(0).forEach(defer);
    });
  }

  sent(id: number): { value: object; type: Descriptor } | undefined {
    return this.handles.sent.at(id);
  }

  browserFunction(id: number, type: FunctionDescriptor): object {
    const stub: OpaFunction = (...args) => this.call("apply", id, { name: "callback", type }, args, false);
    this.handles.fromPage.set(stub, id);
    endWatchers.set(stub, (callback) => this.keep(callback));
    return stub;
  }

  browserObject(id: number): object {
    const value = new ForeignValue();
    this.handles.fromPage.set(value, id);
    return value;
  }

  *call(
    kind: "call" | "apply",
    target: number,
    { name, type }: Callee,
    args: unknown[],
    noReply: boolean,
  ): Waiting<unknown> {
    if (this.pending.size + this.unsent.length > MAX_UNANSWERED)
      this.close(`It left more than ${MAX_UNANSWERED} calls unanswered.`);
    const result = expand(type.result);
    const isVoid =
      result.kind === "sum" && result.cases.length === 1 && Object.keys(result.cases[0].fields).length === 0;
    if (this.state === "closed" || this.state === "unscripted") {
      this.wasMissed = true;
      // What the code does after updating the page, such as a database write, must still happen.
      if (isVoid) return VOID;
      throw new PageClosed();
    }
    if (this.state === "rendering" && !isVoid) {
      fail(
        `${name} needs the browser, but the page has not been sent yet. Call it from an event handler, such as onready.`,
      );
    }

    const wires = args.map((arg, index) => this.handles.encode(arg, type.parameters[index] ?? anyType));
    const call = noReply || this.state === "rendering" ? 0 : ++this.lastCall;
    const record = this.recorder("client", name, wires);
    this.post([kind, call, target, wires]);
    if (call === 0) {
      record({ value: {} });
      return VOID;
    }
    const outcome = yield* wait<Outcome | null>((resume) => this.pending.set(call, resume));
    if (outcome === null && isVoid) return VOID;
    if (outcome === null) throw new PageClosed();
    if ("error" in outcome) {
      record(outcome);
      fail(`${name} failed in the browser: ${outcome.error}`);
    }
    try {
      const [value] = decodeFromBrowser([outcome.value], [type.result], this);
      record(outcome);
      return value;
    } catch (error) {
      throw error instanceof Refusal
        ? new OpaError(`The browser's answer to ${name} was refused: ${error.message}.`)
        : error;
    }
  }

  receive(text: string): void {
    const frame = parseFrame(text);
    if (!frame) return this.close("It sent something that is no remote call.");
    if (frame[0] === "return" || frame[0] === "throw") {
      const settle = this.pending.get(frame[1]);
      this.pending.delete(frame[1]);
      return settle?.(frame[0] === "return" ? { value: frame[2] } : { error: frame[2] });
    }
    const [kind, call, target, wires] = frame;
    try {
      const callee =
        kind === "call" ? running.program.serverFunctions.at(target) : this.sentFunction(target, wires.length);
      if (!callee) throw new Refusal("it names no function that this page may call");
      this.serve(call, callee, wires, decodeFromBrowser(wires, callee.type.parameters, this));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const message = `A remote call was refused: ${error.message}.`;
      writeLog("warning", message);
      if (call !== 0) this.post(["throw", call, message]);
    }
  }

  private sentFunction(id: number, argumentCount: number): (Callee & { call: OpaFunction }) | undefined {
    const { value, type, label } = this.handles.sent.at(id) ?? {};
    if (typeof value !== "function") return undefined;
    const unknown: FunctionDescriptor = {
      kind: "function",
      parameters: Array<Descriptor>(argumentCount).fill(anyType),
      result: anyType,
    };
    return { name: label!, type: type?.kind === "function" ? type : unknown, call: value as OpaFunction };
  }

  private serve(call: number, callee: Callee & { call: OpaFunction }, wires: Wire[], args: unknown[]): void {
    const record = this.recorder("server", callee.name, wires);
    const answer = (result: unknown): void => {
      const value = call === 0 || this.state === "closed" ? {} : this.handles.encode(result, callee.type.result);
      record({ value });
      if (call !== 0) this.post(["return", call, value]);
    };
    // The reason stays on the server, since it may quote something protected.
    const report = (error: unknown): void => {
      record({ error: error instanceof PageClosed ? "The page was closed." : (error as Error).message });
      if (call !== 0) this.post(["throw", call, `${callee.name} failed on the server.`]);
    };
    spawn(contextOf(this.visit), () => callee.call(...args), answer, report);
  }

  private recorder(to: RemoteCallRecord["to"], name: string, wires: Wire[]): (outcome: Outcome) => void {
    const started = Date.now();
    return (outcome) => {
      const ending = "value" in outcome ? { result: previewOf(outcome.value) } : outcome;
      const shownName = SHOWN_NAMES.get(name) ?? name;
      const call = {
        to,
        name: shownName,
        visitor: this.visit.visitor,
        args: wires.map(previewOf),
        ...ending,
        milliseconds: Date.now() - started,
      };
      host.send({ kind: "call", call });
    };
  }

  private post(frame: Frame): void {
    if (this.state === "connected")
      host.send({ kind: "frame", connection: this.connection, text: JSON.stringify(frame) });
    else if (this.state !== "closed") this.unsent.push(JSON.stringify(frame));
  }
}

function parseFrame(text: string): Frame | null {
  let frame: unknown;
  try {
    frame = JSON.parse(text);
  } catch {
    return null;
  }
  const isIndex = (value: unknown): boolean => Number.isSafeInteger(value) && (value as number) >= 0;
  const [kind, call, third, args] = Array.isArray(frame) ? (frame as unknown[]) : [];
  const isCall = (kind === "call" || kind === "apply") && isIndex(third) && Array.isArray(args);
  const isAnswer = (kind === "return" && third !== undefined) || (kind === "throw" && typeof third === "string");
  return isIndex(call) && (isCall || isAnswer) ? (frame as Frame) : null;
}

export function callClient(index: number, args: unknown[]): Waiting<unknown> {
  const callee = running.program.clientFunctions[index];
  const page = visit()?.page;
  if (!(page instanceof Page))
    return fail(`${callee.name} needs a browser, and this code is not working for any page.`);
  return page.call("call", index, callee, args, callee.noReply);
}
