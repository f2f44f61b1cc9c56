package stdlib.core

/** A signed int of 64 bits. */
type int64 = external

/** Ints of 64 bits, for what does not fit in an `int`. Arithmetic wraps around. */
module Int64 {
  private function int64 apply(int64 a, string operator, int64 b) { %%int64Apply%%(a, operator, b) }

  /** The same number in 64 bits. */
  function int64 of_int(int n) { %%int64OfInt%%(n) }
  /** Another name for `of_int`. */
  of_int_signed = of_int
  /** The same number as an int, if an int can hold it. */
  function option(int) to_int_signed_opt(int64 n) {
    int rounded = %%int64ToInt%%(n)
    if (Int.abs(rounded) <= Limits.max_int) some(rounded) else none
  }
  /** The same number as an int. It fails if an int cannot hold it. */
  function int to_int(int64 n) {
    to_int_signed_opt(n) ? error("{to_string(n)} does not fit in an int.")
  }
  /** Another name for `to_int`. */
  to_int_signed = to_int
  /** Reads digits in a base from 2 to 36. It fails on anything else. */
  function int64 of_string_radix(string digits, int radix) { %%int64OfString%%(digits, radix) }
  /** Reads decimal digits. It fails on anything else. */
  function int64 of_string(string digits) { of_string_radix(digits, 10) }
  /** The digits in a base from 2 to 36. */
  function string to_string_radix(int64 n, int radix) { %%int64ToString%%(n, radix) }
  /** The decimal digits. */
  function string to_string(int64 n) { to_string_radix(n, 10) }
  /** Zero. */
  int64 zero = of_int(0)
  /** The largest, 2^63 - 1. */
  int64 max_int = of_string("9223372036854775807")
  /** The next number. */
  function int64 succ(int64 n) { add(n, of_int(1)) }
  /** The previous number. */
  function int64 pred(int64 n) { sub(n, of_int(1)) }
  /** Flips every bit. */
  function int64 lognot(int64 n) { logxor(n, of_int(-1)) }
  /** The sum. */
  function int64 add(int64 a, int64 b) { apply(a, "+", b) }
  /** The difference. */
  function int64 sub(int64 a, int64 b) { apply(a, "-", b) }
  /** The product. */
  function int64 mul(int64 a, int64 b) { apply(a, "*", b) }
  /** The quotient, rounded toward zero. */
  function int64 div(int64 a, int64 b) { apply(a, "/", b) }
  /** The remainder, which has the sign of `a`. */
  function int64 rem(int64 a, int64 b) { apply(a, "%", b) }
  /** The bits that both have. */
  function int64 logand(int64 a, int64 b) { apply(a, "&", b) }
  /** The bits that either has. */
  function int64 logor(int64 a, int64 b) { apply(a, "|", b) }
  /** The bits that exactly one has. */
  function int64 logxor(int64 a, int64 b) { apply(a, "^", b) }
  /** Shifts left. */
  function int64 shift_left(int64 n, int count) { apply(n, "<<", of_int(count)) }
  /** Shifts right, keeping the sign. */
  function int64 shift_right(int64 n, int count) { apply(n, ">>", of_int(count)) }
  /** Shifts right, filling with zeros. */
  function int64 shift_right_logical(int64 n, int count) { apply(n, ">>>", of_int(count)) }
  /** Whether the two are equal. */
  function bool op_eq(int64 a, int64 b) { a == b }
  /** Whether the two differ. */
  function bool op_ne(int64 a, int64 b) { a != b }
  /** Whether the first is smaller. */
  function bool op_lt(int64 a, int64 b) { a < b }
  /** Whether the first is smaller or equal. */
  function bool op_le(int64 a, int64 b) { a <= b }
  /** Whether the first is larger. */
  function bool op_gt(int64 a, int64 b) { a > b }
  /** Whether the first is larger or equal. */
  function bool op_ge(int64 a, int64 b) { a >= b }
}
