import ivm from "isolated-vm";
import type { HostMessage } from "../../../compiler/runtime/host-protocol.ts";
import { burstBytes, type RunLimits } from "../limits.ts";
import { SERVER_SCRIPT_NAME } from "../runner-protocol.ts";
import { MB } from "../units.ts";
import { bootstrap, type BootstrapSizes, type Turn } from "./isolate-bootstrap.ts";
import { cpuMillisecondsOf, HeapTrimmer, prepareHeaps } from "./isolate-heap.ts";

export interface IsolateListener {
  /** The messages are copies, and not yet checked. */
  onMessages(messages: unknown[]): void;
  /** V8 gave the isolate up: its pending call never ends. */
  onLost(reason: string): void;
}

/** Why a turn did not end by itself. */
export interface Interruption {
  cause: "time" | "memory" | "exception";
  message: string;
  stack: string;
}

const BOOTSTRAP_CODE = `"use strict"; return (${bootstrap.toString()})($0, $1)`;
const DRAIN_MILLISECONDS = 500;
const NEARLY_FULL = 0.8;

/** One V8 isolate. Its code runs on a thread of its own, so that a loop holds up no other run. */
export class ProgramIsolate {
  readonly #isolate: ivm.Isolate;
  readonly #prepared: Promise<{ context: ivm.Context; turn: ivm.Reference<Turn> }>;
  readonly #heapBytes: number;
  readonly #trimmer: HeapTrimmer;
  #listener: IsolateListener | undefined;
  #isLost = false;

  constructor(limits: RunLimits) {
    this.#heapBytes = limits.heapBytes;
    const { reservedBytes } = prepareHeaps(limits.heapBytes);
    this.#isolate = new ivm.Isolate({
      memoryLimit: (limits.heapBytes + reservedBytes) / MB,
      onCatastrophicError: (reason) => {
        this.#isLost = true;
        this.#listener?.onLost(reason);
      },
    });
    this.#prepared = this.#prepare({ maxBurst: burstBytes(limits), maxOutput: limits.outputBytes, reservedBytes });
    // A failure shows at the first turn, if there is one.
    this.#prepared.catch(() => {});
    this.#trimmer = new HeapTrimmer(this.#isolate, async () => (await this.#prepared).turn.apply(undefined, ["trim"]));
  }

  async heapBytes(): Promise<number> {
    return (await this.#isolate.getHeapStatistics()).used_heap_size;
  }

  /** CPU time used so far, as of the last turn. */
  get cpuMilliseconds(): number {
    return cpuMillisecondsOf(this.#isolate);
  }

  load(code: string, listener: IsolateListener, timeout: number): Promise<Interruption | undefined> {
    this.#listener = listener;
    return this.#attempt(async (turn, context) => {
      const entry = await context.eval(code, { filename: SERVER_SCRIPT_NAME, timeout, reference: true });
      await turn.apply(undefined, [entry.derefInto({ release: true })], { timeout });
    });
  }

  deliver(message: HostMessage, timeout: number): Promise<Interruption | undefined> {
    // Copied before this returns, so that the caller can time it.
    const copy = new ivm.ExternalCopy(message).copyInto({ release: true });
    return this.#attempt((turn) => turn.apply(undefined, [copy], { timeout }));
  }

  dispose(): void {
    this.#listener = undefined;
    this.#trimmer.stop();
    if (!this.#isLost && !this.#isolate.isDisposed) this.#isolate.dispose();
  }

  async #prepare(sizes: BootstrapSizes): Promise<{ context: ivm.Context; turn: ivm.Reference<Turn> }> {
    const context = await this.#isolate.createContext();
    const post = new ivm.Callback((messages: unknown[]) => this.#listener?.onMessages(messages), { ignored: true });
    const turn = await context.evalClosure(BOOTSTRAP_CODE, [post, sizes], {
      arguments: { copy: true },
      result: { reference: true },
    });
    return { context, turn: turn as ivm.Reference<Turn> };
  }

  async #attempt(
    action: (turn: ivm.Reference<Turn>, context: ivm.Context) => Promise<unknown>,
  ): Promise<Interruption | undefined> {
    const { turn, context } = await this.#prepared;
    try {
      await action(turn, context);
      this.#trimmer.schedule();
      return undefined;
    } catch (error) {
      const { message, stack = "" } = error instanceof Error ? error : new Error(String(error));
      if (this.#isolate.isDisposed) return { cause: "memory", message, stack };
      if (message !== "Script execution timed out.") return { cause: "exception", message, stack };
      // Close to its limit, a heap is collected again and again, so time runs out just before memory does.
      const { used_heap_size: used } = await this.#isolate.getHeapStatistics();
      if (used > this.#heapBytes * NEARLY_FULL) return { cause: "memory", message, stack };
      // Termination skips `finally`, so what the program printed before its loop is still inside.
      await turn.apply(undefined, [], { timeout: DRAIN_MILLISECONDS }).catch(() => {});
      return { cause: "time", message, stack };
    }
  }
}
