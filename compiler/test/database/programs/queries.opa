type state = {stocked} or {string due}
type part = {string name, int pages}
type book = {int id, string title, int price, state state, list(string) tags, list(part) parts, stringmap(int) stars, list(list(int)) grid}
database shop {
  book /books[{id}]
  /books[_]/price = 10
}
function show(dbset(book, _) books) {
  println("{List.map(_.title, Iter.to_list(DbSet.iterator(books)))}")
}
/shop/books[{id: 3}] <- {title: "C", price: 100, grid: [[]]}
/shop/books[{id: 1}] <- {title: "A", price: 30, tags: ["web"], parts: [{name: "x", pages: 1}, {name: "y", pages: 2}]}
/shop/books[{id: 2}] <- {title: "B", state: {due: "May"}, tags: ["web", "db"], stars["k.m"]: 4}

show(/shop/books) //> [A, B, C]
show(/shop/books[price == 10]) //> [B]
show(/shop/books[price > 10, price <= 100; order -price]) //> [C, A]
show(/shop/books[price < 11 or (price > 50 and title != "A")]) //> [B, C]
show(/shop/books[not state == {stocked}]) //> [B]
show(/shop/books[state in [{due: "May"}, {due: "June"}]]) //> [B]
show(/shop/books[state.due exists]) //> [B]
show(/shop/books[id in []]) //> []
show(/shop/books[tags[_] in ["db", "x"]]) //> [B]
show(/shop/books[tags[_] != "db"]) //> [A, C]
show(/shop/books[tags[_] exists]) //> [A, B]
show(/shop/books[tags in [["web"], []]]) //> [A, C]
show(/shop/books[grid == []]) //> [A, B]
show(/shop/books[parts[_].pages > 1]) //> [A]
show(/shop/books[parts[_] == {pages: 1, name: "x"}]) //> [A]
show(/shop/books[stars["k.m"] >= 4]) //> [B]
show(/shop/books[not stars["k.m"] exists]) //> [A, C]
show(/shop/books[title == "$ne"]) //> []
function by_price(direction) { /shop/books[order price=direction; skip 1] }
show(by_price({up})) //> [A, C]
show(by_price({down})) //> [A, B]
show(/shop/books[limit 0]) //> []

println("{/shop/books[id == 2]/title} {/shop/books[id == 8]/price} {Db.exists(@/shop/books[price > 100])}") //> B 10 false
println("{DbSet.to_list(/shop/books[price >= 30]/title)}") //> [A, C]
println("{DbSet.to_list(/shop/books[id < 3].{id, stars["k.m"]}) == [{id: 1, stars: 0}, {id: 2, stars: 4}]}") //> true
println("{DbSet.fold(0, DbSet.map(_.price, /shop/books))(function(total, price) { total + price })}") //> 140

// Updates of many.
/shop/books[tags[_] == "web"] <- {price += 1, tags[_]: "www"}
println("{DbSet.to_list(/shop/books/price)} {/shop/books[{id: 2}]/tags}") //> [31, 11, 100] [www, db]
/shop/books[parts[_].name == "y" and id == 1] <- {parts[_].pages += 5, state.due: "June"}
println("{List.map(_.pages, /shop/books[{id: 1}]/parts)} {/shop/books[{id: 1}]/state == {due: "June"}}") //> [1, 7] true
/shop/books[state == {stocked}] <- {state.due: "July", price++}
show(/shop/books[state == {due: "July"} and price == 101]) //> [C]
/shop/books[order -price; limit 1]/title <- "Dear"
/shop/books[price > 1000] <- {price++}
show(/shop/books) //> [A, B, Dear]
Db.remove(@/shop/books[price > 20; skip 1])
show(/shop/books) //> [A, B]
Db.remove(@/shop/books[{id: 1}]/price)
show(/shop/books[price == 10]) //> [A]
