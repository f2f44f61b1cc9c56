package stdlib.core

/** Mathematical functions. Angles are in radians. */
module Math {
  /** The base of natural logarithms. */
  float E = 2.718281828459045

  /** Half a turn. */
  float PI = 3.141592653589793

  /** The square root of 2. */
  float SQRT2 = 1.4142135623730951

  /** The sine. */
  function float sin(float x) { %%mathSin%%(x) }

  /** The cosine. */
  function float cos(float x) { %%mathCos%%(x) }

  /** The tangent. */
  function float tan(float x) { %%mathTan%%(x) }

  /** The angle that has this sine. */
  function float asin(float x) { %%mathAsin%%(x) }

  /** The angle that has this cosine. */
  function float acos(float x) { %%mathAcos%%(x) }

  /** The angle that has this tangent. */
  function float atan(float x) { %%mathAtan%%(x) }

  /** `E` to the power `x`. */
  function float exp(float x) { %%mathExp%%(x) }

  /** The natural logarithm. */
  function float ln(float x) { %%mathLog%%(x) }

  /** The square root. */
  function float sqrt_f(float x) { %%mathSqrt%%(x) }

  /** Rounds up. */
  function float ceil(float x) { %%mathCeil%%(x) }

  /** Rounds down. */
  function float floor(float x) { %%mathFloor%%(x) }

  /** Rounds to the nearest whole number. A half is rounded up. */
  function float round(float x) { floor(x + 0.5) }

  /** The angle of the point (x, y), from `-PI` to `PI`. */
  function float atan2(float y, float x) { %%mathAtan2%%(y, x) }

  /** The square root, rounded down. */
  function int sqrt_i(int n) { Int.of_float(sqrt_f(Float.of_int(n))) }

  /** The float times itself. */
  function float square_f(float x) { x * x }

  /** The int times itself. */
  function int square_i(int n) { n * n }

  /** The float without its sign. */
  abs_f = Float.abs

  /** The int without its sign. */
  abs_i = Int.abs

  /** `base` to a power. */
  function float pow_f(float base, float exponent) { %%mathPower%%(base, exponent) }

  /** `base` to a power. It fails if the exponent is negative. */
  function int pow_i(int base, int exponent) {
    if (exponent < 0) error("Math.pow_i: the exponent {exponent} is negative.")
    else if (exponent == 0) 1
    else if (mod(exponent, 2) == 0) pow_i(base * base, exponent / 2)
    else base * pow_i(base, exponent - 1)
  }

  /** The quotient of two positive ints, rounded up. */
  function int div_sup(int a, int b) { (a + b - 1) / b }

  /** Whether the float is "not a number". */
  function bool is_NaN(float x) { x != x }

  /** Whether the float is one of the two infinities. */
  function bool is_infinite(float x) { not(is_normal(x) || is_NaN(x)) }

  /** Whether the float is neither infinite nor NaN. */
  function bool is_normal(float x) { %%floatIsFinite%%(x) }
}
