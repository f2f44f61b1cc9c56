// Random programs, laid out at random. They parse, more often than not, and mean nothing.
// In a form, a capital letter stands for a part (see `parts`), and a space for any spaces, line breaks and comments.
// A raised dot is one space.

/** Each form in the JS-like syntax, then in the classic one if that differs. */
const leaves = [
  "N",
  "N",
  "N",
  "12",
  "-3",
  "0x1F",
  "2.5e3",
  "'c'",
  '"text"',
  '"a // b\n  c  "',
  "{}",
  "{N}",
  "[]",
  "#id",
  "10px",
  "#123",
  "%%raw%%",
  '@intl("{1, plural, one {# egg} other {# eggs}}")',
  "css { color: rgb(N, 0, N + 1) }",
  "@fail",
  "?/N/N",
  "<></>",
  "a_name_that_is_long_enough_to_need_most_of_a_line",
];
const expressions = [
  ["N(E)"],
  ["N(E, E, E)"],
  ["N(_, E)"],
  ["(N(_))(E)"],
  ["(E).N"],
  ["N..N"],
  ["(E, E)"],
  ["(E,)"],
  ["[E, E]"],
  ["[E | E]"],
  ["-(E)"],
  ["E + E - E"],
  ["E * E"],
  ["E |> E"],
  ["E && E || E"],
  ["E ? E"],
  ["E <+> E"],
  ['"a{E}b"'],
  ["@assert(E)"],
  ["{N: E, ~N}", "{N = E; ~N}"],
  ["~{N, N: E}", "~{N N = E}"],
  ["{N with N.N: E}", "{N with N.N = E}"],
  ["{(E) with N: E}", "{(E) with N = E}"],
  ["{function N(P) { B }, N: E}", "{N(P) = B; N = E}"],
  ["function(P) { B }", "(P) -> B"],
  ["function() { B }", "-> B"],
  ["function(N, P)(P) { B }", "N, (P) -> N -> B"],
  ["function { case P: B case P: B }", "| (P) -> E | (P) -> B"],
  ["if (E) E else E", "if E then E else E"],
  ["if (E) { B }", "if E then B"],
  ["if (E) { B } else if (E) E else { B }", "if E then B else if E then E else B"],
  ["match (E) { case P: B case P case P: B default: B }", "match E with | (P) -> B | (P) | (P) -> E | _ -> B end"],
  ["match (E, E) { case P: B }", "match (E, E) with (P) -> B"],
  ["{ S; B }", "begin S; B end"],
  ["(T)·(E)", "(E) : T"],
  ["(T)·:> (E)", "(E) <: T"],
  ["module { D; D }", "{{ D; D }}"],
  ["X"],
  ["X X"],
  ["X<!-- note -->X"],
  ["#{E} = E", "#{E} <- E"],
  ["[#id =+ E, (.item += E)]", "[#id +<- E, (.item -<- E)]"],
  ["#id css = css { color:·{E}; margin:·0·auto }", "#id -> css <- css { color:·{E} }"],
  ["#id -> value = E", "#id -> value <- E"],
  ["(css·p·>·a { top:·0 })"],
  [
    'parser { case "a" N=[a-z]+ ("b" | N)*: B case ~N !. : E default: E }',
    'parser | "a" N=[a-z]+ ("b" | N -> E)* -> E | {E} end',
  ],
  ["xml_parser { case <a id>N={E}* _</a>: B }", 'xml_parser | <a id=("x" as N)/> N -> E end'],
  ["/N[E]/N <- E"],
  ["/N/N++"],
  ["/N <+ E"],
  ["/N[N == (E) and not (N < 1 or N in (E)); order -N; limit (E)].{N}"],
  ["/N <- {N += (E), N: E, N.N pop; ifexists}", "/N <- {N += (E); N = E; N.N·pop; ifexists}"],
];
const markup = [
  ["<br>"],
  ['<p·id=#a class="b {E}" onclick={E}/>'],
  ["<p>text·{E}··<b>·bold</b>·\n\t\n··more\n</p>"],
  ["<>\n{E}X\n·X</>"],
  ["<pre>\n··a\n····b·//·c</>"],
];
const patterns = [
  ["N"],
  ["N"],
  ["_"],
  ["true"],
  ['"s"'],
  ["(P, P)"],
  ["[P | N]"],
  ["((P) as N)"],
  ["((P) | 1)"],
  ["{N}"],
  ["{N: P, ~N, ...}", "{N = P; ~N ...}"],
  ["((T)·N)", "(N : T)"],
];
const types = [
  ["int"],
  ["int"],
  ["'a"],
  ["User.t"],
  ["list(T)"],
  ["map((T), (T))"],
  ["((T), (T))"],
  ["((T), (T) -> (T))"],
  ["(-> (T))"],
  ["(forall('a). T)"],
  ["{(T) N, N, ...}", "{N : T; N ...}"],
  ["({N} or {int N} or 'rest)", "({N} / {N : int} / 'rest)"],
  ["module { (T) N }", "{{ N : T }}"],
];
const definitions = [
  ["N = E"],
  ["N = E"],
  ["function N(P, P) { B }", "N(P, P) = B"],
  ["private function (T) N() { B }", "@private N() : (T) = B"],
  ["exposed (T)·N = E", "@publish N : T = E"],
  ["recursive function N(P) { B } and N = E", "rec N(P) = E and N = E"],
  ["module N(P) { D }", "N(P) = {{ D }}"],
];
const statements = [["D"], ["D"], ["E", "do E"], ["(P, P) = E"]];
const bodies = [["E"], ["E"], ["S; E"], ["S\nS; E"]];
const declarations = [
  ["S"],
  ["S"],
  ["S"],
  ["S"],
  ["type N('a) = T and N = T"],
  ["import·a.{b,c}"],
  ["import-plugin·a"],
  ["database·shop { (T) /N[{N}]\n/N[_]/N = E }", "db·/N : T = E"],
];
const parts = { E: expressions, X: markup, P: patterns, T: types, D: definitions, S: statements, B: bodies };
const names = ["a", "b", "item", "total", "`+`", "`type`", "`case`", "`end`"];

export function randomProgram(random: (below: number) => number, classic: boolean): string {
  const pick = (choices) => choices[random(choices.length)];
  let comments = 0;
  const gap = () => {
    const roll = random(40);
    return roll > 5
      ? " "
      : [
          `/* c${comments++} */`,
          ` // c${comments++}\n`,
          `\n/** c${comments++}\n  * more */\n`,
          "\n",
          "\n\n     ",
          "\t",
        ][roll].replace(/^\//, " /") + " ";
  };
  const expand = (forms, depth: number): string => {
    // Deep enough, only the first forms are taken, which lead to leaves.
    const [jsLike, other = jsLike] = depth > 0 ? pick(forms) : forms[0];
    return (classic ? other : jsLike).replace(/[NEXPTDSB]| /g, (part) => {
      if (part === " ") return gap();
      if (part === "N") return random(10) > 0 ? pick(names.slice(0, 4)) : pick(names);
      if (part !== "E") return expand(parts[part], part === "B" || part === "S" ? depth - random(2) : depth - 1);
      if (depth <= 0 || random(3) === 0) return expand([[pick(leaves).replaceAll(" ", "·")]], 0);
      const inner = expand(expressions, depth - 1);
      return random(3) > 0 ? `(${inner})` : inner;
    });
  };
  return [0, 1]
    .map(() => expand(declarations, 1 + random(4)))
    .join(";\n")
    .replaceAll("·", " ");
}
