import { right, wrong, type Answers } from "../answer.ts";

export const language: Answers = {
  hello: [
    right("one println", '!") println("', "!\\n"),
    wrong("one line", 2, '!") println("', "! "),
    wrong("a comment", 1, 'println("Hello', '// println("Hello'),
  ],
  values: [
    right("the factors swapped", "tickets * price", "price * tickets"),
    wrong("a literal total", 3, "tickets * price", "36"),
    wrong("a literal sentence", 3, "{tickets} tickets cost {total}", "3 tickets cost 36"),
  ],
  functions: [
    right("the oldest first", "if (age < 6) 0 … else 12", "if (age >= 18) 12 else if (age > 5) 5 else 0"),
    wrong("free at 6", 2, "age < 6", "age <= 6"),
    wrong("only the edges", 2, "age < 18", "age == 6 || age == 17"),
  ],
  inference: [
    right("at least 9", "> 8", ">= 9"),
    wrong("at least 8", 3, "> 8", ">= 8"),
    wrong("one known word", 3, "String.length(word) > 8", 'word == "crocodile"'),
    wrong("strings for ints", 1, "condition, a, b", "condition, string a, string b", "true, 1, 2", 'true, "1", "2"'),
  ],
  errors: [
    right("an insert", 'String.to_upper(word) + "!"', '"{String.to_upper(word)}!"'),
    wrong("ints divided", 2, "total / Float.of_int(count)", "Float.of_int(Int.of_float(total) / count)"),
    wrong("a literal", 1, "String.to_upper(word)", '"HEY"'),
  ],
  records: [
    right("a new record", "{b with on_loan: true}", "{title: b.title, pages: b.pages, on_loan: true}"),
    wrong("a literal label", 1, "{b.title} ({b.pages}", "Kim (368"),
    wrong("a toggle", 2, "with on_loan: true", "with on_loan: b.on_loan == false"),
  ],
  sums: [
    right("other names", "~{width, height}: width * height", "{width: w, height: h}: h * w"),
    wrong("a sum", 1, "width * height", "width + height"),
    wrong("the two known areas", 1, "width * height", "if (width == 3) 15 else 4"),
  ],
  patterns: [
    right(
      "the losses listed",
      'default: … "lose"',
      'case ({rock}, {paper}): "lose"\ncase ({paper}, {scissors}): "lose"\ncase ({scissors}, {rock}): "lose"\ndefault: "draw"',
    ),
    wrong("no draws", 2, 'if (mine == yours) "draw" else', ""),
    wrong("a win missing", 1, 'case ({paper}, {rock}): "win"', ""),
  ],
  options: [
    right("records", "none else some(sweets / people)", "{none} else {some: sweets / people}"),
    wrong("some(0) for nobody", 1, "none else", "some(0) else"),
    wrong("0 taken for nobody", 2, '"{each} each"', 'if (each == 0) "Nobody came" else "{each} each"'),
  ],
  lists: [
    right("map, then fold", "sum + item.price }, items", "sum + item }, List.map(_.price, items)"),
    wrong("5 is cheap", 1, "< 5", "<= 5"),
    wrong("a literal list", 1, "List.map(_.name, kept)", '["tea", "egg"]'),
    wrong("the last price", 2, "sum + item.price", "item.price"),
  ],
  pipes: [
    right("no pipe", "scores |> List.sort |> List.rev |> List.take(3, _)", "List.take(3, List.rev(List.sort(scores)))"),
    wrong("taken too early", 1, "|> List.rev |> List.take(3, _)", "|> List.take(3, _) |> List.rev"),
    wrong("all the scores", 1, "|> List.take(3, _)", ""),
  ],
  recursion: [
    right(
      "a default",
      "case []: [] case [last]: [last]",
      "",
      "every_other(rest)]",
      "every_other(rest)]\ndefault: items",
    ),
    wrong("the last item lost", 2, "[last]: [last]", "[_]: []"),
    wrong("the second items", 1, "[kept, _ |", "[_, kept |"),
  ],
  maps: [
    right(
      "a match",
      "StringMap.get(name, counts) ? 0",
      "match (StringMap.get(name, counts)) { case {some: n}: n; case {none}: 0 }",
    ),
    wrong("starting at 1", 1, "? 0", "? 1"),
    wrong("the size of the map", 2, "StringMap.get(name, counts) ? 0", "StringMap.size(counts)"),
  ],
  modules: [
    right("a new record", "{score with tries:", "{hits: score.hits, tries:"),
    wrong("divided first", 2, "* 100 / score.tries", "/ score.tries * 100"),
    wrong("a literal", 2, "score.hits * 100 / score.tries", "75"),
    wrong("no test for 0", 3, "if (score.tries == 0) 0 else", ""),
  ],
  packages: [
    right("a wider import", "import shop.prices", "import shop.*"),
    wrong("the tax copied", 2, "with_tax(count * cents)", "count * cents * 120 / 100"),
    wrong(
      "the tax made public",
      2,
      "private tax",
      "tax",
      "with_tax(count * cents)",
      "count * cents * (100 + tax_percent) / 100",
    ),
  ],
  tests: [
    right("OK.ok_ko", 'OK.check_equal("the oldest child", fare(17), 5)', 'OK.ok_ko("17", fare(17) < fare(18))'),
    wrong("no test at the edge", 4, "fare(17)", "fare(12)"),
    wrong("a test that always fails", 1, "fare(40), 12", "fare(40), 13"),
    wrong("a test that calls nothing", 2, "fare(5)", "0"),
  ],
  parsers: [
    right(
      "a shared rule",
      'case h=Rule.natural "h" m=… "h": h * 60 case',
      'case h=Rule.natural "h" m=rest?: h * 60 + (m ? 0)\ncase',
      "minutes = parser",
      'rest = parser { case m=Rule.natural "m": m }\nminutes = parser',
    ),
    wrong("a literal", 1, 'h=Rule.natural "h": h * 60', '"2h": 120'),
    wrong("the minutes dropped", 2, "h * 60 + m", "h * 60"),
  ],
  classic: [
    right("the count outside", "if n >= 10 then n * 6 else n * 8", "n * (if n < 10 then 8 else 6)"),
    wrong("more than 10", 2, "n >= 10", "n > 10"),
    wrong("one person's price", 1, "n * 8", "8"),
  ],
};
