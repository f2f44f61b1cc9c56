package stdlib.core

/** The order of strings, by their character codes. */
type String.order = Order.default

/** The order of strings that ignores case. */
abstract type String.order_ci = void

/** Strings. Offsets count from 0, in UTF-16 units as in JavaScript, so an emoji counts as two. */
module String {
  // Reading

  /** The number of units. */
  function int length(string source) { %%stringLength%%(source) }
  /** The number of bytes in UTF-8. */
  function int byte_length(string source) { %%utf8Length%%(source) }
  /** Whether the string is `""`. */
  function bool is_empty(string source) { source == "" }
  /** Whether there is nothing but white space. */
  function bool is_blank(string source) { is_empty(strip_left(source)) }
  /** The string of length 1 at an offset. It fails if there is none. */
  function string get(int offset, string source) { substring(offset, 1, source) }
  /** Like `get`, counting from the end: 0 is the last. */
  function string get_end(int offset, string source) { get(length(source) - 1 - offset, source) }
  /** The code of the character at an offset. It fails if there is none. */
  function Unicode.character char_at(string source, int offset) {
    int code = %%codePointAt%%(source, offset)
    if (code < 0) error("A string of length {length(source)} has no offset {offset}.") else code
  }
  /** The length of the white space at the start. */
  function int ws_length(string source) { length(source) - length(strip_left(source)) }
  /** The number of words, which white space separates. */
  function int word_count(string source) { List.length(%%stringWords%%(source)) }

  // Parts

  /** The `count` units from an offset, if they are all there. */
  function option(string) substring_opt(int offset, int count, string source) {
    if (offset < 0 || count < 0 || offset + count > length(source)) none
    else some(substring_unsafe(offset, count, source))
  }
  /** Another name for `substring_opt`. */
  sub_opt = substring_opt
  /** The `count` units from an offset. It fails if they are not all there. */
  function string substring(int offset, int count, string source) {
    substring_opt(offset, count, source)
      ? error(
        "A string of length {length(source)} has no part of length {count} at offset {offset}."
      )
  }
  /** Another name for `substring`. */
  sub = substring
  /** Another name for `substring`. */
  substr = substring
  /** Like `substring`, without checking the range. */
  function string substring_unsafe(int offset, int count, string source) {
    %%stringSlice%%(source, offset, offset + count)
  }
  /** The first `count` units, if there are that many. */
  function option(string) get_prefix(int count, string source) { substring_opt(0, count, source) }
  /** The last `count` units, if there are that many. */
  function option(string) get_suffix(int count, string source) {
    substring_opt(length(source) - count, count, source)
  }
  /** Drops the first `count` units. It fails if there are fewer. */
  function string drop_left(int count, string source) {
    substring(count, length(source) - count, source)
  }
  /** Drops the last `count` units. It fails if there are fewer. */
  function string drop_right(int count, string source) {
    substring(0, length(source) - count, source)
  }
  /** Drops white space from both ends. */
  function string strip(string source) { strip_left(strip_right(source)) }
  /** Another name for `strip`. */
  trim = strip
  /** Drops white space from the start. */
  function string strip_left(string source) { %%stringTrimStart%%(source) }
  /** Another name for `strip_left`. */
  ltrim = strip_left
  /** Drops white space from the end. */
  function string strip_right(string source) { %%stringTrimEnd%%(source) }
  /** Another name for `strip_right`. */
  rtrim = strip_right
  /** Splits at each separator, and leaves out empty parts. */
  function list(string) explode(string separator, string source) {
    explode_with(separator, source, true)
  }
  /** Splits at each separator. Unless `skip_empty`, only an empty last part is left out. */
  function list(string) explode_with(string separator, string source, bool skip_empty) {
    if (is_empty(separator)) {
      [source]
    } else {
      list(string) parts = %%stringSplit%%(source, separator)
      last = List.length(parts) - 1
      List.filteri(function(i, part) { part != "" || (not(skip_empty) && i < last) }, parts)
    }
  }

  // Searching

  /** The offset at which `wanted` first occurs. */
  function option(int) index(string wanted, string source) {
    int offset = %%stringIndex%%(source, wanted)
    if (offset < 0) none else some(offset)
  }
  /** Another name for `index`. */
  strpos = index
  /** Like `index`, ignoring case. */
  function option(int) index_i(string wanted, string source) {
    index(to_lower(wanted), to_lower(source))
  }
  /** Another name for `index_i`. */
  strposi = index_i
  /** Whether `wanted` occurs in `source`. Unlike in `index`, the source comes first. */
  function bool contains(string source, string wanted) { Option.is_some(index(wanted, source)) }
  /** Whether `source` has `wanted` at an offset. */
  function bool check_substring(string source, int offset, string wanted) {
    int after = %%matchText%%(source, offset, wanted, false)
    after >= 0
  }
  /** Whether `source` starts with `prefix`. */
  function bool has_prefix(string prefix, string source) { check_substring(source, 0, prefix) }
  /** Whether `source` ends with `suffix`. */
  function bool has_suffix(string suffix, string source) {
    check_substring(source, length(source) - length(suffix), suffix)
  }

  // Building

  /** Joins two strings. */
  `^` = @toplevel.sc
  /** Joins strings, with a separator between each two. */
  function string concat(string separator, list(string) parts) { %%stringJoin%%(parts, separator) }
  /** Joins strings. */
  function string flatten(list(string) parts) { concat("", parts) }
  /** Prints each item and joins the results with a separator. */
  function string of_list(('a -> string) show, string separator, list('a) items) {
    concat(separator, List.map(show, items))
  }
  /** Another name for `of_list`. */
  implode = of_list
  /** Joins strings as `[a,b]`. */
  function string print_list(list(string) parts) { List.to_string_using("[", "]", ",", parts) }
  /** Joins `f(0)` to `f(count - 1)`. */
  function string init((int -> string) f, int count) { flatten(List.init_stable(f, count)) }
  /** The string a number of times over. */
  function string repeat(int times, string source) { %%stringRepeat%%(source, times) }
  /** Adds `padding` at the start until the string has this length. */
  function string padding_left(string padding, int width, string source) {
    %%stringPadStart%%(source, width, padding)
  }
  /** Another name for `padding_left`. */
  pad_left = padding_left
  /** Adds `padding` at the end until the string has this length. */
  function string padding_right(string padding, int width, string source) {
    %%stringPadEnd%%(source, width, padding)
  }
  /** Another name for `padding_right`. */
  pad_right = padding_right
  /** A later string: the last letter moves on by one, and where it cannot, an `a` is added. */
  function string next(string source) {
    last = if (is_empty(source)) "" else get_end(0, source)
    has_successor = (last >= "a" && last < "z") || (last >= "A" && last < "Z")
    if (has_successor) drop_right(1, source) + of_char(char_at(last, 0) + 1) else source + "a"
  }
  /** Gives a function that gives another string of letters at each call. `start` is where it counts from. */
  function (-> string) fresh(int start) {
    recursive function string letters(int n) {
      (if (n < 26) "" else letters(n / 26)) + of_char(65 + mod(n, 26))
    }
    Fresh.mutable(function(n) { letters(start + n) })
  }

  // Transforming

  /** Replaces every occurrence of `wanted`. */
  function string replace(string wanted, string replacement, string source) {
    %%stringReplace%%(source, wanted, replacement)
  }
  /** Replaces the first occurrence of `wanted`. */
  function string replace_first(string wanted, string replacement, string source) {
    match (index(wanted, source)) {
      case {some: at}:
        substring(0, at, source) + replacement + drop_left(at + length(wanted), source)
      case {none}: source
    }
  }
  /** Replaces each character that passes the test by what `replacement` gives for it. */
  function string replace_char(
    string source,
    (Unicode.character -> bool) test,
    (Unicode.character -> string) replacement
  ) {
    map(function(c) { if (test(char_at(c, 0))) replacement(char_at(c, 0)) else c }, source)
  }
  /** The string in small letters. */
  function string to_lower(string source) { %%stringLower%%(source) }
  /** Another name for `to_lower`. */
  lowercase = to_lower
  /** The string in capital letters. */
  function string to_upper(string source) { %%stringUpper%%(source) }
  /** Another name for `to_upper`. */
  uppercase = to_upper
  /** Makes the first character a capital. */
  function string capitalize(string source) { uppercase_first(1, source) }
  /** Makes the first `count` characters capitals. */
  function string uppercase_first(int count, string source) {
    int offset = %%stringOffsetAfter%%(source, count)
    string first = %%stringSlice%%(source, 0, offset)
    string rest = %%stringSlice%%(source, offset, length(source))
    to_upper(first) + rest
  }
  /** The characters backwards. */
  function string reverse(string source) { flatten(List.rev(characters(source))) }
  /** Another name for `reverse`. */
  rev = reverse
  /** Takes the accents off letters. */
  function string remove_accents(string source) { %%stringWithoutAccents%%(source) }
  /** Escapes quotes, backslashes and control characters as JSON does. */
  function string escape_non_utf8_special(string source) {
    drop_left(1, drop_right(1, %%stringQuoted%%(source)))
  }
  /** Escapes the characters that mean something in HTML. An XHTML insert does this by itself. */
  function string escape_html(string source) {
    entities = [("&", "&amp;"), ("<", "&lt;"), (">", "&gt;"), ("\"", "&quot;"), ("'", "&#39;")]
    List.fold(function((c, entity), result) { replace(c, entity, result) }, entities, source)
  }
  /** Replaces each character by what `f` gives for it. */
  function string map((string -> string) f, string source) { of_list(f, "", characters(source)) }
  /** Passes an accumulator through `f(character, accumulator)`. */
  function 'acc fold((string, 'acc -> 'acc) f, string source, 'acc start) {
    List.fold(f, characters(source), start)
  }

  private function list(string) characters(string source) { %%stringCharacters%%(source) }

  // Converting

  /** The string of one character. */
  function string of_char(Unicode.character code) { %%stringOfCodePoint%%(code) }
  /** Another name for `of_char`. */
  of_utf8_val = of_char
  /** Another name for `of_char`. */
  of_byte_val = of_char
  /** Another name for `of_char`. */
  of_byte_unsafe = of_char
  /** Like `char_at`, with the offset first. */
  function int byte_at_unsafe(int offset, string source) { char_at(source, offset) }
  /** The string of these characters. */
  function string of_chars(list(Unicode.character) codes) { of_list(of_char, "", codes) }
  /** The int in decimal digits. */
  of_int = Int.to_string
  /** The float as text. A whole number ends in `.0`. */
  of_float = Float.to_string
  /** Gives `"{}"`. */
  function string of_void(void _nothing) { "\{\}" }
  /** Gives the string back. */
  function string of_string(string source) { source }
  /** Gives the string back. */
  to_string = of_string
  /** Reads an int. It fails if the string is not one. */
  to_int = Int.of_string
  /** Reads a float. It fails if the string is not one. */
  to_float = Float.of_string

  // Comparing

  /** Whether the two are equal. */
  function bool equals(string a, string b) { a == b }
  /** Another name for `equals`. */
  eq = equals
  /** Whether the two differ. */
  function bool ne(string a, string b) { a != b }
  /** Whether `a` comes before `b`. */
  function bool lt(string a, string b) { a < b }
  /** Whether `a` comes before `b` or equals it. */
  function bool le(string a, string b) { a <= b }
  /** Whether `a` comes after `b`. */
  function bool gt(string a, string b) { a > b }
  /** Whether `a` comes after `b` or equals it. */
  function bool ge(string a, string b) { a >= b }
  /** Where `a` stands to `b`. */
  function Order.ordering ordering(string a, string b) { Ordering.natural(a, b) }
  /** Where `a` stands to `b`, as a comparison. */
  function Order.comparison compare(string a, string b) { @toplevel.compare(a, b) }
  /** -1, 0 or 1 as `a` comes before, equals or comes after `b`. */
  function int compare_raw(string a, string b) { Ordering.natural_sign(a, b) }
  /** The order by character codes, in which capitals come before small letters. */
  order(string, String.order) order = Order.default
  /** The order that ignores case. */
  order(string, String.order_ci) order_ci = Order.make_by(to_lower, Order.default)
  /** The position, from 1, of the first character that differs; 0 if the strings are equal. */
  function int diff(string a, string b) {
    pairs = List.zip(characters(a), characters(b))
    if (a == b) 0 else 1 + (List.index_p(function((x, y)) { x != y }, pairs) ? List.length(pairs))
  }
  /** Like `diff`, ignoring case. */
  function int diff_i(string a, string b) { diff(to_lower(a), to_lower(b)) }
}
