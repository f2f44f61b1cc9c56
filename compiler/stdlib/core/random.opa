package stdlib.core

/** Random values. They come from a secure source on both sides, so they can serve as tokens. */
module Random {
  private function float fraction() {
    if (%%entropyIsSpent%%()) random_init()
    %%entropyDraw%%()
  }

  /** Fetches new randomness. The other functions do this by themselves when they need to. */
  function void random_init() { %%entropyRefill%%(%%randomBytes%%(256)) }

  /** An int from 0 up to but not including `bound`. */
  function int int(int bound) { Int.of_float(fraction() * Float.of_int(bound)) }

  /** A float from 0 up to but not including `bound`. */
  function float float(float bound) { fraction() * bound }

  /** True with the given probability, from 0 to 1. */
  function bool bool(float probability) { fraction() < probability }

  /** A string of `length` characters, each picked from the alphabet. */
  function string generic_string(string alphabet, int length) {
    size = String.length(alphabet)
    String.init(function(_) { String.get(Random.int(size), alphabet) }, length)
  }

  /** A string of `length` letters from a to z. */
  function string string(int length) { generic_string("abcdefghijklmnopqrstuvwxyz", length) }

  private letters_and_digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789"

  /** A string of `length` Base64 digits. */
  function string base64(int length) { generic_string(letters_and_digits + "+/", length) }

  /** A string of `length` Base64 digits that are safe in a URL. */
  function string base64_url(int length) { generic_string(letters_and_digits + "-_", length) }
}
