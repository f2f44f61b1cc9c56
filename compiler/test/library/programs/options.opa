show([Option.is_some(Option.some(1)), Option.is_none(Option.none)]) //> [true, true]
show(Option.get(some(1))) //> 1
show(Option.get_msg(function() { "" }, some(2))) //> 2
show(Option.default(3, none)) //> 3
show(Option.lazy_default(function() { 4 }, none)) //> 4
show(Option.switch(succ, 0, some(1))) //> 2
show(Option.switch(succ, 0, none)) //> 0
show(Option.lazy_switch(succ, function() { 7 }, none)) //> 7
show(Option.lazy_try([function() { none }, function() { some(2) }], none)) //> {some = 2}
show([Option.map(succ, some(1)), Option.bind(Int.of_string_opt, some("x"))]) //> [{some = 2}, {none = {}}]
Option.iter(println, some("seen")) //> seen
show([Option.merge(Int.add, some(1), some(2)), Option.merge(Int.add, none, some(2))]) //> [{some = 3}, {some = 2}]
show(Option.ordering(Int.order, none, some(1))) //> {lt = {}}
show(List.sort_with_order(Option.make_order(Order.reverse(Int.order)), [some(1), none, some(2)]))
//> [{none = {}}, {some = 2}, {some = 1}]
show([Option.to_list(some(1)), Option.to_list(none)]) //> [[1], []]
//! Option.get(none) => Option.get: there is no value.
outcome(int, string) good = {success: 1}
outcome(int, string) bad = {failure: "no"}
show([Outcome.is_success(good), Outcome.is_failure(bad)]) //> [true, true]
show([Outcome.get(good), Outcome.get_msg(function() { "" }, good)]) //> [1, 1]
show(Outcome.map(succ, String.to_upper)(bad)) //> {failure = NO}
show(Outcome.map_success(succ)(good)) //> {success = 2}
show(Outcome.map_failure(String.reverse)(bad)) //> {failure = on}
//! Outcome.get(bad) => Reason: no
