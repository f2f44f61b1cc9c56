function block(code: string): string {
  return "```opa\n" + code + "\n```";
}

/** The tests check that `wrong` gets the diagnostic, and that `right` gets no error. */
export function explain(text: string, wrong: string, right: string): string {
  return [text, "This has the mistake:", block(wrong), "This does not:", block(right)].join("\n\n");
}

/** For what takes more than a short file to show. */
export function explainWith(text: string, example: string): string {
  return `${text}\n\n${block(example)}`;
}
