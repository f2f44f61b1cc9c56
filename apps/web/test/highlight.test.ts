import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { highlightJavaScript } from "../src/highlight/highlight-javascript.ts";
import { highlight } from "../src/highlight/highlight.ts";

const spans = (html) =>
  [...html.matchAll(/<span class="opa-(\w+)">(.*?)<\/span>/g)].map(([, kind, text]) => `${kind} ${textOf(text)}`);
const textOf = (html) =>
  html.replace(/<\/?span[^>]*>/g, "").replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));

describe("highlight", () => {
  test.each([
    ["function f(x) { 1.5 }", ["keyword function", "function f", "number 1.5"]],
    ['"a {g(1)} b"', ['string "a ', "function g", "number 1", 'string  b"']],
    ["/* a /* b */ c */ if", ["comment /* a /* b */ c */", "keyword if"]],
    ["/shop/visits <- a / b", ["path /shop/visits"]],
    ["if (i<n) r.type", ["keyword if"]],
    ['<p id=#a>if "it\'s"</p> if', ["tag <p", "attribute id", "path #a", "tag >", "tag </p>", "keyword if"]],
    ["if (a <b) <p>1</p>", ["keyword if", "tag <p>", "tag </p>"]],
    ["f(x) <g(y)", ["function f", "function g"]],
    ["<>{x}<br/></> do", ["tag <>", "tag <br/></>", "keyword do"]],
    ["<p>a<br>b</p> if", ["tag <p>", "tag <br>", "tag </p>", "keyword if"]],
    ["{ <p>open }\nmatch", ["tag <p>", "keyword match"]],
  ])("%s", (source, expected) => expect(spans(highlight(source))).toEqual(expected));

  test("colours JavaScript", () => {
    expect(spans(highlightJavaScript('return f("if", x1) // 2'))).toEqual([
      "keyword return",
      "function f",
      'string "if"',
      "comment // 2",
    ]);
  });

  test.each([highlight, highlightJavaScript])("keeps any text whole, and as text", (colour) => {
    const pieces = fc.constantFrom(..."<>/{}\"'\\*#@&\n a1.".split(""), "<script>", "</", "é", "😀");
    const keepsText = fc.property(fc.string({ unit: pieces, maxLength: 40 }), (source) => {
      expect(textOf(colour(source))).toBe(source);
      expect(colour(source).replace(/<span class="opa-\w+">|<\/span>/g, "")).not.toMatch(/[<>"]/);
    });
    fc.assert(keepsText, { seed: 1, numRuns: 500 });
  });
});
