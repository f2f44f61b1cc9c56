// What keeps inserted text from becoming script. Both the HTML writer and the DOM builder go through it.
import { flatten, isPlainAttribute, UNSAFE, type PlainAttribute, type Xhtml } from "./nodes.ts";

const URL_ATTRIBUTE = /^((xlink:)?href|src|(form)?action|data|to|from|values)$/i;
const SCRIPT_URL = /^((java|vb)script:(?!(void\(0\))?;?$)|data:[^,]*(html|xml|script))/i;
const BLOCKED_URL = "about:blank#blocked";

export function isScriptUrl(url: string): boolean {
  // Browsers skip spaces and control characters when they read a scheme.
  return SCRIPT_URL.test(url.replace(/[^!-\uffff]/g, ""));
}

export type SafeAttribute = [name: string, value: string];

/** The attributes to write for an element, each name once. The last of two with one name wins, but classes add up. */
export function safeAttributes({ tag, attributes }: Xhtml): SafeAttribute[] {
  const safe: SafeAttribute[] = [];
  for (const attribute of attributes) {
    const name = attribute[0];
    if (isPlainAttribute(attribute)) {
      const value = safeAttributeValue(tag, attribute);
      if (!name || value === undefined) continue;
      const earlier = attributeNamed(safe, name);
      if (earlier) earlier[1] = name === "class" ? `${earlier[1]} ${value}` : value;
      else safe.push([name, value]);
    } else if (tag === "a" && name === "click" && !attributeNamed(safe, "href")) {
      // Without an address it would not look like a link, nor take the keyboard's focus.
      safe.push(["href", "#"]);
    }
  }
  if (tag === "img" && !attributeNamed(safe, "alt")) safe.push(["alt", ""]);
  return safe;
}

export function attributeNamed(attributes: SafeAttribute[], name: string): SafeAttribute | undefined {
  return attributes.find((attribute) => attribute[0] === name);
}

/** Undefined for an attribute that cannot be written at all. */
export function safeAttributeValue(tag: string, [name, value, trusted]: PlainAttribute): string | undefined {
  if (trusted) return value;
  if (/^(on[a-z]+|srcdoc)$/i.test(name)) return undefined;
  // Without a colon, no part of it names a scheme.
  if (!value.includes(":")) return value;
  // An SVG animation lists the values that it gives to another attribute.
  const urls = /^values$/i.test(name) ? value.split(";") : [value];
  return tag !== "img" && URL_ATTRIBUTE.test(name) && urls.some(isScriptUrl) ? BLOCKED_URL : value;
}

export function holdsCode(tag: string): boolean {
  return /^(script|style)$/i.test(tag);
}

/** The content of a `script` or a `style`. In a script, inserted text can only be a number or part of a string. */
export function codeOf({ tag, children }: Xhtml): string {
  const escape = /^style$/i.test(tag) ? escapeStyle : escapeScript;
  return flatten(children)
    .map((child) => (typeof child === "string" ? escape(child) : child.tag === UNSAFE ? child.children[0] : ""))
    .join("");
}

function escapeStyle(text: string): string {
  return text.replaceAll("<", "\\3c ");
}

function escapeScript(text: string): string {
  if (/^-?[\d.]+$/.test(text)) return text;
  return text.replace(/\W/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
