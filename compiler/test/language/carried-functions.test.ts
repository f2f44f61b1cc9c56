// A function whose result depends on its type gives the same result however it was carried.
import fc from "fast-check";
import { expect, test } from "vitest";
import { checkSource, outputOf } from "../support/index.ts";

const PRELUDE = `
  type money = {int cents}
  @stringifier(money) function dollars(money m) { "\${m.cents / 100}" }
  money price = {cents: 500}`;

/** Each is a function of one argument, with two uses at different types and what they print. */
const subjects = {
  half: {
    code: "function(x) { x / (x + x) }",
    uses: [
      ["1.", "0.5"],
      ["1", "0"],
    ],
  },
  show: {
    code: 'function(x) { "{x}" }',
    uses: [
      ["2.", "2.0"],
      ["[price]", "[$5]"],
    ],
  },
  markup: {
    code: "function(x) { Xhtml.to_string(<b>{x}</b>) }",
    uses: [
      ["some(2.)", "<b>2.0</b>"],
      ["price", "<b>$5</b>"],
    ],
  },
  rest: {
    code: 'function(r) { _ = r.a; "{r}" }',
    uses: [
      ["{a: 1, b: 2.}", "{a = 1; b = 2.0}"],
      ["{a: 1, c: price}", "{a = 1; c = $5}"],
    ],
  },
  read: {
    code: 'function(x) { OpaSerialize.String.unserialize("7") ? x }',
    uses: [
      ["1", "7"],
      ['"no"', "no"],
    ],
  },
};

/** Each takes an expression that gives a function, and gives declarations and another such expression. */
const polymorphic: Record<string, (f: string, n: number) => [string, string]> = {
  name: (f, n) => [`c${n} = ${f}`, `c${n}`],
  record: (f, n) => [`c${n} = {f: ${f}, n: 1}`, `c${n}.f`],
  nested: (f, n) => [`c${n} = {inner: {f: ${f}}}`, `c${n}.inner.f`],
  tuple: (f, n) => [`c${n} = (1, ${f})`, `c${n}.f2`],
  list: (f, n) => [`function c${n}(x) { fs = [${f}]; List.head(fs)(x) }`, `c${n}`],
  option: (f, n) => [`o${n} = {some: ${f}}\nfunction c${n}(x) { Option.get(o${n})(x) }`, `c${n}`],
  cell: (f, n) => [`function c${n}(x) { Mutable.make(${f}).get()(x) }`, `c${n}`],
  module: (f, n) => [`module C${n} { function f(x) { ${f}(x) } }`, `C${n}.f`],
  moduleValue: (f, n) => [`module M${n} { function f(x) { ${f}(x) } }\nc${n} = {m: M${n}}`, `c${n}.m.f`],
  passed: (f, n) => [
    `module M${n} { function f(x) { ${f}(x) } }\nfunction use${n}(m, x) { m.f(x) }\nfunction c${n}(x) { use${n}(M${n}, x) }`,
    `c${n}`,
  ],
  piped: (f, n) => [
    `module M${n} { function f(x) { ${f}(x) } }\nfunction use${n}(m, x) { m.f(x) }\nfunction c${n}(x) { M${n} |> use${n}(_, x) }`,
    `c${n}`,
  ],
  listed: (f, n) => [
    `module M${n} { function f(x) { ${f}(x) } }\nms${n} = [M${n}]\nfunction c${n}(x) { List.head(List.map(function(m) { m.f(x) }, ms${n})) }`,
    `c${n}`,
  ],
  applied: (f, n) => [
    `module M${n} { function f(x) { ${f}(x) } }\nfunction with${n}(m, use) { use(m) }\nfunction c${n}(x) { function use(m) { m.f(x) }; with${n}(M${n}, use) }`,
    `c${n}`,
  ],
  made: (f, n) => [
    `module F${n}(_) { function f(x) { ${f}(x) } }\nfunction use${n}(make, x) { make(0).f(x) }\nfunction c${n}(x) { use${n}(F${n}, x) }`,
    `c${n}`,
  ],
  functor: (f, n) => [`module F${n}(_) { function f(x) { ${f}(x) } }\nC${n} = F${n}(0)`, `C${n}.f`],
  functorValue: (f, n) => [`module F${n}(_) { ops = {f: ${f}} }\nC${n} = F${n}(0)`, `C${n}.ops.f`],
  pattern: (f, n) => [
    `module F${n}(_) { function f(x) { ${f}(x) } }\nfunction c${n}(x) { {f: g} = F${n}(0); g(x) }`,
    `c${n}`,
  ],
  localModule: (f, n) => [`function c${n}(x) { module L { function f(y) { ${f}(y) } }; L.f(x) }`, `c${n}`],
  localRecord: (f, n) => [`function c${n}(x) { r = {f: ${f}}; r.f(x) }`, `c${n}`],
};

function programOf(name: string, chain: string[]) {
  const { code, uses } = subjects[name];
  const lines = [PRELUDE, `subject = ${code}`];
  let f = "subject";
  chain.forEach((carrier, n) => {
    const [declarations, next] = polymorphic[carrier](f, n);
    lines.push(declarations);
    f = next;
  });
  const source = [...lines, ...uses.map(([arg]) => `println("{${f}(${arg})}")`)].join("\n");
  return { source, expected: uses.map(([, printed]) => `${printed}\n`).join("") };
}

async function expectSame(name: string, chain: string[]) {
  const { source, expected } = programOf(name, chain);
  expect(await outputOf(source), source).toBe(expected);
}

test.each(Object.keys(polymorphic))("through %s", async (carrier) => {
  for (const name of Object.keys(subjects)) await expectSame(name, [carrier]);
});

test("through any chain of carriers", async () => {
  const chain = fc.array(fc.constantFrom(...Object.keys(polymorphic)), { minLength: 2, maxLength: 4 });
  await fc.assert(fc.asyncProperty(fc.constantFrom(...Object.keys(subjects)), chain, expectSame), {
    seed: 5,
    numRuns: 120,
  });
});

test("through a field that is declared polymorphic", async () => {
  const source = `type shower = {(forall('a). 'a -> string) show}
    function both_ways(shower s) { s.show(2.) ^ s.show(2) }
    println(both_ways({show: function(x) { "{x};" }}))`;
  expect(await outputOf(source)).toBe("2.0;2;\n");
});

test("through an alias of a type's parameter", async () => {
  const source = `type same('a) = 'a
    function same('a) read() { Option.get(OpaSerialize.String.unserialize("[1]")) }
    list(int) numbers = read()
    println("{numbers}")`;
  expect(await outputOf(source)).toBe("[1]\n");
});

const MODULE = `module M { function f(x) { "{x}" } }
  type tree('a) = {'a leaf} or {tree('a) left, list(tree('a)) right}
  function g(m) { m.f(2.) }\n`;

test.each([
  ["a map", "Map.To.val_list(Map.map(g, Map.add(1, M, Map.add(2, M, Map.empty))))"],
  ["a map by an alias", 'StringMap.To.val_list(StringMap.map(g, StringMap.From.assoc_list([("a", M), ("b", M)])))'],
  ["an iterator", "Iter.to_list(Iter.map(g, Iter.of_list([M, M])))"],
  ["a recursive type", "leaves(g, {left: {leaf: M}, right: [{leaf: M}]})"],
])("a module in %s is told its types", async (_, expression) => {
  const source = `${MODULE}function list('b) leaves(('a -> 'b) f, tree('a) t) {
      match (t) { case ~{leaf}: [f(leaf)]; case ~{left, right}: leaves(f, left) ++ List.collect(leaves(f, _), right) }
    }
    result = ${expression}
    println("{result}")`;
  expect(checkSource(source).diagnostics).toEqual([]);
  expect(await outputOf(source)).toBe("[2.0, 2.0]\n");
});

test.each([
  ["a cell", "function read(c) { g(Reference.get(c)) }\nr = read(Reference.create(M))"],
  ["a second argument", "function two(f, a, b) { _ = f(a); f(b) }\nr = two(g, M, M)"],
  [
    "a pattern",
    "function h({~f, ...}, x) { f(x) }\nr = List.head(Map.To.val_list(Map.map(h(_, 2.), Map.singleton(1, M))))",
  ],
  ["polymorphic code", "function h(c, x) { Reference.get(c).f(x) }\nr = h(Reference.create(M), 2.)"],
  [
    "a map of plain records",
    "function h(intmap({(float -> string) f}) all) { g(Option.get(Map.get(1, all))) }\nms = IntMap.singleton(1, M)\nr = h(ms)",
  ],
  [
    "a type that is found to be recursive",
    `function first(t) { match (t) { case ~{leaf}: g(leaf); case {~left, right: _}: first(left) } }
    function tree('a) twig('a leaf) { {left: ~{leaf}, right: []} }
    r = first(twig(M))`,
  ],
])("a module is told its types through %s", async (_, declarations) => {
  const source = `${MODULE}${declarations}\nprintln(r)`;
  expect(checkSource(source).diagnostics).toEqual([]);
  expect(await outputOf(source)).toBe("2.0\n");
});

test("a cell that is written to hold plain records gets a warning, as the library might read them", async () => {
  const source = `${MODULE}function read(reference({(float -> string) f}) c) { g(Reference.get(c)) }
    cell = Reference.create(M)
    println(read(cell))`;
  expect(checkSource(source).diagnostics.map(({ code }) => code)).toEqual(["type-not-known"]);
  expect(await outputOf(source)).toBe("2.0\n");
});
