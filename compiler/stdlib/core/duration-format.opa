// Durations as text: `Duration.try_generate_printer` describes the formats.
package stdlib.core

/** A way to print durations. */
abstract type Duration.printer = Duration.duration -> string

/** A part of a format. It prints what is left of the duration, and the number that `#` stands for. */
private type DurationFormat.part = int, int -> string

private module DurationFormat {
  function string padded(int width, int n) { String.pad_left("0", width, "{n}") }

  function string with_minutes(Duration.duration d) {
    minutes = Int.abs(d) / Duration.ms_in_min
    "{minutes / 60}:{padded(2, mod(minutes, 60))}"
  }

  function string with_seconds(Duration.duration d) {
    with_minutes(d) + ":" + padded(2, mod(Int.abs(d) / Duration.ms_in_s, 60))
  }

  /** Counts with the names and letters of their units, from the largest that is not 0. */
  function list((int, string, string)) leading_units(Duration.duration d) {
    f = Duration.to_human_readable(d)
    units = [
      (f.year, "year", "Y"),
      (f.month, "month", "M"),
      (f.day, "day", "D"),
      (f.h, "hour", "h"),
      (f.min, "minute", "m"),
      (f.s, "second", "s")
    ]
    List.drop(
      List.index_p(function((count, _, _)) { count > 0 }, units) ? List.length(units),
      units
    )
  }

  function string in_or_ago(Duration.duration d, string amount) {
    if (d > 0) "in {amount} " else if (d < 0) "{amount} ago " else "{amount} "
  }

  function string roughly(Duration.duration d) {
    match (leading_units(d)) {
      case []: "now "
      case [(1, "day", _) | _]: if (d > 0) "tomorrow " else "yesterday "
      case [(1, unit, _) | _]: in_or_ago(d, "1 {unit}")
      case [(count, unit, _) | _]: in_or_ago(d, "{count} {unit}s")
    }
  }

  function string two_units(Duration.duration d) {
    function show((int count, _, string letter)) {
      if (count > 0) some("{count}{letter}") else none
    }
    shown = List.filter_map(show, List.take(2, leading_units(d)))
    in_or_ago(d, if (List.is_empty(shown)) "0s" else String.concat(" ", shown))
  }

  Parser.general_parser(int) unit = parser {
    case "Y": Duration.ms_in_year
    case "M": Duration.ms_in_month
    case "W": Duration.ms_in_week
    case "D": Duration.ms_in_day
    case "h": Duration.ms_in_h
    case "m": Duration.ms_in_min
    case "s": Duration.ms_in_s
    case "x": 1
  }

  Parser.general_parser(Duration.duration) amount = parser {
    case "+"? count=Rule.integer size=unit: count * size
  }

  Parser.general_parser(Duration.duration) amounts = parser { case all=amount*: Duration.sum(all) }

  Parser.general_parser((int, int -> bool)) relation = parser {
    case "<>": IntOperators.different
    case "<": IntOperators.less
    case ">": IntOperators.greater
    case "=": IntOperators.equal
  }

  Parser.general_parser(int -> bool) direction = parser {
    case "<": Duration.is_negative
    case ">": Duration.is_positive
    case "0": Duration.is_instantenous
  }

  function DurationFormat.part constant(string literal) { function(_, _) { literal } }

  /** `#` means something only where `has_count`: inside a `[%h:…]`. */
  function Parser.general_parser(DurationFormat.part) part(bool has_count) {
    otherwise = parser { case ":" body={sequence(has_count)}: body }
    parser {
      case "\\" c=([%#:\[\]]): constant(c)
      case marks=("#"+) {Rule.succeed_if(has_count)}:
        function(_, count) { padded(String.length(marks), count) }
      case "[%" size=unit "]": function(left, _) { "{Int.abs(left) / size}" }
      case "[%" size=unit ":" body={sequence(true)} "]":
        function(left, _) { body(mod(left, size), Int.abs(left) / size) }
      case "[%" applies=direction ":" body={sequence(has_count)} "]":
        function(left, count) { if (applies(left)) body(left, count) else "" }
      case "[#" holds=relation limit=Rule.natural ":" body={sequence(has_count)} other=otherwise?
          "]":
        function(left, count) {
          chosen = if (holds(count, limit)) body else other ? constant("")
          chosen(left, count)
        }
      case c=(![%#:\[\]] .): constant(c)
    }
  }

  function Parser.general_parser(DurationFormat.part) sequence(bool has_count) {
    parser {
      case parts={part(has_count)}*:
        function(left, count) { String.of_list(function(p) { p(left, count) }, "", parts) }
    }
  }

  function outcome(Duration.printer, string) make(string format) {
    match (sequence(false)(true, format, 0)) {
      case ~{parsed, until}:
        if (until == String.length(format)) {
          {success: parsed(_, 0)}
        } else {
          {
            failure: "The duration format \"{format}\" has a mistake in the part that starts at offset {until}."
          }
        }
      case {no_match}: {failure: "\"{format}\" is not a duration format."}
    }
  }
}
