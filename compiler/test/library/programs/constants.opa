// The library's constants are polymorphic, so each is used here at two types.
show(Queue.top(Queue.add(1, Queue.empty))) //> {some = 1}
show(Queue.top(Queue.add("a", Queue.empty))) //> {some = a}
show(Iter.count(Iter.cons(1, Iter.empty)) + Iter.count(Iter.cons("a", Iter.empty))) //> 2
show(Set.size(Set.add(1, Set.empty)) + Set.size(Set.add("a", Set.empty)) + Map.size(StringMap.add("k", 1, StringMap.empty)) + Map.size(StringMap.add("k", "v", StringMap.empty)))
//> 4
CommandLine.parser(int) of_ints = CommandLine.default_parser
CommandLine.parser(bool) of_bools = CommandLine.default_parser
show(of_ints.names ++ of_bools.names) //> []
Cache.options(int, int, void) for_ints = Cache.default_options
Cache.options(bool, bool, void) for_bools = Cache.default_options
show(for_ints.size_limit == for_bools.size_limit) //> true
