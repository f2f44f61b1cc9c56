function sorted(by) { List.sort_with_order(by, ["bb", "c", "a"]) }
show(sorted(Order.default)) //> [a, bb, c]
show(sorted(Order.reverse(String.order))) //> [c, bb, a]
show(sorted(Order.make(String.ordering))) //> [a, bb, c]
show(sorted(Order.make_unsafe(String.compare))) //> [a, bb, c]
show(sorted(Order.make_from_low_level_compare(function(a, b) { 5 * (String.length(a) - String.length(b)) })))
//> [c, a, bb]
show(sorted(Order.compose(Order.make_by(String.length, Int.order), String.order))) //> [a, c, bb]
show(Order.ordering((1, 2), (1, 3), Order.product(Int.order, Order.reverse(Int.order)))) //> {gt = {}}
show(Order.is_smaller(1, 1, Int.order)) //> false
show(Order.is_smallereq(1, 1, Int.order)) //> true
show(Order.is_greater(2, 1, Int.order)) //> true
show(Order.is_greatereq(0, 1, Int.order)) //> false
show([Order.equals("A", "a", String.order_ci), Order.not_equal("A", "a", String.order)]) //> [true, true]
show([Order.to_int(Order.of_int(-4)), Order.to_int({eq}), Order.to_int({gt})]) //> [-1, 0, 1]
show([Order.string_of_ordering({lt}), Order.string_of_comparison({neq})]) //> [lt, neq]
//! Order.ordering(Float.NaN, 1., Order.make_unsafe(Float.compare)) => These two values have no order.
