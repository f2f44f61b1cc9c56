// A line-by-line guess at Opa's tokens, in both syntaxes. Monaco and the static views share it.
import { voidElements } from "../../../../compiler/src/syntax/void-elements.ts";

export const tokenKinds = [
  "keyword",
  "string",
  "number",
  "comment",
  "type",
  "function",
  "tag",
  "attribute",
  "path",
] as const;
type TokenKind = (typeof tokenKinds)[number] | "plain" | "text";

export interface Token {
  start: number;
  text: string;
  kind: TokenKind;
}

/**
 * What is open, innermost last: a bracket, `"`, `*` (a comment), `!` (a comment of XHTML), `<name` (a start tag) or
 * `>name` (its content).
 */
export type Nesting = readonly string[];

type Rule = [pattern: RegExp, kind: TokenKind, change?: (nesting: string[], text: string) => unknown];

const KEYWORDS =
  "and|as|begin|case|css|database|db|default|do|else|end|forall|function|if|import|match|module|or|package|parser|" +
  "rec|recursive|then|type|with|client|server|both|exposed|protected|private|public|abstract";

const push = (mode: string) => (nesting: string[]) => nesting.push(mode);
const pop = (nesting: string[]): unknown => nesting.pop();
const pushText = (nesting: string[], text: string): unknown => nesting.push(text);
/** A brace also ends the elements that were left open inside it, so that one mistake stays local. */
const closeBrace = (nesting: string[]): unknown => nesting.splice(Math.max(0, nesting.lastIndexOf("{")));

function enterContent(nesting: string[]): void {
  const name = nesting.pop()?.slice(1) ?? "";
  if (!voidElements.has(name)) nesting.push(`>${name}`);
}

/** A bracket closes its opener, with those left open since, but nothing outside the code that it is in. */
function closeBracket(nesting: string[], text: string): void {
  const index = nesting.lastIndexOf(text === ")" ? "(" : "[");
  if (index >= 0 && nesting.slice(index).every((mode) => "([".includes(mode))) nesting.length = index;
}

const NAME = `\\b(?!(?:${KEYWORDS})\\b)\\w+`;
const CALL = `(?<!\\bfunction\\b[^{=]*)${NAME}\\((?:[^()]|\\([^()]*\\))*\\)`;
/** After a value, `<` compares: `a <b`. No comparison reads `a <b>`. */
const comparison = new RegExp(`<(?<=(?:${NAME}\\.?|${CALL}|\\])\\s*<)(?![\\w:-]*>)`, "y");

const openBrace: Rule = [/\{/y, "plain", push("{")];
const braces: Rule[] = [openBrace, [/\}/y, "plain", closeBrace]];
const markupComment: Rule = [/<!--/y, "comment", push("!")];
/** As in `<input></input>`: its element has ended already. */
const voidClosingTag: Rule = [new RegExp(`</(?:${[...voidElements].join("|")})\\s*>`, "y"), "tag"];

const code: Rule[] = [
  [/\s+/y, "plain"],
  [/(?<!https?:)\/\/.*/y, "comment"],
  [/\/\*/y, "comment", push("*")],
  // In a parser's set of characters, as in [^"(], a quote or a bracket opens nothing.
  [/\[\^(?:[^\]\\]|\\.?)*/y, "plain", push("[")],
  [/\\.|(?<=\[[^\s\]",(]*[\w'])"/y, "plain"],
  [/"/y, "string", push('"')],
  ...braces,
  [/[([]/y, "plain", pushText],
  [/[)\]]/y, "plain", closeBracket],
  markupComment,
  voidClosingTag,
  [comparison, "plain"],
  [/#<[^>]*>|@[a-z]\w*/y, "attribute"],
  [/(?<![\w)\]<])<(?:[A-Za-z][\w:-]*|(?=>))/y, "tag", pushText],
  [/#[\w-]*|(?<![\w)}])[?@]?(?:\/[a-z_]\w*)+/y, "path"],
  [/0[xob][\da-f]+|\d+(?:\.\d*)?(?:e[+-]?\d+)?/iy, "number"],
  [/'(?:[^'\\]|\\.)'/y, "string"],
  [/'[a-z]\w*|[A-Z]\w*|(?:int|float|string|bool|list|option|xhtml|intmap|stringmap)\b/y, "type"],
  [new RegExp(`(?<!\\.)(?:${KEYWORDS})\\b`, "y"), "keyword"],
  [/(?:true|false|void|none)\b/y, "number"],
  [/[a-z_]\w*(?=\()/y, "function"],
  [/\w+|`[^`]*`/y, "plain"],
];

const rulesByMode: Record<string, Rule[]> = {
  "{": code,
  "(": code,
  "[": code,
  '"': [[/"/y, "string", pop], openBrace, [/(?:[^"{\\]|\\.?)+/y, "string"]],
  "*": [
    [/\*\//y, "comment", pop],
    [/\/\*/y, "comment", push("*")],
    [/[^*/]+|./y, "comment"],
  ],
  "!": [
    [/-->/y, "comment", pop],
    [/[^-]+|./y, "comment"],
  ],
  "<": [
    [/\/>/y, "tag", pop],
    [/>/y, "tag", enterContent],
    [/"/y, "string", push('"')],
    [/'[^']*'?/y, "string"],
    // No tag holds these, so its `<` was a comparison after all.
    [/&&|\|\||(?:then|else)(?=\s)/y, "plain", pop],
    [/#[\w-]*/y, "path"],
    [/[\w:-]+/y, "attribute"],
    ...braces,
  ],
  ">": [
    markupComment,
    voidClosingTag,
    [/<\s*\/\s*[\w.:-]*\s*>/y, "tag", pop],
    [/<(?:[A-Za-z][\w:-]*|(?=>))/y, "tag", pushText],
    ...braces,
    [/(?:[^<{}\\]|\\.?)+/y, "text"],
  ],
};

export function tokenizeLine(line: string, before: Nesting): { tokens: Token[]; after: Nesting } {
  const nesting = [...before];
  const tokens: Token[] = [];
  for (let start = 0; start < line.length;) {
    const { text, kind } = readToken(line, start, nesting);
    const last = tokens.at(-1);
    if (last?.kind === kind) last.text += text;
    else tokens.push({ start, text, kind });
    start += text.length;
  }
  return { tokens, after: nesting };
}

/** What is open at the end of a text. */
export function nestingAfter(text: string): Nesting {
  return text.split(/\r\n?|\n/).reduce<Nesting>((nesting, line) => tokenizeLine(line, nesting).after, []);
}

function readToken(line: string, start: number, nesting: string[]): Omit<Token, "start"> {
  for (const [pattern, kind, change] of rulesByMode[nesting.at(-1)?.[0] ?? "{"]) {
    pattern.lastIndex = start;
    const text = pattern.exec(line)?.[0];
    if (!text) continue;
    change?.(nesting, text);
    return { text, kind };
  }
  return { text: line[start], kind: "plain" };
}
