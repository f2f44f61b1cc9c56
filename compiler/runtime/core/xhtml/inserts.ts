// Turns the value of an insert into markup or into an attribute.
import { anyType, expandOnce, type Descriptor, type NamedDescriptor } from "../descriptors.ts";
import { callNow, type OpaFunction } from "../fibers.ts";
import { toText } from "../to-text.ts";
import { arrayOf, isRecord, type List, type Option, type Pair } from "../values.ts";
import { cssDeclarations } from "./css.ts";
import { Xhtml, xhtmlFragment, xhtmlOfText, type PlainAttribute } from "./nodes.ts";

const BOOLEAN_ATTRIBUTE =
  /^(async|auto(focus|play)|(check|disabl|mut|requir|revers|select)ed|controls|default|defer|hidden|loop|multiple|(form)?novalidate|open|readonly|allowfullscreen|inert)$/;
const ABSENT: PlainAttribute = ["", ""];

interface Iter {
  readonly next: OpaFunction<[], Option<Pair<unknown, Iter>>>;
}

export function toXhtml(type: Descriptor, value: unknown): Xhtml {
  const named = decidingName(type);
  const xmlizer = named?.definition.xmlizer;
  if (xmlizer) return callNow(xmlizer(...named.args)(value), "An @xmlizer") as Xhtml;
  if (value instanceof Xhtml) return value;
  const items = itemsOf(named, value);
  if (!items) return xhtmlOfText(toText(type, value));
  return xhtmlFragment(items.map((item) => toXhtml(named?.args[0] ?? anyType, item)));
}

export function attributeOf(name: string, type: Descriptor, value: unknown): PlainAttribute {
  if (typeof value === "boolean" && BOOLEAN_ATTRIBUTE.test(name)) return value ? [name, name] : ABSENT;
  const named = decidingName(type);
  const items = itemsOf(named, value);
  if (!items) return [name, toText(type, value)];
  const itemType = named?.args[0] ?? anyType;
  if ((value as List<unknown>).tl === undefined) return items.length ? attributeOf(name, itemType, items[0]) : ABSENT;
  if (name === "style" && isRecord(items[0])) return [name, cssDeclarations(value as List<never>)];
  return [name, items.map((item) => toText(itemType, item)).join(name === "style" ? ";" : " ")];
}

/** The first name of a type that says how to show it: one with a directive, or a container of the library. */
function decidingName(type: Descriptor | null): NamedDescriptor | undefined {
  for (; type?.kind === "named"; type = expandOnce(type)) {
    const { xmlizer, stringifier } = type.definition;
    if (xmlizer || stringifier || isContainer(type)) return type;
  }
  return undefined;
}

function isContainer({ definition }: NamedDescriptor): boolean {
  return definition.fromLibrary && /^(list|option|iter)$/.test(definition.name);
}

/** What a list, an option or an iterator holds, and nothing for `void`. Other values are not containers. */
function itemsOf(named: NamedDescriptor | undefined, value: unknown): unknown[] | undefined {
  if (!isRecord(value) || (named && !isContainer(named))) return undefined;
  const shape = Object.keys(value).join();
  if (shape === "hd,tl") return arrayOf(value as List<unknown>);
  if (shape === "some") return [value.some];
  if (shape === "next" && typeof value.next === "function") return iterate(value as unknown as Iter);
  return /^(nil|none|)$/.test(shape) ? [] : undefined;
}

function iterate(iter: Iter): unknown[] {
  const items: unknown[] = [];
  for (let step; (step = callNow(iter.next(), "An iterator in XHTML").some); iter = step.f2) items.push(step.f1);
  return items;
}
