// A query compares and sorts as the language does.
type size = {small} or {int exactly} or {large}
type book = {int id, float mark, option(int) rank, string title, size size}
database s {
  book /books[{id}]
  stringmap(int) /counts
  float /level
}
function ids(dbset(book, _) found) { println("{List.map(_.id, DbSet.to_list(found))}") }
nan = 0. / 0.
half = String.sub(0, 1, "🐢")
/s/books[{id: 1}] <- {rank: some(7), mark: 2., title: "～", size: {small}}
/s/books[{id: 2}] <- {rank: none, mark: nan, title: "🐢", size: {large}}
/s/books[{id: 3}] <- {rank: some(1), mark: 1., title: "z", size: {exactly: 4}}

ids(/s/books[order +rank]) //> [2, 3, 1]
ids(/s/books[order -rank; limit 1]) //> [1]
ids(/s/books[rank > some(3)]) //> [1]
ids(/s/books[order +size]) //> [3, 2, 1]
ids(/s/books[order +mark]) //> [2, 3, 1]
ids(/s/books[mark >= 1.5]) //> [1]
ids(/s/books[mark == nan or mark <= nan]) //> []

println("{"🐢" < "～"}") //> true
ids(/s/books[order +title]) //> [3, 2, 1]
ids(/s/books[order -title; limit 1]) //> [1]
ids(/s/books[title > "🐢"]) //> [1]

/s/counts[half] <- 1
/s/counts[String.sub(1, 1, "🐢")] <- 2
/s/books[{id: 3}]/title <- half
println("{/s/counts[half]} {Map.size(/s/counts)} {/s/books[{id: 3}]/title == half}") //> 1 2 true

// A zero keeps its sign.
function sign(float zero) { if (1. / zero < 0.) "-" else "+" }
/s/books[{id: 1}]/mark <- 0.
/s/books[{id: 1}]/mark <- 0. * (-1.)
/s/level += 0. * (-1.)
println("{sign(/s/books[{id: 1}]/mark)} {sign(/s/level)}") //> - +
