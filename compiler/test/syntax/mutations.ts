// Seeded damage to source text, for the property tests and for scripts/fuzz.ts.

export type Random = (below: number) => number;

export function seededRandom(seed: number): Random {
  let state = seed | 0;
  return (below) => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) % below;
  };
}

const fragments = [
  ...`( ) [ ] { } {{ }} ~{ " ' \` , ; : . ... | = == -> => <- <+ ++ - * / ? ! @ # ~ % %% _ \\ /* */ // < > </ /> </> <a <p> <!-- & ?/ @/ [_] [?] .{`.split(
    " ",
  ),
  ..."function module match case default if then else with type and or rec recursive do end begin parser css database db import package server as order not in let return"
    .split(" ")
    .map((word) => ` ${word} `),
  ...[
    "\n",
    "\n  ",
    "\t",
    "\u00a0",
    "“",
    "é",
    "\ud83d",
    "\0",
    "0",
    "1.5",
    "x",
    "'a",
    "#<Ifstatic:A>",
    "#<Else>",
    "#<End>",
  ],
];

/** Truncates the text, or cuts, repeats or adds a few pieces of it. */
export function mutate(text: string, random: Random): string {
  if (random(6) === 0) return text.slice(0, random(text.length + 1));
  let result = text;
  for (let count = 1 + random(4); count > 0; count--) {
    const at = random(result.length + 1);
    const from = random(result.length + 1);
    const added = ["", fragments[random(fragments.length)], result.slice(from, from + random(40))][random(3)];
    result = result.slice(0, at) + added + result.slice(at + (added === "" ? 1 + random(12) : 0));
  }
  return result;
}

/** Text that is nothing but pieces of syntax. */
export function noise(random: Random): string {
  return Array.from({ length: random(60) }, () => fragments[random(fragments.length)]).join("");
}
