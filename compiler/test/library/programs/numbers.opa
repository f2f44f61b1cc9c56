show(Int.add(7, 2)) //> 9
show(Int.sub(7, 2)) //> 5
show(Int.mul(7, 2)) //> 14
show(Int.div(-7, 2)) //> -3
show(Int.succ(1)) //> 2
show(Int.pred(1)) //> 0
show(Int.abs(-3)) //> 3
show(Int.min(1, 2)) //> 1
show(Int.max(1, 2)) //> 2
show(Int.equals(1, 1)) //> true
show(Int.`!=`(1, 1)) //> false
show(Int.`<`(1, 2)) //> true
show(Int.`<=`(2, 2)) //> true
show(Int.`>`(1, 2)) //> false
show(Int.`>=`(1, 2)) //> false
show(Int.ordering(1, 2)) //> {lt = {}}
show(Int.compare(2, 1)) //> {gt = {}}
show(Int.compare_raw(1, 5)) //> -1
show([Int.to_string(-12), Int.to_hex(255), Int.to_hex(0)]) //> [-12, FF, 0]
show(List.filter_map(Int.of_string_opt, ["-12", " 7 ", "0xff", "0b11", "010", "", "1.5", "12abc"]))
//> [-12, 7, 255, 3, 10]
show(Int.of_string("4")) //> 4
show(Int.of_float(-3.9)) //> -3
show(Int.of_utf8("é")) //> 233
show(Int.fold(Int.add, 0, 5)) //> 10
show(Int.repeat(_ * 2, 1, 10)) //> 1024
show([Limits.max_int, Limits.min_int]) //> [9007199254740991, -9007199254740991]
show(Bitwise.land(12, 10)) //> 8
show(Bitwise.lor(12, 10)) //> 14
show(Bitwise.lxor(12, 10)) //> 6
show(Bitwise.lnot(0)) //> -1
show(Bitwise.lsl(1, 4)) //> 16
show(Bitwise.lsr(-1, 28)) //> 15
show(Bitwise.asr(-8, 1)) //> -4
//! Int.of_string("x") => "x" is not an int.
//! Int.of_float(Float.NaN) => NaN cannot become an int.
show(Float.infinity) //> Infinity
show(Float.NaN) //> NaN
show(Float.of_int(3)) //> 3.0
show(Float.of_string("1e-3")) //> 0.001
show(Float.abs(-1.5)) //> 1.5
show(Float.min(1., 2.)) //> 1.0
show(Float.max(1., 2.)) //> 2.0
show(List.filter_map(Float.of_string_opt, ["1.", ".5", "-2", "", "x", "0x1"])) //> [1.0, 0.5, -2.0]
show(Float.to_string(1000000000000. * 1000000000.)) //> 1e+21
show(Float.to_formatted_string(false, some(2), 3.14159)) //> 3.14
show(Float.to_formatted_string(false, none, 3.)) //> 3
show(Float.to_formatted_string(true, none, 3.)) //> 3.0
show([Float.round(2.5), Float.round(-2.5), Float.to_int(2.9), Float.compare_raw(2., 1.)]) //> [3, -2, 2, 1]
show([Float.eq(0.1 + 0.2, 0.3), Float.equals(0.1 + 0.2, 0.3), Float.NaN == Float.NaN]) //> [true, false, false]
show(Float.`!=`(1., 2.)) //> true
show(Float.`<`(1., 2.)) //> true
show(Float.`<=`(3., 2.)) //> false
show(Float.`>`(1., 2.)) //> false
show(Float.`>=`(2., 2.)) //> true
show(Float.ordering(1., 2.)) //> {lt = {}}
show(Float.compare(Float.NaN, 1.)) //> {neq = {}}
show(List.sort_with_order(Float.order, [2., Float.NaN, 1.])) //> [NaN, 1.0, 2.0]
show(Math.sin(0.)) //> 0.0
show(Math.cos(0.)) //> 1.0
show(Math.tan(0.)) //> 0.0
show(Math.asin(1.) / Math.PI) //> 0.5
show(Math.acos(-1.) / Math.PI) //> 1.0
show(Math.atan(1.) / Math.PI) //> 0.25
show(Math.atan2(1., 0.) / Math.PI) //> 0.5
show(Math.exp(0.)) //> 1.0
show(Math.ln(Math.E)) //> 1.0
show(Math.sqrt_f(2.) / Math.SQRT2) //> 1.0
show(Math.ceil(1.2)) //> 2.0
show(Math.floor(-1.2)) //> -2.0
show(Math.round(1.5)) //> 2.0
show(Math.square_f(1.5)) //> 2.25
show(Math.pow_f(-2., 3.)) //> -8.0
show(Math.sqrt_i(10)) //> 3
show(Math.square_i(4)) //> 16
show(Math.pow_i(3, 33)) //> 5559060566555523
show(Math.pow_i(5, 0)) //> 1
show(Math.div_sup(7, 2)) //> 4
show(Math.is_NaN(Float.NaN)) //> true
show(Math.is_infinite(Float.infinity)) //> true
show(Math.is_infinite(Float.NaN)) //> false
show(Math.is_normal(0.)) //> true
//! Math.pow_i(2, -1) => the exponent -1 is negative
