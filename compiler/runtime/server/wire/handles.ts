// The functions and external values that one page was given. They stay here; the page gets only their ids.
import { anyType, caseOf, expand, functionType, type Descriptor } from "../../core/descriptors.ts";
import type { OpaFunction } from "../../core/fibers.ts";
import { describeForPage } from "../../core/page-types.ts";
import { fail } from "../../core/values.ts";
import { encodeValue, type Encoder, type Wire } from "../../core/wire.ts";
import { running } from "../start.ts";

export interface Sent {
  value: object;
  /** Calls of it are checked against this. */
  type: Descriptor;
  label: string;
}

const MAX_HANDLES = 100_000;

const portables = new WeakMap<object, { index: number; captures: unknown[] }>();

/** Marks a handler whose code the page has, so that only its captures need to be sent. */
export function portable(handler: OpaFunction, index: number, captures: unknown[]): OpaFunction {
  portables.set(handler, { index, captures });
  return handler;
}

/** The same in polymorphic code. At a type that cannot go to the page, the handler stays on the server. */
export function portableAt(handler: OpaFunction, index: number, types: Descriptor[], captures: unknown[]): OpaFunction {
  const described = types.map(describeForPage);
  return described.includes(null) ? handler : portable(handler, index, [...described, ...captures]);
}

export class Handles implements Encoder<Descriptor> {
  readonly listenerType: Descriptor = functionType([running.program.eventType], anyType);
  readonly sent: Sent[] = [];
  /** What stands here for the page's own functions and objects. */
  readonly fromPage = new WeakMap<object, number>();
  private readonly ids = new Map<object, number>();

  encode(value: unknown, type: Descriptor): Wire {
    return encodeValue(this, value, type);
  }

  partOf(declared: Descriptor, whole: object, key: string): Descriptor {
    const type = expand(declared);
    if (Array.isArray(whole)) return type.kind === "named" ? type.args[0] : anyType;
    return (type.kind === "sum" && caseOf(type, whole)?.fields[key]) || anyType;
  }

  handle(value: object, declared: Descriptor, label: string): Wire {
    const own = this.fromPage.get(value);
    if (own !== undefined) return ["yours", own];
    const handler = portables.get(value);
    if (handler) {
      const types = running.program.handlers[handler.index];
      return [
        "handler",
        handler.index,
        ...handler.captures.map((capture, index) => this.encode(capture, types[index])),
      ];
    }

    const type = expand(declared);
    let id = this.ids.get(value);
    if (id === undefined || this.sent[id].type !== type) {
      if (this.sent.length >= MAX_HANDLES) fail(`A page can hold at most ${MAX_HANDLES} functions of the server.`);
      this.ids.set(value, (id = this.sent.push({ value, type, label }) - 1));
    }
    return [typeof value, id];
  }
}
