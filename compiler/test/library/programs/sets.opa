s = Set.From.list([3, 1, 2, 3])
show(List.map(Set.To.list, [Set.empty, Set.singleton(1), Set.add(0, s), Set.remove(2, s), Set.union(s, Set.singleton(9)), Set.intersection(s, Set.From.list([3, 4]))]))
//> [[], [1], [0, 1, 2, 3], [1, 3], [1, 2, 3, 9], [3]]
show(List.map(Set.To.list, [Set.map(_ / 2, s), Set.subset(2, 2, s), Set.greater(2, s), Set.less(2, s), Set.filter(_ != 2, s), Set.remove_min_binding(s), Set.remove_max_binding(s)]))
//> [[0, 1], [2], [2, 3], [1, 2], [1, 3], [2, 3], [1, 2]]
show(Set.contains(1, s)) //> true
show(Set.mem(9, s)) //> false
show(Set.equal(s, Set.From.list([1, 2, 3]))) //> true
show(Set.equal(s, Set.From.list([1, 2, 4]))) //> false
show(Set.is_empty(s)) //> false
show(Set.exists(_ > 2, s)) //> true
show(List.filter_map(identity, [Set.get(2, s), Set.find(_ > 1, s), Set.min_binding(s), Set.max_binding(s), Set.pop_min_binding(s).f2, Set.pop_max_binding(s).f2, Set.random_get(Set.singleton(7))]))
//> [2, 2, 1, 3, 1, 3, 7]
show(Set.size(s)) //> 3
show(Set.height(s)) //> 2
show(Set.fold(Int.add, s, 0)) //> 6
show(Set.unsafe_min_binding(s)) //> 1
show(Set.unsafe_max_binding(s)) //> 3
show(Iter.count(Set.To.iter(s))) //> 3
Set.iter(print_int, s)
println("") //> 123
show(Set.To.list(Set.map_to_different_order(succ, Order.reverse(Int.order), s))) //> [4, 3, 2]
