l = [3, 1, 2]
function is_odd(n) { mod(n, 2) == 1 }
function if_odd(n) { if (is_odd(n)) some(n * 10) else none }
function digits(int n, string done) { "{done}{n}" }
show(List.empty) //> []
show(List.cons(0, l)) //> [0, 3, 1, 2]
show(List.init(succ, 3)) //> [1, 2, 3]
show(List.init_stable(succ, 2)) //> [1, 2]
show(List.rev_init(succ, 2)) //> [2, 1]
show(List.iterate(_ * 2, 1, 4)) //> [1, 2, 4, 8]
show(List.iterate(succ, 1, 0)) //> []
show(List.append(l, [4])) //> [3, 1, 2, 4]
show(List.rev_append(l, [4])) //> [2, 1, 3, 4]
show(List.rev(l)) //> [2, 1, 3]
show(List.flatten([l, [], [4]])) //> [3, 1, 2, 4]
show(List.rev_flatten([l, [4]])) //> [4, 2, 1, 3]
show(List.intersperse(0, l)) //> [3, 0, 1, 0, 2]
show(List.insert_at(0, 3, l)) //> [3, 1, 2, 0]
show(List.insert_at(0, 4, l)) //> [3, 1, 2]
show([List.is_empty(l), List.check_length(l, 3), List.check_length(l, 2)]) //> [false, true, false]
show([List.length(l), List.head(l), List.unsafe_get(2, l), List.min(l), List.max(l)]) //> [3, 3, 2, 1, 3]
show(List.min_max(l)) //> {f1 = 1; f2 = 3}
show(List.tail(l)) //> [1, 2]
show(List.tail_opt([1])) //> {some = []}
show(List.head_opt(l)) //> {some = 3}
show(List.get(1, l)) //> {some = 1}
show(List.get(-1, l)) //> {none = {}}
show(List.get(3, l)) //> {none = {}}
show(List.find(_ < 3, l)) //> {some = 1}
show(List.find_map(if_odd, l)) //> {some = 30}
show(List.index(2, l)) //> {some = 2}
show(List.index_p(_ > 3, l)) //> {none = {}}
show(List.exists(is_odd, l)) //> true
show(List.for_all(is_odd, l)) //> false
show(List.contains(2, l)) //> true
show(List.contains(5, l)) //> false
show(List.assoc("b", [("a", 1), ("b", 2), ("b", 3)])) //> {some = 2}
show(List.assoc_gen(String.has_prefix, "bc", [("b", 2)])) //> {some = 2}
show(List.map(succ, l)) //> [4, 2, 3]
show(List.mapi(Int.mul, l)) //> [0, 1, 4]
show(List.rev_map(succ, l)) //> [3, 2, 4]
show(List.rev_mapi(Int.mul, l)) //> [4, 1, 0]
show(List.filter(is_odd, l)) //> [3, 1]
show(List.filteri(Int.equals, l)) //> [1, 2]
show(List.filter_map(if_odd, l)) //> [30, 10]
show(List.rev_filter_map(if_odd, l)) //> [10, 30]
show(List.filter_mapi(function(i, _) { if_odd(i) }, l)) //> [10]
show(List.collect(function(n) { [n, n] }, [1, 2])) //> [1, 1, 2, 2]
show([List.map_while_opt(if_odd, [1, 3]), List.map_while_opt(if_odd, l)]) //> [{some = [10, 30]}, {none = {}}]
List.iter(print_int, l)
List.rev_iter(print_int, l)
List.iteri(function(i, n) { print(" {i}:{n}") }, l)
println("") //> 312213 0:3 1:1 2:2
show(List.fold(digits, l, "")) //> 312
show(List.fold_backwards(digits, l, "")) //> 213
show(List.fold_left(function(s, n) { digits(n, s) }, "", l)) //> 312
show(List.fold_right(function(s, n) { digits(n, s) }, l, "")) //> 213
show(List.foldi(function(i, n, s) { digits(i * n, s) }, l, "")) //> 014
show(List.foldi_backwards(function(i, n, s) { digits(i * n, s) }, l, "")) //> 016
show([List.foldl1(Int.sub, l), List.foldr1(Int.sub, [10, 1])]) //> [4, 9]
show(List.fold_map(function(n, sum) { (sum, sum + n) }, l, 0)) //> {f1 = [0, 3, 4]; f2 = 6}
show(List.take(2, l)) //> [3, 1]
show(List.take(9, l)) //> [3, 1, 2]
show(List.take(-1, l)) //> []
show(List.drop(2, l)) //> [2]
show(List.drop(9, l)) //> []
show(List.split_at(l, 2)) //> {f1 = [3, 1]; f2 = [2]}
show(List.split_middle(l)) //> {f1 = [3]; f2 = [1, 2]}
show(List.partition(is_odd, l)) //> {f1 = [3, 1]; f2 = [2]}
show(List.partitioni(Int.equals, l)) //> {f1 = [1, 2]; f2 = [3]}
show([List.split_at_opt(l, 4), List.split_between(l, 1, 2)]) //> [{none = {}}, {some = {f1 = [3, 1]; f2 = [2]}}]
show(List.extract(1, l)) //> {f1 = {some = 1}; f2 = [3, 2]}
show(List.extract_p(_ > 5, l)) //> {f1 = {none = {}}; f2 = [3, 1, 2]}
show(List.extract_pi(Int.equals, l)) //> {f1 = {some = 1}; f2 = [3, 2]}
show(List.remove_at(0, l)) //> [1, 2]
show(List.remove(1, [1, 2, 1])) //> [2, 1]
show(List.remove(7, l)) //> [3, 1, 2]
show(List.remove_p(is_odd, l)) //> [1, 2]
show(List.remove_pi(Int.equals, l)) //> [3, 2]
show(List.unique_list_of([2, 1, 2])) //> [1, 2]
show(List.unique_list_of_sorted([1, 1, 1, 2])) //> [1, 2]
show(List.map2(Int.add, l, [10, 20])) //> [13, 21]
show(List.map2_gen(Int.add, [1], [2])) //> {result = [3]}
show(List.map2_gen(Int.add, l, [2])) //> {different_length = [5]}
show(List.unzip(List.zip(l, ["a", "b"]))) //> {f1 = [3, 1]; f2 = [a, b]}
show(List.fold2(function(a, b, sum) { sum + a * b }, l, l, 0)) //> 14
show(List.for_all2(Int.equals, l, l)) //> {result = true}
show(List.for_all2(Int.equals, l, [3])) //> {different_length = {longest_first = {}}}
show(List.sort([10, 9, 100])) //> [9, 10, 100]
show(List.sort_by(is_odd, l)) //> [2, 3, 1]
show(List.sort_with(function(a, b) { Bool.ordering(is_odd(a), is_odd(b)) }, l)) //> [2, 3, 1]
show(List.sort_with_order(Int.order, l)) //> [1, 2, 3]
show(List.is_sorted([1, 1, 2])) //> true
show(List.is_sorted_by(is_odd, l)) //> false
show(List.is_sorted_with(Int.ordering, l)) //> false
show(List.is_sorted_with_order(Int.order, [])) //> true
show(List.merge(Int.order, [1, 4], [2, 3])) //> [1, 2, 3, 4]
show(List.merge_with_comparison(Int.compare, [2], [1])) //> [1, 2]
show(List.add_uniq(Int.ordering, 2, [1, 3])) //> [1, 2, 3]
show(List.add_uniq(Int.ordering, 1, [1])) //> [1]
show(List.compare(Int.compare, [1], [1, 2])) //> {lt = {}}
show(List.ordering(Int.order, [2], [1, 2])) //> {gt = {}}
show(List.sort_with_order(List.make_order(Int.order), [[2], [], [1, 5]])) //> [[], [1, 5], [2]]
show(List.to_string([1.])) //> [1.0]
show(List.list_to_string(Int.to_hex, [10])) //> [A]
show(List.to_string_using("<", ">", ";", ["a", "b"])) //> <a;b>
show(List.compose(`^`, "(", ")", " ", ["a", "b"])) //> (a b)
//! List.head([]) => List.head: the list is empty.
//! List.unsafe_get(3, l) => A list of 3 items has no index 3.
//! List.fold2(function(_, _, n) { n }, l, [1], 0) => the second list is too short
