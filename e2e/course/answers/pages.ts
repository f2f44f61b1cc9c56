import { right, wrong, type Answers } from "../answer.ts";

export const pages: Answers = {
  button: [
    right("an insert", "#cookie = fortune", '#cookie = "{fortune}"'),
    wrong("a literal", 2, "#cookie = fortune", '#cookie = "You will write a fine app."'),
    wrong("open from the start", 1, "Still closed", "{fortune}"),
  ],
  xhtml: [
    right("a string for the id", "id=#price", 'id="price"'),
    wrong("a literal price", 3, "{12 * roll_price}", "24"),
    wrong("no id", 2, "id=#price", ""),
  ],
  events: [
    right("the log first", '#lamp = "Dark" #log =+ <li>off</li>', '#log =+ <li>off</li>\n#lamp = "Dark"'),
    wrong("added at the start", 2, "=+ <li>off", "+= <li>off"),
    wrong("On replaces the log", 2, "=+ <li>on", "= <li>on"),
  ],
  input: [
    right("a length", 'thing != ""', "String.length(thing) > 0"),
    wrong("no trim", 3, "String.trim(Dom.get_value(#thing))", "Dom.get_value(#thing)"),
    wrong("the list replaced", 2, "#list =+", "#list ="),
    wrong("the field left full", 1, "Dom.clear_value(#thing)", ""),
  ],
  css: [
    right("a rule for the line alone", ".whisper {", "#line.whisper {"),
    wrong("the class only added", 1, "toggle_class", "add_class"),
    wrong("no rule", 1, "font-style: italic", "color: gray"),
    wrong("a literal width", 2, "{volume}px", "120px"),
  ],
  templates: [
    right("no class when ready", '"ready"', '""'),
    wrong(
      "rows written out",
      3,
      "{List.map(row, dishes)}",
      '<li>Leek soup</li><li class="gone">Plum tart</li><li>{"Chili <hot>"}</li>',
    ),
    wrong("gone by name", 3, "if (dish.sold_out)", 'if (dish.name == "Plum tart")'),
  ],
  arguments: [
    right(
      "a function that makes the handler",
      "function(_) { order(dish) }",
      "orders(dish)",
      "function offer",
      "function orders(dish) { function(_) { order(dish) } }\nfunction offer",
    ),
    wrong("always the first", 1, "{ order(dish) }", "{ order(List.head(dishes)) }"),
    wrong("prices written out", 2, "{dish.price}", '{if (dish.name == "Pie") 7 else 4}'),
  ],
  state: [
    right("max", "if (wanted >= 0) … #guests", "guests.set(max(0, wanted))\n#guests"),
    wrong("only shown as 0", 2, "wanted >= 0", "true", "#guests = guests.get()", "#guests = max(0, guests.get())"),
    wrong(
      "one cell for everyone",
      3,
      "client guests",
      "server guests",
      "client function change",
      "server function change",
    ),
  ],
  forms: [
    right(
      "breakfast added",
      "if (Dom.is_checked(#breakfast)) 50 else 40",
      "40 + (if (Dom.is_checked(#breakfast)) 10 else 0)",
    ),
    wrong("one breakfast", 2, "nights * each", "(nights - 1) * 40 + each"),
    wrong("negative nights", 3, "nights < 1", "nights == 0"),
  ],
  timers: [
    right("at most 0", "n == 0", "n <= 0"),
    wrong("no waiting", 2, "Scheduler.sleep(pace, … count(n - 1) })", "count(n - 1)"),
    wrong("a timer that repeats", 1, "Scheduler.sleep", "Scheduler.timer"),
    wrong("a literal pace", 2, "sleep(pace", "sleep(100"),
  ],
  resources: [
    right("@static_content", '@static_source_content("motto.txt")', '@static_content("motto.txt")()'),
    wrong("the folder not served", 1, '{resources: @static_resource_directory("resources")},', ""),
    wrong(
      "the style copied",
      2,
      '{register: [{css: ["/resources/style.css"]}]},',
      "",
      "id=#motto",
      'id=#motto style="text-transform: uppercase"',
    ),
    wrong("the motto copied", 3, '{@static_source_content("motto.txt")}', "Rise and shine"),
  ],
  plugins: [
    right("Intl", 'n.toLocaleString("en-US")', 'new Intl.NumberFormat("en-US").format(n)'),
    wrong("no commas", 1, 'toLocaleString("en-US")', "toString()"),
    wrong("a literal", 2, "%%Numbers.grouped%%(n)", 'if (n == 1234567) "1,234,567" else "{n}"'),
  ],
};
