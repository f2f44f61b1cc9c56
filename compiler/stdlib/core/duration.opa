package stdlib.core

/** A length of time, to the millisecond. A negative one points to the past. */
abstract type Duration.duration = int

/** A duration in units of decreasing size. `forward` is false for a negative one. */
type Duration.human_readable = {
  bool forward,
  int year,
  int month,
  int day,
  int h,
  int min,
  int s,
  int ms
}

/** The order of durations. */
type Duration.order = Order.default

/** A map whose keys are durations. */
type Duration.map('a) = ordered_map(Duration.duration, 'a, Duration.order)

/** A set of durations. */
type Duration.set = ordered_set(Duration.duration, Duration.order)

/** Lengths of time. A year counts as 365 days, and a month as a twelfth of that. */
module Duration {
  /** Milliseconds in a second. */
  int ms_in_s = 1000
  /** Seconds in a minute. */
  int s_in_min = 60
  /** Minutes in an hour. */
  int min_in_h = 60
  /** Hours in a day. */
  int h_in_day = 24
  /** Days in a week. */
  int days_in_week = 7
  /** Days in a year. */
  int days_in_year = 365
  /** Months in a year. */
  int months_in_year = 12
  /** Days in an average month. */
  float days_in_month = 365. / 12.
  /** Milliseconds in a minute. */
  int ms_in_min = 60000
  /** Milliseconds in an hour. */
  int ms_in_h = 3600000
  /** Milliseconds in a day. */
  int ms_in_day = 86400000
  /** Milliseconds in a week. */
  int ms_in_week = 604800000
  /** Milliseconds in an average month. */
  int ms_in_month = 2628000000
  /** Milliseconds in a year. */
  int ms_in_year = 31536000000

  // Building

  /** No time at all. */
  Duration.duration empty = 0
  /** The fields of no time at all, to start from with `with`. */
  Duration.human_readable zero = {
    forward: true,
    year: 0,
    month: 0,
    day: 0,
    h: 0,
    min: 0,
    s: 0,
    ms: 0
  }
  /** A number of milliseconds. */
  function Duration.duration ms(int count) { count }
  /** A number of seconds. */
  function Duration.duration s(int count) { count * ms_in_s }
  /** A number of minutes. */
  function Duration.duration min(int count) { count * ms_in_min }
  /** A number of hours. */
  function Duration.duration h(int count) { count * ms_in_h }
  /** A number of days. */
  function Duration.duration days(int count) { count * ms_in_day }
  /** A number of weeks. */
  function Duration.duration weeks(int count) { count * ms_in_week }
  /** A number of average months. */
  function Duration.duration months(int count) { count * ms_in_month }
  /** A number of years. */
  function Duration.duration years(int count) { count * ms_in_year }
  /** The time from the first date to the second. */
  between = Date.between
  /** The time since `Date.epoch`. */
  of_date = Date.to_duration
  /** The date that is this long after `Date.epoch`. */
  to_date = Date.of_duration
  /** The duration of these fields. */
  function Duration.duration of_human_readable(Duration.human_readable d) {
    total = sum([years(d.year), months(d.month), days(d.day), h(d.h), min(d.min), s(d.s), ms(d.ms)])
    if (d.forward) total else subtract(empty, total)
  }
  /** Calls `f`, and gives how long it took and its result. */
  function (Duration.duration, 'a) execution_time((-> 'a) f) {
    start = Date.now()
    result = f()
    (between(start, Date.now()), result)
  }

  // Reading

  private function float in_units(Duration.duration d, int unit) {
    Float.of_int(d) / Float.of_int(unit)
  }

  /** In milliseconds. */
  function int in_milliseconds(Duration.duration d) { d }
  /** In seconds. */
  function float in_seconds(Duration.duration d) { in_units(d, ms_in_s) }
  /** In minutes. */
  function float in_minutes(Duration.duration d) { in_units(d, ms_in_min) }
  /** In hours. */
  function float in_hours(Duration.duration d) { in_units(d, ms_in_h) }
  /** In days. */
  function float in_days(Duration.duration d) { in_units(d, ms_in_day) }
  /** In days, without the fraction. */
  function int in_full_days(Duration.duration d) { in_milliseconds(d) / ms_in_day }
  /** In average months. */
  function float in_months(Duration.duration d) { in_units(d, ms_in_month) }
  /** In years. */
  function float in_years(Duration.duration d) { in_units(d, ms_in_year) }
  /** The seconds from the first date to the second. */
  function float seconds_between(Date.date first, Date.date second) {
    in_seconds(between(first, second))
  }
  /** Splits a duration into units, the largest first. */
  function Duration.human_readable to_human_readable(Duration.duration d) {
    total = Int.abs(d)
    in_month = mod(total, ms_in_month)
    {
      forward: d >= 0,
      year: total / ms_in_year,
      month: mod(total, ms_in_year) / ms_in_month,
      day: in_month / ms_in_day,
      h: mod(in_month, ms_in_day) / ms_in_h,
      min: mod(total, ms_in_h) / ms_in_min,
      s: mod(total, ms_in_min) / ms_in_s,
      ms: mod(total, ms_in_s)
    }
  }
  /** Whether it points to the future. */
  function bool is_positive(Duration.duration d) { d > 0 }
  /** Whether it points to the past. */
  function bool is_negative(Duration.duration d) { d < 0 }
  /** Whether it is no time at all. */
  function bool is_instantenous(Duration.duration d) { d == 0 }

  // Arithmetic and order

  /** The sum of two. */
  function Duration.duration add(Duration.duration a, Duration.duration b) { a + b }
  /** The difference. */
  function Duration.duration subtract(Duration.duration a, Duration.duration b) { a - b }
  /** The sum of all. */
  function Duration.duration sum(list(Duration.duration) durations) {
    List.fold(add, durations, empty)
  }
  /** Where `a` stands to `b`. */
  function Order.ordering ordering(Duration.duration a, Duration.duration b) {
    Ordering.natural(a, b)
  }
  /** Where `a` stands to `b`, as a comparison. */
  function Order.comparison compare(Duration.duration a, Duration.duration b) {
    @toplevel.compare(a, b)
  }
  /** From the shortest to the longest. */
  order(Duration.duration, Duration.order) order = Order.default
  /** Maps whose keys are durations. */
  Map = @toplevel.Map
  /** Sets of durations. */
  Set = @toplevel.Set

  // Text

  /**
   * The printer of a format, or what is wrong with the format. The units are `Y M W D h m s x`, from years to
   * milliseconds. `[%h]` prints the whole hours. `[%h:…]` takes them off the duration, and inside it `#` prints their
   * number and `##` pads that to two digits. `[#>1:…:…]` chooses by that number, as do `<`, `=` and `<>`; the second
   * branch may be left out. `[%>:…]`, `[%<:…]` and `[%0:…]` print only for a positive, negative or empty duration.
   * A backslash makes any of `% # [ ] :` plain text.
   */
  function outcome(Duration.printer, string) try_generate_printer(string format) {
    DurationFormat.make(format)
  }
  /** Like `try_generate_printer`. It fails if the format is wrong. */
  function Duration.printer generate_printer(string format) {
    DateFormat.accept(try_generate_printer(format))
  }
  /** The duration as a printer shows it. */
  function string to_formatted_string(Duration.printer printer, Duration.duration d) { printer(d) }
  /**
   * The duration as in an insert, by its largest unit: `"in 3 days "`, `"5 minutes ago "`, `"yesterday "`, `"now "`.
   */
  @stringifier(Duration.duration) function string to_string(Duration.duration d) {
    DurationFormat.roughly(d)
  }
  /** The duration by its two largest units: `"in 2h 5m "`, `"3D ago "`. */
  function string to_two_components_string(Duration.duration d) { DurationFormat.two_units(d) }
  /** The duration as `3:02:17.250`. */
  function string to_detailed_string(Duration.duration d) {
    DurationFormat.with_seconds(d) + "." + DurationFormat.padded(3, mod(Int.abs(d), ms_in_s))
  }
  /** Prints as `to_string` does. */
  Duration.printer default_printer = to_string
  /** Prints as `to_two_components_string` does. */
  Duration.printer two_components_printer = to_two_components_string
  /** Prints `3:02`. */
  Duration.printer short_time_printer = DurationFormat.with_minutes
  /** Prints `3:02:17`. */
  Duration.printer long_time_printer = DurationFormat.with_seconds
  /** Prints `3:02:17.250`. */
  Duration.printer long_time_with_ms_printer = to_detailed_string
  /** Reads amounts with units, such as `"1h30m"` or `"2D-4h"`. */
  function option(Duration.duration) of_string(string source) {
    Parser.try_parse(DurationFormat.amounts, source)
  }
}
