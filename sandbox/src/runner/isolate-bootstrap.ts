import type { HostMessage, ProgramMessage, ServerEntry } from "../../../compiler/runtime/host-protocol.ts";

/** `burst` says that the program sent too much at once, and that the rest was dropped. */
export type IsolateMessage = ProgramMessage | { kind: "burst" };

/**
 * Takes the program first, and then one host message a turn. With no argument it only hands over what is waiting,
 * and with `trim` it gives back the memory that is not in use.
 */
export type Turn = (input?: ServerEntry | HostMessage | "trim") => void;

export interface BootstrapSizes {
  maxBurst: number;
  maxOutput: number;
  /** From `prepareHeaps`. */
  reservedBytes: number;
}

/**
 * Runs INSIDE the isolate, from its source text, so it can use nothing else of this module.
 * `post` copies its argument to the runner; it stays in this closure, out of the program's reach.
 */
export function bootstrap(post: (messages: IsolateMessage[]) => void, sizes: BootstrapSizes): Turn {
  const { maxBurst, maxOutput, reservedBytes } = sizes;
  // The first messages of a turn leave at once, so that they survive the loss of the isolate.
  const EAGER_MESSAGES = 64;
  const BATCH_WEIGHT = 64 * 1024;
  const BATCH_MILLISECONDS = 50;
  const MESSAGE_WEIGHT = 256;

  let receive: ((message: HostMessage) => void) | undefined;
  let waiting: IsolateMessage[] = [];
  let count = 0;
  let weight = 0;
  let flushedWeight = 0;
  let flushedAt = 0;

  // The first frame in the user's own code can lie under many of the library's.
  Error.stackTraceLimit = 100;
  for (const name of ["WebAssembly", "SharedArrayBuffer", "Atomics"]) Reflect.deleteProperty(globalThis, name);
  // This one cannot be deleted.
  const collect = globalThis.gc;
  globalThis.gc = undefined;

  // A copy is made outside the isolate's heap, so its size is known before it is made.
  function weigh(value: unknown): void {
    weight += typeof value === "string" ? value.length + 8 : 8;
    if (typeof value !== "object" || value === null || weight > maxBurst) return;
    if (ArrayBuffer.isView(value)) weight += value.buffer.byteLength;
    else if (Array.isArray(value)) value.forEach(weigh);
    else for (const part of Object.entries(value).flat()) weigh(part);
  }

  function flush(): void {
    if (waiting.length === 0) return;
    post(waiting);
    waiting = [];
    flushedWeight = weight;
    flushedAt = Date.now();
  }

  function send(message: ProgramMessage): void {
    if (weight > maxBurst) return;
    if (message.kind === "output") {
      const text = message.text.slice(0, maxOutput + 1);
      const last = waiting.at(-1);
      weight += text.length;
      if (last?.kind === "output") last.text += text;
      else waiting.push({ kind: "output", text });
    } else {
      weight += MESSAGE_WEIGHT;
      weigh(message);
      if (weight <= maxBurst) waiting.push(message);
    }
    if (weight > maxBurst) waiting.push({ kind: "burst" });
    const isFull = weight > maxBurst || weight - flushedWeight > BATCH_WEIGHT;
    if (++count <= EAGER_MESSAGES || isFull || Date.now() - flushedAt > BATCH_MILLISECONDS) flush();
  }

  const turn: Turn = (input) => {
    count = weight = flushedWeight = 0;
    try {
      if (typeof input === "function") receive = input(send);
      else if (input === "trim") collect?.({ type: "major", execution: "sync", flavor: "last-resort" });
      else if (input) receive?.(input);
    } finally {
      flush();
    }
  };
  // The buffer lives as long as the function that holds it.
  return Object.assign(turn, { reserved: new ArrayBuffer(reservedBytes) });
}
