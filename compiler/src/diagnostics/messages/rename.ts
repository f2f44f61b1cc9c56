// Why a rename is refused.
import type { Diagnostic } from "../../model/diagnostic.ts";

export const NO_NAME = "There is no name here to rename.";
export const FIELD = "A field cannot be renamed safely: any record may have one of that name.";
export const DATABASE_PATH = "A database path cannot be renamed safely: its data is stored under its name.";
export const MALFORMED_NAME = "A name is made of letters, digits and _, and does not start with a digit.";

export function inLibrary(name: string): string {
  return `${name} belongs to the library, so it cannot be renamed.`;
}

export function inPlugin(name: string): string {
  return `${name} is declared in a JavaScript plugin, so it cannot be renamed from here.`;
}

export function keyword(name: string): string {
  return `${name} is a keyword, so it cannot be a name.`;
}

export function inLeftOutCode(name: string, path: string): string {
  return `${name} is also in a part of ${path} that #<Ifstatic> leaves out, where it cannot be renamed safely.`;
}

export function nameInUse(name: string): string {
  return `${name} is already in use there, so the program would change its meaning.`;
}

export function wouldBreak({ path, range, message }: Diagnostic): string {
  return `This rename would break ${path}, line ${range.start.line}: ${message}`;
}
