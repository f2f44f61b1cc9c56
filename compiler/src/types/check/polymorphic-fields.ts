// Making and using a polymorphic field, such as a functor's member, whose code may need the type of each use.
import type { Core, Typed } from "../../model/core.ts";
import { field } from "../../model/core-builders.ts";
import { find, type Type } from "../../model/type.ts";
import { instantiateForall } from "../../model/type-instances.ts";
import type { Checker } from "../checker.ts";
import { describableParts } from "../descriptor-needs.ts";

/** `check` gives the value, at a type whose own variables are one level deeper than all that is around it. */
export function polymorphicField(checker: Checker, check: () => Typed): Core {
  const owner = checker.temporary("field");
  checker.level++;
  const { core, type } = checker.needs.inside(owner, check);
  checker.level--;
  checker.needs.declareField(owner, new Set(describableParts(type).filter(({ level }) => level > checker.level)));
  return { kind: "polymorphic", owner, type, value: core };
}

/** A use of a field's value. */
export function openField(checker: Checker, record: Core, name: string, fieldType: Type): Typed {
  const found = find(fieldType);
  if (found.kind !== "forall") return { core: { kind: "field", record, name, type: found }, type: found };
  const type = instantiateForall(found, checker.level);
  checker.needs.demandForField(type);
  return { core: { kind: "instance", value: field(record, name), path: [], type }, type };
}
