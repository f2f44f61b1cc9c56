show(Init.list(2)(succ)) //> [1, 2]
show(Map_.list([1])(succ)) //> [2]
show(Map_.list2([1], [2])(Int.add)) //> [3]
show(Mapi.list([5, 5])(Int.add)) //> [5, 6]
show(Fold.list([1, 2], 0)(Int.add)) //> 3
show(Fold.set(Map_.set(Set.singleton(1))(succ), 1)(Int.add)) //> 3
show(Fold.map(Map_.map(Map.singleton(1, 2))(succ), 0)(function(k, v, sum) { k + v + sum })) //> 4
