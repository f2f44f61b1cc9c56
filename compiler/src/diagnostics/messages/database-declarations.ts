import type { Name } from "../../model/ast.ts";
import type { SourceFile, Span } from "../../source/source-file.ts";
import type { Message } from "../diagnostic.ts";

export interface DeclarationSite {
  file: { source: SourceFile };
  span: Span;
}

export function pointAt({ file, span }: DeclarationSite, message: string): Message["related"] {
  return [{ file: file.source, span, message }];
}

export function conflictingDeclarations(path: string, first: string, second: string, other: DeclarationSite): Message {
  return {
    code: "conflicting-paths",
    message: `${path} is declared here as ${second}, but it is already declared as ${first}.`,
    related: pointAt(other, `${path} is first declared here.`),
  };
}

export function nestedPaths(outer: string, inner: string, other: DeclarationSite): Message {
  return {
    code: "conflicting-paths",
    message: `${inner} cannot have a type of its own, since it is inside ${outer}, which has one.`,
    hints: [`Add the field to the type of ${outer}. To give it a default, leave the type out: ${inner} = …`],
    related: pointAt(other, `${outer} is declared here.`),
  };
}

export function declaredAboveOthers(path: string, other: DeclarationSite): Message {
  return {
    code: "conflicting-paths",
    message: `${path} cannot have a type of its own, since paths are declared inside it.`,
    related: pointAt(other, `A path inside ${path} is declared here.`),
  };
}

export function conflictingDefaults(path: string, other: DeclarationSite): Message {
  return {
    code: "conflicting-paths",
    message: `${path} already has another default value.`,
    related: pointAt(other, "Its first default is here."),
  };
}

const WHY_NOT_STORED = {
  function: "is a function",
  external: "only exists while a program runs",
  unknown: "is not fully known",
};

export function cannotBeStored(path: string, type: string, why: keyof typeof WHY_NOT_STORED): Message {
  return {
    code: "unstorable-type",
    message: `${path} cannot be stored in the database, since ${type} ${WHY_NOT_STORED[why]}.`,
    hints: [
      why === "unknown"
        ? "Write the type in full, as in list(string)."
        : "The database holds numbers, strings, records, sums, lists and maps.",
    ],
  };
}

export function mapWithOwnOrder(path: string): Message {
  return {
    code: "unstorable-type",
    message: `${path} cannot be stored in the database, since it has a map with an order of its own.`,
    hints: ["Use map, stringmap or intmap."],
  };
}

function invalid(message: string, ...hints: string[]): Message {
  return { code: "invalid-path-declaration", message, hints };
}

export function setOfNonRecords(path: string, type: string): Message {
  return invalid(
    `${path} is a set of ${type}, but a set holds records, and its key names some of their fields.`,
    "For example: {int id, string title} /books[{id}]. To look other values up by key, use stringmap or intmap.",
  );
}

export function typeBelowBrackets(): Message {
  return invalid(
    "A type can only be given to a path that ends with a name, or with the key of a set.",
    "For a map, write stringmap(int) /scores. For a set, write book /books[{id}].",
  );
}

export function pathTooLong(limit: number): Message {
  return invalid(`This path is too long: the limit is ${limit} characters.`);
}

export function defaultOfSet(path: string): Message {
  return invalid(`The set ${path} starts empty, and has no default.`, `Its elements can have one: ${path}[_] = …`);
}

export function defaultOfGroup(path: string): Message {
  return invalid(`${path} only groups other paths. Each of them has its own default.`);
}

export function missingEach(path: string, field: Name): Message {
  const slash = { start: field.start - 1, end: field.start - 1 };
  return {
    ...invalid(`${path} holds many elements, so the field of each is written ${path}[_]/${field.text}.`),
    fixes: [{ title: "Insert [_]", edits: [{ span: slash, text: "[_]" }] }],
  };
}

export function notACollection(path: string): Message {
  return invalid(`[_] stands for each element of a set, a map or a list, but ${path} is none of these.`);
}

export function setOf(type: string, keyFields: string[]): string {
  return `a set of ${type} with the key {${keyFields.join(", ")}}`;
}
