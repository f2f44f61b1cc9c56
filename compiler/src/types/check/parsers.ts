// A parser becomes a function of (may stop early, input, offset) that gives `{no_match}` or `{parsed, until}`.
import type { ParserAlternative, ParserAtom, ParserExpression, ParserItem } from "../../model/ast.ts";
import type { Core, OperatorName, Typed } from "../../model/core.ts";
import {
  ANY,
  bind,
  block,
  branch,
  call,
  constant,
  field,
  lambda,
  NOWHERE,
  primitive,
  record,
  VOID,
} from "../../model/core-builders.ts";
import { NO_REASON, type Reason } from "../../model/reason.ts";
import type { ValueSymbol } from "../../model/symbols.ts";
import { closedRow, closedSum, INT, STRING, type Type } from "../../model/type.ts";
import type { Checker } from "../checker.ts";

/** Builds the code that tries something at an offset. `failure` must be small, as it is repeated. */
type Attempt = (at: Core, success: (value: Core, next: Core) => Core, failure: Core) => Core;

interface Step {
  attempt: Attempt;
  type: Type;
}

const NO_MATCH = record({ no_match: VOID });
const RESULT = closedSum([
  closedRow(new Map([["no_match", INT]])),
  closedRow(
    new Map([
      ["parsed", INT],
      ["until", INT],
    ]),
  ),
]);

function matched(parsed: Core, until: Core): Core {
  return record({ parsed, until });
}

function compare(left: Core, operator: OperatorName, right: Core | number): Core {
  return {
    kind: "operator",
    operator,
    args: [left, typeof right === "number" ? constant(right) : right],
    operandType: INT,
    span: NOWHERE,
  };
}

class ParserBuilder {
  private readonly checker: Checker;
  private readonly input: Core;

  constructor(checker: Checker, input: ValueSymbol) {
    this.checker = checker;
    this.input = checker.reference(input);
  }

  /** `mayStop` is null inside another parser, where it is always true. */
  alternatives({ alternatives }: ParserExpression, type: Type): (at: Core, mayStop: Core | null) => Core {
    const builders = alternatives.map((alternative, index) =>
      this.alternative(
        alternative,
        type,
        index === 0 ? NO_REASON : { kind: "branch", other: alternatives[0].action ?? alternatives[0] },
      ),
    );
    return (at, mayStop) => {
      const [last = NO_MATCH, ...earlier] = builders.map((build) => build(at, mayStop)).reverse();
      return earlier.reduce((otherwise, first) => this.onResult(first, (result) => result, otherwise), last);
    };
  }

  private named(name: string, value: Core, body: (value: Core) => Core): Core {
    const symbol = this.checker.temporary(name);
    return block([bind(symbol, value)], body(this.checker.reference(symbol)));
  }

  private onResult(value: Core, success: (result: Core) => Core, failure: Core): Core {
    return this.named("result", value, (subject) => ({
      kind: "match",
      subject,
      cases: [
        {
          pattern: {
            kind: "record",
            fields: [
              ["parsed", ANY],
              ["until", ANY],
            ],
            open: false,
            type: RESULT,
          },
          body: success(subject),
        },
        { pattern: ANY, body: failure },
      ],
    }));
  }

  private fromResult(result: (at: Core) => Core): Attempt {
    return (at, success, failure) =>
      this.onResult(result(at), (found) => success(field(found, "parsed"), field(found, "until")), failure);
  }

  private textBetween(start: Core, end: Core): Core {
    return primitive("textOf", [primitive("sliceInput", [this.input, start, end], NOWHERE)], NOWHERE);
  }

  private alternative(
    alternative: ParserAlternative,
    type: Type,
    reason: Reason,
  ): (at: Core, mayStop: Core | null) => Core {
    const { checker } = this;
    const steps = alternative.items.map((item) => {
      const { attempt, type } = this.item(item);
      const symbol = item.name && checker.input.resolution.symbols.get(item.name);
      if (symbol) checker.types.set(symbol, type);
      return { attempt, symbol };
    });
    const action = alternative.action && checker.check(alternative.action, type, reason);
    if (!action) checker.expect(alternative, type, checker.libraryType("text"), reason);

    return (start, mayStop) => {
      const from = (index: number, at: Core): Core => {
        if (index < steps.length) {
          const { attempt, symbol } = steps[index];
          return attempt(
            at,
            (value, next) => block(symbol ? [bind(symbol, value)] : [], from(index + 1, next)),
            NO_MATCH,
          );
        }
        const result = matched(action ?? this.textBetween(start, at), at);
        const isAtEnd = compare(primitive("codePointAt", [this.input, at], NOWHERE), "<", 0);
        return mayStop ? branch(branch(mayStop, constant(true), isAtEnd), result, NO_MATCH) : result;
      };
      return from(0, start);
    };
  }

  private item({ atom, prefix, suffix, name }: ParserItem): Step {
    let step = this.atom(atom);
    if (suffix) step = suffix === "?" ? this.optional(step) : this.repeated(step, suffix === "+", name !== undefined);
    const { attempt, type } = step;
    if (prefix === "&")
      return { type, attempt: (at, success, failure) => attempt(at, (value) => success(value, at), failure) };
    if (prefix !== "!") return step;
    return {
      type: this.checker.libraryType("void"),
      attempt: (at, success, failure) =>
        branch(
          attempt(at, () => constant(true), constant(false)),
          failure,
          success(VOID, at),
        ),
    };
  }

  private optional({ attempt, type }: Step): Step {
    const result = (at: Core): Core =>
      attempt(at, (some, next) => matched(record({ some }), next), matched(record({ none: VOID }), at));
    return {
      type: this.checker.libraryType("option", type),
      attempt: (at, success) =>
        this.named("optional", result(at), (found) => success(field(found, "parsed"), field(found, "until"))),
    };
  }

  private repeated({ attempt, type }: Step, atLeastOnce: boolean, keepsItems: boolean): Step {
    const { checker } = this;
    const repeat: Attempt = (start, success, failure) => {
      const [loop, at, items] = ["repeat", "at", "items"].map((name) => checker.temporary(name));
      const empty: Core = { kind: "list", items: [], tail: null };
      const done = matched(checker.reference(items), checker.reference(at));
      const again = (value: Core, next: Core): Core => {
        const more: Core = keepsItems
          ? { kind: "list", items: [value], tail: checker.reference(items) }
          : checker.reference(items);
        // What matches without moving on would repeat for ever.
        return branch(
          compare(next, ">", checker.reference(at)),
          call(checker.reference(loop), [next, more], NOWHERE),
          done,
        );
      };
      const definition = lambda([at, items], attempt(checker.reference(at), again, done));
      checker.definitions.set(loop, definition);
      const rest = this.named("repeated", call(checker.reference(loop), [start, empty], NOWHERE), (found) => {
        const next = success(primitive("reverseList", [field(found, "parsed")], NOWHERE), field(found, "until"));
        return atLeastOnce ? branch(compare(field(found, "until"), ">", start), next, failure) : next;
      });
      return block([{ kind: "recursive", bindings: [{ symbol: loop, value: definition }] }], rest);
    };
    return { type: checker.libraryType("list", type), attempt: repeat };
  }

  private atom(atom: ParserAtom): Step {
    const { checker, input } = this;
    if (atom.kind === "text") {
      const text = checker.check(atom.text, STRING, NO_REASON);
      const attempt: Attempt = (at, success, failure) =>
        this.named("next", primitive("matchText", [input, at, text, constant(atom.ignoreCase)], atom.text), (next) =>
          branch(compare(next, "<", 0), failure, success(this.textBetween(at, next), next)),
        );
      return { type: checker.fresh("literal"), attempt };
    }
    if (atom.kind !== "parser") return this.character(atom.kind === "characters" ? atom.ranges : [[0, 0x10ffff]]);

    const type = checker.fresh();
    if (atom.parser.kind === "parser") {
      const build = this.alternatives(atom.parser, type);
      return { type, attempt: this.fromResult((at) => build(at, null)) };
    }
    const parser = checker.check(atom.parser, checker.libraryType("Parser.general_parser", type), { kind: "parser" });
    return { type, attempt: this.fromResult((at) => call(parser, [constant(true), input, at], atom.parser)) };
  }

  private character(ranges: [number, number][]): Step {
    const attempt: Attempt = (at, success, failure) =>
      this.named("character", primitive("codePointAt", [this.input, at], NOWHERE), (code) => {
        const tests = ranges.map(([low, high]) =>
          low === high
            ? compare(code, "==", low)
            : branch(compare(code, ">=", low), compare(code, "<=", high), constant(false)),
        );
        const isInside = tests.length === 0 ? constant(false) : tests.reduce((a, b) => branch(a, constant(true), b));
        const after = primitive("offsetAfter", [at, code], NOWHERE);
        return branch(
          isInside,
          this.named("next", after, (next) => success(code, next)),
          failure,
        );
      });
    return { type: this.checker.libraryType("Unicode.character"), attempt };
  }
}

export function inferParser(checker: Checker, expression: ParserExpression): Typed {
  const [mayStop, input, at] = ["mayStop", "input", "at"].map((name) => checker.temporary(name));
  const type = checker.fresh();
  const body = new ParserBuilder(checker, input).alternatives(expression, type)(
    checker.reference(at),
    checker.reference(mayStop),
  );
  return { core: lambda([mayStop, input, at], body), type: checker.libraryType("Parser.general_parser", type) };
}
