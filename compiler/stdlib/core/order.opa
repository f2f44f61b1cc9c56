package stdlib.core

/** Where one value stands to another: less, greater or equal. */
type Order.ordering = {lt} or {gt} or {eq}

/** Like `Order.ordering`, with `{neq}` for values that differ and have no order. */
type Order.comparison = {lt} or {gt} or {eq} or {neq}

/** A way to order values. The label keeps maps and sets of different orders apart. */
abstract type order('item, 'label) = {natural} or {('item, 'item -> Order.ordering) custom}

/** The label of the order that `<` uses. */
abstract type Order.default = void

/** Orders, for sorting and for the keys of maps and sets. An order cannot use the database. */
module Order {
  /** The order that `<` uses: by content, with fields in the order of their names. */
  order('a, Order.default) `default` = {natural}

  /** The order that a comparison function gives. */
  function order('a, 'label) make(('a, 'a -> Order.ordering) f) { {custom: f} }

  /** Like `make`. The order fails on two values that give `{neq}`. */
  function order('a, 'label) make_unsafe(('a, 'a -> Order.comparison) f) {
    make(function(a, b) { Ordering.of_comparison(f(a, b)) })
  }

  /** The order of a function that gives a negative int for less, 0 for equal and a positive int for greater. */
  function order('a, 'label) make_from_low_level_compare(('a, 'a -> int) f) {
    make(function(a, b) { of_int(f(a, b)) })
  }

  /** Orders values by what `key` gives for them. */
  function order('a, 'new) make_by(('a -> 'b) key, order('b, 'label) by) {
    make(function(a, b) { ordering(key(a), key(b), by) })
  }

  /** The opposite order. */
  function order('a, 'new) reverse(order('a, 'label) by) {
    make(function(a, b) { ordering(b, a, by) })
  }

  /** Orders by `first`, and its ties by `second`. */
  function order('a, 'label) compose(order('a, 'label) first, order('a, 'label) second) {
    make(function(a, b) {
      if (equals(a, b, first)) ordering(a, b, second) else ordering(a, b, first)
    })
  }

  /** Orders pairs by their first items, then by their second. */
  function order(('a, 'b), ('l, 'm)) product(order('a, 'l) first, order('b, 'm) second) {
    compose(make_by(function((a, _)) { a }, first), make_by(function((_, b)) { b }, second))
  }

  /** Where `a` stands to `b`. */
  function Order.ordering ordering('a a, 'a b, order('a, 'label) by) {
    of_int(Ordering.sign(by, a, b))
  }

  /** Another name for `ordering`. */
  compare = ordering

  /** Whether `a` comes before `b`. */
  function bool is_smaller('a a, 'a b, order('a, 'label) by) { Ordering.sign(by, a, b) < 0 }

  /** Whether `a` comes before `b` or ties with it. */
  function bool is_smallereq('a a, 'a b, order('a, 'label) by) { Ordering.sign(by, a, b) <= 0 }

  /** Whether `a` comes after `b`. */
  function bool is_greater('a a, 'a b, order('a, 'label) by) { Ordering.sign(by, a, b) > 0 }

  /** Whether `a` comes after `b` or ties with it. */
  function bool is_greatereq('a a, 'a b, order('a, 'label) by) { Ordering.sign(by, a, b) >= 0 }

  /** Whether the two tie. */
  function bool equals('a a, 'a b, order('a, 'label) by) { Ordering.sign(by, a, b) == 0 }

  /** Another name for `equals`. */
  equal = equals

  /** Whether the two do not tie. */
  function bool not_equal('a a, 'a b, order('a, 'label) by) { Ordering.sign(by, a, b) != 0 }

  /** `{lt}` for a negative int, `{eq}` for 0 and `{gt}` for a positive one. */
  function Order.ordering of_int(int n) {
    if (n < 0) { {lt} } else if (n > 0) { {gt} } else { {eq} }
  }

  /** -1 for `{lt}`, 0 for `{eq}` and 1 for `{gt}`. */
  function int to_int(Order.ordering o) {
    match (o) {
      case {lt}: -1
      case {eq}: 0
      case {gt}: 1
    }
  }

  /** The name of the case, such as `"lt"`. */
  function string string_of_ordering(Order.ordering o) {
    string_of_comparison(Ordering.to_comparison(o))
  }

  /** The name of the case, such as `"neq"`. */
  function string string_of_comparison(Order.comparison c) {
    match (c) {
      case {lt}: "lt"
      case {eq}: "eq"
      case {gt}: "gt"
      case {neq}: "neq"
    }
  }
}

private module Ordering {
  function int sign(order('a, 'label) by, 'a a, 'a b) { %%compareIn%%(by, a, b) }

  function int natural_sign('a a, 'a b) { %%compare%%(a, b) }

  function Order.ordering natural('a a, 'a b) { Order.of_int(natural_sign(a, b)) }

  function Order.comparison comparison_of_int(int n) {
    if (n < 0) { {lt} } else if (n > 0) { {gt} } else { {eq} }
  }

  function Order.comparison to_comparison(Order.ordering o) { comparison_of_int(Order.to_int(o)) }

  function Order.ordering of_comparison(Order.comparison c) {
    match (c) {
      case {lt}: {lt}
      case {eq}: {eq}
      case {gt}: {gt}
      case {neq}: error("These two values have no order.")
    }
  }
}
