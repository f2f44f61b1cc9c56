// Colours, comments and brackets: of Opa, and in a small way of the files that come with it.
import { javaScriptKeywords } from "../../highlight/highlight-javascript.ts";
import { tokenizeLine, type Nesting } from "../../highlight/tokenize.ts";
import { extensionOf } from "../../project/files.ts";
import { languages } from "./monaco.ts";

const languageOfExtension: Record<string, string> = {
  opa: "opa",
  css: "css",
  js: "javascript",
  mjs: "javascript",
  nodejs: "javascript",
  json: "javascript",
  conf: "conf",
};

export function languageOf(path: string): string {
  return languageOfExtension[extensionOf(path)] ?? "plaintext";
}

class LineState implements languages.IState {
  readonly nesting: Nesting;

  constructor(nesting: Nesting) {
    this.nesting = nesting;
  }

  clone(): LineState {
    return this;
  }

  equals({ nesting }: LineState): boolean {
    return nesting.length === this.nesting.length && nesting.every((mode, index) => mode === this.nesting[index]);
  }
}

const opaTokens: languages.TokensProvider = {
  getInitialState: () => new LineState([]),
  tokenize(line, state: LineState) {
    const { tokens, after } = tokenizeLine(line, state.nesting);
    return {
      tokens: tokens.map(({ start, kind }) => ({ startIndex: start, scopes: kind })),
      endState: new LineState(after),
    };
  },
};

const brackets: languages.CharacterPair[] = [
  ["{", "}"],
  ["[", "]"],
  ["(", ")"],
];

function configurationWith(comments: languages.CommentRule): languages.LanguageConfiguration {
  return {
    comments,
    brackets,
    wordPattern: /\w+/g,
    // auto-closing.ts does this.
    autoClosingPairs: [],
    surroundingPairs: [...brackets, ['"', '"']].map(([open, close]) => ({ open, close })),
    onEnterRules: [
      {
        beforeText: /<[\w:-]*(\s[^<]*)?(?<![/-])>$/,
        afterText: /^<\//,
        action: { indentAction: languages.IndentAction.IndentOutdent },
      },
    ],
  };
}

function simpleTokens(rules: languages.IMonarchLanguageRule[]): languages.IMonarchLanguage {
  return {
    tokenizer: {
      root: [[/\/\*/, "comment", "@comment"], [/"(\\.|[^"\\])*"|'(\\.|[^'\\])*'/, "string"], ...rules, [/[\w$]+/, ""]],
      comment: [
        [/\*\//, "comment", "@pop"],
        [/[^*]+|./, "comment"],
      ],
    },
  };
}

const cssTokens = simpleTokens([
  [/[\w-]+(?=\s*:[^{]*(;|\}|$))/, "function"],
  [/#[\da-fA-F]{3,8}\b|\d*\.?\d+[a-z%]*/, "number"],
  [/[.#][\w-]+/, "tag"],
  [/@[\w-]+/, "keyword"],
]);

const javaScriptTokens = simpleTokens([
  [/\/\/.*/, "comment"],
  [javaScriptKeywords, "keyword"],
  [/\d+(\.\d+)?|(true|false|null|undefined)\b/, "number"],
  [/[\w$]+(?=\()/, "function"],
]);

const confTokens = simpleTokens([
  [/#.*/, "comment"],
  [/import\b/, "keyword"],
  [/[\w.]+:/, "type"],
]);

export function registerLanguages(): void {
  const blockComment: languages.CharacterPair = ["/*", "*/"];
  for (const id of new Set(Object.values(languageOfExtension))) languages.register({ id });
  languages.setTokensProvider("opa", opaTokens);
  languages.setMonarchTokensProvider("css", cssTokens);
  languages.setMonarchTokensProvider("javascript", javaScriptTokens);
  languages.setMonarchTokensProvider("conf", confTokens);
  languages.setLanguageConfiguration("opa", configurationWith({ lineComment: "//", blockComment }));
  languages.setLanguageConfiguration("css", configurationWith({ blockComment }));
  languages.setLanguageConfiguration("javascript", configurationWith({ lineComment: "//", blockComment }));
  languages.setLanguageConfiguration("conf", configurationWith({ lineComment: "#" }));
}
