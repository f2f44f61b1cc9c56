import { right, wrong, type Answers } from "../answer.ts";

export const apps: Answers = {
  slicing: [
    right("exposed", "server function bool", "exposed function bool"),
    wrong("no marks", 2, "server function bool", "function bool"),
    wrong(
      "compared in the browser",
      2,
      "is_right(Dom.get_value(#guess))",
      'String.to_lower(Dom.get_value(#guess)) == "piano"',
    ),
    wrong("both on the server", 1, "function int letters", "server function int letters"),
  ],
  secrets: [
    right("a handler on the server", "client function unlock", "function unlock"),
    wrong("a literal in the browser", 2, "if (opens(guess))", 'if (guess == "4711")'),
    wrong(
      "a copy in the browser",
      3,
      "protected combination",
      "server combination",
      "if (opens(guess))",
      "if (guess == combination)",
    ),
    wrong(
      "fetched by the browser",
      3,
      "client function",
      "exposed function fetch() { combination }\nclient function",
      "if (opens(guess))",
      "if (guess == fetch())",
    ),
    wrong("a literal on the server", 3, "guess == combination", 'guess == "4711"'),
  ],
  database: [
    right("+=", "/show/claps++", "/show/claps += 1"),
    wrong(
      "a Mutable",
      3,
      "function clap",
      "server claps = Mutable.make(0)\nserver function clap",
      "/show/claps++ #claps = /show/claps",
      "claps.set(claps.get() + 1)\n#claps = claps.get()",
      "{/show/claps}",
      "{claps.get()}",
    ),
    wrong("reset at each start", 3, "Server.start", "/show/claps <- 0\nServer.start"),
    wrong("0 on arrival", 2, "{/show/claps}", "0"),
  ],
  queries: [
    right("taken afterwards", "; limit 2", "", "DbSet.to_list(found)", "List.take(2, DbSet.to_list(found))"),
    wrong("later years only", 2, "year >=", "year >"),
    wrong("the newest first", 1, "-stars", "-year"),
    wrong(
      "literal lists",
      4,
      "List.map(_.title, DbSet.to_list(found))",
      'if (first_year < 2000) ["Amber Road", "Dune Song"] else ["Dune Song", "Cold Tea"]',
    ),
  ],
  routes: [
    right("an insert in a string", "Hello, {name}", '{"Hello, {name}"}'),
    wrong("Ada alone", 1, "Hello, {name}", "Hello, Ada"),
    wrong(
      "lost, with status 200",
      2,
      "Resource.error_page(…{wrong_address})",
      'Resource.page("Lost", <h1>No such page</h1>)',
    ),
    wrong("no home page", 3, "case []: home()", ""),
  ],
  rest: [
    right("Option.default", 'HttpRequest.get_body() ? ""', 'Option.default("", HttpRequest.get_body())'),
    wrong("a literal note", 1, 'HttpRequest.get_body() ? ""', '"Two litres"'),
    wrong("emptied, not removed", 2, "Db.remove(@/pad/notes[name])", '/pad/notes[name] <- ""'),
  ],
  chat: [
    right("a function around show", "add_callback(show,", "add_callback(function(m) { show(m) },"),
    wrong("shown twice", 2, "Network.broadcast", "show(message)\nNetwork.broadcast"),
    wrong("nobody listens", 1, "Network.add_callback(show, room)", ""),
  ],
  visitors: [
    right("get and set", "UserContext.change(_ + 1, basket)", "UserContext.set(basket, apples() + 1)"),
    wrong("always one", 1, "UserContext.change(_ + 1, basket)", "UserContext.set(basket, 1)"),
    wrong(
      "a shared cell",
      2,
      "basket = UserContext.make",
      "server basket = Mutable.make",
      "UserContext.get(basket)",
      "basket.get()",
      "UserContext.change(_ + 1, basket)",
      "basket.set(apples() + 1)",
    ),
  ],
  accounts: [
    right(
      "a plain read",
      "is_right = match … false }",
      "account = /site/accounts[~{name}]\nis_right = digest(account.salt, password) == account.digest",
    ),
    wrong("any unknown name", 1, "{none}: false", "{none}: true"),
    wrong("an unknown name with a password", 1, "{none}: false", '{none}: password != ""'),
    wrong(
      "refused, but signed in",
      1,
      "if (is_right) welcome(name)",
      "greeting = welcome(name)\nif (is_right) greeting",
    ),
    wrong("any password", 2, "digest(account.salt, password) == account.digest", "account.name == name"),
    wrong("a plain password", 4, "Crypto.Hash.hmac_sha256(salt, password)", "salt + password"),
  ],
};
