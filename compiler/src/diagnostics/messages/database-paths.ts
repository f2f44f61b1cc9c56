import type { Name } from "../../model/ast.ts";
import type { Span } from "../../source/source-file.ts";
import type { Message } from "../diagnostic.ts";
import { didYouMean, type Suggestion } from "../suggest.ts";
import { pointAt, type DeclarationSite } from "./database-declarations.ts";

/** Follows "This has type …, but". */
type Sentence = (expected: string) => string;

const MAX_LISTED = 12;

function listed(names: string[]): string {
  return names.slice(0, MAX_LISTED).join(", ") + (names.length > MAX_LISTED ? ", …" : "");
}

export function unknownPath(parent: string, name: Name, known: string[], suggestion?: Suggestion): Message {
  const hint =
    known.length > 0
      ? `The paths ${parent ? `in ${parent}` : "of this program"} are ${listed(known.map((each) => `/${each}`))}.`
      : "A path is declared with its type, as in: database shop { int /stock }";
  return {
    code: "unknown-path",
    message: `The database has no path ${parent}/${name.text}.`,
    hints: [hint],
    ...didYouMean(name, suggestion),
  };
}

export function unknownField(
  path: string,
  type: string,
  name: Name,
  known: string[],
  suggestion?: Suggestion,
): Message {
  return {
    code: "unknown-path",
    message: `${path} holds ${type}, which has no field ${name.text}.`,
    hints: known.length > 0 ? [`Its fields are ${listed(known)}.`] : [],
    ...didYouMean(name, suggestion),
  };
}

export const declaredHere = (path: string): string => `${path} is declared here.`;
export const keyOf = (path: string): string => `the key of ${path}`;
export const directionIs: Sentence = (expected) => `the direction of an order is ${expected}`;

export function keyIs(path: string): Sentence {
  return (expected) => `${keyOf(path)} is ${expected}`;
}

export function comparedWith(subject: string): Sentence {
  return (expected) => `it is compared with ${subject}, which is ${expected}`;
}

export function lookedUpIn(subject: string): Sentence {
  return (expected) => `${subject} can only be looked up in ${expected}`;
}

export function countIs(option: string): Sentence {
  return (expected) => `a query's ${option} is a number of elements, of type ${expected}`;
}

function invalidPath(message: string, ...hints: string[]): Message {
  return { code: "invalid-path", message, hints };
}

export function notAMap(path: string, type: string): Message {
  return invalidPath(`${path} holds ${type}. Only a map or a set takes a key in brackets.`);
}

export function notAList(path: string, type: string): Message {
  return invalidPath(`[_] stands for an item of a list, but ${path} holds ${type}.`);
}

export function groupHasNoKeys(path: string): Message {
  return invalidPath(`${path} only groups other paths, so it takes a name, not brackets.`);
}

export function misplacedFreshKey(): Message {
  return invalidPath("[?] makes a new key, so it can only end a path that is written to: /notes[?] <- note");
}

export function stepAfterProjection(): Message {
  return invalidPath("A choice of fields, .{…}, must be the last part of a path.");
}

export function emptyProjection(): Message {
  return invalidPath("This .{} chooses no field.", "Name the fields to read, as in .{title, price}.");
}

export function projectionThroughList(): Message {
  return invalidPath("A choice of fields cannot go through [_].", "Choose the whole list instead.");
}

export function projectedTwice(other: Span): Message {
  return {
    ...invalidPath("This field is chosen twice, and the result can only have it once."),
    related: [{ span: other, message: "It is also chosen here." }],
  };
}

export function defaultNotReady(path: string, site: DeclarationSite): Message {
  return {
    ...invalidPath(`${path} is used here to compute a default value, before its own default is known.`),
    related: pointAt(site, `The default of ${path} is here.`),
  };
}

function invalidQuery(message: string, ...hints: string[]): Message {
  return { code: "invalid-query", message, hints };
}

export function queryBelowCollection(path: string, isMap: boolean): Message {
  return invalidQuery(
    `Only a path that is declared as a set or a map can be queried, and ${path} is ${isMap ? "inside another value" : "neither"}.`,
    isMap
      ? "Read the map and use Map.filter, or declare a set with a compound key."
      : "A set is declared with its key: book /books[{id}]",
  );
}

export function listInList(): Message {
  return invalidQuery("A query cannot look at the items of a list that is itself an item of a list.");
}

export function notComparable(path: string, type: string, hasMap: boolean): Message {
  return hasMap
    ? invalidQuery(
        `${path} holds ${type}, and the database cannot compare maps.`,
        'Compare one entry, as in scores["kim"] > 3.',
      )
    : invalidQuery(
        `${path} holds ${type}, and the database cannot put lists in order.`,
        "To compare a list's items, write [_] after it.",
      );
}
