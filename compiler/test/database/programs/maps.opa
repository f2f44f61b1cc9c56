type entry = {string text, int votes, bool done}
database notes {
  stringmap(int) /scores
  /scores[_] = 100
  intmap(entry) /posts
  stringmap(stringmap(entry)) /lists
  /lists[_][_]/votes = 1
  map((int, string), string) /cells
  map(list(int), int) /routes
  {intmap(string) log, stringset seen} /state
}
function keys(map) { Map.To.key_list(map) }

// No key is read as an operator, a field path or a property that objects inherit.
odd = ["", "$gt", "%2E", "__proto__", "_id", "a.b", "constructor", "é😀"]
List.iter(function(key) { /notes/scores[key]++; /notes/lists[key][key] <- {text: key} }, odd)
println("{keys(/notes/scores) == odd} {/notes/scores["$gt"]} {/notes/scores["a"]}") //> true 101 100
println("{List.for_all(function(key) { keys(/notes/lists[key]) == [key] && /notes/lists[key][key]/text == key }, odd)}") //> true

/notes/lists["kim"]["1"]/votes++
/notes/lists["kim"]["2"] <- {text: "two", votes: 7, done: true}
println("{/notes/lists["kim"]["1"] == {text: "", votes: 2, done: false}} {/notes/lists["kim"]["3"]/votes}") //> true 1
Db.remove(@/notes/lists["kim"]["1"])
Db.remove(@/notes/lists["lee"]["1"])
println("{keys(/notes/lists["kim"])} {Db.exists(@/notes/lists["lee"])} {Option.is_some(?/notes/lists["kim"]["1"])}") //> [2] false false

// A whole map is replaced.
/notes/scores <- Map.add("x", 1, Map.add("a.b", 2, Map.empty))
println("{keys(/notes/scores)} {/notes/scores["a.b"]}") //> [a.b, x] 2
Db.remove(@/notes/scores)
println("{Option.is_none(?/notes/scores)}") //> true

println("{Db.fresh_key(@/notes/posts)}") //> 0
List.iter(function(text) { /notes/posts[?] <- {~text, votes: 0, done: false} }, ["a", "b", "c"])
/notes/posts[10]/text <- "k"
/notes/posts[-1] <- {votes: 4}
println("{keys(/notes/posts)} {Db.fresh_key(@/notes/posts)}") //> [-1, 0, 1, 2, 10] 11
/notes/posts[< 2 and >= 0] <- {votes++}
println("{keys(/notes/posts[votes == 1])} {Map.To.val_list(/notes/posts[> 1]/text)} {/notes/posts[== 1]/text}") //> [0, 1] [c, k] b
println("{keys(/notes/posts[in [10, 2, 5]])} {keys(/notes/posts[order -votes; limit 2])}") //> [2, 10] [-1, 0]
/notes/posts[99] <- {votes++; ifexists}
/notes/posts[10] <- {votes++; ifexists}
Db.remove(@/notes/posts[< 2])
println("{keys(/notes/posts)} {/notes/posts[10]/votes}") //> [2, 10] 1

/notes/cells[(2, "b")] <- "two"
/notes/cells[(1, "z")] <- "one"
/notes/routes[[1, 2]] += 3
println("{Map.To.val_list(/notes/cells)} {Map.To.val_list(/notes/cells[f1 > 1])} {keys(/notes/routes)}") //> [one, two] [two] [[1, 2]]

/notes/state/log[?] <- "first"
/notes/state/log[9] <- "ninth"
/notes/state/log[?] <- "tenth"
/notes/state/seen <- Set.add("a.b", Set.empty)
println("{keys(/notes/state/log)} {/notes/state/log[10]} {Set.mem("a.b", /notes/state/seen)}") //> [0, 9, 10] tenth true
