// Slips of one token, which a search found. It knows the edit that mends the code, and no more of what was meant.
import type { Span } from "../../source/source-file.ts";
import type { Message } from "../diagnostic.ts";
import { fix, insertion, replacement } from "./fixes.ts";
import { brief } from "./slips.ts";
import { shown, unclosedBracket, wrongBracket } from "./syntax.ts";

type Token = Span & { text: string };

const capitalized = (text: string): string => text[0].toUpperCase() + text.slice(1);
function named(token: string): string {
  if (shown(token) !== token || token.startsWith("</")) return shown(token);
  return /^[a-z]+$/.test(token) ? `the word ${token}` : `the sign ${token}`;
}

/** `space` goes before the closer. */
export function closerMissing(opener: string, closer: string, after: Span, space: string): Message {
  return {
    ...unclosedBracket(opener, closer, null),
    related: [{ span: after, message: `The ${closer} seems to belong after this.` }],
    fixes: fix(`Add ${closer}`, insertion(after.end, space + closer)),
  };
}

export function openerMissing(opener: string, closer: Token, before: Token, next: Token, isAfter: boolean): Message {
  const gap = { start: before.end, end: next.start };
  // An opener touches the name that it calls, or the brace that it doubles.
  const isGlued = isAfter && (before.text === opener || (opener === "(" && !/^(if|match)$/.test(before.text)));
  const edit =
    gap.end - gap.start > 1 && isAfter
      ? insertion(gap.start, isGlued ? opener : ` ${opener}`)
      : replacement(isGlued ? gap : { start: gap.end, end: gap.end }, opener);
  return {
    code: "unclosed-bracket",
    message: `A ${opener} is missing ${isAfter ? "after" : "before"} this, so a later ${closer.text} has nothing to close.`,
    related: [{ span: closer, message: `This ${closer.text} would close it.` }],
    fixes: fix(`Add ${opener}`, edit),
  };
}

export function extraBracket(bracket: Token, isOpener: boolean, isDoubled: boolean): Message {
  return {
    code: isOpener ? "unclosed-bracket" : "unexpected-text",
    message: `This ${bracket.text} is one too many: ${isOpener ? "nothing closes it" : "it has nothing to close"}.`,
    hints: isDoubled ? [] : ["Remove it, or add the bracket that goes with it."],
    fixes: fix(`Remove ${bracket.text}`, replacement(bracket, "")),
  };
}

export function otherBracket(written: Token, meant: string, partner: Token): Message {
  if (partner.start < written.start) return wrongBracket(partner.text, partner.start, meant, written);
  return {
    code: "unclosed-bracket",
    message: `This ${written.text} does not match the ${partner.text} that closes it.`,
    related: [{ span: partner, message: `The ${partner.text} is here.` }],
    fixes: fix(`Change to ${meant}`, replacement(written, meant)),
  };
}

const BRACKET_USES: Record<string, string> = {
  "(": "Parentheses hold parameters, arguments, conditions and tuples.",
  "[": "A list goes in square brackets: [1, 2, 3].",
  "{": "Braces hold the fields of a record, a block of code, or an insert.",
};

export function otherPair(opener: Token, closer: Token, left: string, right: string): Message {
  return {
    code: "unexpected-text",
    message: `This takes ${left} ${right} around it, not ${opener.text} ${closer.text}.`,
    hints: [BRACKET_USES[left]],
    fixes: fix(`Change to ${left} ${right}`, replacement(opener, left), replacement(closer, right)),
  };
}

export function bracesMissing({ start, end }: Span): Message {
  return {
    code: "unexpected-text",
    message: "This needs braces around it.",
    hints: [BRACKET_USES["{"]],
    fixes: fix("Add braces", insertion(start, "{"), insertion(end, "}")),
  };
}

export function signMissing(sign: string, before: Token, next: Token | undefined): Message {
  const isOperator = sign === "+" || sign === "^";
  const text = /^[,:;]$/.test(sign) ? sign : next?.start === before.end ? ` ${sign} ` : ` ${sign}`;
  return {
    code: sign === "," ? "missing-comma" : isOperator ? "missing-separator" : "incomplete-code",
    message: isOperator
      ? `An operator, such as ${sign}, is missing between this value and the next.`
      : `${capitalized(named(sign))} is missing after this.`,
    fixes: fix(`Add ${shown(sign)}`, insertion(before.end, text)),
  };
}

export function parametersMissing(name: Token): Message {
  return {
    code: "missing-parentheses",
    message: `A function needs parentheses before its body, even with no parameters: ${name.text}().`,
    fixes: fix("Add ()", insertion(name.end, "()")),
  };
}

export function wordMissing(word: string, next: Token): Message {
  return {
    code: "incomplete-code",
    message: `${capitalized(named(word))} is missing before this.`,
    fixes: fix(`Add ${word}`, insertion(next.start, word === "function" && next.text === "(" ? word : `${word} `)),
  };
}

export function slashBefore(name: Pick<Token, "start" | "text">): Message {
  return {
    code: "incomplete-code",
    message: `A path of the database starts with a slash: /${name.text}.`,
    fixes: fix("Add /", insertion(name.start, "/")),
  };
}

export function wrongToken(written: Token, meant: string): Message {
  return {
    code: "unexpected-text",
    message: `Here Opa takes ${named(meant)}, not ${named(written.text)}.`,
    fixes: fix(
      `Change to ${shown(meant)}`,
      replacement(written, written.text === "," && meant === "or" ? " or" : meant),
    ),
  };
}

export function splitSign(first: Token, second: Token): Message {
  return {
    code: "unexpected-text",
    message: `${first.text}${second.text} is one sign, with no space inside.`,
    fixes: fix("Remove the space", replacement({ start: first.end, end: second.start }, "")),
  };
}

export function hyphenInName(hyphen: Span): Message {
  return {
    code: "unexpected-text",
    message: "A name cannot hold a hyphen, which means minus. Join its words with _.",
    fixes: fix("Change to _", replacement(hyphen, "_")),
  };
}

export function tokensSwapped(first: Token, second: Token): Message {
  return {
    code: "unexpected-text",
    message: `These two are in the wrong order: ${brief(second.text)} comes before ${brief(first.text)}.`,
    fixes: fix("Swap them", replacement(first, second.text), replacement(second, first.text)),
  };
}

export function doubledToken(token: Token, before: Span): Message {
  return {
    code: "unexpected-text",
    message: `${capitalized(named(token.text))} is written twice here.`,
    fixes: fix("Remove one", replacement({ start: before.end, end: token.end }, "")),
  };
}

export function extraToken(token: Token): Message {
  const tag = /^<\/(.*)>$/.exec(token.text)?.[1];
  return {
    code: tag === undefined ? "unexpected-text" : "tag-mismatch",
    message:
      tag === undefined
        ? `${capitalized(named(token.text))} does not belong here.`
        : `This ${token.text} is one too many.`,
    hints: tag === undefined ? [] : [`Remove it, or add the <${tag}> that it should close.`],
    fixes: fix("Remove it", replacement(token, "")),
  };
}
