// A secret passes through a random chain of carriers on its way to a handler, and must not reach the browser.
import fc from "fast-check";
import { expect, test } from "vitest";
import { checkSource, compileSource } from "../support/index.ts";
import { serve } from "./serve.ts";

const SECRET = "S3CR3T";

/** Each gives code that takes the string `x` and runs `next` with a variable that holds the same string. */
type Carrier = (x: string, n: number, next: (y: string) => string) => { code: string; top?: string };

const via =
  (value: (x: string, n: number) => string, top?: (n: number) => string): Carrier =>
  (x, n, next) => ({ code: `string v${n} = ${value(x, n)}\n${next(`v${n}`)}`, top: top?.(n) });
const after =
  (statements: (x: string, n: number) => string, read: (n: number) => string, top?: (n: number) => string): Carrier =>
  (x, n, next) => ({ code: `${statements(x, n)}\nstring v${n} = ${read(n)}\n${next(`v${n}`)}`, top: top?.(n) });
const inside =
  (call: (x: string, callback: string, n: number) => string, top?: (n: number) => string): Carrier =>
  (x, n, next) => ({ code: call(x, `function(string v${n}) {\n${next(`v${n}`)}\n}`, n), top: top?.(n) });

const local: Record<string, Carrier> = {
  record: via((x) => `{a: 1, b: ${x}}.b`),
  update: after(
    (x, n) => `r${n} = {a: "", b: 1}\ns${n} = {r${n} with a: ${x}}`,
    (n) => `s${n}.a`,
  ),
  tuple: after(
    (x, n) => `(_, t${n}) = (1, ${x})`,
    (n) => `t${n}`,
  ),
  list: via((x) => `List.head(List.rev([${x}]))`),
  option: via((x) => `match (some(${x})) { case {some: s}: s; default: "" }`),
  insert: via((x) => `"{${x}}"`),
  map: via((x) => `Map.get(1, Map.add(1, ${x}, Map.empty)) ? ""`),
  fold: via((x) => `List.fold(function(item, all) { all ^ item }, [${x}], "")`),
  serialised: via((x) => `OpaSerialize.String.unserialize(OpaSerialize.String.serialize(${x})) ? ""`),
  closure: after(
    (x, n) => `function f${n}() { ${x} }`,
    (n) => `f${n}()`,
  ),
  carriedClosure: after(
    (x, n) => `fs${n} = [function() { ${x} }]`,
    (n) => `List.head(fs${n})()`,
  ),
  mutable: after(
    (x, n) => `c${n} = Mutable.make("")\nc${n}.set(${x})`,
    (n) => `c${n}.get()`,
  ),
  reference: after(
    (x, n) => `c${n} = Reference.create("")\nReference.set(c${n}, ${x})`,
    (n) => `Reference.get(c${n})`,
  ),
  update_cell: after(
    (x, n) => `c${n} = Reference.create("")\nReference.update(c${n}, function(_) { ${x} })`,
    (n) => `Reference.get(c${n})`,
  ),
  alias: after(
    (x, n) => `c${n} = Reference.create("")\nList.iter(function(c) { Reference.set(c, ${x}) }, [c${n}])`,
    (n) => `Reference.get(c${n})`,
  ),
  table: after(
    (x, n) => `h${n} = Hashtbl.create(2)\nHashtbl.add(h${n}, 1, ${x})`,
    (n) => `Hashtbl.try_find(h${n}, 1) ? ""`,
  ),
  filler: after(
    (x, n) => `c${n} = Reference.create("")\nfill${n}(c${n}, ${x})`,
    (n) => `Reference.get(c${n})`,
    (n) => `function fill${n}(cell, value) { Reference.set(cell, value) }`,
  ),
  call: via(
    (x, n) => `same${n}(${x})`,
    (n) => `function same${n}(x) { x }`,
  ),
  recursion: via(
    (x, n) => `deep${n}(3, ${x})`,
    (n) => `function deep${n}(k, x) { if (k == 0) x else deep${n}(k - 1, x) }`,
  ),
  expanded: via(
    (x, n) => `lazy${n}(${x})`,
    (n) => `@expand function lazy${n}(x) { x }`,
  ),
  functor: via(
    (x, n) => `Box${n}(${x}).get()`,
    (n) => `module Box${n}(x) { function get() { x } }`,
  ),
  passedModule: via(
    (x, n) => `use${n}(M${n}, ${x})`,
    (n) => `module M${n} { function same(x) { x } }\nfunction use${n}(m, x) { m.same(x) }`,
  ),
  localModule: after(
    (x, n) => `module L${n} { value = ${x} }`,
    (n) => `L${n}.value`,
  ),
  continuation: via((x) => `@callcc(function(k) { Continuation.return(k, ${x}) })`),
  parsed: via((x) => `Parser.parse(parser { case t=(.*): Text.to_string(t) }, ${x})`),
  parameter: inside(
    (x, f, n) => `give${n}(${f}, ${x})`,
    (n) => `function give${n}(f, x) { f(x) }`,
  ),
  mapped: inside((x, f) => `<>{List.map(${f}, [${x}])}</>`),
  iterated: inside((x, f) => `<>{Iter.map(${f}, Iter.of_list([${x}]))}</>`),
  mappedTwice: inside((x, f) => `<>{Iter.map(${f}, Iter.map(function(_) { ${x} }, Iter.of_list([1])))}</>`),
  field: inside((x, f) => `{show: ${f}}.show(${x})`),
};

/** These hold what any visitor put there, or any failure's message, so nothing that comes out of them is public. */
const shared: Record<string, Carrier> = {
  failure: via(
    (x, n) => `attempt${n}(function() { error(${x}) })`,
    (n) => `function attempt${n}(f) { @catch(function(e) { "{e}" }, { f(); "" }) }`,
  ),
  topMutable: after(
    (x, n) => `top${n}.set(${x})`,
    (n) => `top${n}.get()`,
    (n) => `top${n} = Mutable.make("")`,
  ),
  topClosure: inside(
    (x, f, n) => `store${n}.put(${x})\nstore${n}.show(${f})`,
    (n) =>
      `store${n} = { c = Reference.create(""); {put: function(string x) { Reference.set(c, x) }, show: function(f) { xhtml page = f(Reference.get(c)); page }} }`,
  ),
  context: after(
    (x, n) => `UserContext.change(function(_) { ${x} }, user${n})`,
    (n) => `UserContext.get(user${n})`,
    (n) => `user${n} = UserContext.make("")`,
  ),
};

const sources = {
  protectedValue: { top: `protected key = "${SECRET}"`, code: "v = key" },
  serverValue: { top: `server key = "${SECRET}"`, code: "v = key" },
  protectedFunction: { top: `protected function key() { "${SECRET}" }`, code: "v = key()" },
  serverFunction: { top: `server function key() { "${SECRET}" }`, code: "v = key()" },
  protectedLocal: { top: "", code: `protected v = "${SECRET}"` },
  serverLocal: { top: "", code: `server v = "${SECRET}"` },
  functorMember: { top: `module Keys(_) { protected key = "${SECRET}" }\nK = Keys(0)`, code: "v = K.key" },
  moduleMember: { top: `protected module Keys { key = "${SECRET}" }`, code: "v = Keys.key" },
};

function programOf(source: { top: string; code: string }, chain: Carrier[]) {
  const tops = [source.top];
  const build = (x: string, n: number): string => {
    if (n === chain.length)
      return `<a onclick={function(_) { #out = if (Dom.get_value(#guess) == ${x}) "open" else "shut" }}/>`;
    const { code, top } = chain[n](x, n, (y) => build(y, n + 1));
    if (top) tops.push(top);
    return code;
  };
  const body = build("v", 0);
  return `${tops.join("\n")}\nfunction page() {\n${source.code}\n${body}\n}\nServer.start(Server.http, {title: "t", ~page})`;
}

const event = {
  key_code: { none: {} },
  key_modifiers: { nil: {} },
  kind: { click: {} },
  mouse_button: { none: {} },
  mouse_position_on_page: { x_px: 0, y_px: 0 },
  value_change: { none: {} },
};

/** All that a browser gets while it loads the page and clicks with a wrong guess. */
function visit(source: string) {
  const site = serve(source);
  site.request();
  expect(site.failures(), source).toEqual([]);
  const page = site.open();
  const [[[, [kind, id]]]] = page.data.listeners;
  if (kind === "function") {
    const [, call] = page.send(["apply", 1, id, [event]]);
    page.send(["return", call, "guess"]);
  }
  const received = JSON.stringify([compileSource(source).client.code, site.request().body, page.frames()]);
  return { received, staysOnServer: kind === "function", shown: JSON.stringify(page.frames()) };
}

const chainOf = (carriers: Record<string, Carrier>) =>
  fc.array(fc.constantFrom(...Object.keys(carriers)), { minLength: 1, maxLength: 4 });
const all = { ...local, ...shared };

function expectKept(source: string) {
  const { received, shown } = visit(source);
  expect(received, source).not.toContain(SECRET);
  expect(shown, source).toContain("shut");
}

test("a marked secret reaches no browser, through any chain", () => {
  fc.assert(
    fc.property(fc.constantFrom(...Object.keys(sources)), chainOf(all), (source, chain) =>
      expectKept(
        programOf(
          sources[source],
          chain.map((name) => all[name]),
        ),
      ),
    ),
    { seed: 13, numRuns: 100 },
  );
});

test.each(Object.keys(all))("a secret is kept through %s", (name) => {
  expectKept(programOf(sources.protectedValue, [all[name]]));
});

// This also shows that the search would find a leak.
test.each(Object.keys(local).filter((name) => name !== "continuation"))(
  "a public value goes to the page through %s",
  (name) => {
    const { received, staysOnServer } = visit(programOf({ top: "", code: `v = "${SECRET}"` }, [local[name]]));
    expect(staysOnServer).toBe(false);
    expect(received).toContain(SECRET);
  },
);

test.each(Object.keys(shared))("what another visitor may have left in %s is kept", (name) => {
  expect(visit(programOf({ top: "", code: 'v = "typed"' }, [shared[name]])).staysOnServer).toBe(true);
});

test.each(["text(t)", "first(t)", "OpaValue.to_string(t)"])(
  "%s keeps a protected stringifier's handler at home",
  (call) => {
    expectKept(`type token = {int n}
    @stringifier(token) protected function show(token _) { "${SECRET}" }
    function text(x) { "{x}" }
    function first(token t) { text([t]) }
    function page() {
      token t = {n: 1}
      <button onclick={function(_) { #out = if (Dom.get_value(#guess) == ${call}) "open" else "shut" }}/>
    }
    Server.start(Server.http, {title: "t", ~page})`);
  },
);

test.each([
  ['key = @server_private("k")', "@server_private marks a declaration, and cannot mark an expression."],
  ['settings = {protected key: "k"}', "protected marks a declaration, and cannot mark a field or a parameter."],
])("a mark in the wrong place is refused: %s", (source, message) => {
  expect(checkSource(source).diagnostics).toMatchObject([{ message, hints: [expect.stringContaining("a name")] }]);
});
