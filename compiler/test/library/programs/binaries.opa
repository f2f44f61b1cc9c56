function hex(all) { List.map(Binary.to_hex, all) }
abc = Binary.of_string("abc")
show(Binary.to_string(abc)) //> abc
show(Binary.to_base64(Binary.of_string("é"))) //> w6k=
show(Binary.to_hex(abc)) //> 616263
show(Binary.get_string(abc, 1, 2)) //> bc
show(hex([Binary.of_base64("w6k="), Binary.of_hex("00Ff"), Binary.of_iter(Iter.of_list([abc, abc])), Binary.get_binary(abc, 2, 1)]))
//> [c3a9, 00ff, 616263616263, 63]
show([Binary.length(abc), Binary.indexOf(abc, Binary.of_string("bc"), 0), Binary.indexOf(abc, abc, 1)]) //> [3, 1, -1]
show(hex(Binary.explode(abc, Binary.of_string("b")))) //> [61, 63]
show(Binary.equals(abc, Binary.of_hex("616263"))) //> true
show(Binary.ordering(abc, Binary.of_hex("ff"))) //> {gt = {}}
show(Binary.compare(abc, Binary.of_string("abd"))) //> {lt = {}}
show(Order.equals(abc, abc, Binary.order)) //> true
data = Binary.create(0)
Binary.add_string(data, "a")
Binary.add_fill(data, 2, 255)
Binary.add_binary(data, data)
show(Binary.to_hex(data)) //> 61ffff61ffff
Binary.resize(data, 1)
Binary.resize(data, 3)
show(Binary.to_hex(data)) //> 610000
function written(add, get, n) { Binary.clear(data); add(data, n); "{Binary.to_hex(data)} {get(data, 0)}" }
show(written(Binary.add_int8, Binary.get_int8, -2)) //> fe -2
show(written(Binary.add_uint8, Binary.get_uint8, 254)) //> fe 254
show(written(Binary.add_int16_le, Binary.get_int16_le, -2)) //> feff -2
show(written(Binary.add_int16_be, Binary.get_int16_be, -2)) //> fffe -2
show(written(Binary.add_uint16_le, Binary.get_uint16_le, 65534)) //> feff 65534
show(written(Binary.add_uint16_be, Binary.get_uint16_be, 65534)) //> fffe 65534
show(written(Binary.add_int32_le, Binary.get_int32_le, -2)) //> feffffff -2
show(written(Binary.add_int32_be, Binary.get_int32_be, -2)) //> fffffffe -2
show(written(Binary.add_uint32_le, Binary.get_uint32_le, 1)) //> 01000000 1
show(written(Binary.add_uint32_be, Binary.get_uint32_be, 1)) //> 00000001 1
show(written(Binary.add_int53_le, Binary.get_int53_le, -2)) //> feffffffffffffff -2
show(written(Binary.add_int53_be, Binary.get_int53_be, Limits.max_int)) //> 001fffffffffffff 9007199254740991
show(written(Binary.add_float_le, Binary.get_float_le, 1.5)) //> 0000c03f 1.5
show(written(Binary.add_float_be, Binary.get_float_be, 1.5)) //> 3fc00000 1.5
show(written(Binary.add_double_le, Binary.get_double_le, 1.5)) //> 000000000000f83f 1.5
show(written(Binary.add_double_be, Binary.get_double_be, 1.5)) //> 3ff8000000000000 1.5
//! Binary.add_uint8(data, 256) => 256 does not fit in 8 bits without a sign.
//! Binary.get_int32_be(abc, 0) => A binary of 3 bytes does not have 4 at offset 0.
//! Binary.of_hex("xyz") => pairs of hexadecimal digits
