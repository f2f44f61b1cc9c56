// `parser` and `xml_parser` expressions.
import type {
  Expression,
  ParserAlternative,
  ParserAtom,
  ParserExpression,
  ParserItem,
  XmlAttribute,
  XmlElement,
  XmlNodes,
  XmlParser,
  XmlPattern,
  XmlRule,
} from "../model/surface/index.ts";
import type { Span } from "../source/source-file.ts";
import { needsEnd } from "./classic.ts";
import { enclosed, fill, group, hardline, ifBreak, indent, join, line, unbroken, type Doc } from "./doc.ts";
import { printExpression } from "./expressions.ts";
import { printName, spansLines, written, type Next, type Printer } from "./printer.ts";
import { printBracketed, printSequence } from "./sequence.ts";
import { printHangingBody } from "./statements.ts";
import { printInsert, printString } from "./strings.ts";

/** An alternative of either kind of parser. */
type Rule = ParserAlternative | XmlRule;

function printWords(docs: Doc[]): Doc {
  return indent(indent(fill(join(line, docs))));
}

function printRule(p: Printer, rule: Rule, next: Next): Doc {
  const parts = rule.kind === "alternative" ? rule.items : rule.patterns;
  const docs = parts.map((part) => (part.kind === "parserItem" ? printItem(p, part) : printXmlPattern(p, part)));
  const { action, end } = rule;
  if (!action) return printWords(docs);
  const body = printHangingBody(p, action, { start: parts.at(-1)?.end ?? rule.start, end }, next);
  return [printWords(docs), p.classic ? (docs.length > 0 ? " ->" : "->") : ":", body];
}

function printCase(p: Printer, rule: Rule): Doc {
  const isDefault = rule.kind === "alternative" && rule.items[0].atom.kind === "defaultAtom";
  return [isDefault ? "" : "case ", printRule(p, rule, "end")];
}

function printRules(p: Printer, keyword: string, rules: Rule[], span: Span, next: Next): Doc {
  const isBroken = rules.length > 1 || spansLines(p, span.start, rules[0].start);
  if (!p.classic) {
    const breaks = isBroken ? "always" : undefined;
    const print = (rule: Rule): Doc => printCase(p, rule);
    return printBracketed(p, rules, {
      open: `${keyword} {`,
      close: "}",
      span,
      padded: true,
      breaks,
      separator: "",
      print,
    });
  }
  // Without an action, the last alternative would take the next declaration for more items.
  const isClosed = needsEnd(next) || (next === "declaration" && !rules.at(-1)?.action);
  const print = (rule: Rule, index: number): Doc => [
    ifBreak("| "),
    printRule(p, rule, index < rules.length - 1 || isClosed ? "bar" : next),
  ];
  const body = printSequence(p, rules, { span, print, gap: hardline });
  return group([keyword, indent([line, body, isClosed ? [line, "end"] : ""])], { shouldBreak: isBroken });
}

export function printParser(p: Printer, node: ParserExpression, next: Next): Doc {
  return printRules(p, "parser", node.alternatives, node, next);
}

export function printXmlParser(p: Printer, node: XmlParser, next: Next): Doc {
  return printRules(p, "xml_parser", node.group.rules, node, next);
}

/** Alternatives in parentheses. Those without actions need no more than bars between them. */
function printGroup(p: Printer, rules: Rule[], span: Span): Doc {
  const hasCases =
    !p.classic &&
    rules.some((rule) => rule.action || (rule.kind === "alternative" && rule.items[0].atom.kind === "defaultAtom"));
  const print = (rule: Rule, index: number): Doc => {
    if (hasCases) return printCase(p, rule);
    const bar = index > 0 || rule.kind === "xmlRule" ? "| " : rules.length > 1 ? ifBreak("| ") : "";
    return [bar, printRule(p, rule, index < rules.length - 1 ? "bar" : "end")];
  };
  return enclosed("(", printSequence(p, rules, { span, print }), ")");
}

function printItem(p: Printer, { tilde, name, prefix, suffix, atom }: ParserItem): Doc {
  return [tilde ? "~" : name ? `${printName(p, name)}=` : "", prefix ?? "", printAtom(p, atom), suffix ?? ""];
}

function printAtom(p: Printer, atom: ParserAtom): Doc {
  switch (atom.kind) {
    case "textAtom":
      return [printString(p, atom.text), atom.ignoreCase ? "~" : ""];
    case "anyCharacter":
    case "characters":
      return written(p, atom);
    case "defaultAtom":
      return p.classic ? ".*" : "default";
    case "groupAtom":
      return printGroup(p, atom.alternatives, atom);
    case "namedAtom":
      return printExpression(p, atom.parser, "end");
    case "insert":
      return printInsert(p, atom);
  }
}

function printXmlPattern(p: Printer, node: XmlPattern): Doc {
  if (node.kind === "xmlText") {
    const keyword = node.items[0].start > node.start ? "parser " : "";
    return [
      keyword,
      join(
        " ",
        node.items.map((item) => printItem(p, item)),
      ),
    ];
  }
  const { name, subject, suffix } = node;
  const label = name
    ? printName(p, name) + (subject.kind === "xmlAny" ? "" : "=")
    : subject.kind === "xmlAny"
      ? "_"
      : "";
  return [label, printSubject(p, subject), Array.isArray(suffix) ? printBraced(p, suffix) : (suffix ?? "")];
}

function printBraced(p: Printer, values: Expression[]): Doc {
  return [
    "{",
    join(
      ", ",
      values.map((value, index) => printExpression(p, value, index < values.length - 1 ? "comma" : "end")),
    ),
    "}",
  ];
}

function printSubject(p: Printer, subject: XmlNodes["subject"]): Doc {
  switch (subject.kind) {
    case "xmlAny":
      return "";
    case "insert":
      return printBraced(p, [subject.value]);
    case "xmlGroup":
      return printGroup(p, subject.rules, subject);
    case "xmlElement":
      return printXmlElement(p, subject);
  }
}

function printXmlElement(p: Printer, { tag, attributes, children }: XmlElement): Doc {
  const head = [`<${tag.text}`, attributes.map((attribute) => [" ", unbroken(printXmlAttribute(p, attribute))])];
  if (!children) return [head, "/>"];
  return enclosed(
    [head, ">"],
    join(
      line,
      children.map((child) => printXmlPattern(p, child)),
    ),
    `</${tag.text}>`,
  );
}

function printXmlAttribute(p: Printer, { name, value, alias }: XmlAttribute): Doc {
  if (value === null) return name.text;
  const test = value === "any" ? "_" : value.kind === "string" ? printString(p, value) : printBraced(p, [value.value]);
  return [name.text, "=", alias ? ["(", test, ` as ${printName(p, alias)})`] : test];
}
