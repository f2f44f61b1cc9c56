m = StringMap.From.assoc_list([("b", 2), ("a", 1), ("c", 3)])
one = StringMap.singleton("a", 9)
show(List.map(StringMap.To.val_list, [StringMap.empty, StringMap.replace("a", succ, m), StringMap.replace_or_add("d", Option.default(0, _), m), StringMap.remove("b", m), StringMap.extract("c", m).f1]))
//> [[], [2, 2, 3], [1, 2, 3, 0], [1, 3], [1, 2]]
show(List.map(StringMap.To.val_list, [StringMap.union(one, m), StringMap.intersection(m, one), StringMap.submap("b", "b", m), StringMap.greater("b", m), StringMap.lesser("b", m)]))
//> [[9, 2, 3], [1], [2], [2, 3], [1, 2]]
show(StringMap.add_without_erasing("a", 0, m)) //> {none = {}}
show(StringMap.get_key_val("a", m)) //> {some = {key = a; val = 1}}
show(StringMap.contains("a", m)) //> true
show(StringMap.compare(Int.compare, m, one)) //> {lt = {}}
show(StringMap.order_maps(Int.ordering, one, m)) //> {gt = {}}
s = StringSet.From.list(["b", "a", "c"])
show(List.map(StringSet.To.list, [StringSet.empty, StringSet.remove("b", s), StringSet.union(StringSet.singleton("d"), s), StringSet.intersection(StringSet.singleton("a"), s)]))
//> [[], [a, c], [a, b, c, d], [a]]
show(List.map(StringSet.To.list, [StringSet.map(String.to_upper, s), StringSet.subset("b", "b", s), StringSet.greater("b", s), StringSet.less("b", s)]))
//> [[A, B, C], [b], [b, c], [a, b]]
show(StringSet.contains("a", s)) //> true
show(StringSet.get("z", s)) //> {none = {}}
show(StringSet.equal(s, s)) //> true
