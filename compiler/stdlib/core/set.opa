package stdlib.core

/** Distinct items in an order. A change gives a new set and leaves the old one as it was. */
type ordered_set('item, 'order) = ordered_map('item, void, 'order)

/** A set whose items are in the order of `<`. */
type set('item) = ordered_set('item, Order.default)

/** Sets of items of any type. Finding, adding or removing an item takes logarithmic time. */
module Set {
  /** The set without items. */
  set('k) empty = MapTree.empty
  /** The set of one item. */
  function set('k) singleton('k item) { add(item, empty) }
  /** The set with an item. */
  function set('k) add('k item, set('k) s) { MapTree.add(Order.default, item, void, s) }
  /** The set without an item. */
  function set('k) remove('k item, set('k) s) { MapTree.remove(Order.default, item, s) }
  /** Whether the item is there. */
  function bool contains('k item, set('k) s) { MapTree.contains(Order.default, item, s) }
  /** Another name for `contains`. */
  mem = contains
  /** The item as it is stored, if it is there. */
  function option('k) get('k item, set('k) s) {
    Option.map(_.key, MapTree.get_key_val(Order.default, item, s))
  }
  /** The items of either set. */
  function set('k) union(set('k) first, set('k) second) { fold(add, first, second) }
  /** The items that both sets have. */
  function set('k) intersection(set('k) first, set('k) second) {
    filter(function(item) { contains(item, second) }, first)
  }
  /** Whether the two have the same items. */
  function bool equal(set('k) first, set('k) second) {
    size(first) == size(second) && size(intersection(first, second)) == size(first)
  }
  /** The set of what `f` gives for each item. */
  function set('k) map(('k -> 'k) f, set('k) s) { map_to_different_order(f, Order.default, s) }
  /** The items from `low` to `high`, both included. */
  function set('k) subset('k low, 'k high, set('k) s) { greater(low, less(high, s)) }
  /** The items that are `low` or after it. */
  function set('k) greater('k low, set('k) s) {
    filter(function(item) { Order.is_greatereq(item, low, Order.default) }, s)
  }
  /** The items that are `high` or before it. */
  function set('k) less('k high, set('k) s) {
    filter(function(item) { Order.is_smallereq(item, high, Order.default) }, s)
  }
  /** Whether there are no items. */
  function bool is_empty(ordered_set('k, 'o) s) { Map.is_empty(s) }
  /** The number of items. */
  function int size(ordered_set('k, 'o) s) { Map.size(s) }
  /** The height of the tree that holds the items. */
  function int height(ordered_set('k, 'o) s) { Map.height(s) }
  /** The first item that passes the test. */
  function option('k) find(('k -> bool) test, ordered_set('k, 'o) s) {
    Option.map(_.key, Map.find(function(item, _) { test(item) }, s))
  }
  /** Whether any item passes the test. */
  function bool exists(('k -> bool) test, ordered_set('k, 'o) s) { Option.is_some(find(test, s)) }
  /** The items that pass the test. */
  function ordered_set('k, 'o) filter(('k -> bool) keep, ordered_set('k, 'o) s) {
    Map.filter(function(item, _) { keep(item) }, s)
  }
  /** Passes an accumulator through `f(item, accumulator)`, from the first item. */
  function 'acc fold(('k, 'acc -> 'acc) f, ordered_set('k, 'o) s, 'acc start) {
    Map.fold(function(item, _, acc) { f(item, acc) }, s, start)
  }
  /** Calls `f` on each item, from the first. */
  function void iter(('k -> void) f, ordered_set('k, 'o) s) {
    Map.iter(function(item, _) { f(item) }, s)
  }
  /** Like `map`, into a set with another order. */
  function ordered_set('new, 'p) map_to_different_order(
    ('k -> 'new) f,
    order('new, 'p) by,
    ordered_set('k, 'o) s
  ) {
    fold(function(item, result) { MapTree.add(by, f(item), void, result) }, s, MapTree.empty)
  }
  /** The set without its first item, and that item. */
  function (ordered_set('k, 'o), option('k)) pop_min_binding(ordered_set('k, 'o) s) {
    (remove_min_binding(s), min_binding(s))
  }
  /** The set without its last item, and that item. */
  function (ordered_set('k, 'o), option('k)) pop_max_binding(ordered_set('k, 'o) s) {
    (remove_max_binding(s), max_binding(s))
  }
  /** The first item, if there is any. */
  function option('k) min_binding(ordered_set('k, 'o) s) {
    Option.map(_.f1, Map.extract_min_binding(s).f2)
  }
  /** The last item, if there is any. */
  function option('k) max_binding(ordered_set('k, 'o) s) {
    Option.map(_.f1, Map.extract_max_binding(s).f2)
  }
  /** The first item. It fails on an empty set. */
  function 'k unsafe_min_binding(ordered_set('k, 'o) s) {
    min_binding(s) ? error("Set.unsafe_min_binding: the set is empty.")
  }
  /** The last item. It fails on an empty set. */
  function 'k unsafe_max_binding(ordered_set('k, 'o) s) {
    max_binding(s) ? error("Set.unsafe_max_binding: the set is empty.")
  }
  /** The set without its first item. */
  function ordered_set('k, 'o) remove_min_binding(ordered_set('k, 'o) s) {
    Map.extract_min_binding(s).f1
  }
  /** The set without its last item. */
  function ordered_set('k, 'o) remove_max_binding(ordered_set('k, 'o) s) {
    Map.extract_max_binding(s).f1
  }
  /** An item picked at random, if there is any. */
  function option('k) random_get(ordered_set('k, 'o) s) { List.random_elt(To.list(s)) }

  /** Building a set. */
  module From {
    /** The set of these items. */
    function set('k) list(list('k) items) { List.fold(add, items, empty) }
  }

  /** Reading a whole set, in its order. */
  module To {
    /** The items as a list. */
    function list('k) list(ordered_set('k, 'o) s) { Map.To.key_list(s) }
    /** The items as an iterator. */
    function iter('k) iter(ordered_set('k, 'o) s) { Iter.of_list(list(s)) }
  }
  /** The items of a list. */
  function set('k) of_list(list('k) items) { From.list(items) }
  /** The items, as a list. */
  function list('k) to_list(set('k) s) { To.list(s) }
  /** Like `fold`, and `f` is also given the position. */
  function 'acc foldi((int, 'k, 'acc -> 'acc) f, set('k) s, 'acc start) {
    List.foldi(f, to_list(s), start)
  }
  /** Like `iter`, and `f` is also given the position. */
  function void iteri((int, 'k -> void) f, set('k) s) { List.iteri(f, to_list(s)) }
  /** Like `map`, and `f` is also given the position. */
  function set('new) mapi((int, 'k -> 'new) f, set('k) s) { of_list(List.mapi(f, to_list(s))) }
  /** Like `filter`, and the test is also given the position. */
  function set('k) filteri((int, 'k -> bool) keep, set('k) s) {
    of_list(List.filteri(keep, to_list(s)))
  }
  /** What `f` makes of each item, where it makes anything. */
  function set('new) filter_map(('k -> option('new)) f, set('k) s) {
    of_list(List.filter_map(f, to_list(s)))
  }
  /** Like `filter_map`, and `f` is also given the position. */
  function set('new) filter_mapi((int, 'k -> option('new)) f, set('k) s) {
    of_list(List.filter_mapi(f, to_list(s)))
  }
  /** Like `fold`, with the first item as the start. It gives `none` when there are no items. */
  function option('k) reduce(('k, 'k -> 'k) f, set('k) s) { List.reduce(f, to_list(s)) }
  /** Like `reduce`, and `f` is also given the position. */
  function option('k) reducei((int, 'k, 'k -> 'k) f, set('k) s) { List.reducei(f, to_list(s)) }
  /** The items that `step` gives, each with its next state, until it gives `none`. */
  function set('k) unfold(('state -> option(('k, 'state))) step, 'state start) {
    of_list(List.unfold(step, start))
  }
  /** Like `unfold`, and `step` is also given the position. */
  function set('k) unfoldi((int, 'state -> option(('k, 'state))) step, 'state start) {
    of_list(List.unfoldi(step, start))
  }
  /** The items `f(0)` to `f(count - 1)`. */
  function set('k) init((int -> 'k) f, int count) { of_list(List.init_stable(f, count)) }
}
