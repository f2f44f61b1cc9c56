import type { Message } from "../diagnostic.ts";

const USAGES: Record<string, string> = {
  fail: '@fail or @fail("why")',
  todo: "@todo",
  assert: "@assert(condition)",
  opensums: "@opensums(value)",
  unsafe_cast: "@unsafe_cast(value)",
  typeof: "@typeof(value)",
  typeval: "@typeval(type)",
  sliced_expr: "@sliced_expr({client: …, server: …})",
  toplevel: "@toplevel.name",
  public_env: "@public_env(function)",
  atomic: "@atomic(value)",
  nonexpansive: "@nonexpansive(value)",
  i18n: '@i18n("text")',
  catch: "@catch(handler, value)",
  callcc: "@callcc(function)",
  spawn: "@spawn(value)",
  wait: "@wait(future)",
  xml: "@xml(<tag/>)",
  openrecord: "{@openrecord(record) with field: value}, on a record whose type is known",
};

export function malformedDirective(name: string, takesPath = false): Message {
  const usage = takesPath ? `@${name}("path")` : (USAGES[name] ?? `@${name}(…)`);
  return { code: "malformed-directive", message: `@${name} is written like this: ${usage}` };
}
