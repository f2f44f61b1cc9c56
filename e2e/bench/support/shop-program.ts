// A program of any length, the same in Opa and in TypeScript: records, sums, matches, lists and strings.
import { repeat } from "./projects.ts";

export const LINES_A_PART = 20;

/** Each part calls the one before it. */
export const opaPart = (i: number, seed: number): string => `type item${i} = {string name, int price, list(string) tags}
type offer${i} = {full} or {int percent} or {string code, int amount}
function int price${i}(item${i} item, offer${i} offer) {
  match (offer) {
    case {full}: item.price
    case ~{percent}: item.price * (100 - percent) / 100
    case ~{code, amount}: if (code == "c${seed}") item.price - amount else item.price
  }
}
function total${i}(list(item${i}) items) {
  tagged = List.filter(function(item) { List.mem("t${seed}", item.tags) }, items)
  prices = List.map(function(item) { price${i}(item, {percent: ${i % 50}}) }, tagged)
  List.fold(function(price, sum) { sum + price }, prices, ${i === 0 ? seed : `total${i - 1}([])`})
}
function label${i}(option(item${i}) found) {
  match (found) {
    case {some: item}: "{item.name}: {total${i}([item, {item with price: ${seed}}])}"
    case {none}: "nothing in ${i}"
  }
}`;

const typeScriptPart = (
  i: number,
  seed: number,
): string => `type Item${i} = { name: string; price: number; tags: string[] };
type Offer${i} = { kind: "full" } | { kind: "off"; percent: number } | { kind: "coupon"; code: string; amount: number };
function price${i}(item: Item${i}, offer: Offer${i}): number {
  switch (offer.kind) {
    case "full": return item.price;
    case "off": return item.price * (100 - offer.percent) / 100;
    case "coupon": return offer.code === "c${seed}" ? item.price - offer.amount : item.price;
  }
}
function total${i}(items: Item${i}[]): number {
  const tagged = items.filter((item) => item.tags.includes("t${seed}"));
  const prices = tagged.map((item) => price${i}(item, { kind: "off", percent: ${i % 50} }));
  return prices.reduce((sum, price) => sum + price, ${i === 0 ? seed : `total${i - 1}([])`});
}
function label${i}(found: Item${i} | undefined) {
  if (found) {
    return \`\${found.name}: \${total${i}([found, { ...found, price: ${seed} }])}\`;
  }
  return "nothing in ${i}";
}`;

export const shopInOpa = (lines: number, seed: number): string => repeat(lines / LINES_A_PART, (i) => opaPart(i, seed));

export const shopInTypeScript = (lines: number, seed: number): string =>
  `${repeat(lines / LINES_A_PART, (i) => typeScriptPart(i, seed))}\nexport {};`;
