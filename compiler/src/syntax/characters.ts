export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

export function isWordStart(code: number): boolean {
  return (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95;
}

export function isWordPart(code: number): boolean {
  return isWordStart(code) || isDigit(code);
}

export function isSpace(code: number): boolean {
  return code === 32 || code === 10 || code === 9;
}

/** Spaces that come with text pasted from a web page: no-break, typographic and zero-width ones. */
export function isOddSpace(code: number): boolean {
  return code === 0xa0 || (code >= 0x2000 && code <= 0x200b) || code === 0x202f || code === 0x3000 || code === 0xfeff;
}

export function isOperatorPart(char: string | undefined): boolean {
  return char !== undefined && char !== "" && ".+-^*/<>=@|&!".includes(char);
}

export function isCloser(char: string): boolean {
  return char === ")" || char === "}" || char === "]";
}

export function isOpener(char: string): boolean {
  return char === "(" || char === "{" || char === "[";
}

export function closerOf(opener: string): string {
  return opener === "(" ? ")" : opener === "[" ? "]" : "}";
}

export function isCurlyQuote(char: string): boolean {
  return char !== "" && "“”„‘’".includes(char);
}
