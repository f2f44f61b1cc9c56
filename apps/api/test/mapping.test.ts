import { describe, expect, test } from "vitest";
import { mapAddress, mapRefresh, mapSourceSet } from "../src/preview/path/mapping/addresses.ts";
import { mapCss } from "../src/preview/path/mapping/css.ts";
import { mapHtml } from "../src/preview/path/mapping/html.ts";
import { mapScript } from "../src/preview/path/mapping/script.ts";

const place = { prefix: "/_p/t", base: "http://school.test/a/b", hosts: ["school.test", "localhost:8080"] };
const SHIM = '<script src="/_p/t/_opa/shim.js" crossorigin="opa"></script>';

test.each([
  ["/", "/_p/t/"],
  [" /é?q=1#top", "/_p/t/é?q=1#top"],
  ["../../../up.png", "/_p/t/up.png"],
  ["/%2e%2e/api/health", "/_p/t/api/health"],
  ["http://school.test/x", "http://school.test/_p/t/x"],
  ["//school.test/x", "http://school.test/_p/t/x"],
  ["ws://school.test/_opa/socket", "ws://school.test/_p/t/_opa/socket"],
  ["http://localhost:8080/x", "/_p/t/x"],
  ...["", "next", "?q", "#top", "/_p/t/x", "//other.test/x", "mailto:a@b", "data:,/"].map((same) => [same, same]),
])("the address %j becomes %j, once", (address, mapped) => {
  expect(mapAddress(address, place)).toBe(mapped);
  expect(mapAddress(mapped, place)).toBe(mapped);
});

test("lists and headers that hold addresses", () => {
  expect(mapSourceSet("/a,b.png 1x,/c.png, /d.png 2x", place)).toBe("/_p/t/a,b.png 1x,/_p/t/c.png, /_p/t/d.png 2x");
  expect(mapRefresh("0; URL='/next'", place)).toBe("0; URL='/_p/t/next'");
  expect(mapRefresh("30", place)).toBe("30");
});

test("CSS: addresses and selectors are mapped; comments and other strings are not", () => {
  const css = (p: string) => `@import "${p}/a.css";@import url(${p}/b.css); /* url(/c) */
    a[href^='${p}/d']{background:URL( '${p}/e.png' ),image-set("${p}/f.png" 1x);content:"/g url(/h)"}
    b{mask:url(#m);width:calc(1px / 2);background:url(data:image/png;base64,/9j/)}`;
  expect(mapCss(css(""), place)).toBe(css("/_p/t"));
  expect(mapCss(css("/_p/t"), place)).toBe(css("/_p/t"));
});

describe("HTML", () => {
  test("the shim comes before the page's own tags, and text stays text", async () => {
    const rest = `<TITLE>&lt;a href="/"></TITLE><!-- <a href="/"> --><textarea><a href="/"></textarea>
      <input value=/x><script type="application/json">{"location": "/x"}</script>é&nbsp;`;
    expect(await mapHtml(`<!doctype html><html><head>${rest}`, place)).toBe(
      `<!doctype html><html><head>${SHIM}${rest}`,
    );
  });

  test.each([
    [`<a href=/x title='"&lt;'>`, `<a href="/_p/t/x" title="&quot;&lt;">`],
    [`<form action="/x">`, `<form action="/_p/t/x">`],
    [`<script src="/x.js" integrity="x"></script>`, `<script src="/_p/t/x.js" crossorigin="opa"></script>`],
    [`<script src="//other.test/x" integrity="x"></script>`, `<script src="//other.test/x" integrity="x"></script>`],
    [`<meta http-equiv="refresh" content="0;url=/x">`, `<meta http-equiv="refresh" content="0;url=/_p/t/x">`],
    [`<p style="background:url(/x)">`, `<p style="background:url(/_p/t/x)">`],
    [`<style>p>b{background:url(/x)}</style>`, `<style>p>b{background:url(/_p/t/x)}</style>`],
    [`<svg><use xlink:href="/x#a"/></svg>`, `<svg><use xlink:href="/_p/t/x#a"/></svg>`],
    [`<base href="//other.test"><a href="/x">`, `<base href="//other.test"><a href="/x">`],
    [`<b onclick="return location.href">`, `<b onclick="return  __opaLocation(location).href">`],
    [`<script>1 < location`, `<script>1 < location`],
  ])("%s", async (html, mapped) => {
    expect(await mapHtml(html, place)).toBe(SHIM + mapped);
  });

  test("a long script is mapped whole", async () => {
    const filler = "a++;".repeat(30_000);
    expect(await mapHtml(`<script>${filler}location.x</script>`, place)).toContain(
      " __opaLocation(location).x</script>",
    );
  });
});

describe("scripts", () => {
  /** Runs a mapped script with a hook that marks what the real one would map. */
  function run(source: string) {
    const location = { href: "real" };
    const window = { location };
    const hook = (value, ...assigned) =>
      assigned.length > 0
        ? value === location
          ? `mapped ${assigned[0]}`
          : assigned[0]
        : value === location
          ? { href: "stand-in" }
          : value;
    return new Function("window", "location", "__opaLocation", mapScript(source))(window, location, hook);
  }

  test.each([
    ["return location.href", "stand-in"],
    ["return(window)['location'].href", "stand-in"],
    ["const { href } = window?.location; return href", "stand-in"],
    ["return ({ location }).location.href", "stand-in"],
    ["return window.location = (0, '/a')", "mapped /a"],
    ["return location = location.href + '!'", "mapped stand-in!"],
    ["return ((location) => location = '/a')('Paris')", "/a"],
    ["let none; return none?.location.href", undefined],
    ["const a = { location() { return this.n }, n: 1 }; return a.location() + a?.location()", 2],
    ["const a = { location: { B: class { n = 3 } } }; return new a.location.B().n", 3],
    ["const a = {}; [a.location] = [1]; a.location++; a.location += 2; return a.location", 4],
    ["const a = { location: 1 }; delete a?.location; return 'location' in a", false],
    ["for (const location of [5]) { try { throw location } catch (location) { return location } }", 5],
    ["function f({ location = 6 }, ...rest) { return location } return f({})", 6],
    ["class A { #location = 7; location = 1; get n() { return this.#location } } return new A().n", 7],
    ["return 'location.href' // location", "location.href"],
  ])("%s", (source, result) => {
    expect(run(source)).toBe(result);
  });

  test("imports are mapped, lines keep their numbers, and what does not parse is left alone", () => {
    expect(mapScript(`import a from "/a.js";\nexport * from './b.js';\nimport(c)`, place)).toBe(
      `import a from "/_p/t/a.js";\nexport * from './b.js';\nimport(__opaLocation(globalThis.location,(c)))`,
    );
    expect(mapScript("location.href = (")).toBe("location.href = (");
  });
});
