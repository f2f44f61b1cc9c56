// Date formats: `Date.try_generate_printer` describes them.
package stdlib.core

/** A way to print dates, made from a format. */
abstract type Date.printer = string

private type DateFormat.piece = {string literal} or {string directive, string flag}

private type DateFormat.fields = {
  int year,
  int month,
  int day,
  int wday,
  int h,
  int min,
  int s,
  int ms
}

private module DateFormat {
  weekday_names = ["Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"]

  month_names = [
    "January", "February", "March", "April", "May", "June", "July", "August", "September",
    "October", "November", "December"
  ]

  function string short(string name) { String.substring_unsafe(0, 3, name) }

  function DateFormat.fields fields(Date.date date) { %%calendarFields%%(date) }

  function int zone_offset(Date.date date) { %%calendarZoneOffset%%(date) }

  function string zone(Date.date date) {
    minutes = Int.abs(zone_offset(date))
    sign = if (zone_offset(date) > 0) "-" else "+"
    sign + String.pad_left("0", 4, "{minutes / 60 * 100 + mod(minutes, 60)}")
  }

  function list(DateFormat.piece) pieces(string format) { scan(%%stringCharacters%%(format)) }

  function list(DateFormat.piece) scan(list(string) characters) {
    match (characters) {
      case []: []
      case ["%", first | rest]:
        if (String.contains("-_0", first)) {
          directive(List.head_opt(rest) ? "", first) ++ scan(List.drop(1, rest))
        } else {
          directive(first, "") ++ scan(rest)
        }
      case [literal | rest]: [{literal: literal} | scan(rest)]
    }
  }

  function list(DateFormat.piece) directive(string letter, string flag) {
    match (letter) {
      case "c": pieces("%a %b %e %Y %T")
      case "D": pieces("%m/%d/%y")
      case "e": pieces("%_d")
      case "F": pieces("%Y-%m-%d")
      case "h": pieces("%b")
      case "R": pieces("%H:%M")
      case "T": pieces("%R:%S")
      case "n": [{literal: "\n"}]
      case "t": [{literal: "\t"}]
      case "%": [{literal: "%"}]
      default: [{directive: letter, ~flag}]
    }
  }

  function string ordinal(int day) {
    suffix = if (day / 10 == 1) none else List.get(mod(day, 10) - 1, ["st", "nd", "rd"])
    "{day}" + (suffix ? "th")
  }

  function option(string) print_directive(string letter, string flag, Date.date date) {
    d = fields(date)
    function number(int n, int width, string usual_flag) {
      padding = if (flag == "") usual_flag else flag
      some(
        String.pad_left(if (padding == "_") " " else "0", if (padding == "-") 0 else width, "{n}")
      )
    }
    match (letter) {
      case "Y": number(d.year, 4, "_")
      case "y": number(mod(d.year, 100), 2, "0")
      case "C": number(d.year / 100, 2, "_")
      case "m": number(d.month + 1, 2, "0")
      case "B": List.get(d.month, month_names)
      case "b": Option.map(short, List.get(d.month, month_names))
      case "d": number(d.day, 2, "0")
      case "E": some(ordinal(d.day))
      case "A": List.get(d.wday, weekday_names)
      case "a": Option.map(short, List.get(d.wday, weekday_names))
      case "u": number(mod(d.wday + 6, 7) + 1, 1, "0")
      case "w": number(d.wday, 1, "0")
      case "H": number(d.h, 2, "0")
      case "k": number(d.h, 2, "_")
      case "I": number(Date.Hour.convert_24h_to_12h(d.h), 2, "0")
      case "l": number(Date.Hour.convert_24h_to_12h(d.h), 2, "_")
      case "p": some(if (d.h < 12) "AM" else "PM")
      case "P": some(if (d.h < 12) "am" else "pm")
      case "M": number(d.min, 2, "0")
      case "S": number(d.s, 2, "0")
      case "x": number(d.ms, 3, "0")
      case "z": some(zone(date))
      default: none
    }
  }

  function string print(string format, Date.date date) {
    function show(DateFormat.piece piece) {
      match (piece) {
        case ~{literal}: literal
        case ~{directive, flag}: print_directive(directive, flag, date) ? ""
      }
    }
    String.of_list(show, "", pieces(format))
  }

  /** The complaint about the first directive of the format that is not known. */
  function option(string) find_mistake((string -> bool) is_known, string format) {
    function mistake(DateFormat.piece piece) {
      match (piece) {
        case {literal: _}: none
        case {~directive, ...}:
          if (is_known(directive)) {
            none
          } else {
            some("The date format \"{format}\" has the unknown directive %{directive}.")
          }
      }
    }
    List.find_map(mistake, pieces(format))
  }

  function outcome(Date.printer, string) check(string format) {
    match (find_mistake(function(letter) {
      Option.is_some(print_directive(letter, "", Date.epoch))
    }, format)) {
      case {some: mistake}: {failure: mistake}
      case {none}: {success: format}
    }
  }

  function 'a accept(outcome('a, string) result) {
    match (result) {
      case ~{success}: success
      case ~{failure}: error(failure)
    }
  }
}
