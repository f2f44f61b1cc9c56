// The page's socket, and the remote calls that go through it in both directions.
import { OpaBinary } from "../core/binary.ts";
import { spawn, wait, type FiberContext, type OpaFunction, type Waiting } from "../core/fibers.ts";
import { Int64 } from "../core/int64.ts";
import { RECURSION_ADVICE } from "../core/recursion.ts";
import { fail, listOf, OpaError, VOID, type List } from "../core/values.ts";
import { encodeValue, ForeignValue, type Encoder, type Frame, type Wire } from "../core/wire.ts";
import { Xhtml, type XhtmlAttribute, type XhtmlChild } from "../core/xhtml/nodes.ts";
import type { ClientProgram } from "../program.ts";

const LOST = "The connection to the server is lost. Reload the page.";

export const pageContext: FiberContext = {
  onError(error) {
    // Each engine has words of its own for this.
    if (error instanceof Error && /^(Maximum call stack|too much recursion)/.test(error.message))
      error.message = `The recursion is too deep for this browser. ${RECURSION_ADVICE}`;
    reportError(error);
  },
};

const ownValues: object[] = [];
const handles = new WeakMap<object, Wire>();
const serverValues = new Map<number, object>();
const pending = new Map<number, [resume: (value: unknown) => void, abort: (error: unknown) => void]>();
const unsent: string[] = [];
const lossHandlers: OpaFunction[] = [];
let program: ClientProgram;
let socket: WebSocket;
let lastCall = 0;

// The browser knows no types. The server checks what it gets, and what it sends is trusted.
const encoder: Encoder<null> = {
  partOf: () => null,
  listenerType: null,
  handle(value) {
    if (!handles.has(value)) handles.set(value, [typeof value, ownValues.push(value) - 1]);
    return handles.get(value)!;
  },
};

function encode(value: unknown): Wire {
  return encodeValue(encoder, value, null);
}

export function decodeAttribute(wire: Wire): XhtmlAttribute {
  return (wire as Wire[]).map(decodeFromServer) as unknown as XhtmlAttribute;
}

export function decodeFromServer(wire: Wire): unknown {
  if (typeof wire !== "object") return wire;
  if (!Array.isArray(wire))
    return Object.fromEntries(Object.entries(wire).map(([key, field]) => [key, decodeFromServer(field)]));
  const [tag, ...parts] = wire;
  if (tag === "xhtml") {
    const [name, attributes, children] = parts as [string, Wire[], Wire[]];
    return new Xhtml(name, attributes.map(decodeAttribute), children.map(decodeFromServer) as XhtmlChild[]);
  }
  const values = parts.map(decodeFromServer);
  const id = values[0] as number;
  if (tag === "number") return Number(id);
  if (tag === "int64") return new Int64(BigInt(id));
  if (tag === "list") return listOf(values.slice(1), values[0] as List<unknown>);
  if (tag === "array") return values;
  if (tag === "bytes") return new OpaBinary(Uint8Array.from(values as number[]));
  if (tag === "handler") return program.handlers[id](...values.slice(1));
  if (tag === "yours") return ownValues[id];
  if (!serverValues.has(id)) {
    const value =
      tag === "function" ? (...args: unknown[]): unknown => request("apply", id, args, false) : new ForeignValue();
    serverValues.set(id, value);
    handles.set(value, ["yours", id]);
  }
  return serverValues.get(id);
}

function post(frame: Frame): void {
  if (socket.readyState === WebSocket.CONNECTING) unsent.push(JSON.stringify(frame));
  else if (socket.readyState === WebSocket.OPEN) socket.send(JSON.stringify(frame));
}

function* request(kind: "call" | "apply", target: number, args: unknown[], noReply: boolean): Waiting<unknown> {
  if (socket.readyState > WebSocket.OPEN) fail(LOST);
  const call = noReply ? 0 : ++lastCall;
  post([kind, call, target, args.map(encode)]);
  if (!noReply) return yield* wait((resume, abort) => pending.set(call, [resume, abort]));
  // The caller may leave the page next, which would lose a call that has not gone out yet.
  if (socket.readyState === WebSocket.CONNECTING) yield* wait((resume) => socket.addEventListener("open", resume));
  return VOID;
}

export function callServer(index: number, args: unknown[], noReply: boolean): Waiting<unknown> {
  return request("call", index, args, noReply);
}

function receive(frame: Frame): void {
  const call = frame[1];
  if (frame[0] === "return" || frame[0] === "throw") {
    const [resume, abort] = pending.get(call)!;
    pending.delete(call);
    return frame[0] === "return" ? resume(decodeFromServer(frame[2])) : abort(new OpaError(frame[2]));
  }
  const [kind, , target, args] = frame;
  const callee = (kind === "call" ? program.clientFunctions : ownValues)[target] as OpaFunction;
  spawn(
    pageContext,
    () => callee(...args.map(decodeFromServer)),
    (value) => call && post(["return", call, encode(value)]),
    (error) => call && post(["throw", call, `${(error as Error).message}`]),
  );
}

function reportLoss(): void {
  for (const [, abort] of pending.values()) abort(new OpaError(LOST));
  pending.clear();
  for (const handler of lossHandlers.splice(0)) spawn(pageContext, handler);
}

export function whenConnectionIsLost(handler: OpaFunction): void {
  lossHandlers.push(handler);
  if (socket?.readyState === WebSocket.CLOSED) setTimeout(reportLoss);
}

/** The server's calls are held back until the returned function says that the page is ready for them. */
export function connect(given: ClientProgram, page: string): () => void {
  let held: Frame[] | null = [];
  program = given;
  socket = new WebSocket(`${location.origin.replace("http", "ws")}/_opa/socket?page=${page}`);
  socket.onopen = (): void => unsent.splice(0).forEach((text) => socket.send(text));
  socket.onmessage = ({ data }: MessageEvent<string>): void => {
    const frame = JSON.parse(data) as Frame;
    if (held && frame[0] === "call") held.push(frame);
    else receive(frame);
  };
  // Leaving the page closes the socket too. The delay keeps that from being reported as a failure.
  socket.onclose = (): void => void setTimeout(reportLoss, 1000);
  return () => {
    const frames = held!;
    held = null;
    frames.forEach(receive);
  };
}
