// The types at which polymorphic fields are read. Nothing says which field a read gets, so any that fits may be it.
import type { Core, CorePattern } from "../model/core.ts";
import { find, hasFields, type Type } from "../model/type.ts";
import { expand } from "../model/type-instances.ts";

function instancesIn(pattern: CorePattern): Type[] {
  if (pattern.kind === "or") return pattern.alternatives.flatMap(instancesIn);
  if (pattern.kind !== "bind" && pattern.kind !== "record") return [];
  const parts = pattern.kind === "bind" ? [pattern.pattern] : pattern.fields.map(([, part]) => part);
  return [...(pattern.instance ? [pattern.instance] : []), ...parts.flatMap(instancesIn)];
}

/** Those of this node, and not of its children. */
export function instancesAt(core: Core): Type[] {
  if (core.kind === "instance") return [core.type];
  if (core.kind === "field") return core.instance ? [core.instance] : [];
  if (core.kind === "match") return core.cases.flatMap(({ pattern }) => instancesIn(pattern));
  if (core.kind !== "block") return [];
  return core.statements.flatMap((statement) => (statement.kind === "bind" ? instancesIn(statement.pattern) : []));
}

/**
 * What a read at the type `used` gives to each of a field's `needs`. It is `other` when the read cannot be of this
 * field, and `unknown` when its type does not say.
 */
export function argumentsOfRead(field: Type, needs: readonly Type[], used: Type): Type[] | "other" | "unknown" {
  const found = new Map<Type, Type>();
  const seen = new Set<Type>();
  const all = (parts: readonly Type[], given: readonly Type[]): boolean =>
    parts.length === given.length && parts.every((part, index) => fits(part, given[index]));

  function fits(whole: Type, usedAt: Type): boolean {
    const [part, given] = [find(whole), find(usedAt)];
    if (needs.includes(part) && !found.has(part)) found.set(part, given);
    if (needs.includes(part) || seen.has(part) || part.kind === "variable") return true;
    const type = expand(given, (definition) => part.kind === "named" && definition === part.definition);
    if (type.kind === "variable" || type.kind === "forall" || part.kind === "forall") return true;
    if (part.kind === "named")
      return type.kind !== "named" || type.definition !== part.definition || all(part.args, type.args);
    if (part.kind === "function" && type.kind === "function")
      return all([part.result, ...part.parameters], [type.result, ...type.parameters]);
    if (part.kind !== "sum" || type.kind !== "sum") return part.kind === type.kind;
    seen.add(part);
    const rows = type.cases.map((row) => find(row));
    return part.cases.every((row) => {
      const { fields, open, key } = find(row);
      const same = rows.find((other) => (open || other.open ? hasFields(other, fields.keys()) : other.key === key));
      return !same || [...fields].every(([name, inner]) => fits(inner, same.fields.get(name)!));
    });
  }

  if (!fits(field, used)) return "other";
  return found.size === needs.length ? needs.map((needed) => found.get(needed)!) : "unknown";
}
