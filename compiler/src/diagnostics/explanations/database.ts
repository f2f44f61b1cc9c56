import { explain } from "./explain.ts";

export const databaseExplanations: Record<string, string> = {
  "unknown-path": explain(
    "Each path is declared before it is used, and starts with the name of its database. Below a declared path come the fields of its type.",
    "database shop { int /stock = 0 }\nfunction read() { /shop/stok }",
    "database shop { int /stock = 0 }\nfunction read() { /shop/stock }",
  ),
  "invalid-path": explain(
    "A slash goes into a field of a record. Brackets choose from a map or a set, and nothing else takes them.",
    "database shop { int /stock }\nfunction read() { /shop/stock[1] }",
    "database shop { intmap(int) /stock }\nfunction read() { /shop/stock[1] }",
  ),
  "invalid-query": explain(
    "A query on a set compares fields with values: `[price < 10 and stock > 0; order -price; limit 5]`. A query on a map may compare its keys: `[> 3]`.",
    "type book = {int id, int price}\ndatabase shop { list(book) /books }\nfunction cheap() { /shop/books[price < 10] }",
    "type book = {int id, int price}\ndatabase shop { book /books[{id}] }\nfunction cheap() { /shop/books[price < 10] }",
  ),
  "invalid-update": explain(
    "`<-` writes any value. `++`, `--`, `+=` and `-=` are for numbers, and `<+`, `<++`, `pop` and `shift` are for lists.",
    "database shop { string /name }\nfunction grow() { /shop/name++ }",
    "database shop { int /visits }\nfunction grow() { /shop/visits++ }",
  ),
  "partial-write": explain(
    "`full` says that a record is only ever written whole, so its fields need no defaults. Writing one field of a record that is not stored yet would leave the others without a value.",
    "type user = {string name, int age}\ndatabase site {\n  intmap(user) /users\n  /users[_] full\n}\nfunction birthday() { /site/users[1]/age <- 31 }",
    'type user = {string name, int age}\ndatabase site {\n  intmap(user) /users\n  /users[_] full\n}\nfunction birthday() { /site/users[1] <- {name: "Lin", age: 31} }',
  ),
  "conflicting-paths": explain(
    "A path has one type and one default. A path inside a declared one gets its type from there, so it can have a default but no type of its own.",
    "database shop {\n  int /stock\n  string /stock\n}",
    "database shop {\n  int /stock\n  string /label\n}",
  ),
  "invalid-path-declaration": explain(
    "A line of a database gives a path its type (`int /stock`), a default (`/stock = 5`), or both. A set names the fields of its key, and so holds records.",
    "database shop { string /books[{id}] }",
    "type book = {int id, string title}\ndatabase shop { book /books[{id}] }",
  ),
  "unstorable-type": explain(
    "The database holds data: numbers, strings, records, sums, lists and maps of them. It cannot hold functions, XHTML or cells. Store what they are made from instead.",
    "database site { xhtml /banner }",
    "database site { string /banner }",
  ),
};
