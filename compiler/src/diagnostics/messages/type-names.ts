import type { Name } from "../../model/ast.ts";
import { SERVER_MARKS } from "../../model/symbols.ts";
import type { TypeDefinition } from "../../model/type.ts";
import type { Message } from "../diagnostic.ts";
import { didYouMean } from "../suggest.ts";
import { counted } from "./words.ts";

export function unknownType(name: Name, suggestion: string | undefined): Message {
  if (SERVER_MARKS.includes(name.text))
    return {
      code: "unknown-type",
      message: `${name.text} marks a declaration, and cannot mark a field or a parameter.`,
      hints: [`Give the value a name, and mark that: ${name.text} value = …`],
    };
  return { code: "unknown-type", message: `There is no type called ${name.text}.`, ...didYouMean(name, suggestion) };
}

export function privateType({ name, packageName, file, span }: TypeDefinition): Message {
  return {
    code: "private-name",
    message: `The type ${name} is private to the package ${packageName}, so it cannot be used here.`,
    related: [{ file, span, message: `${name} is declared private here.` }],
  };
}

export function typeDefinedTwice({ name, file, span }: TypeDefinition): Message {
  return {
    code: "defined-twice",
    message: `The type ${name} is already defined.`,
    related: [{ file, span, message: "The first definition is here." }],
  };
}

export function circularType(name: string): Message {
  return {
    code: "malformed-type",
    message: `The type ${name} is defined as itself.`,
    hints: ["A type can only contain itself inside a record, as in {int hd, numbers tl}."],
  };
}

export function wrongTypeArgumentCount(name: string, wanted: number, given: number): Message {
  return { code: "malformed-type", message: `The type ${name} takes ${counted(wanted, "argument")}, not ${given}.` };
}

export function unknownPartInDeclaration(type: string, written: string): Message {
  const hints = written.startsWith("'") ? [`Make it a parameter: type ${type}(${written}) = …`] : [];
  return { code: "malformed-type", message: `The definition of ${type} cannot leave ${written} open.`, hints };
}

export function caseIsNoRecord(type: string): Message {
  return {
    code: "malformed-type",
    message: `Each case of a sum must be a record, and ${type} is not.`,
    hints: [`Put it in one: {${type} value}.`],
  };
}

export function repeatedCase(written: string): Message {
  return { code: "malformed-type", message: `This sum already has a case with the fields of ${written}.` };
}

export function repeatedField(name: string): Message {
  return { code: "repeated-field", message: `The field ${name} is given twice.` };
}
