package stdlib.core

/** The order of ints. */
type Int.order = Order.default

/** Whole numbers. They are exact up to `Limits.max_int`. */
module Int {
  /** The sum. */
  add = IntOperators.add

  /** The difference. */
  sub = IntOperators.subtract

  /** The product. */
  mul = IntOperators.multiply

  /** The quotient, rounded toward zero. It fails when the divisor is 0. */
  div = IntOperators.divide

  /** The next int. */
  function int succ(int n) { n + 1 }

  /** The previous int. */
  function int pred(int n) { n - 1 }

  /** The int without its sign. */
  function int abs(int n) { %%mathAbs%%(n) }

  /** The smaller of two ints. */
  function int min(int a, int b) { if (a < b) a else b }

  /** The larger of two ints. */
  function int max(int a, int b) { if (a > b) a else b }

  /** Whether the two are equal. */
  equals = IntOperators.equal

  /** Where `a` stands to `b`. */
  function Order.ordering ordering(int a, int b) { Ordering.natural(a, b) }

  /** Where `a` stands to `b`, as a comparison. */
  function Order.comparison compare(int a, int b) { @toplevel.compare(a, b) }

  /** -1, 0 or 1 as `a` is less than, equal to or greater than `b`. */
  function int compare_raw(int a, int b) { Ordering.natural_sign(a, b) }

  /** From the smallest to the largest. */
  order(int, Int.order) order = Order.default

  /** The int in decimal digits. */
  function string to_string(int n) { "{n}" }

  /** The int in hexadecimal digits, with capital letters. */
  function string to_hex(int n) { String.to_upper(%%intToString%%(n, 16)) }

  /** Reads an int such as `"-12"` or `"0xff"`, if the string is one. */
  function option(int) of_string_opt(string source) { %%intOfString%%(source) }

  /** Reads an int. It fails if the string is not one. */
  function int of_string(string source) {
    of_string_opt(source) ? error("\"{source}\" is not an int.")
  }

  /** Drops the fraction. It fails on NaN and on the infinities. */
  function int of_float(float x) { %%floatToInt%%(x) }

  /** The same number as a float. */
  to_float = Float.of_int

  /** The code of the first character. */
  function int of_utf8(string source) { String.char_at(source, 0) }

  /** Passes an accumulator through `f` with each int from 0 up to but not including `count`. */
  function 'a fold(('a, int -> 'a) f, 'a start, int count) {
    recursive function from(i, result) { if (i < count) from(i + 1, f(result, i)) else result }
    from(0, start)
  }

  /** Applies `f` to its own result a number of times. */
  function 'a repeat(('a -> 'a) f, 'a start, int times) {
    if (times > 0) repeat(f, f(start), times - 1) else start
  }

  /** The sum. */
  `+` = IntOperators.add

  /** The difference. */
  `-` = IntOperators.subtract

  /** The product. */
  `*` = IntOperators.multiply

  /** The quotient. */
  `/` = IntOperators.divide

  /** Whether the two are equal. */
  `==` = IntOperators.equal

  /** Whether the two differ. */
  `!=` = IntOperators.different

  /** Whether the first is smaller. */
  `<` = IntOperators.less

  /** Whether the first is smaller or equal. */
  `<=` = IntOperators.at_most

  /** Whether the first is larger. */
  `>` = IntOperators.greater

  /** Whether the first is larger or equal. */
  `>=` = IntOperators.at_least
}

// Apart from `Int`, whose members hide the built-in operators.
private module IntOperators {
  function int add(int a, int b) { a + b }
  function int subtract(int a, int b) { a - b }
  function int multiply(int a, int b) { a * b }
  function int divide(int a, int b) { a / b }
  function bool equal(int a, int b) { a == b }
  function bool different(int a, int b) { a != b }
  function bool less(int a, int b) { a < b }
  function bool at_most(int a, int b) { a <= b }
  function bool greater(int a, int b) { a > b }
  function bool at_least(int a, int b) { a >= b }
}

/** The range in which ints are exact. */
module Limits {
  /** The largest int, 2^53 - 1. */
  int max_int = 9007199254740991

  /** The smallest int, the opposite of `max_int`. */
  int min_int = -9007199254740991
}

/** Operations on the lowest 32 bits of ints. */
module Bitwise {
  /** The bits that both have. */
  function int land(int a, int b) { %%bitsAnd%%(a, b) }

  /** The bits that either has. */
  function int lor(int a, int b) { %%bitsOr%%(a, b) }

  /** The bits that exactly one has. */
  function int lxor(int a, int b) { %%bitsXor%%(a, b) }

  /** Flips every bit. */
  function int lnot(int n) { lxor(n, -1) }

  /** Shifts left. */
  function int lsl(int n, int count) { %%bitsShiftLeft%%(n, count) }

  /** Shifts right, filling with zeros. */
  function int lsr(int n, int count) { %%bitsShiftRight%%(n, count) }

  /** Shifts right, keeping the sign. */
  function int asr(int n, int count) { %%bitsShiftRightSigned%%(n, count) }
}
