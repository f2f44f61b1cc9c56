// Turns the value of an insert into markup or into an attribute.
import { anyType, caseOf, expand, expandOnce, type Descriptor, type NamedDescriptor } from "../descriptors.ts";
import { andThen, callNow, finish, mapInTurn, type Waiting } from "../fibers.ts";
import { drainIter, type Iter } from "../iter.ts";
import { showAsText } from "../to-text.ts";
import { arrayOf, endsAsList, isRecord, isVoidValue, type List } from "../values.ts";
import { cssDeclarations } from "./css.ts";
import { Xhtml, xhtmlFragment, xhtmlOfText, type PlainAttribute } from "./nodes.ts";

const BOOLEAN_ATTRIBUTE =
  /^(async|auto(focus|play)|(check|disabl|mut|requir|revers|select)ed|controls|default|defer|hidden|loop|multiple|(form)?novalidate|open|readonly|allowfullscreen|inert)$/;
const ABSENT: PlainAttribute = ["", ""];

export function toXhtml(type: Descriptor, value: unknown): Xhtml {
  return callNow(showAsXhtml(type, value), "An insert");
}

export function* toXhtmlWaiting(type: Descriptor, value: unknown): Waiting<Xhtml> {
  return yield* finish(showAsXhtml(type, value));
}

export function attributeOf(name: string, type: Descriptor, value: unknown): PlainAttribute {
  return callNow(attributeFrom(name, type, value), "An attribute");
}

export function* attributeOfWaiting(name: string, type: Descriptor, value: unknown): Waiting<PlainAttribute> {
  return yield* finish(attributeFrom(name, type, value));
}

export function showAsXhtml(type: Descriptor, value: unknown): Xhtml | Waiting<Xhtml> {
  return converterOf(type)(value);
}

/** The type is looked into once, however many items of a container have it. */
function converterOf(type: Descriptor): (value: unknown) => Xhtml | Waiting<Xhtml> {
  const named = decidingName(type);
  const xmlizer = named?.definition.xmlizer;
  if (xmlizer) return (value) => xmlizer(...named.args)(value) as Xhtml | Waiting<Xhtml>;
  return (value) => {
    if (value instanceof Xhtml) return value;
    const contents = itemsOf(named, value);
    if (!contents) return andThen(showAsText(type, value), xhtmlOfText);
    const convertItem = converterOf(itemTypeOf(type, named, value));
    return andThen(contents, (items) => andThen(mapInTurn(items, convertItem), xhtmlFragment));
  };
}

function attributeFrom(name: string, type: Descriptor, value: unknown): PlainAttribute | Waiting<PlainAttribute> {
  if (typeof value === "boolean" && BOOLEAN_ATTRIBUTE.test(name)) return value ? [name, name] : ABSENT;
  const named = decidingName(type);
  const contents = itemsOf(named, value);
  if (!contents) return andThen(showAsText(type, value), (text): PlainAttribute => [name, text]);
  const itemType = itemTypeOf(type, named, value);
  return andThen(contents, (items) => {
    if ((value as List<unknown>).tl === undefined)
      return items.length ? attributeFrom(name, itemType, items[0]) : ABSENT;
    if (name === "style" && isRecord(items[0])) return [name, cssDeclarations(value as List<never>)];
    const texts = mapInTurn(items, (item) => showAsText(itemType, item));
    return andThen(texts, (shown): PlainAttribute => [name, shown.join(name === "style" ? ";" : " ")]);
  });
}

/** `{some: 2.}` is an option even where nothing gave it that name. */
function itemTypeOf(type: Descriptor, named: NamedDescriptor | undefined, value: unknown): Descriptor {
  const view = named ? undefined : expand(type);
  const fields = view?.kind === "sum" ? caseOf(view, value as object)?.fields : undefined;
  return named?.args[0] ?? fields?.some ?? fields?.hd ?? anyType;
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
function itemsOf(named: NamedDescriptor | undefined, value: unknown): unknown[] | Waiting<unknown[]> | undefined {
  if (!isRecord(value) || (named && !isContainer(named))) return undefined;
  const shape = Object.keys(value).join();
  if (shape === "hd,tl") return named || endsAsList(value) ? arrayOf(value as List<unknown>) : undefined;
  if (shape === "some") return [value.some];
  if (shape === "next" && typeof value.next === "function") return drainIter(value as unknown as Iter<unknown>);
  if (shape !== "nil" && shape !== "none") return shape === "" ? [] : undefined;
  return named || isVoidValue(value[shape]) ? [] : undefined;
}
