cell = Reference.create(1)
Reference.set(cell, 2)
Reference.update(cell, _ * 10)
show(Reference.compare_and_swap(cell, 1, 0)) //> false
show(Reference.compare_and_swap(cell, 20, 21)) //> true
show([Reference.get(cell), ServerReference.get(ServerReference.create(5))]) //> [21, 5]
show([cell == cell, cell == Reference.create(21)]) //> [true, false]
counter = Mutable.make("a")
counter.set(counter.get() + "b")
show(counter.get()) //> ab
ids = Fresh.mutable(Int.to_string)
show([ids(), ids(), Fresh.server(Int.to_string)()]) //> [0, 1, 0]
later = Lazy.make(function() { print("once "); 4 })
show(Lazy.force(later) + Lazy.force(later)) //> once 8
buffer = Buffer.create(0)
Buffer.append(buffer, "a")
Buffer.append_list(buffer, ["b", "c"])
show(Buffer.contents(buffer)) //> abc
show(Buffer.length(buffer)) //> 3
Buffer.clear(buffer)
show(Buffer.is_empty(buffer)) //> true
array = LowLevelArray.create(3, 1)
LowLevelArray.set(array, 1, 5)
show(LowLevelArray.size(array)) //> 3
show(LowLevelArray.get(array, 1)) //> 5
show(LowLevelArray.fold(Int.add, array, 0)) //> 7
show(LowLevelArray.foldi(function(i, n, sum) { sum + i * n }, array, 0)) //> 7
show(List.map(LowLevelArray.to_list, [LowLevelArray.init(2)(succ), LowLevelArray.of_list_mapi([4, 4])(Int.add), LowLevelArray.mapi(array)(Int.add), LowLevelArray.concat(array, LowLevelArray.of_list([0]))]))
//> [[1, 2], [4, 5], [1, 6, 3], [1, 5, 1, 0]]
LowLevelArray.iter(print_int, array)
LowLevelArray.iteri(function(i, _) { print_int(i) }, array)
println("") //> 151012
show(LowLevelArray.fold_mapi(array, 0)(function(i, n, sum) { (i, sum + n) }).f2) //> 7
show(LowLevelArray.for_all(array)(_ > 0)) //> true
show(LowLevelArray.filter_map_to_list(List.get(_, ["a", "b"]), array)) //> [b, b]
//! LowLevelArray.set(array, 3, 0) => An array of 3 items has no index 3.
table = Hashtbl.create(8)
Hashtbl.add(table, (1, 2), "old")
Hashtbl.add(table, (1, 2), "new")
Hashtbl.replace(table, (1, 2), "newer")
show(Hashtbl.try_find(table, (1, 2))) //> {some = newer}
show(Hashtbl.size(table)) //> 2
show(Hashtbl.mem(table, (0, 0))) //> false
Hashtbl.remove(table, (1, 2))
show(LowLevelArray.get(Hashtbl.bindings(table), 0).value) //> old
Hashtbl.clear(table)
show(Hashtbl.is_empty(table)) //> true
colliding = Hashtbl.make(String.get(0, _), String.equals, 8)
Hashtbl.add(colliding, "ab", 1)
Hashtbl.add(colliding, "ac", 2)
show([Hashtbl.try_find(colliding, "ab"), Hashtbl.try_find(colliding, "ad")]) //> [{some = 1}, {none = {}}]
function loud_square(int n) { print("({n})"); n * n }
square = Cache.simple(loud_square)
show([square(2), square(3), square(2)]) //> (2)(3)[4, 9, 4]
small = Cache.make(Cache.Negotiator.always_necessary(loud_square), {Cache.default_options with size_limit: some(2)})
small.fetch([1, 2, 1, 3])
show([small.read(1), small.read(2)]) //> (1)(2)(3)[{some = 1}, {none = {}}]
small.put(1, 7, void)
small.invalidate(3)
show([small.read(1), small.read(3)]) //> [{some = 7}, {none = {}}]
small.reset()
show(small.read(1)) //> {none = {}}
versions = Cache.Negotiator.make({get_always: function(_) { (1, "first") }, get_maybe: function(v, _) { (v + 1, if (v == 2) some("third") else none) }})
stale = Cache.make(versions, {Cache.default_options with age_limit: some(Duration.ms(-1))})
show([stale.get(0), stale.get(0), stale.get(0)]) //> [first, first, third]
