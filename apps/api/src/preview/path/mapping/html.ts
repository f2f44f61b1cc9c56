import { finished } from "node:stream/promises";
import { RewritingStream } from "parse5-html-rewriting-stream";
import { SHIM_PATH } from "../prefix.ts";
import { resolve, type Place } from "./addresses.ts";
import { ADDED_CROSS_ORIGIN, mapAttribute, needsCrossOrigin } from "./attributes.ts";
import { mapCss } from "./css.ts";
import { mapScript } from "./script.ts";

type StartTag = Parameters<RewritingStream["emitStartTag"]>[0];

const SCRIPT_TYPE = /^\s*(|module|(text|application)\/(x-)?(java|ecma)script)\s*$/i;
const SCRIPT_URL = /^\s*javascript:/i;

const valueOf = (tag: StartTag, wanted: string): string | undefined =>
  tag.attrs.find(({ name }) => name === wanted)?.value;

/** Maps a page's addresses, and loads the shim before anything of the page's own. All other text stays as it is. */
export async function mapHtml(html: string, pagePlace: Place): Promise<string> {
  const rewriter = new RewritingStream();
  let place = pagePlace;
  let hasShim = false;
  /** The text of the `<script>` or `<style>` that is open. It may come in parts. */
  let code: { map(source: string, place: Place): string; text: string } | undefined;

  function endCode(): void {
    if (code) rewriter.emitRaw(code.map(code.text, place));
    code = undefined;
  }

  rewriter.on("startTag", (tag, raw) => {
    endCode();
    const { tagName } = tag;
    if (!hasShim && tagName !== "html" && tagName !== "head") {
      hasShim = true;
      rewriter.emitRaw(`<script src="${place.prefix}${SHIM_PATH}" crossorigin="${ADDED_CROSS_ORIGIN}"></script>`);
    }
    const attrs = mapAttributes(tag, place);
    if (JSON.stringify(attrs) === JSON.stringify(tag.attrs)) rewriter.emitRaw(raw);
    else rewriter.emitStartTag({ ...tag, attrs });

    if (tagName === "base")
      place = { ...place, base: resolve(valueOf(tag, "href") ?? "", place.base)?.href ?? place.base };
    if (tagName === "style") code = { map: mapCss, text: "" };
    if (tagName === "script" && SCRIPT_TYPE.test(valueOf(tag, "type") ?? "")) code = { map: mapScript, text: "" };
  });
  rewriter.on("text", (_text, raw) => (code ? void (code.text += raw) : rewriter.emitRaw(raw)));
  for (const event of ["endTag", "comment"]) {
    rewriter.on(event, (_token: unknown, raw: string) => {
      endCode();
      rewriter.emitRaw(raw);
    });
  }
  let mapped = "";
  await finished(rewriter.on("data", (part: string) => (mapped += part)).end(html));
  // What is left is the text of an element that was never closed.
  return mapped + (code?.text ?? "");
}

function mapAttributes(tag: StartTag, place: Place): StartTag["attrs"] {
  const { tagName, attrs } = tag;
  const mapValue = (name: string, value: string): string => {
    if (name.startsWith("on")) return mapScript(value);
    const [scheme] = (name === "href" && SCRIPT_URL.exec(value)) || [];
    return scheme ? scheme + mapScript(value.slice(scheme.length)) : mapAttribute(tagName, name, value, place);
  };
  const mapped = attrs.map(({ prefix, name, value }) => ({
    name: prefix ? `${prefix}:${name}` : name,
    value: mapValue(name, value),
  }));
  if (!attrs.some(({ name, value }) => needsCrossOrigin(tagName, name, value, place))) return mapped;
  if (valueOf(tag, "crossorigin") === undefined) mapped.push({ name: "crossorigin", value: ADDED_CROSS_ORIGIN });
  // The file is mapped too, so its hash no longer holds.
  return mapped.filter(({ name }) => name !== "integrity");
}
