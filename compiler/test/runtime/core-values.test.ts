import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { bytesOfBase64, bytesToBase64 } from "../../runtime/core/base64.ts";
import { compare, equal } from "../../runtime/core/compare.ts";
import { drainIter, iterOf } from "../../runtime/core/iter.ts";
import { mapEntries, mapFromEntries, setFromItems, setItems } from "../../runtime/core/maps.ts";
import { decodeUtf8, encodeUtf8, percentDecode, percentEncode } from "../../runtime/core/utf8.ts";
import { listOf, optionOf, VOID } from "../../runtime/core/values.ts";

const holds = (property) => fc.assert(property, { seed: 1, numRuns: 300 });
const anyText = fc.string({ unit: "binary" });
const small = fc.integer({ min: 0, max: 2 });

describe("encodings", () => {
  it("writes UTF-8 as TextEncoder does, half surrogates included", () => {
    const units = fc.array(fc.oneof(fc.integer({ min: 0, max: 0xffff }), fc.integer({ min: 0xd800, max: 0xdfff })));
    holds(
      fc.property(units, (codes) => {
        const text = String.fromCharCode(...codes);
        expect(encodeUtf8(text)).toEqual(new TextEncoder().encode(text));
      }),
    );
  });

  it("reads any bytes as TextDecoder does", () => {
    const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
    holds(fc.property(fc.uint8Array({ min: 0x70 }), (bytes) => decodeUtf8(bytes) === decoder.decode(bytes)));
    holds(fc.property(anyText, (text) => decodeUtf8(encodeUtf8(text)) === text));
  });

  it("undoes percent-encoding, and leaves a stray percent sign", () => {
    holds(fc.property(anyText, (text) => percentDecode(percentEncode(text)) === text));
    expect(percentDecode("100% %zz %ff")).toBe("100% %zz \ufffd");
  });

  it("agrees with Node on Base64, in both alphabets", () => {
    holds(
      fc.property(fc.uint8Array(), (bytes) => {
        expect(bytesToBase64(bytes)).toBe(Buffer.from(bytes).toString("base64"));
        expect(bytesOfBase64(Buffer.from(bytes).toString("base64url"))).toEqual(bytes);
      }),
    );
  });
});

describe("compare", () => {
  it("is a total order", () => {
    const value = fc.record(
      {
        flag: fc.constantFrom(true, false, { maybe: VOID }),
        items: fc.array(fc.constantFrom(0, 1, NaN), { maxLength: 2 }).map((items) => listOf(items)),
        option: fc.option(small).map(optionOf),
      },
      { noNullPrototype: true },
    );
    holds(
      fc.property(value, value, value, (a, b, c) => {
        expect(compare(a, b) + compare(b, a)).toBe(0);
        expect(equal(a.option, b.option)).toBe(compare(a.option, b.option) === 0);
        expect(equal(a.flag, b.flag)).toBe(compare(a.flag, b.flag) === 0);
        const [low, middle, high] = [a, b, c].sort(compare);
        expect([compare(low, middle), compare(middle, high), compare(low, high)]).not.toContain(1);
      }),
    );
  });

  it("tells apart variants of which one has all the fields of the other", () => {
    expect([equal({ a: 1 }, { a: 1, b: 2 }), equal({ a: 1, b: 2 }, { a: 1 }), equal(VOID, { a: 1 })]).not.toContain(
      true,
    );
  });

  it("compares external values and functions by identity", () => {
    class Handle {}
    const [first, second] = [new Handle(), new Handle()];
    expect([equal({ first }, { first }), equal(first, second), equal({ f: optionOf }, { f: listOf })]).toEqual([
      true,
      false,
      false,
    ]);
    expect(compare(first, second)).toBe(-compare(second, first));
  });
});

describe("containers from arrays", () => {
  it("builds a balanced map in which the later entry of a key stays", () => {
    const heightOf = (tree) => {
      if (tree.$avl_empty) return 0;
      const [left, right] = [heightOf(tree.left), heightOf(tree.right)];
      expect([Math.abs(left - right) <= 1, tree.$avl_height]).toEqual([true, 1 + Math.max(left, right)]);
      return tree.$avl_height;
    };
    holds(
      fc.property(fc.array(fc.tuple(fc.nat(30), small), { size: "medium" }), (entries) => {
        const map = mapFromEntries(entries);
        heightOf(map);
        expect(mapEntries(map)).toEqual([...new Map(entries)].sort(([a], [b]) => a - b));
      }),
    );
  });

  it("builds sets and iterators", () => {
    expect(setItems(setFromItems([10, 9, 10]))).toEqual([9, 10]);
    expect(drainIter(iterOf(["a", "b"])).next().value).toEqual(["a", "b"]);
  });
});
