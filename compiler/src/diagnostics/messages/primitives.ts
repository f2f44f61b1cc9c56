import type { Arity } from "../../model/library.ts";
import type { Message } from "../diagnostic.ts";
import { counted } from "./words.ts";

function expected({ least, most }: Arity): string {
  if (most === Infinity) return `at least ${counted(least, "argument")}`;
  return `${least === most ? "" : `${least} to `}${counted(most, "argument")}`;
}

export function primitiveArity(name: string, arity: Arity | null, given: number): Message {
  const message = arity
    ? `The primitive ${name} takes ${expected(arity)}, but is given ${given}.`
    : `The runtime's ${name} is not declared as a function, so it cannot be a primitive.`;
  return { code: "bypass", message };
}
