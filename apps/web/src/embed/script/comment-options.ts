// Options in a block's first lines, such as `// embed: continue`. No generator strips a comment, as many do attributes.
import { readOptions } from "./compose.ts";

/** Each line of these is one more hint or step. */
const EXERCISE_OPTIONS = ["task", "hint", "check"] as const;
export const OPTION_NAMES = [
  ...(["file", "panes", "theme", "readonly", "lines", "autorun", "visitors", "hide", "height", "title"] as const),
  ...(["skip", "continue", "setup", "name", "uses"] as const),
  ...EXERCISE_OPTIONS,
];

const COMMENT = /^(?:\/\/|#|\/\*|<!--) *embed(?: (task|hint|check))?:(.*?)(?:\*\/|-->)?$/;

export interface Commented {
  /** Without those lines. */
  code: string;
  /** Null when there is no such line. */
  options: Map<string, string> | null;
  /** The words that are no option. */
  unknown: string[];
}

export function readComments(text: string): Commented {
  const lines = text.split("\n");
  const options = new Map<string, string>();
  let count = 0;
  for (let found; (found = COMMENT.exec(lines[count]?.trim() ?? "")); count++) {
    const [, name, rest] = found;
    if (name) options.set(name, `${options.get(name) ?? ""}\n${rest.trim()}`.trim());
    else readOptions(rest).forEach((value, word) => options.set(word, value));
  }
  return {
    code: lines.slice(count).join("\n").replace(/^\n+/, ""),
    options: count > 0 ? options : null,
    unknown: [...options.keys()].filter((word) => !OPTION_NAMES.some((name) => name === word)),
  };
}

/** The lesson file of a block that has checks. docs/lessons.md has the format. */
export function lessonOf(options: Map<string, string>): string | null {
  const steps = options.get("check");
  if (!steps) return null;
  const hints = options.get("hint")?.split("\n") ?? [];
  return [
    "---\nformat: 1\n---",
    `# ${options.get("title") || "Exercise"}`,
    `## Task\n\n${options.get("task") || "Change the code until the check passes."}`,
    ...hints.map((hint) => `## Hint\n\n${hint}`),
    `## Check: It does what the task asks\n\n\`\`\`\n${steps}\n\`\`\`\n`,
  ].join("\n\n");
}
