import type { FileContent } from "../../../../../compiler/src/api.ts";
import { pathRefusal } from "../../project/files.ts";
import type { Check, Complain, Lesson, LessonProblem, TextFiles } from "./lesson.ts";
import { parseSteps } from "./parse-steps.ts";
import { sectionsOf, textOf, textOutsideBlocks, type Section } from "./sections.ts";

export type ParsedLesson = { lesson: Lesson } | { lesson: null; problems: LessonProblem[] };

const FORMAT = "1";
const MAX_LENGTH = 200_000;
const MAX_CHECKS = 20;
const SETTINGS = ["format", "chapter", "summary", "starter"];
const PART = /^(task|hint|starter|solution|check)(?: +\d+)?(?: *: *(.*))?$/i;

const refusal = (message: string): ParsedLesson => ({ lesson: null, problems: [{ line: 1, message }] });

/** Reads a lesson file, or lists all that is wrong with it. It never throws. */
export function parseLesson(content: FileContent): ParsedLesson {
  if (typeof content !== "string") return refusal("A lesson file is text. Save it as UTF-8.");
  if (content.length > MAX_LENGTH) return refusal(`A lesson file has at most ${MAX_LENGTH} characters.`);
  const lines = content.replace(/^\uFEFF/, "").split(/\r\n?|\n/);
  const headerEnd = lines.findIndex((line, index) => index > 0 && line.trim() === "---");
  if (lines[0].trim() !== "---" || headerEnd < 0) {
    return refusal(`A lesson file starts with "format: ${FORMAT}" between two lines of "---".`);
  }

  const problems: LessonProblem[] = [];
  const complain: Complain = (line, message) => void problems.push({ line, message });
  const settings = readSettings(lines.slice(1, headerEnd), complain);
  const format = settings.get("format");
  if (format === undefined) return refusal(`The header needs the line "format: ${FORMAT}".`);
  if (format !== FORMAT)
    return refusal(`This lesson is in format ${format}, and this playground reads format ${FORMAT}.`);

  const body = lines.fill("", 0, headerEnd + 1);
  const [title, ...sections] = sectionsOf(body);
  const start = body.findIndex((line) => line.trim() !== "") + 1;
  if (title?.level !== 1 || title.line !== start || title.heading === "") {
    complain(start || headerEnd + 1, 'The title comes first, as in "# Counting sheep".');
    return { lesson: null, problems };
  }
  const lesson: Lesson = {
    title: title.heading,
    chapter: settings.get("chapter"),
    summary: settings.get("summary"),
    isBroken: settings.get("starter") === "broken",
    text: textOf(title),
    task: "",
    hints: [],
    starter: null,
    solution: null,
    checks: [],
  };
  const parts = readParts(lesson, sections, complain);
  if (!parts.has("task")) complain(title.line, 'The lesson needs a "## Task" that says what to do.');
  if (!parts.has("check")) complain(title.line, 'The lesson needs at least one "## Check: what it shows".');
  return problems.length === 0 ? { lesson } : { lesson: null, problems: problems.sort((a, b) => a.line - b.line) };
}

function readSettings(lines: string[], complain: Complain): Map<string, string> {
  const settings = new Map<string, string>();
  lines.forEach((line, index) => {
    if (line.trim() === "") return;
    const [name, ...rest] = line.trim().split(":");
    const value = rest
      .join(":")
      .trim()
      .replace(/^"(.*)"$/, "$1");
    if (!SETTINGS.includes(name)) complain(index + 2, `The header takes only these: ${SETTINGS.join(", ")}.`);
    else if (name === "starter" && value !== "broken") complain(index + 2, 'Write "starter: broken", or leave it out.');
    else settings.set(name, value);
  });
  return settings;
}

/** Fills `lesson` in, and returns the names of the parts that it met. */
function readParts(lesson: Lesson, sections: Section[], complain: Complain): Set<string> {
  const seen = new Set<string>();
  for (const section of sections) {
    const { heading, line } = section;
    const [, word, label] = PART.exec(heading) ?? [];
    const part = word?.toLowerCase();
    if (!part) {
      if (seen.size === 0) lesson.text += `\n\n### ${heading}\n\n${textOf(section)}`;
      else complain(line, `"${heading}" is no part of a lesson. Use Task, Hint, Starter, Solution or Check.`);
      continue;
    }
    if (seen.has(part) && part !== "hint" && part !== "check") complain(line, `A lesson has only one ${word}.`);
    seen.add(part);
    if (textOf(section) === "") complain(line, `There is nothing under "${heading}".`);
    else if (part === "task") lesson.task = textOf(section);
    else if (part === "hint") lesson.hints.push(textOf(section));
    else if (part === "starter") lesson.starter = readFiles(section, complain);
    else if (part === "solution") {
      lesson.solution = { files: readFiles(section, complain), note: textOutsideBlocks(section) };
    } else if (lesson.checks.push(readCheck(section, label, complain)) === MAX_CHECKS + 1) {
      complain(line, `A lesson has at most ${MAX_CHECKS} checks.`);
    }
  }
  return seen;
}

function readFiles({ blocks, heading, line }: Section, complain: Complain): TextFiles {
  if (blocks.length === 0) complain(line, `"${heading}" needs a block of code, between two lines of \`\`\`.`);
  const files: TextFiles = {};
  for (const block of blocks) {
    const path = block.info[1] ?? "main.opa";
    const problem = Object.hasOwn(files, path)
      ? `Two blocks are for ${path}. Name the file after the language, as in \`\`\`opa src/view.opa.`
      : pathRefusal(path, Object.keys(files));
    if (problem) complain(block.line, problem);
    else files[path] = block.code;
  }
  return files;
}

function readCheck({ blocks, line }: Section, title: string | undefined, complain: Complain): Check {
  if (!title) complain(line, 'Say what the check shows, as in "## Check: The button adds one".');
  if (blocks.length !== 1) complain(line, "A check has one block of steps, between two lines of ```.");
  const steps = blocks.length === 1 ? parseSteps(blocks[0].code, blocks[0].line + 1, complain) : [];
  return { title: title ?? "", steps };
}
