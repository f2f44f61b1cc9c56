import { unknownDirective } from "../../diagnostics/messages/names.ts";
import * as messages from "../../diagnostics/messages/types.ts";
import { closestName } from "../../diagnostics/suggest.ts";
import type { Directive } from "../../model/ast.ts";
import type { Core, Typed } from "../../model/core.ts";
import { branch, constant, MISTAKE, primitive, VOID } from "../../model/core-builders.ts";
import { NO_REASON, type Reason } from "../../model/reason.ts";
import { openSum, STRING, type Type } from "../../model/type.ts";
import { STATIC_DIRECTIVES } from "../../resolve/modifiers.ts";
import type { Checker } from "../checker.ts";
import { FAILED } from "./expression.ts";
import { inferStaticDirective } from "./static-files.ts";
import { OPEN_RECORD_USAGE } from "./updates.ts";

interface Rule {
  /** How it is written. */
  usage: string;
  argumentCounts: number[];
  infer(checker: Checker, directive: Directive, expected: Type): Typed | null;
}

function failing(checker: Checker, directive: Directive, message: string): Typed {
  const text = directive.args.length > 0 ? checker.check(directive.args[0], STRING, NO_REASON) : constant(message);
  return { core: primitive("fail", [text], directive), type: checker.fresh() };
}

function unchanged(usage: string): Rule {
  return { usage, argumentCounts: [1], infer: (checker, { args }) => checker.infer(args[0]) };
}

function misplaced(usage: string): Rule {
  return { usage, argumentCounts: [], infer: () => null };
}

function described(checker: Checker, type: Type): Typed {
  return { core: checker.descriptor(type), type: checker.libraryType("OpaType.ty") };
}

function inferSliced(checker: Checker, { args: [sides] }: Directive): Typed | null {
  const fields = sides.kind === "record" && sides.fields.length === 2 ? sides.fields : [];
  const [client, server] = ["client", "server"].map((side) => fields.find(({ name }) => name.text === side)?.value);
  if (!client || !server) return null;
  const { core, type } = checker.infer(client);
  return {
    core: { kind: "sliced", client: core, server: checker.check(server, type, { kind: "branch", other: client }) },
    type,
  };
}

const RULES: Record<string, Rule> = {
  fail: {
    usage: '@fail or @fail("why")',
    argumentCounts: [0, 1],
    infer: (checker, directive) => failing(checker, directive, "@fail was reached."),
  },
  todo: {
    usage: "@todo",
    argumentCounts: [0, 1],
    infer(checker, directive) {
      checker.report(directive, messages.todo());
      return failing(checker, directive, "This part of the program is still @todo.");
    },
  },
  assert: {
    usage: "@assert(condition)",
    argumentCounts: [1],
    infer(checker, directive) {
      const [condition] = directive.args;
      const message = constant(`Assertion failed: ${checker.file.source.text.slice(condition.start, condition.end)}`);
      const test = checker.check(condition, checker.libraryType("bool"), { kind: "condition" });
      return { core: branch(test, VOID, primitive("fail", [message], directive)), type: checker.libraryType("void") };
    },
  },
  opensums: {
    usage: "@opensums(value)",
    argumentCounts: [1],
    infer(checker, { args }) {
      const { core, type } = checker.infer(args[0]);
      const view = checker.view(type);
      const isClosed = view.kind === "sum" && !view.open;
      return { core, type: isClosed ? openSum([...view.cases], checker.level) : type };
    },
  },
  unsafe_cast: {
    usage: "@unsafe_cast(value)",
    argumentCounts: [1],
    infer: (checker, { args }) => ({ core: checker.infer(args[0]).core, type: checker.fresh() }),
  },
  typeof: {
    usage: "@typeof(value)",
    argumentCounts: [1],
    infer: (checker, { args }) => described(checker, checker.infer(args[0]).type),
  },
  typeval: {
    usage: "@typeval(type)",
    argumentCounts: [0],
    infer: (checker, { type }) => (type ? described(checker, checker.annotation(type)) : null),
  },
  sliced_expr: { usage: "@sliced_expr({client: …, server: …})", argumentCounts: [1], infer: inferSliced },
  toplevel: misplaced("@toplevel.name"),
  public_env: unchanged("@public_env(function)"),
  // These guide the original compiler. Here code is only interrupted where it waits, and there are no translations.
  atomic: unchanged("@atomic(value)"),
  nonexpansive: unchanged("@nonexpansive(value)"),
  i18n: unchanged('@i18n("text")'),
  // The parser turns these into calls when they are written as they should be.
  catch: misplaced("@catch(handler, value)"),
  callcc: misplaced("@callcc(function)"),
  spawn: misplaced("@spawn(value)"),
  wait: misplaced("@wait(future)"),
  openrecord: misplaced(OPEN_RECORD_USAGE),
  xml: unchanged("@xml(<tag/>)"),
  ...Object.fromEntries(
    [...STATIC_DIRECTIVES.keys()].map((name) => [
      name,
      { usage: `@${name}("path")`, argumentCounts: [1], infer: inferStaticDirective },
    ]),
  ),
};

export function checkDirective(checker: Checker, directive: Directive, expected: Type, reason: Reason): Core {
  const name = directive.name.text;
  if (!Object.hasOwn(RULES, name)) {
    checker.report(directive, unknownDirective(name, directive, closestName(name, Object.keys(RULES))));
    checker.giveUpOn(expected);
    return MISTAKE;
  }
  const { usage, argumentCounts, infer } = RULES[name];
  const typed = argumentCounts.includes(directive.args.length) ? infer(checker, directive, expected) : null;
  if (!typed) checker.report(directive, messages.malformedDirective(name, usage));
  const { core, type } = typed ?? FAILED;
  checker.expect(directive, expected, type, reason);
  return core;
}
