q = Queue.add(3, Queue.add(2, Queue.singleton(1)))
show(List.map(Queue.to_list, [Queue.empty, q, Queue.rem(q).f2, Queue.of_list([1, 2]), Queue.of_list_backwards([1, 2]), Queue.rev(q)]))
//> [[], [1, 2, 3], [2, 3], [1, 2], [2, 1], [3, 2, 1]]
show(List.map(Queue.to_list, [Queue.map(succ, q), Queue.mapi(Int.mul, q), Queue.filter(_ > 1, q), Queue.take_n(2, q).f1]))
//> [[2, 3, 4], [0, 2, 6], [2, 3], [3]]
show(Queue.to_list_backwards(q)) //> [3, 2, 1]
show(Queue.top(q)) //> {some = 1}
show(Queue.rem(q).f1) //> {some = 1}
show(Queue.take_n(2, q).f2) //> [1, 2]
show(Queue.size(q)) //> 3
show(Queue.fold(Int.sub, q, 0)) //> 2
show(Queue.foldi(function(i, n, sum) { sum + i * n }, q, 0)) //> 8
show(Queue.foldmap(function(n, sum) { (n, sum + n) }, q, 0).f2) //> 6
show(Queue.foldmapi(function(i, n, sum) { (n, sum + i) }, q, 0).f2) //> 3
show([Queue.is_empty(q), Queue.exists(_ > 2, q), Queue.forall(_ > 2, q)]) //> [false, true, false]
Queue.iter(print_int, q)
Queue.iteri(function(i, _) { print_int(i) }, q)
println("") //> 123012
show(Iter.to_list(Queue.to_iter(Queue.add(2, Queue.singleton(1))))) //> [1, 2]
