import type { Message } from "../diagnostic.ts";
import { pointAt, type DeclarationSite } from "./database-declarations.ts";

/** Follows "This has type …, but". */
type Sentence = (expected: string) => string;

export function holds(path: string): Sentence {
  return (expected) => `${path} holds ${expected}`;
}

export function itemIs(path: string): Sentence {
  return (expected) => `each item of ${path} is ${expected}`;
}

export function takesItems(path: string): Sentence {
  return (expected) => `this update takes several items of ${path} at once, as ${expected}`;
}

function invalid(message: string, ...hints: string[]): Message {
  return { code: "invalid-update", message, hints };
}

export function notANumber(path: string, type: string, isList: boolean): Message {
  const hint = isList ? "To add an item to a list, write <+ item." : "To replace its value, write <- value.";
  return invalid(`++, --, += and -= work on an int or a float, but ${path} holds ${type}.`, hint);
}

export function notAList(path: string, type: string): Message {
  return invalid(`This update works on a list, but ${path} holds ${type}.`);
}

export function needsKey(path: string, keyFields: string[]): Message {
  const key = keyFields.length > 0 ? `{${keyFields.map((name) => `${name}: …`).join(", ")}}` : "key";
  return invalid(
    `${path} holds many elements, so this update needs a key or a query.`,
    `For one element, write ${path}[${key}].`,
  );
}

export function needsMember(path: string): Message {
  return invalid(`${path} only groups other paths. Name the one to update.`);
}

export function writeToProjection(): Message {
  return invalid(
    "A choice of fields, .{…}, can only be read.",
    "To write some fields, name them after the arrow: <- {price: 3}",
  );
}

export function cannotReferTo(): Message {
  return invalid("@ cannot refer to a choice of fields, or to a part of each result of a query.");
}

export function freshKeyNeedsIntMap(): Message {
  return invalid("[?] writes a whole value under a new key, so it needs one map with int keys, and <- value.");
}

export function unmatchedItem(list = "this list"): Message {
  return invalid(
    `In an update, [_] is the item that the query found, but the query does not look at the items of ${list}.`,
    'For example: /shop/books[tags[_] == "old"] <- {tags[_]: "new"}',
  );
}

export function tooDeepInItem(): Message {
  return invalid(
    "After [_], an update can only name the fields of a record.",
    "Write the whole item, or the whole field.",
  );
}

export function keyChangedInPart(path: string, field: string): Message {
  return invalid(`${field} is part of the key of ${path}, so it can only be given a whole new value.`);
}

export function partialWriteOfFull(path: string, site: DeclarationSite): Message {
  return {
    code: "partial-write",
    severity: "warning",
    message: `${path} is declared full, but this writes only a part of it.`,
    hints: ["If nothing is stored there yet, the other fields get their default values."],
    related: pointAt(site, "It is declared full here."),
  };
}
