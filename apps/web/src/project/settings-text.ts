// `env` and `args` as the lines of a text field.

export function envToText(env: Record<string, string> = {}): string {
  return Object.entries(env)
    .map(([name, value]) => `${name}=${value}`)
    .join("\n");
}

/** A name alone is set to 1. Throws an error that names the line at fault. */
export function envOfText(text: string): Record<string, string> {
  const entries = text.split("\n").flatMap((line, index) => {
    if (line.trim() === "") return [];
    const match = /^\s*([^\s=]+)\s*(?:=(.*))?$/.exec(line);
    if (!match) throw new Error(`Line ${index + 1} should be NAME=value, with no space in the name.`);
    return [[match[1], match[2]?.trim() ?? "1"]];
  });
  return Object.fromEntries(entries);
}

export function argsOfText(text: string): string[] {
  return text.split("\n").filter((line) => line.trim() !== "");
}
