import stdlib.multimap
m = Multimap.add("a", 1, Multimap.set("a", [2, 1], Multimap.add("b", 9, Multimap.empty)))
show(List.map(Multimap.get("a", _), [m, Multimap.rem("a", 1, m), Multimap.rem_last("a", m), Multimap.rem_all_val("a", 1, m), Multimap.rem_all("a", m)]))
//> [[1, 2, 1], [2, 1], [2, 1], [2], []]
show(Multimap.fold(function(key, n, done) { "{done}{key}{n}" }, m, "")) //> a1a2a1b9
