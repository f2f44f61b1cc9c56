package stdlib.core

/** A character, as its Unicode code point. */
type Unicode.character = int

/** What a parser matched. `Text.to_string` or an insert makes a string of it. */
abstract type text = string

/** Pieces of text. Offsets count as in `String`. */
module Text {
  /** The text of a string. */
  function text cons(string source) { source }

  /** The string of a text. */
  function string to_string(text t) { t }

  /** The text of one character. */
  function text from_character(Unicode.character code) { String.of_char(code) }

  /** The text of these characters. */
  function text lcconcat(list(Unicode.character) codes) { String.of_chars(codes) }

  /** Joins texts. */
  function text ltconcat(list(text) parts) { String.flatten(parts) }

  /** Joins two texts. */
  function text concat(text a, text b) { to_string(a) + to_string(b) }

  /** Puts a string before a text. */
  function text insert_left(text t, string added) { concat(added, t) }

  /** Puts a string after a text. */
  function text insert_right(text t, string added) { concat(t, added) }

  /** Puts one text into another at an offset. It fails if the offset is out of range. */
  function text insert(text t, text added, int offset) {
    ltconcat([sub(t, 0, offset), added, from(t, offset)])
  }

  /** The number of units. */
  function int length(text t) { String.length(t) }

  /** The character at an offset. It fails if there is none. */
  function Unicode.character get(text t, int offset) { String.char_at(t, offset) }

  /** The `count` units from an offset. It fails if they are not all there. */
  function text sub(text t, int offset, int count) { String.substring(offset, count, t) }

  /** The `count` units from an offset, if they are all there. */
  function option(text) sub_opt(text t, int offset, int count) {
    String.substring_opt(offset, count, t)
  }

  /** The text from an offset to its end. */
  function text from(text t, int offset) { String.drop_left(offset, t) }

  /** The text in capital letters. */
  function text uppercase(text t) { String.to_upper(t) }

  /** The text in small letters. */
  function text lowercase(text t) { String.to_lower(t) }

  /** Where `a` stands to `b`. */
  function Order.comparison compare(text a, text b) { String.compare(a, b) }

  /** The position at the start of a text. */
  function itextrator itstart(text t) { Itextrator.make(t) }

  /** The text between two positions. */
  function text itsub(itextrator a, itextrator b) {
    sub(a.txt, Int.min(a.pos, b.pos), Int.abs(b.pos - a.pos))
  }
}

/** A position in a string. */
abstract type itextrator = {string txt, int pos}

/** Walking through a string, one character at a time. */
module Itextrator {
  /** The position at the start. */
  function itextrator make(string source) { {txt: source, pos: 0} }

  /** The offset of the position. */
  function int pos(itextrator it) { it.pos }

  /** The whole string. */
  function string txt(itextrator it) { it.txt }

  /** The number of characters in the whole string. */
  function int length(itextrator it) { Cactutf.length(it.txt) }

  /** Whether the two are one position in one string. */
  function bool equals(itextrator a, itextrator b) { a == b }

  /** Moves on by a number of units. */
  function itextrator forward(itextrator it, int count) { {txt: it.txt, pos: it.pos + count} }

  /** The next position and the character passed over, unless this is the end. */
  function option((itextrator, Unicode.character)) next(itextrator it) {
    if (it.pos >= String.length(it.txt)) {
      none
    } else {
      some(({txt: it.txt, pos: Cactutf.next(it.txt, it.pos)}, Cactutf.look(it.txt, it.pos)))
    }
  }

  /** The string from this position on. */
  function string to_string(itextrator it) { String.drop_left(it.pos, it.txt) }
}

/** Strings by characters: an index counts characters, where an offset counts units as in `String`. */
module Cactutf {
  private function list(string) characters(string source) { %%stringCharacters%%(source) }

  /** The number of characters. */
  function int length(string source) { List.length(characters(source)) }

  /** The number of characters before an offset. */
  function int length_until(string source, int offset) {
    length(String.substring(0, offset, source))
  }

  /** The offset of the character that has this index. */
  function int nth(string source, int index) { String.length(sub(source, 0, index)) }

  /** The offset after the character at an offset. */
  function int next(string source, int offset) {
    offset + String.length(cons(look(source, offset)))
  }

  /** The character at an offset. */
  look = String.char_at

  /** The character at an index. */
  function Unicode.character get(string source, int index) { look(source, nth(source, index)) }

  /** The `count` characters from an index, if they are all there. */
  function option(string) sub_opt(string source, int index, int count) {
    if (index < 0 || count < 0 || index + count > length(source)) {
      none
    } else {
      some(String.flatten(List.take(count, List.drop(index, characters(source)))))
    }
  }

  /** The `count` characters from an index. It fails if they are not all there. */
  function string sub(string source, int index, int count) {
    sub_opt(source, index, count)
      ? error("A string of {length(source)} characters has no {count} at index {index}.")
  }

  /** The string of one character. */
  cons = String.of_char

  /** The string in capital letters. */
  uppercase = String.to_upper

  /** The string in small letters. */
  lowercase = String.to_lower
}

/** Single characters. One whose other case is several characters, such as `ß`, stays as it is. */
module Unicode {
  /** The character in lower case. */
  function Unicode.character lowercase(Unicode.character code) { converted(String.to_lower, code) }

  /** The character in upper case. */
  function Unicode.character uppercase(Unicode.character code) { converted(String.to_upper, code) }

  private function Unicode.character converted((string -> string) convert, Unicode.character code) {
    result = convert(String.of_char(code))
    if (Cactutf.length(result) == 1) String.char_at(result, 0) else code
  }
}
