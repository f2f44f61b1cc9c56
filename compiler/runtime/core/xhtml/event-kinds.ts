// Values of the library's type `Dom.event.kind`.
import { VOID, type OpaRecord } from "../values.ts";

const KNOWN_KIND =
  /^((dbl)?click|mouse(up|down|over|out|move|enter|leave|wheel)|key(press|down|up|esc)|(un)?load|ready|error|submit|focus(in|out)?|blur|change|scroll|select|newline|resize|input|paste)$/;

export function eventKindOf(name: string): OpaRecord {
  return KNOWN_KIND.test(name) ? { [name]: VOID } : { custom: name };
}

export function eventKindName(kind: { readonly custom?: string }): string {
  return kind.custom ?? Object.keys(kind)[0];
}
