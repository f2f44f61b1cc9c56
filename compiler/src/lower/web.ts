// Selectors, actions and CSS become calls of the library's hidden `Syntax` module.
import type { Expression } from "../model/ast.ts";
import type * as Surface from "../model/surface/index.ts";
import type { SourceFile, Span } from "../source/source-file.ts";
import { hookCall, stringOf, variant } from "./build.ts";
import { lowerExpression } from "./expressions.ts";
import { lowerElement, lowerMarkup } from "./xhtml.ts";

export function lowerWebExpression(node: Surface.WebExpression, source: SourceFile): Expression {
  const { start, end } = node;
  switch (node.kind) {
    case "element":
      return lowerElement(node, source);
    case "markup":
      return lowerMarkup(node, source);
    case "selector":
      return hookCall(node.sign === "#" ? "select_id" : "select_class", [lowerWord(node.name, source)], node);
    case "domValue":
      return hookCall("read_dom", [lowerExpression(node.dom, source)], node);
    case "action":
      return hookCall("run_action", [lowerAction(node, source)], node);
    case "cssProperties":
      return { kind: "list", start, end, items: node.properties.map((one) => lowerProperty(one, source)) };
    case "cssSheet": {
      const items = node.rules.map((rule) =>
        hookCall("css_rule", [lowerCssText(rule.selectors, source), lowerWebExpression(rule.body, source)], rule),
      );
      return hookCall("css_sheet", [{ kind: "list", start, end, items }], node);
    }
    case "size": {
      const { amount, unit } = node;
      const unitName = stringOf(unit.text === "inch" ? "in" : unit.text, unit);
      return hookCall("css_size", [{ ...amount, kind: "float" }, unitName], node);
    }
    case "color": {
      const pairs = (node.digits.length === 3 ? node.digits.replace(/./g, "$&$&") : node.digits).match(/../g) ?? [];
      return hookCall(
        "css_color",
        integers(
          pairs.map((pair) => parseInt(pair, 16)),
          node,
        ),
        node,
      );
    }
    case "address":
      return hookCall("ip", integers(node.bytes, node), node);
  }
}

function integers(values: number[], { start, end }: Span): Expression[] {
  return values.map((value) => ({ kind: "int", start, end, value }));
}

/** The name in a selector, or that of a property. */
export function lowerWord(word: Surface.Selector["name"], source: SourceFile): Expression {
  if (word.kind === "text") return stringOf(word.value, word);
  return word.kind === "insert" ? lowerExpression(word.value, source) : word;
}

/** The action as a value, which nothing runs yet. */
export function lowerAction(node: Surface.Action, source: SourceFile): Expression {
  const { target, verb } = node;
  const dom = lowerExpression(node.dom, source);
  const rest = [variant(verb.name, verb), lowerExpression(node.value, source)];
  if (typeof target !== "string") return hookCall("property_action", [dom, lowerWord(target, source), ...rest], node);
  return hookCall(target === "content" && node.starred ? "star_action" : `${target}_action`, [dom, ...rest], node);
}

function lowerProperty(node: Surface.CssProperty, source: SourceFile): Expression {
  return hookCall("css_property", [stringOf(node.name.text, node.name), lowerCssText(node.value, source)], node);
}

export function lowerCssText(
  { start, end, parts }: Surface.CssText | Surface.StringExpression,
  source: SourceFile,
): Expression {
  const lowerPart = (part: Surface.Text | Surface.Insert): string | Expression => {
    if (part.kind === "text") return part.value;
    const value = lowerExpression(part.value, source);
    return hookCall(part.bare === "alpha" ? "css_alpha" : "css_text", [value], value);
  };
  return { kind: "string", start, end, parts: parts.map(lowerPart) };
}
