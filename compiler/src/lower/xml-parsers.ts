// A rule of an `xml_parser` becomes a chain of the library's steps.
import type { Expression, Name, Pattern } from "../model/ast.ts";
import type * as Surface from "../model/surface/index.ts";
import type { SourceFile, Span } from "../source/source-file.ts";
import { plainElement } from "../syntax/xml-parsers.ts";
import { curried, hookCall, inventedName, stringOf, variable, variablePattern } from "./build.ts";
import { lowerAll, lowerExpression } from "./expressions.ts";
import { lowerParserItem } from "./parsers.ts";

/** A parser, and the pattern that its result is given to. */
interface Step {
  parser: Expression;
  result: Pattern;
}

function hook(span: Span, name: string, ...args: Expression[]): Expression {
  return hookCall(`xml_${name}`, args, span);
}

function step(parser: Expression, name?: Name | null): Step {
  const { start } = parser;
  return { parser, result: name ? variablePattern(name) : { kind: "wildcard", start, end: start } };
}

function chain(steps: Step[], value: Expression, end: number): Expression {
  return steps.reduceRight(
    (rest, { parser, result }) => {
      const span = { start: parser.start, end };
      return hook(span, "then", parser, curried([[result]], null, rest, span));
    },
    hook({ start: value.start, end }, "give", value),
  );
}

export function lowerXmlParser({ start, end, group }: Surface.XmlParser, source: SourceFile): Expression {
  return { ...lowerGroup(group, source), start, end };
}

function lowerGroup(group: Surface.XmlGroup, source: SourceFile): Expression {
  const items = group.rules.map((rule) => {
    const steps = stepsOf(rule.patterns, source);
    return curried([[]], null, chain(steps, lowerExpression(rule.action, source), rule.end), rule);
  });
  return hook(group, "parser", { kind: "list", start: group.start, end: group.end, items });
}

function stepsOf(patterns: Surface.XmlPattern[], source: SourceFile): Step[] {
  return patterns.flatMap((pattern) => {
    if (pattern.kind === "xmlText") return textStep(pattern, source);
    const element = plainElement(pattern);
    if (element) return elementSteps(element, source);
    return step(withSuffix(pattern, lowerSubject(pattern, source), source), pattern.name);
  });
}

/** The names in a text parser are passed on as a tuple. */
function textStep({ end, items: written }: Surface.XmlText, source: SourceFile): Step {
  const start = written[0]?.start ?? end;
  const span = { start, end };
  const items = written.map((item) => lowerParserItem(item, source));
  const names = items.flatMap(({ name }) => name ?? []);
  const inner = names.map(({ text }) => inventedName(text, start));
  const renamed = items.map((item) => ({ ...item, name: item.name && inner[names.indexOf(item.name)] }));
  const action: Expression = { kind: "tuple", ...span, items: inner.map((name) => variable({ ...name })) };
  const parser: Expression = { kind: "parser", ...span, alternatives: [{ ...span, items: renamed, action }] };
  return { parser: hook(span, "text", parser), result: { kind: "tuple", ...span, items: names.map(variablePattern) } };
}

function lowerSubject({ start, subject }: Surface.XmlNodes, source: SourceFile): Expression {
  const { end } = subject;
  switch (subject.kind) {
    case "xmlElement":
      return hook(
        { start, end },
        "element",
        chain(elementSteps(subject, source), stringOf("", { start, end: start }), end),
      );
    case "xmlGroup":
      return lowerGroup(subject, source);
    case "insert":
      return lowerExpression(subject.value, source);
    case "xmlAny":
      return hook(subject, "node");
  }
}

function withSuffix(node: Surface.XmlNodes, parser: Expression, source: SourceFile): Expression {
  const { suffix, end } = node;
  if (suffix === null) return parser;
  if (suffix === "?") return hook(node, "optional", parser);
  const int = (value: number): Expression => ({ kind: "int", start: end, end, value });
  const bounds = typeof suffix === "string" ? [int(suffix === "+" ? 1 : 0), int(-1)] : lowerAll(suffix, source);
  return hook(node, bounds.length === 2 ? "repeat" : "times", parser, ...bounds);
}

function elementSteps({ start, end, tag, attributes, children }: Surface.XmlElement, source: SourceFile): Step[] {
  const element = (): Name => inventedName("element", start);
  const tests = attributes.filter(({ name }) => !/^xmlns(:|$)/.test(name.text));
  const items = attributes.flatMap((node): Expression[] => {
    const { name, value } = node;
    if (tests.includes(node) || value === null || value === "any") return [];
    const address = lowerExpression(value.kind === "string" ? value : value.value, source);
    return [
      {
        kind: "tuple",
        start: node.start,
        end: node.end,
        items: [stringOf(name.text.slice("xmlns:".length), name), address],
      },
    ];
  });
  return [
    step(
      hook(tag, "enter", stringOf(tag.text, tag), {
        kind: "list",
        start,
        end: attributes.at(-1)?.end ?? tag.end,
        items,
      }),
      element(),
    ),
    ...tests.map((attribute) => attributeStep(attribute, variable(element()), source)),
    ...stepsOf(children ?? [], source),
    step(hook({ start: end, end }, "leave")),
  ];
}

/** An attribute's value is named after it, or after its `as`. */
function attributeStep(node: Surface.XmlAttribute, element: Expression, source: SourceFile): Step {
  const { name, value, alias } = node;
  const args = [element, stringOf(name.text, name)];
  const bound = alias ?? { ...name, text: name.text.slice(name.text.indexOf(":") + 1) };
  if (value === null || value === "any") return step(hook(node, "attribute", ...args), bound);
  if (value.kind === "string")
    return step(hook(node, "attribute_equal", ...args, lowerExpression(value, source)), alias);
  return step(hook(node, "attribute_through", ...args, lowerExpression(value.value, source)), bound);
}
