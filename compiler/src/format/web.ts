// Selectors, actions and CSS.
import type { Action, CssProperties, CssSheet, CssText, Selector, Verb } from "../model/surface/index.ts";
import { hardline, ifBreak, indent, unbroken, type Doc } from "./doc.ts";
import { printExpression } from "./expressions.ts";
import { startsWithBrace } from "./parentheses.ts";
import { written, type Next, type Printer } from "./printer.ts";
import { printBracketed, printSequence } from "./sequence.ts";
import { printValue } from "./statements.ts";
import { printBody } from "./statements.ts";
import { printInsert } from "./strings.ts";

const classicVerbs: Record<Verb, string> = { set: "<-", append: "+<-", prepend: "-<-" };
const jsLikeVerbs: Record<Verb, string> = { set: "=", append: "=+", prepend: "+=" };

function printWord(p: Printer, word: Selector["name"]): Doc {
  return word.kind === "insert" ? unbroken(printInsert(p, word)) : written(p, word);
}

export function printSelector(p: Printer, { sign, name }: Selector): Doc {
  return [sign, printWord(p, name)];
}

function printDom(p: Printer, { dom, starred }: Action): Doc {
  const doc = printExpression(p, dom, "end");
  if (p.classic) return dom.kind === "selector" ? doc : ["{", doc, "}"];
  return starred ? ["*", doc] : doc;
}

function printTarget(p: Printer, { target }: Action): Doc {
  if (target === "content") return "";
  if (target === "css" && !p.classic) return " css";
  return [" -> ", typeof target === "string" ? target : printWord(p, target)];
}

export function printAction(p: Printer, node: Action, next: Next): Doc {
  const { target, verb, value } = node;
  const head = [printDom(p, node), printTarget(p, node), " ", (p.classic ? classicVerbs : jsLikeVerbs)[verb.name]];
  // Here a brace opens CSS properties.
  return [head, printValue(p, value, verb.end, next, target === "css" && startsWithBrace(p, value))];
}

function printCssText(p: Printer, { parts }: CssText): Doc {
  return parts.map((part) => {
    if (part.kind === "insert")
      return unbroken(part.bare ? printBody(p, part.value, part, "comma") : printInsert(p, part));
    p.comments.skip(part);
    const mayHoldComment = /\/[*/]|#</.test(p.text.slice(part.start, part.end));
    return mayHoldComment ? written(p, part) : part.value;
  });
}

export function printCssProperties(p: Printer, node: CssProperties): Doc {
  const { properties } = node;
  return printBracketed(p, properties, {
    open: "{",
    close: "}",
    span: node,
    padded: true,
    breaks: "as-written",
    separator: "",
    print: ({ name, value }, index) => [
      name.text,
      ": ",
      printCssText(p, value),
      index < properties.length - 1 ? ";" : ifBreak(";"),
    ],
  });
}

export function printCssSheet(p: Printer, node: CssSheet): Doc {
  const rules = printSequence(p, node.rules, {
    span: node,
    gap: hardline,
    print: ({ selectors, body }) => [printCssText(p, selectors), " ", printCssProperties(p, body)],
  });
  return ["css", indent([hardline, rules])];
}
