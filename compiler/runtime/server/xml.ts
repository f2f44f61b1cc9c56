// XML text as markup. The parser loads nothing from outside, and expands no entity that a document declares.
import { parseXml, XmlElement, XmlError, XmlText } from "@rgrove/parse-xml";
import { NONE, type Option } from "../core/values.ts";
import { xhtmlElement, type Xhtml, type XhtmlChild } from "../core/xhtml/nodes.ts";

export function xmlOfString(source: string): Option<Xhtml> {
  try {
    const { root } = parseXml(source);
    return root ? { some: markupOf(root) } : NONE;
  } catch (error) {
    if (error instanceof XmlError) return NONE;
    throw error;
  }
}

function markupOf({ name, attributes, children }: XmlElement): Xhtml {
  const content = children.flatMap((child): XhtmlChild[] =>
    child instanceof XmlElement ? [markupOf(child)] : child instanceof XmlText ? [child.text] : [],
  );
  return xhtmlElement(name, Object.entries(attributes), content);
}
