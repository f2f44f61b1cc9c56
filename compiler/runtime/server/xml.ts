// XML text as markup. The parser loads nothing from outside, and expands no entity that a document declares.
import { parseXml, XmlDeclaration, XmlElement, XmlError, XmlText, type XmlDocument } from "@rgrove/parse-xml";
import { decodeHTMLStrict } from "entities";
import { NONE, optionOf, type OpaRecord, type Option } from "../core/values.ts";
import { xhtmlElement, xhtmlFragment, type Xhtml, type XhtmlChild } from "../core/xhtml/nodes.ts";

type Outcome<T> = { success: T } | { failure: string };

function read<T>(parse: () => T): Outcome<T> {
  try {
    return { success: parse() };
  } catch (error) {
    if (error instanceof XmlError) return { failure: error.message.split("\n")[0] };
    throw error;
  }
}

function documentOf({ children, root }: XmlDocument): OpaRecord {
  const declaration = children.find((child) => child instanceof XmlDeclaration);
  const header = {
    encoding: optionOf(declaration?.encoding),
    standalone: declaration?.standalone ? { some: declaration.standalone === "yes" } : NONE,
    version: optionOf(declaration && Number(declaration.version)),
  };
  return { element: markupOf(root!), header };
}

/** An `xml_document`, or what is wrong with the source. */
export function xmlDocumentOfString(source: string): Outcome<OpaRecord> {
  return read(() => documentOf(parseXml(source, { preserveXmlDeclaration: true })));
}

export function xmlOfString(source: string): Option<Xhtml> {
  const outcome = read(() => markupOf(parseXml(source).root!));
  return "success" in outcome ? { some: outcome.success } : NONE;
}

function htmlEntity(entity: string): string | undefined {
  const character = decodeHTMLStrict(entity);
  return character === entity ? undefined : character;
}

/** A document, or any mix of text and elements. HTML's entities are known. */
export function xmlFragmentOfString(source: string): Outcome<Xhtml> {
  const options = { resolveUndefinedEntity: htmlEntity };
  if (/^\s*<(\?xml|!DOCTYPE)/.test(source)) return read(() => markupOf(parseXml(source.trim(), options).root!));
  const outcome = read(() => xhtmlFragment(markupOf(parseXml(`<_\n>${source}</_>`, options).root!).children));
  if ("success" in outcome) return outcome;
  const place = (_all: string, line: string, column: string): string =>
    `(line ${Number(line) - 1}, column ${Number(column) - Number(line === "2")})`;
  return { failure: outcome.failure.replace(/\(line (\d+), column (\d+)\)/, place) };
}

function markupOf({ name, attributes, children }: XmlElement): Xhtml {
  const content = children.flatMap((child): XhtmlChild[] =>
    child instanceof XmlElement ? [markupOf(child)] : child instanceof XmlText ? [child.text] : [],
  );
  return xhtmlElement(name, Object.entries(attributes), content);
}
