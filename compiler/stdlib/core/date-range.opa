package stdlib.core

/** The time from one date to a later one. */
abstract type DateRange.range = (Date.date, Date.date)

/** Stretches of time. */
module DateRange {
  /** The range between two dates, given in either order. */
  function DateRange.range between(Date.date a, Date.date b) { (min(a, b), max(a, b)) }

  /** The range that lasts a duration from a date. */
  function DateRange.range construct(Date.date start, Duration.duration duration) {
    between(start, Date.advance(start, duration))
  }

  /** The earlier end. */
  function Date.date get_beg(DateRange.range range) { range.f1 }

  /** The later end. */
  function Date.date get_end(DateRange.range range) { range.f2 }

  /** Whether the two ends are one date. */
  function bool is_empty(DateRange.range range) { range.f1 == range.f2 }

  /** How long the range lasts. */
  function Duration.duration length(DateRange.range range) { Date.between(range.f1, range.f2) }

  /** Another name for `length`. */
  to_duration = length

  /** The time that two ranges share, if they meet. */
  function option(DateRange.range) intersection(DateRange.range a, DateRange.range b) {
    start = max(a.f1, b.f1)
    finish = min(a.f2, b.f2)
    if (start <= finish) some((start, finish)) else none
  }

  /** Both ends, in square brackets. */
  function string to_string(DateRange.range range) {
    "[{Date.to_string(range.f1)} - {Date.to_string(range.f2)}]"
  }
}
