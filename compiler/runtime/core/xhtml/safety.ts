// What keeps inserted text from becoming script. Both the HTML writer and the DOM builder go through it.
import { flatten, isPlainAttribute, UNSAFE, type PlainAttribute, type Xhtml } from "./nodes.ts";

const URL_ATTRIBUTE = /^((xlink:)?href|src|(form)?action|data|to|from|values)$/i;
const SCRIPT_URL = /^((java|vb)script:(?!(void\(0\))?;?$)|data:[^,]*(html|xml|script))/i;
const BLOCKED_URL = "about:blank#blocked";

export function isScriptUrl(url: string): boolean {
  // Browsers skip spaces and control characters when they read a scheme.
  return SCRIPT_URL.test(url.replace(/[^!-\uffff]/g, ""));
}

/** The attributes to write for an element, by name. The last of two with one name wins, but classes add up. */
export function safeAttributes({ tag, attributes }: Xhtml): Map<string, string> {
  const safe = new Map<string, string>();
  for (const attribute of attributes) {
    if (isPlainAttribute(attribute)) {
      const [name] = attribute;
      const value = safeAttributeValue(tag, attribute);
      if (name && value !== undefined) {
        safe.set(name, name === "class" && safe.has(name) ? `${safe.get(name)} ${value}` : value);
      }
    } else if (tag === "a" && attribute[0] === "click" && !safe.has("href")) {
      // Without an address it would not look like a link, nor take the keyboard's focus.
      safe.set("href", "#");
    }
  }
  if (tag === "img" && !safe.has("alt")) safe.set("alt", "");
  return safe;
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
