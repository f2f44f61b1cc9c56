m = Map.From.assoc_list([(2, "b"), (1, "a"), (3, "c"), (2, "x")])
function brief(some_map) { String.of_list(function((k, v)) { "{k}{v}" }, "", Map.To.assoc_list(some_map)) }
function joined(int key, string value, string done) { "{done}{key}{value}" }
show(List.map(brief, [Map.empty, Map.singleton(1, "a"), Map.add(2, "B", m), Map.remove(2, m), Map.remove(9, m), m]))
//> [, 1a, 1a2B3c, 1a3c, 1a2b3c, 1a2b3c]
show(Option.map(brief, Map.add_without_erasing(1, "z", m))) //> {none = {}}
show(Option.map(brief, Map.add_without_erasing(0, "z", m))) //> {some = 0z1a2b3c}
show(List.map(brief, [Map.replace(1, _ + "!", m), Map.replace(9, _ + "!", m), Map.replace_or_add(4, Option.default("new", _), m)]))
//> [1a!2b3c, 1a2b3c, 1a2b3c4new]
show(brief(Map.extract(1, m).f1)) //> 2b3c
show(Map.extract(1, m).f2) //> {some = a}
show(Map.get(2, m)) //> {some = b}
show(Map.get(9, m)) //> {none = {}}
show(Map.get_key_val(2, m)) //> {some = {key = 2; val = b}}
show(Map.contains(2, m)) //> true
show(Map.mem(9, m)) //> false
show(Map.is_empty(m)) //> false
show(Map.exists(function(_, v) { v == "c" }, m)) //> true
show(List.map(brief, [Map.union(Map.singleton(1, "z"), m), Map.intersection(m, Map.singleton(1, "z")), Map.submap(2, 2, m), Map.greater(2, m), Map.lesser(2, m), Map.sub_map_gen(_ > 1, _ < 9, m)]))
//> [1z2b3c, 1a, 2b, 2b3c, 1a2b, 2b3c]
show(Map.compare(String.compare, m, Map.add(3, "d", m))) //> {lt = {}}
show(Map.order_maps(String.ordering, m, m)) //> {eq = {}}
show([Map.size(m), Map.height(m)]) //> [3, 2]
show(Map.find(function(k, _) { k > 1 }, m)) //> {some = {key = 2; val = b}}
show(List.map(_.f1, Map.retrieve(function(k, _) { k > 1 }, m))) //> [3, 2]
show(Map.min_binding(m).f2) //> a
show(Map.max_binding(m).f2) //> c
show(brief(Map.extract_min_binding(m).f1)) //> 2b3c
show(brief(Map.extract_max_binding(m).f1)) //> 1a2b
show(Map.random_get(Map.singleton(1, "a"))) //> {some = {f1 = 1; f2 = a}}
show(Map.fold(joined, m, "")) //> 1a2b3c
show(Map.rev_fold(joined, m, "")) //> 3c2b1a
show(Map.foldi(function(i, _, v, s) { joined(i, v, s) }, m, "")) //> 1a2b3c
show(Map.rev_foldi(function(i, _, v, s) { joined(i, v, s) }, m, "")) //> 1c2b3a
Map.iter(function(k, v) { print("{k}{v}") }, m)
println("") //> 1a2b3c
show(List.map(brief, [Map.map(String.to_upper, m), Map.mapi(String.repeat, m), Map.filter(function(k, _) { k != 2 }, m), Map.filter_map(function(v) { if (v == "a") none else some(v + v) }, m)]))
//> [1A2B3C, 1a2bb3ccc, 1a3c, 2bb3cc]
show(Map.To.key_list(m)) //> [1, 2, 3]
show(Map.To.val_list(m)) //> [a, b, c]
show(List.map(function(it) { Iter.to_list(Iter.map(_.f1, it)) }, [Map.To.iter(m), Map.To.rev_iter(m)]))
//> [[1, 2, 3], [3, 2, 1]]
//! Map.min_binding(Map.remove(1, Map.singleton(1, 1))) => the map is empty
