package stdlib.core

/**
 * What `parser { … }` makes. Its arguments are whether it may stop before the end, the input, and the offset to start
 * from.
 */
type Parser.general_parser('a) = bool, string, int -> Parser.step('a)

/** What a parser made of its input, and the offset at which it stopped. */
type Parser.step('a) = {no_match} or {'a parsed, int until}

/** Running parsers. */
module Parser {
  /** The result of the parser, if it matches the whole string. */
  function option('a) try_parse(Parser.general_parser('a) rule, string source) {
    Parsing.result(rule(false, source, 0))
  }

  /** The result of the parser. It fails unless the parser matches the whole string. */
  function 'a parse(Parser.general_parser('a) rule, string source) {
    try_parse(rule, source) ? Parsing.reject(source)
  }

  /** Like `try_parse`, for a parser that gives an option itself. */
  function option('a) try_parse_opt(Parser.general_parser(option('a)) rule, string source) {
    try_parse(rule, source) ? none
  }

  /** The result of the parser, if it matches the start of the string. */
  function option('a) partial_try_parse(Parser.general_parser('a) rule, string source) {
    Parsing.result(rule(true, source, 0))
  }

  /** The result of the parser. It fails unless the parser matches the start of the string. */
  function 'a partial_parse(Parser.general_parser('a) rule, string source) {
    partial_try_parse(rule, source) ? Parsing.reject(source)
  }

  /** Where the parser stopped and its result, if it matches the start of the string. */
  function option((itextrator, 'a)) parse_and_it(Parser.general_parser('a) rule, string source) {
    parse_generic(true, rule, source, function() { none }, some)
  }

  /** Runs the parser, and calls `on_failure`, or `on_success` with where it stopped and its result. */
  function 'b parse_generic(
    bool partial,
    Parser.general_parser('a) rule,
    string source,
    (-> 'b) on_failure,
    ((itextrator, 'a) -> 'b) on_success
  ) {
    match (rule(partial, source, 0)) {
      case ~{parsed, until}:
        on_success((Itextrator.forward(Itextrator.make(source), until), parsed))
      case {no_match}: on_failure()
    }
  }

  /** Reads an int, if the string is one. */
  function option(int) int(string source) { try_parse(Rule.integer, source) }

  /** Reads a float, if the string is one. */
  function option(float) float(string source) { try_parse(Rule.float, source) }

  /** Reads `true` or `false`, if the string is one of them. */
  function option(bool) bool(string source) { try_parse(Rule.bool, source) }

  /** The string, if it is made of letters and digits. */
  function option(string) alphanum(string source) { try_parse(Rule.alphanum_string, source) }

  /** The string, if it is made of letters, digits and underscores. */
  function option(string) ident(string source) { try_parse(Rule.ident, source) }

  /** The length of the white space at the start. */
  ws_length = @toplevel.String.ws_length

  /** Matches any amount of white space. */
  whitespace = Rule.ws

  /** Matches exactly this string. */
  of_string = Rule.of_string

  /** Matches this string, ignoring case. */
  of_string_case_insensitive = Rule.of_string_case_insensitive

  /** The same functions, under their longer names. */
  module String {
    /** The result of the parser, if it matches the whole string. */
    try_parse = Parser.try_parse

    /** The result of the parser. It fails unless the parser matches the whole string. */
    parse = Parser.parse

    /** The result of the parser, if it matches the start of the string. */
    partial_try_parse = Parser.partial_try_parse

    /** The result of the parser. It fails unless the parser matches the start of the string. */
    partial_parse = Parser.partial_parse
  }

  /** Running parsers on a `text`. */
  module Text {
    /** The result of the parser, if it matches the whole text. */
    function option('a) try_parse(Parser.general_parser('a) rule, text source) {
      Parser.try_parse(rule, source)
    }

    /** The result of the parser. It fails unless the parser matches the whole text. */
    function 'a parse(Parser.general_parser('a) rule, text source) { Parser.parse(rule, source) }

    /** The result of the parser, if it matches the start of the text. */
    function option('a) partial_try_parse(Parser.general_parser('a) rule, text source) {
      Parser.partial_try_parse(rule, source)
    }

    /** The result of the parser. It fails unless the parser matches the start of the text. */
    function 'a partial_parse(Parser.general_parser('a) rule, text source) {
      Parser.partial_parse(rule, source)
    }
  }
}

private module Parsing {
  function option('a) result(Parser.step('a) step) {
    match (step) {
      case {~parsed, ...}: some(parsed)
      case {no_match}: none
    }
  }

  /** A match that ends at `until`, unless that is -1, or it had to reach the end and did not. */
  function Parser.step('a) stop(bool partial, string input, int until, 'a parsed) {
    if (until >= 0 && (partial || until == String.length(input))) {
      {~parsed, ~until}
    } else {
      {no_match}
    }
  }

  function Parser.step(text) literal(
    string wanted,
    bool ignore_case,
    bool partial,
    string input,
    int at
  ) {
    int until = %%matchText%%(input, at, wanted, ignore_case)
    stop(partial, input, until, String.substring_unsafe(at, String.length(wanted), input))
  }

  function 'a reject(string source) {
    shown = Option.switch(_ + "…", source, String.get_prefix(60, source))
    error("The parser does not match \"{shown}\".")
  }
}
