import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { isInertXhtml } from "../../runtime/core/xhtml/inert.ts";
import {
  handlerOf,
  trustedAttribute,
  xhtmlElement,
  xhtmlFragment,
  xhtmlUnsafe,
} from "../../runtime/core/xhtml/nodes.ts";
import { renderHtml } from "../../runtime/core/xhtml/render.ts";

const element = (tag, attributes = [], ...children) => xhtmlElement(tag, attributes, children);
const hostile = fc
  .array(fc.oneof(fc.string(), fc.constantFrom("</script>", "</style>", "<!--", '"', "'", "\\", "\n", "${x}", "é🐢")))
  .map((parts) => parts.join(""));
const seeded = { seed: 7, numRuns: 200 };

describe("HTML5", () => {
  test("closes empty elements, but not void ones", () => {
    const page = xhtmlFragment([element("div"), element("br"), element("img", [["src", "a.png"]])]);
    expect(renderHtml(page)).toBe('<div></div><br><img src="a.png" alt="">');
  });

  test("keeps the first newline of a textarea", () => {
    expect(renderHtml(element("textarea", [], "\nline"))).toBe("<textarea>\n\nline</textarea>");
  });

  test("writes each attribute once", () => {
    const attributes = Object.entries({ class: "a", id: "x" }).concat(Object.entries({ class: "b", id: "y" }));
    expect(renderHtml(element("p", attributes))).toBe('<p class="a b" id="y"></p>');
  });

  test("refuses a name that would end the tag", () => {
    expect(() => renderHtml(element("p", [['x="" y', ""]]))).toThrow("cannot be the name");
  });

  test("writes 100,000 nested fragments", () => {
    let page = xhtmlFragment([]);
    for (let count = 0; count < 100_000; count++) page = xhtmlFragment([page, "x"]);
    expect(renderHtml(page)).toBe("x".repeat(100_000));
  });

  test("collects handlers and marks their elements", () => {
    const click = handlerOf("click", () => {});
    const bindings = [];
    expect(renderHtml(element("p", [], element("a", [click])), bindings)).toBe('<p><a href="#" data-opa="0"></a></p>');
    expect(bindings).toEqual([[click]]);
  });
});

describe("inserted text", () => {
  test("never opens a tag or ends an attribute", () => {
    const stays = (text) => /^<p title="[^"<>]*">[^<>]*<\/p>$/.test(renderHtml(element("p", [["title", text]], text)));
    fc.assert(fc.property(hostile, stays), seeded);
  });

  test("is the same string inside a script's quotes", () => {
    const property = fc.property(hostile, (text) => {
      const html = renderHtml(element("script", [], xhtmlUnsafe("'"), text, xhtmlUnsafe("'")));
      const code = /^<script>([^<]*)<\/script>$/.exec(html)[1];
      expect(runInNewContext(code)).toBe(text);
    });
    fc.assert(property, seeded);
  });

  test("cannot end a style", () => {
    const stays = (text) => /^<style>[^<]*<\/style>$/.test(renderHtml(element("style", [], text)));
    fc.assert(fc.property(hostile, stays), seeded);
  });

  test.each(["javascript:alert(1)", " JaVa\tScript:alert(1)", "\x01vbscript:x", "data:text/html,<b>"])(
    "is not a link to %j",
    (url) => expect(renderHtml(element("a", [["href", url]]))).toBe('<a href="about:blank#blocked"></a>'),
  );

  test.each(["/javascript:guide", "https://example.org/?a=1;javascript:b", "data:image/png;base64,AA", "mailto:a@b.c"])(
    "may be a link to %j",
    (url) => expect(renderHtml(element("a", [["href", url]]))).toBe(`<a href="${url}"></a>`),
  );

  test("is not an event attribute, though the programmer's own text is", () => {
    const attributes = [["onClick", "steal()"], trustedAttribute("onload", "mine()")];
    expect(renderHtml(element("p", attributes))).toBe('<p onload="mine()"></p>');
  });
});

test("markup from a browser is inert only without code", () => {
  expect(isInertXhtml(element("p", [["class", "a"]], "text", element("b")))).toBe(true);
  for (const active of [xhtmlUnsafe("<b>"), element("SCRIPT"), element("b", [trustedAttribute("onclick", "x")])]) {
    expect(isInertXhtml(element("p", [], xhtmlFragment([active])))).toBe(false);
  }
});
