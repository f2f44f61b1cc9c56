big = List.init_stable(identity, 50000)
function same(l) { l == big }
show(same(List.map(identity, big))) //> true
show(same(List.mapi(Int.min, big))) //> true
show(same(List.filter(_ >= 0, big))) //> true
show(same(List.filter_map(some, big))) //> true
show(same(big ++ [])) //> true
show(same(List.take(50000, big))) //> true
show(same(List.map2(Int.min, big, big))) //> true
show(same(List.iterate(succ, 0, 50000))) //> true
show(same(List.unique_list_of(big ++ big))) //> true
show(same(List.sort_with(Int.ordering, List.rev(big)))) //> true
show(same(List.add_uniq(Int.ordering, 49999, big))) //> true
show(same(List.flatten(List.map(function(n) { [n] }, big)))) //> true
show(same(Set.To.list(Set.From.list(big)))) //> true
show(same(Iter.to_list(Iter.of_list(big)))) //> true
show([big < big ++ [0], List.compare(Int.compare, big, big) == {eq}, List.mem(49999, big)]) //> [true, true, true]
show(String.length("{big}")) //> 338890
show(Iter.count(Iter.filter(_ < 0, Iter.of_list(big))) + Iter.count(Iter.flatten(Iter.map(function(_) { Iter.empty }, Iter.of_list(big)))))
//> 0
show(OpaSerialize.String.unserialize(OpaSerialize.serialize(big)) == some(big)) //> true
