type part = {string name, int pages, list(string) notes}
type book = {int id, int sold, list(int) nums, list(part) parts, list(intmap(int)) rows}
database s { book /books[{id}] }
function part(name, pages, notes) { ~{name, pages, notes} }
function ids(dbset(book, _) found) { println("{List.map(_.id, DbSet.to_list(found))}") }
function show() {
  book = /s/books[{id: 1}]
  println("{List.map(_.pages, book.parts)} {book.nums} {book.sold}")
}
/s/books[{id: 1}] <- {parts: [part("x", 2, []), part("y", 1, []), part("y", 2, ["a", "b"])], nums: [5, 1, 30]}
/s/books[{id: 1}]/rows <- [Map.singleton(1, 7), Map.singleton(0, 5)]
/s/books[{id: 2}] <- {parts: [part("z", 1, [])], rows: [Map.singleton(3, 5)]}

ids(/s/books[parts[_].notes[_] exists]) //> [1]
ids(/s/books[parts[_].notes[_] > "a"]) //> [1]
ids(/s/books[parts[_].notes == []]) //> [1, 2]
ids(/s/books[rows[_][0] == 5]) //> [1]
ids(/s/books[not rows[_][0] exists]) //> [2]

// Two conditions on one list.
/s/books[parts[_].name == "y" and parts[_].pages == 2] <- {parts[_].pages: 99}
show() //> [2, 1, 99] [5, 1, 30] 0
/s/books[nums[_] < 2 or nums[_] > 20] <- {nums[_]: 0}
show() //> [2, 1, 99] [5, 0, 30] 0
// Two lists.
/s/books[parts[_].name == "x" and nums[_] == 30] <- {parts[_].pages++, nums[_] += 1}
show() //> [3, 1, 99] [5, 0, 31] 0
// The element matches, but no one item does: only the rest of the update applies.
/s/books[parts[_].name == "x" and parts[_].pages == 1] <- {parts[_].pages: 0, sold++}
/s/books[id == 1 or nums[_] == 8] <- {nums[_]: 9, sold++}
show() //> [3, 1, 99] [5, 0, 31] 2
// The item is changed before its list is.
/s/books[nums[_] == 31] <- {nums pop, nums[_]: 4}
show() //> [3, 1, 99] [0, 4] 2

// Updates that come at the same time lose nothing.
List.iter(function(_) {
  Scheduler.push(function() { /s/books[nums[_] > 3 and nums[_] < 100] <- {nums[_]++} })
}, List.init(identity, 10))
Scheduler.sleep(1000, show) //> [3, 1, 99] [0, 14] 2
