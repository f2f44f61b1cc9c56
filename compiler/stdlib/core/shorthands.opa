/** Top-level names for members of modules. */
package stdlib.core

/** The remainder of a division of ints. It has the sign of `a`, and fails when `b` is 0. */
function int mod(int a, int b) { %%intRemainder%%(a, b) }

/** Another name for `mod`. */
rem = mod

/** Another name for `Int.succ`. */
succ = Int.succ

/** Another name for `Int.pred`. */
pred = Int.pred

/** Adds two floats. */
`+.` = FloatOperators.add

/** Subtracts two floats. */
`-.` = FloatOperators.subtract

/** Multiplies two floats. */
`*.` = FloatOperators.multiply

/** Divides two floats. */
`/.` = FloatOperators.divide

/** Joins two strings. */
sc = `^`

/** Joins two lists. */
`++` = List.append

/** Puts an item in front of a list. */
`+>` = List.cons

/** The ints from one to the other, both included, as an iterator. */
`--` = Iter.seq

/** The empty list. */
nil = List.empty

/** Another name for `Option.default`. */
`default` = Option.default

/** Another name for `Int.compare`. */
compare_int = Int.compare

/** Another name for `Float.compare`. */
compare_float = Float.compare

/** Another name for `String.compare`. */
compare_string = String.compare

/** Another name for `Int.to_string`. */
string_of_int = Int.to_string

/** Another name for `Int.to_string`. */
int_to_string = Int.to_string

/** Another name for `Int.to_string`. */
intToString = Int.to_string

/** Another name for `Float.to_string`. */
string_of_float = Float.to_string

/** Another name for `Float.to_string`. */
float_to_string = Float.to_string

/** Another name for `Float.to_string`. */
floatToString = Float.to_string

/** Another name for `Bool.to_string`. */
boolToString = Bool.to_string

/** Another name for `Text.to_string`. */
textToString = Text.to_string

/** Another name for `String.of_void`. */
void_to_string = String.of_void

/** Another name for `OpaValue.to_string`. */
magicToString = OpaValue.to_string

/** Another name for `Int.of_float`. */
int_of_float = Int.of_float

/** Another name for `Int.of_float`. */
float_to_int = Int.of_float

/** Another name for `Float.of_int`. */
float_of_int = Float.of_int

/** Another name for `Float.of_int`. */
int_to_float = Float.of_int

/** Another name for `Int.of_string`. */
string_to_int = Int.of_string

/** Another name for `Float.of_string`. */
string_to_float = Float.of_string

/** Another name for `Int.of_utf8`. */
int_of_first_char = Int.of_utf8

/** Another name for `Binary.of_string`. */
binary_of_string = Binary.of_string

/** Another name for `Binary.to_string`. */
string_of_binary = Binary.to_string

/** Another name for `Rule.of_string`. */
rule_of_string = Rule.of_string

/** Joins two strings. */
function string `^`(string a, string b) { a + b }

/** Another name for `String.of_void`. */
voidToString = String.of_void

/** Another name for `String.to_string`. */
stringToString = String.to_string

/** Another name for `Limits.max_int`. */
max_int = Limits.max_int

/** Another name for `Limits.min_int`. */
min_int = Limits.min_int

/** Another name for `String.of_void`. */
string_of_void = String.of_void

/** Another name for `Debug.dump`. */
dump = Debug.dump

/** Another name for `StringMap.empty`. */
StringMap_empty = StringMap.empty
