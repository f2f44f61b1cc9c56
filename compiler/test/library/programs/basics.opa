show(not(true)) //> false
show([xor(true, false), xor(true, true)]) //> [true, false]
show(ignore(1)) //> {}
show(identity("a")) //> a
show(assert(true, function() { "unused" })) //> {}
show([compare(1, 2), compare("b", "a"), compare([1], [1])]) //> [{lt = {}}, {gt = {}}, {eq = {}}]
show([] < [0]) //> true
show([1, 2] < [1, 3]) //> true
show([1] < [1, 0]) //> true
show([2] > [1, 9]) //> true
show(false < true) //> true
show(none < some(0)) //> true
show((1, "b") > (1, "a")) //> true
show([eq(1, 1), `===`([1], [1]), `!==`(1, 1)]) //> [true, false, false]
show([min(1, 2), max(1, 2), succ(1), pred(1), mod(-7, 3), mod(-6, 3), rem(7, 4)]) //> [1, 2, 2, 0, -1, 0, 3]
show(compose(succ, _ * 2)(5)) //> 11
show(reverse_compose(succ, _ * 2)(5)) //> 12
show((succ @ pred)(1)) //> 1
show((succ @> Math.square_i)(2)) //> 9
show(succ <| 1) //> 2
show(for(1, _ * 2, _ < 100)) //> 128
show(while(0, function(n) { (n + 3, n < 5) })) //> 9
inrange(1, 3, print_int)
repeat(2, function() { print("-") })
println("") //> 123--
show([1.5 +. 1., 1.5 -. 1., 1.5 *. 2., 1. /. 4.]) //> [2.5, 0.5, 3.0, 0.25]
show("a" ^ "b") //> ab
show(0 +> [1] ++ [2]) //> [0, 1, 2]
show(string_of_int(1)) //> 1
show(string_of_float(2.)) //> 2.0
show(Void.to_string(Void.void)) //> {}
show(Bool.to_string(true)) //> true
show(Bool.of_string("true")) //> {some = true}
show(Bool.of_string("false")) //> {some = false}
show(Bool.of_string("yes")) //> {none = {}}
show(Bool.ordering(false, true)) //> {lt = {}}
show(List.sort_with_order(Bool.order, [true, false])) //> [false, true]
show({b: [some(1.)], a: ("x", void)}) //> {a = {f1 = x; f2 = {}}; b = [{some = 1.0}]}
show({constructor: 1}) //> {constructor = 1}
show({nil}) //> {nil = {}}
show([OpaValue.to_string(2.), Debug.dump([1])]) //> [2.0, [1]]
//! error("Stop.") => Stop.
//! assert(false, function() { "why" }) => Assertion failed: why
//! 1 / 0 => Division by zero.
//! mod(1, 0) => Division by zero.
