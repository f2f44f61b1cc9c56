// What the code of a `parser` expression calls.

/** A `text` is a string underneath. */
export function textOf(source: string): string {
  return source;
}

/** The offset after `text` if the input has it at `at`, or else -1. */
export function matchText(input: string, at: number, text: string, ignoreCase: boolean): number {
  if (text.length === 1 && !ignoreCase) return at < input.length && input[at] === text ? at + 1 : -1;
  const end = at + text.length;
  const found = ignoreCase ? input.slice(at, end).toLowerCase() === text.toLowerCase() : input.startsWith(text, at);
  return found && at >= 0 && end <= input.length ? end : -1;
}

/** -1 outside the input. */
export function codePointAt(input: string, at: number): number {
  // Reading past the end would make V8 give up its fast code.
  return at >= 0 && at < input.length ? input.codePointAt(at)! : -1;
}
