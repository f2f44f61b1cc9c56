function keys(m) { Map.To.key_list(m) }
rising = List.init(identity, 1000)
up = Set.From.list(rising)
down = Set.From.list(List.rev(rising))
show(up == down) //> true
show(Set.size(Set.From.list([up, down])) == 1) //> true
show(up < Set.add(1000, down)) //> true
show(Set.empty < up) //> true
show(Set.height(up) <= 14) //> true
show(Set.height(Set.filter(function(n) { n < 30 || n > 998 }, up)) <= 6) //> true
show(Set.height(List.fold(Set.remove, List.take(990, rising), down)) <= 4) //> true
print("{Map.add("b", 2., Map.singleton("a", 1.))}") //> a => 1.0
//> b => 2.0
Map(string, String.order_ci) Caseless = Map_make(String.order_ci)
show(keys(Caseless.From.assoc_list([("b", 1), ("a", 2), ("B", 3)]))) //> [a, b]
show(Caseless.get("KEY", Caseless.singleton("key", 1))) //> {some = 1}
show(Caseless.get("k", Caseless.singleton("K", "v"))) //> {some = v}
Set(int, Order.default) Falling = Set_make(Order.reverse(Int.order))
show(Falling.To.list(Falling.greater(2, Falling.From.list([1, 2, 3])))) //> [2, 1]
stringmap(int) ages = StringMap.add("__proto__", 1, StringMap.singleton("constructor", 2))
show(keys(ages)) //> [__proto__, constructor]
show(StringMap.get("toString", ages)) //> {none = {}}
show(Map.size(ages)) //> 2
show(StringSet.To.list(StringSet.add("b", StringSet.From.list(["c", "a"])))) //> [a, b, c]
