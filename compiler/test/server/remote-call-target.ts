import { calling, serve } from "./serve.ts";

// Every function takes its argument apart, so one that got an ill-typed value would fail or print the wrong thing.
const PROGRAM = calling(
  `type shape = {dot} or {float radius} or {list(shape) group, option(string) name}
   function int weight(shape s) {
     match (s) {
       case {dot}: 1
       case ~{radius}: String.length(Float.to_string(radius))
       case ~{group, name}: List.fold(function(one, sum) { sum + weight(one) }, group, String.length(name ? ""))
     }
   }
   exposed function int weigh(shape s, int n, bool b) { weight(s) + String.length(Int.to_hex(n)) + (if (b) 1 else 0) }
   exposed function int show(xhtml x, binary b) { String.length(Xhtml.to_string(x)) + Binary.length(b) }
   exposed function int count(stringmap(int) m, (string, (int -> int)) p) { Map.fold(function(_, v, n) { n + v }, m, String.length(p.f1)) }`,
  "weigh({dot}, 1, true)",
  'show(<></>, Binary.of_string(""))',
  'count(Map.empty, ("", _ + 1))',
);

const EMPTY = { $avl_empty: {} };
const SAMPLES = [
  [
    "call",
    1,
    0,
    [{ group: ["list", { nil: {} }, { dot: {} }, { radius: ["number", "NaN"] }], name: { some: "a" } }, 2, true],
  ],
  [
    "call",
    2,
    1,
    [
      [
        "xhtml",
        "p",
        [
          ["id", "a"],
          ["click", ["function", 1]],
        ],
        ["text", ["xhtml", "b", [], []]],
      ],
      ["bytes", 1, 2],
    ],
  ],
  [
    "call",
    3,
    2,
    [
      { $avl_height: 1, key: "k", left: EMPTY, right: EMPTY, value: 1 },
      { f1: "a", f2: ["function", 0] },
    ],
  ],
  ["apply", 4, 0, [["yours", 0]]],
  ["return", 1, { some: ["array", 1.5, ["object", 3]] }],
  ["throw", 1, "message"],
].map((frame) => JSON.stringify(frame));

/** Whatever a browser sends is refused, or else has the right types: the program never fails on it. */
export function remoteCallTarget(): { samples: string[]; check: (input: string) => void } {
  const server = serve(PROGRAM);
  let page = server.open();
  function check(input: string): void {
    server.messages.length = 0;
    const reply = page.send(input);
    const [failure] = server.failures();
    if (page.isClosed()) {
      page.close();
      page = server.open();
    }
    if (failure !== undefined) throw new Error(failure);
    if (reply?.[0] === "return" && typeof reply[2] !== "number")
      throw new Error(`The result is ${JSON.stringify(reply[2])}.`);
  }
  return { samples: SAMPLES, check };
}
