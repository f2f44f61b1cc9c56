package stdlib.core

/** The order of floats. */
type Float.order = Order.default

/** Floating-point numbers of 64 bits. */
module Float {
  /** Larger than every other float. */
  float infinity = 1. / 0.

  /** "Not a number", the result of `0. / 0.`. */
  float NaN = 0. / 0.

  /** The same number as a float. */
  function float of_int(int n) { %%intToFloat%%(n) }

  /** Drops the fraction. It fails on NaN and on the infinities. */
  to_int = Int.of_float

  /** Reads a float such as `"1.5"`, `"2"` or `"1e-3"`, if the string is one. */
  function option(float) of_string_opt(string source) { %%floatOfString%%(source) }

  /** Reads the number that a string starts with: `"1.5 kg"` gives `1.5`. Without one it gives NaN, so use `of_string_opt` on what people type. */
  function float of_string(string source) { %%floatAtStart%%(source) }

  /** The shortest text that reads back as this float. A whole number ends in `.0`. */
  function string to_string(float x) { %%floatToString%%(x) }

  /** The float with a given number of decimals. Without `always_dot`, a whole number has none. */
  function string to_formatted_string(bool always_dot, option(int) decimals, float x) {
    string shortest = %%intToString%%(x, 10)
    has_fraction = String.contains(shortest, ".")
    match (decimals) {
      case {some: count}: if (always_dot || has_fraction) %%floatToFixed%%(x, count) else shortest
      case {none}: if (always_dot) to_string(x) else shortest
    }
  }

  /** The float without its sign. */
  function float abs(float x) { %%mathAbs%%(x) }

  /** Rounds up. */
  ceil = Math.ceil

  /** Rounds down. */
  floor = Math.floor

  /** The nearest int. A half is rounded up. */
  function int round(float x) { to_int(Math.round(x)) }

  /** The smaller of two floats. */
  function float min(float a, float b) { if (a < b) a else b }

  /** The larger of two floats. */
  function float max(float a, float b) { if (a > b) a else b }

  /** Whether the two are exactly equal. */
  equals = FloatOperators.equal

  /** Whether the two are equal to within one part in a million. */
  function bool eq(float a, float b) { a == b || abs(a - b) / max(abs(a), abs(b)) < 0.000001 }

  /** Where `a` stands to `b`. NaN comes first. */
  function Order.ordering ordering(float a, float b) { Ordering.natural(a, b) }

  /** Where `a` stands to `b`, or `{neq}` if either is NaN. */
  function Order.comparison compare(float a, float b) {
    if (Math.is_NaN(a) || Math.is_NaN(b)) { {neq} } else { @toplevel.compare(a, b) }
  }

  /** -1, 0 or 1 as `a` is less than, equal to or greater than `b`. */
  function int compare_raw(float a, float b) { Ordering.natural_sign(a, b) }

  /** From the smallest to the largest. */
  order(float, Float.order) order = Order.default

  /** The sum. */
  `+` = FloatOperators.add

  /** The difference. */
  `-` = FloatOperators.subtract

  /** The product. */
  `*` = FloatOperators.multiply

  /** The quotient. */
  `/` = FloatOperators.divide

  /** Whether the two are equal. */
  `==` = FloatOperators.equal

  /** Whether the two differ. */
  `!=` = FloatOperators.different

  /** Whether the first is smaller. */
  `<` = FloatOperators.less

  /** Whether the first is smaller or equal. */
  `<=` = FloatOperators.at_most

  /** Whether the first is larger. */
  `>` = FloatOperators.greater

  /** Whether the first is larger or equal. */
  `>=` = FloatOperators.at_least
}

// Apart from `Float`, whose members hide the built-in operators.
private module FloatOperators {
  function float add(float a, float b) { a + b }
  function float subtract(float a, float b) { a - b }
  function float multiply(float a, float b) { a * b }
  function float divide(float a, float b) { a / b }
  function bool equal(float a, float b) { a == b }
  function bool different(float a, float b) { a != b }
  function bool less(float a, float b) { a < b }
  function bool at_most(float a, float b) { a <= b }
  function bool greater(float a, float b) { a > b }
  function bool at_least(float a, float b) { a >= b }
}
