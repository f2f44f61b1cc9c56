// Reads dates in the formats that date-format.opa prints.
package stdlib.core

/** A parser of dates. Its result puts the fields that it read into a date. */
type Date.scanner = Parser.general_parser(Date.human_readable -> Date.human_readable)

private module DateScanner {
  function outcome(Date.scanner, string) make(string format) {
    match (DateFormat.find_mistake(function(letter) {
      Option.is_some(of_directive(letter))
    }, format)) {
      case {some: mistake}: {failure: mistake}
      case {none}:
        {success: List.fold_backwards(followed_by, DateFormat.pieces(format), keep(Rule.succeed))}
    }
  }

  function Date.scanner followed_by(DateFormat.piece piece, Date.scanner rest) {
    Date.scanner first = match (piece) {
      case {literal: " "}: keep(Rule.ws)
      case ~{literal}: keep(Rule.of_string(literal))
      case {~directive, ...}: of_directive(directive) ? Rule.fail
    }
    parser { case change=first later=rest: compose(later, change) }
  }

  function Date.scanner keep(Parser.general_parser('a) rule) { parser { case rule: identity } }

  function option(Date.scanner) of_directive(string letter) {
    match (letter) {
      case "Y": number(4, 0, 9999, function(year, d) { {d with ~year} })
      case "y":
        number(2, 0, 99, function(n, d) { {d with year: if (n < 70) 2000 + n else 1900 + n} })
      case "m": number(2, 1, 12, function(n, d) { set_month(n - 1, d) })
      case "B": name(DateFormat.month_names, set_month)
      case "b": name(List.map(DateFormat.short, DateFormat.month_names), set_month)
      case "d": number(2, 1, 31, function(day, d) { {d with ~day} })
      case "A": name(DateFormat.weekday_names, set_weekday)
      case "a": name(List.map(DateFormat.short, DateFormat.weekday_names), set_weekday)
      case "H": number(2, 0, 24, function(h, d) { {d with ~h} })
      case "k": of_directive("H")
      case "I": number(2, 1, 12, function(h, d) { {d with ~h} })
      case "l": of_directive("I")
      case "p": name(["AM", "PM"], function(half, d) { {d with h: mod(d.h, 12) + 12 * half} })
      case "P": of_directive("p")
      case "M": number(2, 0, 59, function(minute, d) { {d with min: minute} })
      case "S": number(2, 0, 60, function(s, d) { {d with ~s} })
      case "x": number(3, 0, 999, function(ms, d) { {d with ~ms} })
      case "z": some(Rule.map(zone, function(minutes) { from_zone(minutes, _) }))
      default: none
    }
  }

  function Date.human_readable set_month(int n, Date.human_readable d) {
    {d with month: Date.Month.of_int(n)}
  }

  function Date.human_readable set_weekday(int n, Date.human_readable d) {
    {d with wday: Date.Weekday.of_int(n)}
  }

  /** At most `width` digits, so that fields need no separator. */
  function option(Date.scanner) number(
    int width,
    int least,
    int most,
    (int, Date.human_readable -> Date.human_readable) set
  ) {
    digits = Rule.of_parsers(List.init(function(i) { Rule.fixed_length_natural(width - i) }, width))
    some(parser { case Rule.ws n=digits {Rule.succeed_if(least <= n && n <= most)}: set(n, _) })
  }

  function option(Date.scanner) name(
    list(string) names,
    (int, Date.human_readable -> Date.human_readable) set
  ) {
    function Date.scanner choice(int i, string wanted) {
      parser { case {Rule.of_string_case_insensitive(wanted)}: set(i, _) }
    }
    some(Rule.of_parsers(List.mapi(choice, names)))
  }

  Parser.general_parser(int) zone_minutes = parser {
    case h={Rule.fixed_length_natural(2)} ":"? m={Rule.fixed_length_natural(2)} zone_name?:
      h * 60 + m
  }

  Parser.general_parser(void) zone_name = parser { case Rule.ws "(" (!")" .)* ")": void }

  /** Minutes ahead of UTC. */
  Parser.general_parser(int) zone = parser {
    case Rule.ws "GMT"? "+" minutes=zone_minutes: minutes
    case Rule.ws "GMT"? "-" minutes=zone_minutes: 0 - minutes
    case Rule.ws ("GMT" | "UTC" | "Z"): 0
  }

  function Date.human_readable from_zone(int minutes, Date.human_readable d) {
    {d with min: d.min - minutes - DateFormat.zone_offset(Date.of_human_readable(d))}
  }
}
