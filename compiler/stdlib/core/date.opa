package stdlib.core

/** A moment in time, to the millisecond. */
abstract type Date.date = int

/** A year, such as 2012. */
type Date.year = int

/** A day of the month, from 1. */
type Date.day = int

/** A month of the year. */
type Date.month =
  {january}
  or {february}
  or {march}
  or {april}
  or {may}
  or {june}
  or {july}
  or {august}
  or {september}
  or {october}
  or {november}
  or {december}

/** A day of the week. */
type Date.weekday =
  {monday}
  or {tuesday}
  or {wednesday}
  or {thursday}
  or {friday}
  or {saturday}
  or {sunday}

/** A date as a calendar and a clock show it. */
type Date.human_readable = {
  Date.year year,
  Date.month month,
  Date.day day,
  Date.weekday wday,
  int h,
  int min,
  int s,
  int ms
}

/** The ways to give a date to `Date.build`. */
type Date.parts =
  {Date.year year, Date.month month, Date.day day, int h, int min, int s, int ms}
  or {Date.year year, Date.month month, Date.day day, int h, int min, int s}
  or {Date.year year, Date.month month, Date.day day}
  or {Date.year year, int week, Date.weekday weekday}

/** The order of dates, from the earliest. */
type Date.order = Order.default

/** A map whose keys are dates. */
type Date.map('a) = ordered_map(Date.date, 'a, Date.order)

/** A set of dates. */
type Date.set = ordered_set(Date.date, Date.order)

/** Dates. Calendar fields and printed dates are in the time zone of the side that runs the code. */
module Date {
  // Building

  /** The start of 1970 in UTC. */
  Date.date epoch = 0
  /** The present moment. */
  function Date.date now() { %%clockNow%%() }
  /** The present moment, shifted so that its fields show the time in UTC. */
  function Date.date now_gmt() {
    date = now()
    advance(date, Duration.min(DateFormat.zone_offset(date)))
  }
  /** The date that is this many milliseconds after `epoch`. */
  function Date.date milliseconds(int count) { count }
  /** The number of milliseconds since `epoch`. */
  function int in_milliseconds(Date.date date) { date }
  /** The date that is this long after `epoch`. */
  function Date.date of_duration(Duration.duration duration) { duration }
  /** The time since `epoch`. */
  function Duration.duration to_duration(Date.date date) { date }
  /** The date of a day, with or without a time, or of a weekday in a numbered week. */
  function Date.date build(Date.parts parts) {
    match (parts) {
      case ~{year, month, day, h, min, s, ms}:
        of_human_readable(~{year, month, day, h, min, s, ms, wday: {monday}})
      case ~{year, month, day, h, min, s}: build(~{year, month, day, h, min, s, ms: 0})
      case ~{year, month, day}: build(~{year, month, day, h: 0, min: 0, s: 0, ms: 0})
      case ~{year, week, weekday}:
        move_to_weekday(advance_by_days(get_first_week(year), 7 * (week - 1)), {forward}, weekday)
    }
  }
  /** The date of these fields. One that is out of range carries over, and `wday` is not used. */
  function Date.date of_human_readable(Date.human_readable d) {
    %%calendarTime%%({
      year: d.year,
      month: Month.to_int(d.month),
      day: d.day,
      h: d.h,
      min: d.min,
      s: d.s,
      ms: d.ms
    })
  }
  /** An older name for `of_human_readable`. */
  human_readable_to = of_human_readable

  // Reading

  private fields = DateFormat.fields

  /** All the fields of a date. */
  function Date.human_readable to_human_readable(Date.date date) {
    ~{year, month, day, wday, h, min, s, ms} = fields(date)
    ~{year, month: Month.of_int(month), day, wday: Weekday.of_int(wday), h, min, s, ms}
  }
  /** An older name for `to_human_readable`. */
  human_readable_of = to_human_readable
  /** The year. */
  function Date.year get_year(Date.date date) { fields(date).year }
  /** The month. */
  function Date.month get_month(Date.date date) { Month.of_int(fields(date).month) }
  /** The day of the month, from 1. */
  function Date.day get_day(Date.date date) { fields(date).day }
  /** The day of the week. */
  function Date.weekday get_weekday(Date.date date) { Weekday.of_int(fields(date).wday) }
  /** The hour, from 0 to 23. */
  function int get_hour(Date.date date) { fields(date).h }
  /** The minute of the hour. */
  function int get_min(Date.date date) { fields(date).min }
  /** The second of the minute. */
  function int get_sec(Date.date date) { fields(date).s }
  /** The millisecond of the second. */
  function int get_msec(Date.date date) { fields(date).ms }
  /** The present offset from UTC, such as `"+0100"`. */
  function string get_local_timezone() { DateFormat.zone(now()) }
  /** The Monday of week 1, which is the week of the year's first Thursday. */
  function Date.date get_first_week(Date.year year) {
    move_to_weekday(build({~year, month: {january}, day: 4}), {backward}, {monday})
  }
  /** The number of the week in the date's year. Days before week 1 are in week 0. */
  function int get_week_number(Date.date date) {
    days = Float.round(
      Duration.in_days(between(get_first_week(get_year(date)), round_to_day(date)))
    )
    (days + 7) / 7
  }

  // Moving

  /** The date a duration later. */
  function Date.date advance(Date.date date, Duration.duration duration) { date + duration }
  /** Another name for `advance`. */
  shift_forward = advance
  /** The date a duration earlier. */
  function Date.date shift_backward(Date.date date, Duration.duration duration) { date - duration }
  /** The same time of day, a number of days later. */
  function Date.date advance_by_days(Date.date date, int days) {
    calendar_advance(date, {Duration.zero with day: days})
  }
  /** Moves each calendar field by its own amount, so that a month after 15 May is 15 June. */
  function Date.date calendar_advance(Date.date date, Duration.human_readable shift) {
    d = fields(date)
    function int moved(int field, int amount) {
      if (shift.forward) field + amount else field - amount
    }
    %%calendarTime%%({
      year: moved(d.year, shift.year),
      month: moved(d.month, shift.month),
      day: moved(d.day, shift.day),
      h: moved(d.h, shift.h),
      min: moved(d.min, shift.min),
      s: moved(d.s, shift.s),
      ms: moved(d.ms, shift.ms)
    })
  }
  /** The nearest date in a direction that falls on a weekday; the date itself if it does. */
  function Date.date move_to_weekday(
    Date.date date,
    ({forward} or {backward}) direction,
    Date.weekday weekday
  ) {
    ahead = Weekday.to_int(weekday) - fields(date).wday
    match (direction) {
      case {forward}: advance_by_days(date, mod(ahead + 7, 7))
      case {backward}: advance_by_days(date, mod(ahead - 7, 7))
    }
  }
  /** The start of the date's day. */
  function Date.date round_to_day(Date.date date) {
    %%calendarTime%%({fields(date) with h: 0, min: 0, s: 0, ms: 0})
  }
  /** The start of the date's second. */
  function Date.date round_to_second(Date.date date) { date - get_msec(date) }

  // Comparing

  /** The time from the first date to the second. It is negative if the second is the earlier. */
  function Duration.duration between(Date.date first, Date.date second) { second - first }
  /** The date halfway between two. */
  function Date.date in_between(Date.date first, Date.date second) { (first + second) / 2 }
  /** Where `a` stands to `b`. */
  function Order.ordering ordering(Date.date a, Date.date b) { Ordering.natural(a, b) }
  /** Where `a` stands to `b`, as a comparison. */
  function Order.comparison compare(Date.date a, Date.date b) { @toplevel.compare(a, b) }
  /** From the earliest to the latest. */
  order(Date.date, Date.order) order = Order.default
  /** Searches a range by halves. `f` says whether the wanted date is before, at or after the one it is given. */
  function option(Date.date) binary_search(
    (Date.date, DateRange.range -> Order.ordering) f,
    DateRange.range range
  ) {
    (first, last) = range
    middle = in_between(first, last)
    if (last < first) {
      none
    } else {
      match (f(middle, range)) {
        case {lt}: binary_search(f, (first, middle - 1))
        case {eq}: some(middle)
        case {gt}: binary_search(f, (middle + 1, last))
      }
    }
  }
  /** Maps whose keys are dates. */
  Map = @toplevel.Map
  /** Sets of dates. */
  Set = @toplevel.Set

  // Printing

  /**
   * The printer of a format, or what is wrong with the format. Its directives are `%Y %y %C` (year, its last two
   * digits, century), `%m %B %b` (month as a number, a name, a short name), `%d %e %E` (day as `05`, ` 5`, `5th`),
   * `%A %a %u %w` (weekday as a name, a short name, 1 to 7 from Monday, 0 to 6 from Sunday), `%H %k` (hour), `%I %l`
   * (hour from 1 to 12), `%p %P` (`AM`, `am`), `%M %S %x` (minute, second, millisecond), `%z` (zone), `%n %t %%`, and
   * the shorthands `%F` (`%Y-%m-%d`), `%D` (`%m/%d/%y`), `%T` (`%H:%M:%S`), `%R` (`%H:%M`) and `%c` (date and time).
   * After the `%`, `-` turns padding off, `_` pads with spaces and `0` with zeros.
   */
  function outcome(Date.printer, string) try_generate_printer(string format) {
    DateFormat.check(format)
  }
  /** Like `try_generate_printer`. It fails if the format is wrong. */
  function Date.printer generate_printer(string format) {
    DateFormat.accept(try_generate_printer(format))
  }
  /** The date as a printer shows it. */
  function string to_formatted_string(Date.printer printer, Date.date date) {
    DateFormat.print(printer, date)
  }
  /** The format of `default_printer`. */
  string default_printer_fmt = "%c"
  /** The format of `time_only_printer`. */
  string time_only_printer_fmt = "%H:%M:%S"
  /** The format of `date_only_printer`. */
  string date_only_printer_fmt = "%F"
  /** The format of `debug_printer`. */
  string debug_printer_fmt = "%Y-%m-%d | %H:%M:%S.%x"
  /** Prints `Thu Mar 15 2012 14:05:09`. */
  Date.printer default_printer = default_printer_fmt
  /** Prints `14:05:09`. */
  Date.printer time_only_printer = time_only_printer_fmt
  /** Prints `2012-03-15`. */
  Date.printer date_only_printer = date_only_printer_fmt
  /** Prints `2012-03-15 | 14:05:09.250`. */
  Date.printer debug_printer = debug_printer_fmt
  /** The date as in an insert: `Thu Mar 15 2012 14:05:09`. */
  @stringifier(Date.date) function string to_string(Date.date date) {
    to_formatted_string(default_printer, date)
  }
  /** The time, as `14:05:09`. */
  function string to_string_time_only(Date.date date) {
    to_formatted_string(time_only_printer, date)
  }
  /** The day, as `2012-03-15`. */
  function string to_string_date_only(Date.date date) {
    to_formatted_string(date_only_printer, date)
  }
  /** The date to the millisecond, as `2012-03-15 | 14:05:09.250`. */
  function string to_debug_string(Date.date date) { to_formatted_string(debug_printer, date) }

  // Reading text

  /** The scanner of a format, or what is wrong with the format. It knows a printer's directives but `%C %E %u %w`. */
  function outcome(Date.scanner, string) try_generate_scanner(string format) {
    DateScanner.make(format)
  }
  /** Like `try_generate_scanner`. It fails if the format is wrong. */
  function Date.scanner generate_scanner(string format) {
    DateFormat.accept(try_generate_scanner(format))
  }
  /** Reads a date, if the string fits the scanner. Fields that it does not give are those of `base`. */
  function option(Date.date) of_formatted_string_aux(
    Date.scanner scanner,
    Date.date base,
    string source
  ) {
    fields_read = Parser.try_parse(scanner, source)
    Option.map(function(change) { of_human_readable(change(to_human_readable(base))) }, fields_read)
  }
  /** Reads a date, if the string fits the scanner. Fields that it does not give are those of the start of 1970. */
  function option(Date.date) of_formatted_string(Date.scanner scanner, string source) {
    of_formatted_string_aux(scanner, build({year: 1970, month: {january}, day: 1}), source)
  }

  /** The twelve-hour clock. */
  module Hour {
    /** An hour from 0 to 23 as one from 1 to 12. */
    function int convert_24h_to_12h(int hour) { mod(hour + 11, 12) + 1 }
    /** Whether the hour is before noon. */
    function bool is_am(int hour) { hour < 12 }
  }

  /** Days of the week. */
  module Weekday {
    private list(Date.weekday) all = [
      {sunday},
      {monday},
      {tuesday},
      {wednesday},
      {thursday},
      {friday},
      {saturday}
    ]

    /** Whether the two are the same day. */
    function bool equals(Date.weekday a, Date.weekday b) { a == b }
    /** From 0 for Sunday to 6 for Saturday. It fails on any other int. */
    function Date.weekday of_int(int n) {
      List.get(n, all) ? error("No weekday has the number {n}.")
    }
    /** From 0 for Sunday to 6 for Saturday. */
    function int to_int(Date.weekday weekday) { List.index(weekday, all) ? 0 }
    /** The English name. */
    @stringifier(Date.weekday) function string to_string(Date.weekday weekday) {
      List.unsafe_get(to_int(weekday), DateFormat.weekday_names)
    }
    /** The first three letters of the English name. */
    function string to_short_string(Date.weekday weekday) { DateFormat.short(to_string(weekday)) }
  }

  /** Months. */
  module Month {
    private list(Date.month) all = [
      {january},
      {february},
      {march},
      {april},
      {may},
      {june},
      {july},
      {august},
      {september},
      {october},
      {november},
      {december}
    ]

    /** Whether the two are the same month. */
    function bool equals(Date.month a, Date.month b) { a == b }
    /** From 0 for January to 11 for December. It fails on any other int. */
    function Date.month of_int(int n) { List.get(n, all) ? error("No month has the number {n}.") }
    /** From 0 for January to 11 for December. */
    function int to_int(Date.month month) { List.index(month, all) ? 0 }
    /** The English name. */
    @stringifier(Date.month) function string to_string(Date.month month) {
      List.unsafe_get(to_int(month), DateFormat.month_names)
    }
    /** The first three letters of the English name. */
    function string to_short_string(Date.month month) { DateFormat.short(to_string(month)) }
    /** The month after, in the same year. */
    function option(Date.month) next(Date.month month) { List.get(to_int(month) + 1, all) }
    /** The month before, in the same year. */
    function option(Date.month) prev(Date.month month) { List.get(to_int(month) - 1, all) }
  }

  /** The milliseconds since 1970, as a string. */
  function string to_raw_string(Date.date date) { Int.to_string(in_milliseconds(date)) }
}
