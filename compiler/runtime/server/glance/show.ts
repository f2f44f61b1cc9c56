// Tells the host the values of the top level. Only a script that is compiled with `showValues` has this.
import type { Descriptor } from "../../core/descriptors.ts";
import { Xhtml } from "../../core/xhtml/nodes.ts";
import type { Glance } from "../../host-protocol.ts";
import { host } from "../host.ts";
import { glanceAtMarkup } from "./markup.ts";
import { glanceAtValue, type GlanceSyntax } from "./text.ts";

const TEXT_ROOM = 1000;
const HTML_ROOM = 10_000;
/** Once all values together have taken this much, each of the rest gets only a little room. */
const TOTAL_ROOM = 60_000;
const LITTLE_ROOM = 80;

let roomTaken = 0;

function glanceAt(type: Descriptor, value: unknown, syntax: GlanceSyntax): Glance {
  const hasRoom = roomTaken < TOTAL_ROOM;
  try {
    const text = glanceAtValue(type, value, hasRoom ? TEXT_ROOM : LITTLE_ROOM, syntax);
    return hasRoom && value instanceof Xhtml ? { text, html: glanceAtMarkup(value, HTML_ROOM) } : { text };
  } catch {
    // Markup with a bad name cannot be written. That fails the program only if the program itself tries.
    return { text: "‹value›" };
  }
}

/** `site` is an index in `CompiledProgram.valueSites`. */
export function showValue(site: number, type: Descriptor, value: unknown, syntax: GlanceSyntax): void {
  const shown = glanceAt(type, value, syntax);
  roomTaken += shown.text.length + (shown.html?.length ?? 0);
  host.send({ kind: "value", site, ...shown });
}
