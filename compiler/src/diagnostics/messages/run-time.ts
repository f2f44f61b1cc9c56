// What a program says when it fails at a place that the compiler wrote.
export const FAIL_REACHED = "@fail was reached.";
export const TODO_REACHED = "This part of the program is still @todo.";
export const HANDLER_IN_BROWSER = "This handler runs in the browser.";

export function assertionFailed(condition: string): string {
  return `Assertion failed: ${condition}`;
}

export function conversionOutOfReach(kind: string, name: string): string {
  return `The @${kind} ${name} cannot be used on this side. Show the value on the side where ${name} runs.`;
}
