type mood = {string angry} or {calm}
type tree = {tree left, tree right} or {int leaf}
type profile = {string name, int age, option(string) motto, list(string) tags, mood mood}
database site @mongo {
  int /hits
  float /ratio = 0.5
  bool /open
  tree /tree
  profile /owner = {name: "nobody", age: 20, motto: none, tags: ["new"], mood: {calm}}
  /owner/age = 21
  int /basic/i = 5
  string /basic/s
  (int, string) /pair
  binary /picture
}

// Defaults: implicit, declared, and declared inside a declared record.
println("{/site/hits} {/site/ratio} {/site/open} {/site/tree == {leaf: 0}}") //> 0 0.5 false true
println("{/site/owner/name} {/site/owner/age} {Option.is_none(?/site/owner)}") //> nobody 21 true

// An update builds on a default that is not zero or empty.
/site/owner/age++
/site/owner/tags <+ "b"
/site/ratio += 1.25
/site/basic/i -= 7
println("{/site/owner/age} {/site/owner/tags} {/site/ratio} {/site/basic/i}") //> 22 [new, b] 1.75 -2
println("{Db.exists(@/site/owner)} {Db.exists(@/site/owner/name)} {(/site/owner).name}") //> true false nobody

// Only the new case of a sum is left.
/site/owner/motto <- none
/site/owner/motto <- some("on")
println("{/site/owner/motto == some("on")} {/site/owner/motto/some}") //> true on
/site/owner/mood <- {calm}
/site/owner/mood/angry <- "very"
println("{/site/owner/mood == {angry: "very"}}") //> true

/site/owner <- {name: "Lin"}
/site/owner <- {age += 3, tags <++ ["c", "b"]}
/site/owner <- {age++, age++}
println("{/site/owner/name} {/site/owner/age} {/site/owner/tags}") //> Lin 27 [new, b, c, b]
/site/owner/tags <--* "b"
/site/owner/tags <++ ["d", "e", "f"]
/site/owner/tags <-- ["d", "x"]
/site/owner/tags pop
/site/owner/tags shift
println("{/site/owner/tags}") //> [c, e]

Db.remove(@/site/owner/age)
println("{/site/owner/age} {Option.is_none(?/site/owner/age)}") //> 21 true
part = /site/owner.{name, mood.angry}
println("{part.name} {part.mood.angry}") //> Lin very

// Paths above the declared ones.
/site/basic <- {i: 1, s: "one"}
/site/basic <- {i++}
println("{/site/basic == {i: 2, s: "one"}} {/site.{basic.s, hits} == {basic: {s: "one"}, hits: 0}}") //> true true
Db.remove(@/site/basic)
println("{/site/basic/i} {Db.exists(@/site/basic)}") //> 5 false

// Snapshots and references.
before = !/site/hits
function bump(path) { Db.write(path, Db.read(path) + 10) }
bump(@/site/hits)
println("{Db.read(before)} {Db.exists(before)} {Db.read(Db.get_val(@/site/hits))}") //> 0 false 10

/site/tree <- {left: {leaf: 1}, right: {leaf: 2}}
/site/pair <- (1, "a")
/site/open <- true
/site/picture <- Binary.of_string("é")
println("{/site/tree/right/leaf} {/site/pair == (1, "a")} {/site/open} {Binary.to_string(/site/picture)}") //> 2 true true é
