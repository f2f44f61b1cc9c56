// Which attributes hold addresses. The gateway and the shim both go by this.
import { mapAddress, mapRefresh, mapSourceSet, ownUrl, type Place } from "./addresses.ts";
import { mapCss } from "./css.ts";

export const ADDRESS_ATTRIBUTE = /^(href|xlink:href|src|action|formaction|poster|background|cite|ping)$/;

/** Any value but `use-credentials` means `anonymous`. This one shows that the program did not write it. */
export const ADDED_CROSS_ORIGIN = "opa";

export function mapAttribute(tag: string, name: string, value: string, place: Place): string {
  if (ADDRESS_ATTRIBUTE.test(name) || (tag === "object" && name === "data")) return mapAddress(value, place);
  if (name === "srcset" || name === "imagesrcset") return mapSourceSet(value, place);
  if (name === "style") return mapCss(value, place);
  return tag === "meta" && name === "content" && /url\s*=/i.test(value) ? mapRefresh(value, place) : value;
}

/**
 * The page has no origin, so to the browser its own files are foreign. Unless they are asked for with CORS, a script's
 * errors have no text, a canvas with the image cannot be read, and neither can a style sheet's rules.
 */
export function needsCrossOrigin(tag: string, name: string, value: string, place: Place): boolean {
  const loadsFile = name === "src" ? /^(script|img|audio|video)$/.test(tag) : tag === "link" && name === "href";
  return loadsFile && ownUrl(value, place) !== undefined;
}
