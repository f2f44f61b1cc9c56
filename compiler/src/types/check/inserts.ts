// Strings and XHTML, whose inserts can have any type.
import { insertedFunction } from "../../diagnostics/messages/silent-slips.ts";
import type { Expression, StringExpression, Xhtml, XhtmlAttribute } from "../../model/ast.ts";
import type { Conversion, Core, Typed } from "../../model/core.ts";
import { array, call, constant, lambda, primitive, spanOf } from "../../model/core-builders.ts";
import { find, functionType, STRING } from "../../model/type.ts";
import type { Checker } from "../checker.ts";

function checkInsert(checker: Checker, part: string | Expression, to: "text" | "xhtml"): Core {
  if (typeof part === "string") return constant(part);
  if (part.kind === "xhtml" && to === "xhtml") return inferXhtml(checker, part).core;
  const { core, type } = checker.infer(part);
  const shown = find(type);
  if (shown.kind === "function")
    checker.report(part, insertedFunction(part, shown.parameters.length === 0 && /^(variable|field)$/.test(part.kind)));
  checker.needs.demand(type);
  const insert: Conversion = { kind: "convert", to, value: core, type, span: spanOf(part) };
  checker.inserts.push(insert);
  return insert;
}

export function inferString(checker: Checker, { parts }: StringExpression): Typed {
  if (parts.every((part) => typeof part === "string")) return { core: constant(parts.join("")), type: STRING };
  return { core: { kind: "join", parts: parts.map((part) => checkInsert(checker, part, "text")) }, type: STRING };
}

/** The expression is evaluated when the event happens, on whichever side the handler runs. */
function checkHandler(checker: Checker, attribute: XhtmlAttribute): Core {
  const { name, value } = attribute;
  const event = checker.libraryType("Dom.event");
  const handler = checker.check(value, functionType([event], checker.libraryType("void")), {
    kind: "handler",
    event: name.text,
  });
  if (handler.kind === "lambda") return { ...handler, handler: spanOf(attribute) };
  const parameter = checker.temporary("event", event);
  return { ...lambda([parameter], call(handler, [checker.reference(parameter)], value)), handler: spanOf(attribute) };
}

function holdsScript(name: string, value: string): boolean {
  return /^(on|srcdoc$)/i.test(name) || /^\s*(javascript|data):/i.test(value);
}

function checkAttribute(checker: Checker, attribute: XhtmlAttribute): Core {
  const name = constant(attribute.name.text);
  if (attribute.role === "handler") return primitive("handlerOf", [name, checkHandler(checker, attribute)], attribute);
  if (attribute.role === "options") {
    const options = checker.libraryType("list", checker.libraryType("Dom.event_option"));
    const value = checker.check(attribute.value, options, { kind: "handler", event: attribute.name.text });
    return primitive("eventOptionsOf", [name, value], attribute);
  }
  const { core, type } = checker.infer(attribute.value);
  // The runtime disarms script in attributes, unless the programmer wrote it as a constant.
  if (core.kind === "constant" && typeof core.value === "string" && holdsScript(attribute.name.text, core.value)) {
    return primitive("trustedAttribute", [name, core], attribute);
  }
  return find(type).kind === "string"
    ? array([name, core])
    : primitive("attributeOf", [name, checker.descriptor(type), core], attribute);
}

export function inferXhtml(checker: Checker, expression: Xhtml): Typed {
  const attributes = array(expression.attributes.map((attribute) => checkAttribute(checker, attribute)));
  const isCode = /^(script|style)$/i.test(expression.tag?.text ?? "");
  const children = array(
    expression.children.map((child) =>
      isCode && typeof child === "string"
        ? primitive("xhtmlUnsafe", [constant(child)], expression)
        : checkInsert(checker, child, "xhtml"),
    ),
  );
  const core = expression.tag
    ? primitive("xhtmlElement", [constant(expression.tag.text), attributes, children], expression)
    : primitive("xhtmlFragment", [children], expression);
  return { core, type: checker.libraryType("xhtml") };
}
