// Polymorphic code that reaches the other side has an entry there for each of its types, and picks one when it runs.
import type { Type } from "../model/type.ts";
import type { TypeChoice } from "../slice/type-choices.ts";
import type { Frame } from "./frame.ts";

export const NO_CHOICE: TypeChoice = new Map();

/** `entryFor` makes the entry for one choice of the variables in `types`, and gives the code that stands for it. */
export function pickByType(frame: Frame, types: Type[], entryFor: (choice: TypeChoice) => string): string {
  const { script } = frame;
  const byValue = entryFor(NO_CHOICE);
  if (frame.descriptors.size === 0) return byValue;
  const { variables, choices } = script.program.remote.typeChoices.of(types, script.side);
  const told = variables.filter((variable) => frame.descriptors.has(variable));
  const entries = new Map<string, string>();
  for (const choice of told.length > 0 ? choices : []) {
    const chosen = told.map((variable) => script.descriptors.describeChosen(variable, choice)).join(", ");
    if (!entries.has(chosen)) entries.set(chosen, `[[${chosen}], ${entryFor(choice)}]`);
  }
  if (entries.size === 0) return byValue;
  const given = told.map((variable) => frame.describe(variable).code).join(", ");
  return `(${script.runtime("pickByType")}([${given}], [${[...entries.values()].join(", ")}]) ?? ${byValue})`;
}
