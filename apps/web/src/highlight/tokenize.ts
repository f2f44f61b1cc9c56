// A line-by-line guess at Opa's tokens, in both syntaxes. Monaco and the static views share it.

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
export type TokenKind = (typeof tokenKinds)[number] | "plain" | "text";

export interface Token {
  start: number;
  text: string;
  kind: TokenKind;
}

/** What is open, innermost last: `{`, `"`, `*` (a comment), `<name` (a start tag) or `>name` (its content). */
export type Nesting = readonly string[];

type Rule = [pattern: RegExp, kind: TokenKind, change?: (nesting: string[], text: string) => unknown];

const KEYWORDS =
  "and|as|begin|case|css|database|db|default|do|else|end|forall|function|if|import|match|module|or|package|parser|" +
  "rec|recursive|then|type|with|client|server|both|exposed|protected|private|public|abstract";

const push = (mode: string) => (nesting: string[]) => nesting.push(mode);
const pop = (nesting: string[]): unknown => nesting.pop();
const openTag = (nesting: string[], text: string): unknown => nesting.push(text);
const enterContent = (nesting: string[]): unknown => nesting.push(`>${nesting.pop()?.slice(1)}`);
/** A brace also ends the elements that were left open inside it, so that one mistake stays local. */
const closeBrace = (nesting: string[]): unknown => nesting.splice(Math.max(0, nesting.lastIndexOf("{")));

const openBrace: Rule = [/\{/y, "plain", push("{")];
const braces: Rule[] = [openBrace, [/\}/y, "plain", closeBrace]];

const code: Rule[] = [
  [/\s+/y, "plain"],
  [/\/\/.*/y, "comment"],
  [/\/\*/y, "comment", push("*")],
  [/"/y, "string", push('"')],
  ...braces,
  [/#<[^>]*>|@[a-z]\w*/y, "attribute"],
  [/(?<![\w)\]<])<(?:[A-Za-z][\w:-]*|(?=>))/y, "tag", openTag],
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
  '"': [[/"/y, "string", pop], openBrace, [/(?:[^"{\\]|\\.?)+/y, "string"]],
  "*": [
    [/\*\//y, "comment", pop],
    [/\/\*/y, "comment", push("*")],
    [/[^*/]+|./y, "comment"],
  ],
  "<": [
    [/\/>/y, "tag", pop],
    [/>/y, "tag", enterContent],
    [/"/y, "string", push('"')],
    [/'[^']*'/y, "string"],
    [/#[\w-]*/y, "path"],
    [/[\w:-]+/y, "attribute"],
    ...braces,
  ],
  ">": [
    [/<!--.*?-->/y, "comment"],
    [/<\/[\w:-]*\s*>/y, "tag", pop],
    [/<(?:[A-Za-z][\w:-]*|(?=>))/y, "tag", openTag],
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
