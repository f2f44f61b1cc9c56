Random.random_init()
show(Set.To.list(Set.From.list(List.init(function(_) { Random.int(3) }, 1000)))) //> [0, 1, 2]
show(List.for_all(function(x) { x >= 0. && x < 2. }, List.init(function(_) { Random.float(2.) }, 1000))) //> true
show([Random.bool(1.), Random.bool(0.), Random.string(20) == Random.string(20)]) //> [true, false, false]
show(List.map(String.length, [Random.string(5), Random.base64(6), Random.base64_url(7)])) //> [5, 6, 7]
show(Random.generic_string("x", 3)) //> xxx
show([List.random_elt([4]), List.random_elt([])]) //> [{some = 4}, {none = {}}]
