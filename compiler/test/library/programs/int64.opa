seven = Int64.of_int(7)
minus_two = Int64.of_string("-2")
show(List.map(function(f) { f(seven, minus_two) }, [Int64.add, Int64.sub, Int64.mul, Int64.div, Int64.rem, Int64.logand, Int64.logor, Int64.logxor]))
//> [5, 9, -14, -3, 1, 6, -1, -7]
show(List.map(function(f) { f(minus_two, 1) }, [Int64.shift_left, Int64.shift_right, Int64.shift_right_logical]))
//> [-4, -1, 9223372036854775807]
show(List.map(function(f) { f(seven, minus_two) }, [Int64.op_eq, Int64.op_ne, Int64.op_lt, Int64.op_le, Int64.op_gt, Int64.op_ge]))
//> [false, true, false, false, true, true]
show(Int64.succ(Int64.max_int)) //> -9223372036854775808
show(Int64.pred(Int64.zero)) //> -1
show(Int64.lognot(seven)) //> -8
show(Int64.of_string_radix("ff", 16)) //> 255
show(Int64.to_string(seven)) //> 7
show(Int64.to_string_radix(seven, 2)) //> 111
show(Int64.to_int(minus_two)) //> -2
show(Int64.to_int_signed_opt(Int64.max_int)) //> {none = {}}
//! Int64.div(seven, Int64.zero) => Division by zero.
//! Int64.of_string("7a") => "7a" is not an int in base 10.
