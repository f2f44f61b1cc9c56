import { malformedDirective } from "../../diagnostics/messages/directives.ts";
import { unknownDirective } from "../../diagnostics/messages/names.ts";
import { assertionFailed, FAIL_REACHED, TODO_REACHED } from "../../diagnostics/messages/run-time.ts";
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
import { inferTranslated } from "./translations.ts";

interface Rule {
  argumentCounts: number[];
  infer(checker: Checker, directive: Directive, expected: Type): Typed | null;
}

function failing(checker: Checker, directive: Directive, message: string): Typed {
  const text = directive.args.length > 0 ? checker.check(directive.args[0], STRING, NO_REASON) : constant(message);
  return { core: primitive("fail", [text], directive), type: checker.fresh() };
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

const UNCHANGED: Rule = { argumentCounts: [1], infer: (checker, { args }) => checker.infer(args[0]) };
const MISPLACED: Rule = { argumentCounts: [], infer: () => null };

const RULES: Record<string, Rule> = {
  fail: {
    argumentCounts: [0, 1],
    infer: (checker, directive) => failing(checker, directive, FAIL_REACHED),
  },
  todo: {
    argumentCounts: [0, 1],
    infer(checker, directive) {
      checker.report(directive, messages.todo());
      return failing(checker, directive, TODO_REACHED);
    },
  },
  assert: {
    argumentCounts: [1],
    infer(checker, directive) {
      const [condition] = directive.args;
      const message = constant(assertionFailed(checker.file.source.text.slice(condition.start, condition.end)));
      const test = checker.check(condition, checker.libraryType("bool"), { kind: "condition" });
      return { core: branch(test, VOID, primitive("fail", [message], directive)), type: checker.libraryType("void") };
    },
  },
  opensums: {
    argumentCounts: [1],
    infer(checker, { args }) {
      const { core, type } = checker.infer(args[0]);
      const view = checker.view(type);
      const isClosed = view.kind === "sum" && !view.open;
      return { core, type: isClosed ? openSum([...view.cases], checker.level) : type };
    },
  },
  unsafe_cast: {
    argumentCounts: [1],
    infer: (checker, { args }) => ({ core: checker.infer(args[0]).core, type: checker.fresh() }),
  },
  typeof: {
    argumentCounts: [1],
    infer: (checker, { args }) => described(checker, checker.infer(args[0]).type),
  },
  typeval: {
    argumentCounts: [0],
    infer: (checker, { type }) => (type ? described(checker, checker.annotation(type)) : null),
  },
  sliced_expr: { argumentCounts: [1], infer: inferSliced },
  toplevel: MISPLACED,
  atomic: {
    argumentCounts: [1],
    infer(checker, { args }) {
      const { core, type } = checker.infer(args[0]);
      return {
        core: core.kind === "lambda" ? core : { kind: "block", statements: [], result: core, isAtomic: true },
        type,
      };
    },
  },
  public_env: UNCHANGED,
  // This only guided the original compiler.
  nonexpansive: UNCHANGED,
  i18n: { argumentCounts: [1], infer: inferTranslated },
  intl: { argumentCounts: [1], infer: inferTranslated },
  // The parser turns these into calls when they are written as they should be.
  catch: MISPLACED,
  callcc: MISPLACED,
  spawn: MISPLACED,
  wait: MISPLACED,
  openrecord: MISPLACED,
  xml: UNCHANGED,
  ...Object.fromEntries(
    [...STATIC_DIRECTIVES.keys()].map((name) => [name, { argumentCounts: [1], infer: inferStaticDirective }]),
  ),
};

export function checkDirective(checker: Checker, directive: Directive, expected: Type, reason: Reason): Core {
  const name = directive.name.text;
  if (!Object.hasOwn(RULES, name)) {
    checker.report(directive, unknownDirective(name, directive, closestName(name, Object.keys(RULES))));
    checker.giveUpOn(expected);
    return MISTAKE;
  }
  const { argumentCounts, infer } = RULES[name];
  const typed = argumentCounts.includes(directive.args.length) ? infer(checker, directive, expected) : null;
  if (!typed) checker.report(directive, malformedDirective(name, STATIC_DIRECTIVES.has(name)));
  const { core, type } = typed ?? FAILED;
  return checker.convert(directive, expected, { core, type }, reason);
}
