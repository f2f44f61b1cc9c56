package stdlib.core

/** A value that may be missing. `o ? fallback` gives its content or the fallback. */
type option('a) = {none} or {'a some}

/** A value of one of two types. */
type either('a, 'b) = {'a left} or {'b right}

/** The option without a value. */
option('a) none = {none}

/** The option that holds a value. */
function option('a) some('a value) { {some: value} }

/** Values that may be missing. */
module Option {
  /** The option without a value. */
  none = @toplevel.none

  /** The option that holds a value. */
  some = @toplevel.some

  /** Whether there is a value. */
  function bool is_some(option('a) o) {
    match (o) {
      case {some: _}: true
      case {none}: false
    }
  }

  /** Whether the value is missing. */
  function bool is_none(option('a) o) { not(is_some(o)) }

  /** The value. It fails if there is none. */
  function 'a get(option('a) o) { o ? error("Option.get: there is no value.") }

  /** The value. It fails with the given message if there is none. */
  function 'a get_msg((-> string) message, option('a) o) { o ? error(message()) }

  /** The value, or else the fallback. */
  function 'a `default`('a fallback, option('a) o) { o ? fallback }

  /** The value, or else what `fallback` gives. */
  function 'a lazy_default((-> 'a) fallback, option('a) o) { o ? fallback() }

  /** `f` of the value, or else the fallback. */
  function 'b switch(('a -> 'b) f, 'b fallback, option('a) o) {
    match (o) {
      case {some: value}: f(value)
      case {none}: fallback
    }
  }

  /** `f` of the value, or else what `fallback` gives. */
  function 'b lazy_switch(('a -> 'b) f, (-> 'b) fallback, option('a) o) { map(f, o) ? fallback() }

  /** `o` if it has a value, or else the first result of the attempts that has one. */
  function option('a) lazy_try(list(-> option('a)) attempts, option('a) o) {
    if (is_some(o)) o else List.find_map(function(attempt) { attempt() }, attempts)
  }

  /** Applies `f` to the value, if there is one. */
  function option('b) map(('a -> 'b) f, option('a) o) {
    match (o) {
      case {some: value}: some(f(value))
      case {none}: none
    }
  }

  /** Like `map`, for a function that gives an option itself. */
  function option('b) bind(('a -> option('b)) f, option('a) o) { switch(f, none, o) }

  /** Calls `f` on the value, if there is one. */
  function void iter(('a -> void) f, option('a) o) { switch(f, void, o) }

  /** The value as a list of one item, or else the empty list. */
  function list('a) to_list(option('a) o) { switch(function(value) { [value] }, [], o) }

  /** Combines two values with `f`. If only one is there, it is the result. */
  function option('a) merge(('a, 'a -> 'a) f, option('a) a, option('a) b) {
    match (a, b) {
      case ({some: x}, {some: y}): some(f(x, y))
      case ({none}, _): b
      default: a
    }
  }

  /** Compares two options: a missing value comes first. */
  function Order.ordering ordering(order('a, 'label) by, option('a) a, option('a) b) {
    match (a, b) {
      case ({some: x}, {some: y}): Order.ordering(x, y, by)
      default: Bool.ordering(is_some(a), is_some(b))
    }
  }

  /** The order of options that an order of their values gives. */
  function order(option('a), 'label) make_order(order('a, 'label) by) {
    Order.make(ordering(by, _, _))
  }

  /** The option, if its content passes the test. */
  function option('a) filter(('a -> bool) keep, option('a) o) {
    bind(function(value) { if (keep(value)) o else none }, o)
  }
}
