import type { Headers, ProgramMessage } from "../../../compiler/runtime/host-protocol.ts";
import { Allowance } from "../allowance.ts";
import { MAX_HEADERS, type LimitName, type RunLimits } from "../limits.ts";
import { KB } from "../units.ts";

/** A frame counts once more for each of these that it holds. */
const FRAME_UNIT = 4 * KB;
/** What a log line or an error costs beyond its text, so that empty ones are bounded too. */
const LINE_OVERHEAD = 16;

const bytesOf = (value: string | Uint8Array): number => Buffer.byteLength(value);
const headerBytes = (headers: Headers): number => headers.flat().reduce((sum, text) => sum + text.length, 0);

/** What a message carries to the service, apart from what the output limit already bounds. */
export function trafficBytes(message: ProgramMessage): number {
  if (message.kind === "frame") return message.text.length;
  if (message.kind !== "response" && message.kind !== "fetch") return 0;
  const { body, headers } = message.kind === "fetch" ? message.request : message;
  const bodyBytes = typeof body === "string" || body instanceof Uint8Array ? bytesOf(body) : 0;
  return bodyBytes + headerBytes(headers) + (message.kind === "fetch" ? message.request.url.length : 0);
}

/** Adds up what a run uses. Each method names the limit that was passed, if one was. */
export class UsageMeter {
  readonly #limits: RunLimits;
  readonly #cpu: Allowance;
  readonly #frames: Allowance;
  #outputBytes = 0;
  #mails = 0;

  constructor(limits: RunLimits) {
    this.#limits = limits;
    this.#cpu = new Allowance(limits.cpuMillisecondsPerMinute);
    this.#frames = new Allowance(limits.framesPerMinute);
  }

  /** The start of `text` that the output limit still has room for. */
  fittingOutput(text: string): string {
    const room = Math.max(this.#limits.outputBytes - this.#outputBytes, 0);
    if (bytesOf(text) <= room) return text;
    return text.slice(0, new TextEncoder().encodeInto(text, new Uint8Array(room)).read);
  }

  chargeCpu(milliseconds: number): LimitName | undefined {
    return this.#cpu.take(milliseconds) ? undefined : "cpuMillisecondsPerMinute";
  }

  chargeFrame(length: number): LimitName | undefined {
    return this.#frames.take(1 + Math.floor(length / FRAME_UNIT)) ? undefined : "framesPerMinute";
  }

  charge(message: ProgramMessage): LimitName | undefined {
    switch (message.kind) {
      case "output":
        return this.#chargeOutput(bytesOf(message.text));
      case "log":
        return this.#chargeOutput(bytesOf(message.text) + LINE_OVERHEAD);
      case "failure":
        return this.#chargeOutput(bytesOf(message.failure.message) + LINE_OVERHEAD);
      case "mail":
        if (++this.#mails > this.#limits.mails) return "mails";
        return this.#chargeOutput(bytesOf(Object.values(message.mail).join("")));
      case "frame":
        return bytesOf(message.text) > this.#limits.frameBytes ? "frameBytes" : this.chargeFrame(message.text.length);
      case "fetch":
        return message.request.headers.length > MAX_HEADERS ? "headers" : this.chargeFrame(trafficBytes(message));
      case "response":
        if (message.headers.length > MAX_HEADERS) return "headers";
        return trafficBytes(message) > this.#limits.responseBytes ? "responseBytes" : undefined;
      default:
        return undefined;
    }
  }

  #chargeOutput(bytes: number): LimitName | undefined {
    this.#outputBytes += bytes;
    return this.#outputBytes > this.#limits.outputBytes ? "outputBytes" : undefined;
  }
}
