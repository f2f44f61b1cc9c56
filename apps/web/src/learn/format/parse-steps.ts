// The steps of a check, one on each line.
import { listOf } from "../../ui/text.ts";
import type { Comparison, Complain, Step, StepOf } from "./lesson.ts";

const MAX_STEPS = 60;
const MAX_STEP_LENGTH = 2000;
const METHODS = ["GET", "POST", "PUT", "PATCH", "DELETE"] as const;

/** In double quotes with JSON's escapes, or in single quotes with none. */
const QUOTED = String.raw`("(?:[^"\\\t]|\\["\\/nrt]|\\u[\da-fA-F]{4})*"|'[^']*')`;
const COMPARISON = `(is|has|lacks) +${QUOTED}`;
const SEARCH = `(has|lacks) +${QUOTED}`;

interface Form {
  /** For what follows the step's first word. */
  pattern: string;
  example: string;
  build(...parts: string[]): Step;
}

const unquote = (quoted: string): string => (quoted.startsWith("'") ? quoted.slice(1, -1) : JSON.parse(quoted));
const comparisonOf = (relation: string, quoted: string): Comparison => ({
  relation: relation as Comparison["relation"],
  text: unquote(quoted),
});

const requestForm = (method: StepOf<"request">["method"]): Form => ({
  pattern: String.raw`(/\S*)(?: +${QUOTED})?`,
  example: method === "GET" || method === "DELETE" ? "/notes/1" : '/notes/1 "the body"',
  build: (path, body) => ({ kind: "request", method, path, ...(body && { body: unquote(body) }) }),
});

const searchForm = (kind: "received" | "log", example: string): Form => ({
  pattern: SEARCH,
  example,
  build: (relation, text) => ({ kind, comparison: comparisonOf(relation, text) }),
});

const forms: Record<string, Form> = {
  output: {
    pattern: COMPARISON,
    example: 'has "Hello"',
    build: (relation, text) => ({ kind: "output", comparison: comparisonOf(relation, text) }),
  },
  value: {
    pattern: String.raw`((?:[^"]|"(?:[^"\\]|\\.)*")+?) +is +(.+)`,
    example: "double(2) is 4",
    build: (expression, expected) => ({ kind: "value", expression, expected }),
  },
  type: {
    pattern: String.raw`([\w.]+) +is +(.+)`,
    example: "double is int -> int",
    build: (name, expected) => ({ kind: "type", name, expected }),
  },
  side: {
    pattern: String.raw`([\w.]+) +is +(client|server|both)`,
    example: "save is server",
    build: (name, expected) => ({ kind: "side", name, expected }),
  },
  given: {
    pattern: String.raw`(?:(\w+) *= *(.+)|file +(\S+) +is +${QUOTED})`,
    example: 'price = 5, or given file words.txt is "plum"',
    build: (name, expression, path, text) =>
      name ? { kind: "given", name, expression } : { kind: "file", path, text: unquote(text) },
  },
  log: searchForm("log", 'has "OK"'),
  received: searchForm("received", 'lacks "the secret"'),
  stored: {
    pattern: String.raw`(?:(/[\w/]+) +)?${SEARCH}`,
    example: 'lacks "the password", or stored /shop/orders has "tea"',
    build: (path, relation, text) => ({
      kind: "stored",
      ...(path && { path }),
      comparison: comparisonOf(relation, text),
    }),
  },
  restart: { pattern: "", example: "(and nothing after it)", build: () => ({ kind: "restart" }) },
  wait: {
    pattern: String.raw`([1-4]?\d{1,3}|5000)`,
    example: "500, in milliseconds up to 5000",
    build: (milliseconds) => ({ kind: "wait", milliseconds: Number(milliseconds) }),
  },
  ...Object.fromEntries(METHODS.map((method) => [method, requestForm(method)])),
  status: {
    pattern: String.raw`is +([1-5]\d\d)`,
    example: "is 404",
    build: (status) => ({ kind: "status", expected: Number(status) }),
  },
  reply: {
    pattern: COMPARISON,
    example: 'has "Saved"',
    build: (relation, text) => ({ kind: "reply", comparison: comparisonOf(relation, text) }),
  },
  header: {
    pattern: String.raw`([\w-]+) +${COMPARISON}`,
    example: 'content-type has "json"',
    build: (name, relation, text) => ({
      kind: "header",
      name: name.toLowerCase(),
      comparison: comparisonOf(relation, text),
    }),
  },
  visitor: {
    pattern: "([1-4])",
    example: "2, with a number from 1 to 4",
    build: (number) => ({ kind: "visitor", number: Number(number) }),
  },
  open: { pattern: String.raw`(/\S*)`, example: "/about", build: (path) => ({ kind: "open", path }) },
  click: { pattern: "(.+)", example: "#save", build: (selector) => ({ kind: "click", selector }) },
  enter: { pattern: "(.+)", example: "#name", build: (selector) => ({ kind: "enter", selector }) },
  fill: {
    pattern: `(.+?) +with +${QUOTED}`,
    example: '#name with "Ada"',
    build: (selector, text) => ({ kind: "fill", selector, text: unquote(text) }),
  },
  text: {
    pattern: `(.+?) +${COMPARISON}`,
    example: '#count is "3"',
    build: (selector, relation, text) => ({ kind: "text", selector, comparison: comparisonOf(relation, text) }),
  },
  style: {
    pattern: String.raw`(.+?) +([a-z-]+) +${COMPARISON}`,
    example: '#note font-style is "italic"',
    build: (selector, property, relation, text) => ({
      kind: "style",
      selector,
      property,
      comparison: comparisonOf(relation, text),
    }),
  },
  element: {
    pattern: "(.+?) +(exists|is absent)",
    example: "ul li exists, or element ul li is absent",
    build: (selector, state) => ({ kind: "element", selector, exists: state === "exists" }),
  },
};

const ABOUT_A_REPLY: Step["kind"][] = ["status", "reply", "header"];
const ABOUT_A_PAGE: Step["kind"][] = ["click", "enter", "fill", "text", "style", "element"];
const INPUTS: Step["kind"][] = ["given", "file"];
const EXPECTATIONS: Step["kind"][] = [
  "output",
  "value",
  "type",
  "side",
  "text",
  "style",
  "element",
  "stored",
  "received",
  "log",
  ...ABOUT_A_REPLY,
];

/** A step, or else what is wrong with it. */
function parseStep(text: string): Step | string {
  if (text.length > MAX_STEP_LENGTH) return `A step has at most ${MAX_STEP_LENGTH} characters.`;
  const [word] = text.split(" ", 1);
  if (!Object.hasOwn(forms, word)) return `There is no step called ${word}. There are ${listOf(Object.keys(forms))}.`;
  const { pattern, example, build } = forms[word];
  const parts = new RegExp(`^${pattern}$`).exec(text.slice(word.length).trim());
  return parts ? build(...parts.slice(1)) : `This step is written like this: ${word} ${example}`;
}

/** `firstLine` is the number of the source's first line in the lesson file. */
export function parseSteps(source: string, firstLine: number, complain: Complain): Step[] {
  const steps: Step[] = [];
  const visitorsWithPage = new Set<number>();
  const served = new Set<number>();
  let visitor = 1;
  let hasRequest = false;
  let isDamaged = false;

  source.split("\n").forEach((raw, index) => {
    const text = raw.replace(/\p{Cc}/gu, " ").trim();
    if (text === "" || text.startsWith("//")) return;
    const step = parseStep(text);
    const refuse = (message: string): void => {
      isDamaged = true;
      complain(firstLine + index, message);
    };
    if (typeof step === "string") return refuse(step);
    steps.push(step);
    if (step.kind === "visitor") visitor = step.number;
    if (step.kind === "open") visitorsWithPage.add(visitor);
    if (step.kind === "restart") for (const visitors of [visitorsWithPage, served]) visitors.clear();
    if (step.kind === "open" || step.kind === "request") served.add(visitor);
    hasRequest ||= step.kind === "request";
    // The step that would have come first may be the one that could not be read.
    if (isDamaged) return;
    if (ABOUT_A_REPLY.includes(step.kind) && !hasRequest) refuse("Send a request first, with a step such as: GET /");
    if (INPUTS.includes(step.kind) && !steps.every(({ kind }) => INPUTS.includes(kind))) {
      refuse("A given step changes the program, so it comes before the check's other steps.");
    }
    if (step.kind === "received" && !served.has(visitor)) {
      refuse(`Visitor ${visitor} has received nothing yet. Open a page first, with a step such as: open /`);
    }
    if (ABOUT_A_PAGE.includes(step.kind) && !visitorsWithPage.has(visitor)) {
      refuse(`Visitor ${visitor} has no page yet. Open one first, with a step such as: open /`);
    }
  });

  if (steps.length > MAX_STEPS) complain(firstLine, `A check has at most ${MAX_STEPS} steps.`);
  if (!isDamaged && !steps.some(({ kind }) => EXPECTATIONS.includes(kind))) {
    complain(firstLine, 'This check expects nothing. Add a step such as: output has "Hello"');
  }
  return steps;
}
