// Steps about what the compiler inferred.
import type { BindingSummary, Side } from "../../../../../compiler/src/api.ts";
import type { StepOf } from "../format/lesson.ts";
import { Mismatch } from "./failure.ts";

const places: Record<Side, string> = {
  client: "in the browser only",
  server: "on the server only",
  both: "on both sides",
};

/** Spacing and the names of type variables make no difference. */
function canonical(type: string): string {
  const variables = [...new Set(type.match(/'\w+/g))];
  const numbered = type.replace(/'\w+/g, (name) => `'${variables.indexOf(name)}`);
  return numbered.match(/\w+|\S/g)?.join(" ") ?? "";
}

export function judgeBinding({ kind, name, expected }: StepOf<"type" | "side">, bindings: BindingSummary[]): void {
  const binding = bindings.findLast((candidate) => candidate.name === name);
  const wanted =
    kind === "type"
      ? { says: `${name} has the type`, code: expected }
      : { says: `${name} is ${places[expected as Side]}` };
  if (!binding) throw new Mismatch(wanted, { says: `Nothing is called ${name}` });
  const inFull = binding.constraints ? `${binding.type} ${binding.constraints}` : binding.type;
  if (kind === "type" && ![binding.type, inFull].map(canonical).includes(canonical(expected))) {
    throw new Mismatch(wanted, { says: "Its type is", code: inFull });
  }
  if (kind === "side" && binding.side !== expected) {
    throw new Mismatch(wanted, { says: binding.side ? `It is ${places[binding.side]}` : "It has no side of its own" });
  }
}
