function items(its) { List.map(Iter.to_list, its) }
few = Iter.of_list([3, 1, 2])
naturals = Iter.init(0, succ, function(_) { true })
show(items([Iter.empty, Iter.cons(0, few), Iter.seq(1, 3), 3 -- 1, Iter.unfold(1, function(n) { if (n < 9) some((n, n * 2)) else none })]))
//> [[], [0, 3, 1, 2], [1, 2, 3], [3, 2, 1], [1, 2, 4, 8]]
show(Iter.fold(Int.add, few, 0)) //> 6
show(Iter.foldi(function(i, n, sum) { sum + i * n }, few, 0)) //> 5
show(Iter.count(few)) //> 3
Iter.iter(print_int, few)
Iter.iteri(function(i, _) { print_int(i) }, few)
println("") //> 312012
show([Iter.is_empty(naturals), Iter.exists(_ > 5, naturals)]) //> [false, true]
show(items(List.map(Iter.take(3, _), [Iter.map(_ * 2, naturals), Iter.mapi(Int.mul, naturals), Iter.filter(_ > 4, naturals), Iter.skip(7, naturals), Iter.skip_while(_ < 2, naturals)])))
//> [[0, 2, 4], [0, 1, 4], [5, 6, 7], [7, 8, 9], [2, 3, 4]]
show(items([Iter.filter_map(List.get(_, [7, 8]), few), Iter.take_while(_ < 2, naturals), Iter.append(few, few), Iter.flatten(Iter.of_list([few, Iter.empty, few]))]))
//> [[8], [0, 1], [3, 1, 2, 3, 1, 2], [3, 1, 2, 3, 1, 2]]
show(items([Iter.zip(Iter.take(1, few), naturals), Iter.index(Iter.skip(2, few))]))
//> [[{f1 = 3; f2 = 0}], [{f1 = 2; f2 = 0}]]
show(items([Iter.distinct(Iter.append(few, few)), Iter.distinct_by(mod(_, 2), few)])) //> [[3, 1, 2], [3, 2]]
show(List.filter_map(identity, [Iter.find(_ > 9, naturals), Iter.min(few), Iter.max(few), Iter.min_by(0 - _, few), Iter.max_by(0 - _, few), Iter.min(Iter.empty)]))
//> [10, 1, 3, 3, 1]
cached = Iter.cache(Iter.map(function(n) { print("."); n }, few))
show(Iter.count(cached) + Iter.count(cached)) //> ...6
show(items([StringIter.to_iter("ab"), StringIter.to_rev_iter("ab")])) //> [[a, b], [b, a]]
