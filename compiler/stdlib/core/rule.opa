package stdlib.core

/** Ready-made parsers, and ways to combine parsers. */
module Rule {
  /** Matches nothing, and always succeeds. */
  Parser.general_parser(void) succeed = parser { case "": void }

  /** Never matches. */
  function Parser.step('a) fail(bool _partial, string _input, int _at) { {no_match} }

  /** Matches at the end of the input. */
  Parser.general_parser(void) eos = parser { case !.: void }

  /** A line break. */
  Parser.general_parser(void) eol = parser { case "\n": void }

  /** One space, tab or line break. */
  Parser.general_parser(text) white_space = parser { case blank=([ \t\r\n]): blank }

  /** Any amount of white space, none included. */
  Parser.general_parser(void) ws = parser { case white_space*: void }

  /** At least one character of white space. */
  Parser.general_parser(void) strict_ws = parser { case white_space+: void }

  /** All the rest of the input. */
  Parser.general_parser(string) consume = parser { case rest=(.*): rest }

  /** The rest of the line. The line break is passed over and left out. */
  Parser.general_parser(string) full_line = parser { case line=((!eol .)*) eol?: line }

  /** One decimal digit, as its value. */
  Parser.general_parser(int) digit = parser { case code=[0-9]: code - 48 }

  /** An int without a sign. */
  Parser.general_parser(int) natural = parser {
    case digits=([0-9]+) n={succeed_opt(Int.of_string_opt(digits))}: n
  }

  /** An int, with or without a minus. */
  Parser.general_parser(int) integer = parser {
    case "-" n=natural: 0 - n
    case n=natural: n
  }

  /** An int of exactly `count` digits. */
  function Parser.general_parser(int) fixed_length_natural(int count) {
    parser { case digits={rep(count, digit)}: List.fold(function(d, n) { n * 10 + d }, digits, 0) }
  }

  /** An int from 0 to 255. */
  Parser.general_parser(int) byte = parser { case n=natural {succeed_if(n < 256)}: n }

  /** A decimal number such as `2`, `-1.5` or `.5`. */
  Parser.general_parser(float) float = parser {
    case number=("-"? [0-9]+ "."? [0-9]*): Float.of_string(number)
    case number=("-"? "." [0-9]+): Float.of_string(number)
  }

  /** A decimal number from 0 to 1. */
  Parser.general_parser(float) float_0_1 = parser {
    case x=float {succeed_if(x >= 0. && x <= 1.)}: x
  }

  /** One hexadecimal digit, as its value. */
  Parser.general_parser(int) hexadecimal = parser { case d=([0-9a-fA-F]): Int.of_string("0x{d}") }

  /** Hexadecimal digits, as their value. */
  Parser.general_parser(int) hexadecimal_number = parser {
    case digits=([0-9a-fA-F]+) n={succeed_opt(Int.of_string_opt("0x{digits}"))}: n
  }

  /** `true` or `false`, with or without a capital. */
  Parser.general_parser(bool) bool = parser {
    case [tT] "rue": true
    case [fF] "alse": false
  }

  /** One letter from a to z, in either case, or one digit. */
  Parser.general_parser(string) alphanum_char = parser { case c=([a-zA-Z0-9]): c }

  /** Letters and digits. */
  Parser.general_parser(string) alphanum_string = parser { case word=([a-zA-Z0-9]+): word }

  /** Letters, digits and underscores. */
  Parser.general_parser(string) ident = parser { case word=([a-zA-Z0-9_]+): word }

  /** One Base64 digit. */
  Parser.general_parser(string) base64_char = parser { case c=([a-zA-Z0-9+/]): c }

  /** Base64 digits. */
  Parser.general_parser(string) base64_string = parser { case digits=(base64_char+): digits }

  /** Matches exactly this string. */
  function Parser.general_parser(text) of_string(string wanted) {
    Parsing.literal(wanted, false, _, _, _)
  }

  /** Matches exactly this text. */
  function Parser.general_parser(text) of_text(text wanted) { of_string(wanted) }

  /** Matches this string, ignoring case. */
  function Parser.general_parser(text) of_string_case_insensitive(string wanted) {
    Parsing.literal(wanted, true, _, _, _)
  }

  /** Matches nothing, and succeeds only if the condition holds. */
  function Parser.general_parser(void) succeed_if(bool condition) {
    if (condition) succeed else fail
  }

  /** Matches nothing, and gives the option's value. It does not match if there is none. */
  function Parser.general_parser('a) succeed_opt(option('a) o) {
    match (o) {
      case {some: value}: Parsing.stop(_, _, _, value)
      case {none}: fail
    }
  }

  /** Applies `f` to the result of a parser. */
  function Parser.general_parser('b) map(Parser.general_parser('a) rule, ('a -> 'b) f) {
    parser { case x=rule: f(x) }
  }

  /** The first of two parsers that matches. */
  function Parser.general_parser('a) `or`(
    Parser.general_parser('a) first,
    Parser.general_parser('a) second
  ) {
    of_parsers([first, second])
  }

  /** The first of the parsers that matches. */
  function Parser.general_parser('a) of_parsers(list(Parser.general_parser('a)) rules) {
    recursive function Parser.step('a) first_match(
      list(Parser.general_parser('a)) remaining,
      partial,
      input,
      at
    ) {
      match (remaining) {
        case []: {no_match}
        case [rule | others]:
          match (rule(partial, input, at)) {
            case {no_match}: first_match(others, partial, input, at)
            case found: found
          }
      }
    }
    first_match(rules, _, _, _)
  }

  /** Matches a key of the map, the longest that fits, and gives its value. */
  function Parser.general_parser('a) of_map(stringmap('a) choices) {
    function add(key, value, rules) { [map(of_string(key), function(_) { value }) | rules] }
    of_parsers(StringMap.fold(add, choices, []))
  }

  /** Matches a parser exactly `count` times. */
  function Parser.general_parser(list('a)) rep(int count, Parser.general_parser('a) rule) {
    repi(count, function(_) { rule })
  }

  /** Matches `rule(0)` to `rule(count - 1)` in turn. */
  function Parser.general_parser(list('a)) repi(
    int count,
    (int -> Parser.general_parser('a)) rule
  ) {
    recursive function Parser.step(list('a)) from(
      int i,
      list('a) done,
      bool partial,
      string input,
      int at
    ) {
      if (i >= count) {
        Parsing.stop(partial, input, at, List.rev(done))
      } else {
        match (rule(i)(true, input, at)) {
          case ~{parsed, until}: from(i + 1, [parsed | done], partial, input, until)
          case {no_match}: {no_match}
        }
      }
    }
    from(0, [], _, _, _)
  }

  /** Items with a separator between each two. There may be none. */
  function Parser.general_parser(list('a)) parse_list(
    Parser.general_parser('a) item,
    Parser.general_parser('b) separator
  ) {
    parser {
      case items={parse_list_non_empty(item, separator)}: items
      case "": []
    }
  }

  /** Like `parse_list`, with at least one item. */
  function Parser.general_parser(list('a)) parse_list_non_empty(
    Parser.general_parser('a) item,
    Parser.general_parser('b) separator
  ) {
    later_item = parser { case separator x=item: x }
    parser { case first=item others=later_item*: [first | others] }
  }

  /** Like `parse_list`. With `leading`, a separator also comes before the first item. */
  function Parser.general_parser(list('a)) parse_list_sep(
    bool leading,
    Parser.general_parser('a) item,
    Parser.general_parser('b) separator
  ) {
    items = parse_list(item, separator)
    after_separator = parser {
      case separator found=items: found
      case "": []
    }
    if (leading) after_separator else items
  }

  /** Like `parse_list_sep`, with at least `least` items. */
  function Parser.general_parser(list('a)) parse_list_sep_min_length(
    int least,
    bool leading,
    Parser.general_parser('a) item,
    Parser.general_parser('b) separator
  ) {
    parser {
      case items={parse_list_sep(leading, item, separator)}
          {succeed_if(List.length(items) >= least)}: items
    }
  }

  /** Items with any number of separators before, between and after them. */
  function Parser.general_parser(list('a)) parse_list_sep_non_empty(
    Parser.general_parser('a) item,
    Parser.general_parser('b) separator
  ) {
    gap = parser { case separator+: void }
    parser { case gap? items={parse_list(item, gap)} gap?: items }
  }

  /** Matches an input that ends with what `rule` matches, and gives the text before that and the rule's result. */
  function Parser.general_parser((text, 'a)) has_suffix(Parser.general_parser('a) rule) {
    ending = parser { case x=rule eos: x }
    parser { case before=((!ending .)*) x=ending: (before, x) }
  }

  /** Matches nothing, and calls `f` on the rest of the input: a way to see where a parser has got to. */
  function Parser.general_parser('a) debug_parse_string((string -> 'a) f) {
    function(partial, input, at) {
      Parsing.stop(partial, input, at, f(String.drop_left(at, input)))
    }
  }

  /** Gives a function the type of a parser. */
  function Parser.general_parser('a) function_to_parser(Parser.general_parser('a) f) { f }

  /** One character as its UTF-8 bytes in hexadecimal, with `separator` between them: `C3%A9`. It gives the code point. */
  function Parser.general_parser(int) utf8hex_with_sep(Parser.general_parser('a) separator) {
    following = parser {
      case separator high=([89abAB]) low=hexadecimal: (Int.of_string("0x{high}") - 8) * 16 + low
    }
    parser {
      case &[0-7] high=hexadecimal low=hexadecimal: high * 16 + low
      case &[cdCD] high=hexadecimal low=hexadecimal a=following: ((high - 12) * 16 + low) * 64 + a
      case [eE] low=hexadecimal a=following b=following: (low * 64 + a) * 64 + b
      case [fF] &[0-4] low=hexadecimal a=following b=following c=following:
        ((low * 64 + a) * 64 + b) * 64 + c
    }
  }
}
