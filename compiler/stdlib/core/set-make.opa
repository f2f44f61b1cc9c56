package stdlib.core

/** Gives a module like `Set` whose items are in an order of your own. */
module Set_make(order('item, 'order) by) {
  /** The set without items. */
  ordered_set('item, 'order) empty = MapTree.empty
  /** The set of one item. */
  function ordered_set('item, 'order) singleton('item item) { add(item, empty) }
  /** The set with an item. */
  function ordered_set('item, 'order) add('item item, ordered_set('item, 'order) s) {
    MapTree.add(by, item, void, s)
  }
  /** The set without an item. */
  function ordered_set('item, 'order) remove('item item, ordered_set('item, 'order) s) {
    MapTree.remove(by, item, s)
  }
  /** Whether the item is there. */
  function bool contains('item item, ordered_set('item, 'order) s) { MapTree.contains(by, item, s) }
  /** Another name for `contains`. */
  mem = contains
  /** The item as it is stored, if it is there. */
  function option('item) get('item item, ordered_set('item, 'order) s) {
    Option.map(_.key, MapTree.get_key_val(by, item, s))
  }
  /** The items of either set. */
  function ordered_set('item, 'order) union(
    ordered_set('item, 'order) first,
    ordered_set('item, 'order) second
  ) {
    fold(add, first, second)
  }
  /** The items that both sets have. */
  function ordered_set('item, 'order) intersection(
    ordered_set('item, 'order) first,
    ordered_set('item, 'order) second
  ) {
    filter(function(item) { contains(item, second) }, first)
  }
  /** Whether the two have the same items. */
  function bool equal(ordered_set('item, 'order) first, ordered_set('item, 'order) second) {
    size(first) == size(second) && size(intersection(first, second)) == size(first)
  }
  /** The set of what `f` gives for each item. */
  function ordered_set('item, 'order) map(('item -> 'item) f, ordered_set('item, 'order) s) {
    map_to_different_order(f, by, s)
  }
  /** The items from `low` to `high`, both included. */
  function ordered_set('item, 'order) subset('item low, 'item high, ordered_set('item, 'order) s) {
    greater(low, less(high, s))
  }
  /** The items that are `low` or after it. */
  function ordered_set('item, 'order) greater('item low, ordered_set('item, 'order) s) {
    filter(function(item) { Order.is_greatereq(item, low, by) }, s)
  }
  /** The items that are `high` or before it. */
  function ordered_set('item, 'order) less('item high, ordered_set('item, 'order) s) {
    filter(function(item) { Order.is_smallereq(item, high, by) }, s)
  }
  /** Whether there are no items. */
  is_empty = Set.is_empty
  /** The number of items. */
  size = Set.size
  /** The height of the tree that holds the items. */
  height = Set.height
  /** The first item that passes the test. */
  find = Set.find
  /** Whether any item passes the test. */
  exists = Set.exists
  /** The items that pass the test. */
  filter = Set.filter
  /** Passes an accumulator through `f(item, accumulator)`, from the first item. */
  fold = Set.fold
  /** Calls `f` on each item, from the first. */
  iter = Set.iter
  /** Like `map`, into a set with another order. */
  map_to_different_order = Set.map_to_different_order
  /** The set without its first item, and that item. */
  pop_min_binding = Set.pop_min_binding
  /** The set without its last item, and that item. */
  pop_max_binding = Set.pop_max_binding
  /** The first item, if there is any. */
  min_binding = Set.min_binding
  /** The last item, if there is any. */
  max_binding = Set.max_binding
  /** The first item. It fails on an empty set. */
  unsafe_min_binding = Set.unsafe_min_binding
  /** The last item. It fails on an empty set. */
  unsafe_max_binding = Set.unsafe_max_binding
  /** The set without its first item. */
  remove_min_binding = Set.remove_min_binding
  /** The set without its last item. */
  remove_max_binding = Set.remove_max_binding
  /** An item picked at random, if there is any. */
  random_get = Set.random_get

  /** Building a set. */
  module From {
    /** The set of these items. */
    function ordered_set('item, 'order) list(list('item) items) { List.fold(add, items, empty) }
  }

  /** Reading a whole set, in its order. */
  To = Set.To
  /** The items of a list. */
  function ordered_set('item, 'order) of_list(list('item) items) { From.list(items) }
  /** The items, as a list. */
  function list('item) to_list(ordered_set('item, 'order) s) { To.list(s) }
  /** Like `fold`, and `f` is also given the position. */
  function 'acc foldi((int, 'item, 'acc -> 'acc) f, ordered_set('item, 'order) s, 'acc start) {
    List.foldi(f, to_list(s), start)
  }
  /** Like `iter`, and `f` is also given the position. */
  function void iteri((int, 'item -> void) f, ordered_set('item, 'order) s) {
    List.iteri(f, to_list(s))
  }
  /** Like `map`, and `f` is also given the position. */
  function ordered_set('item, 'order) mapi((int, 'item -> 'item) f, ordered_set('item, 'order) s) {
    of_list(List.mapi(f, to_list(s)))
  }
  /** Like `filter`, and the test is also given the position. */
  function ordered_set('item, 'order) filteri(
    (int, 'item -> bool) keep,
    ordered_set('item, 'order) s
  ) {
    of_list(List.filteri(keep, to_list(s)))
  }
  /** What `f` makes of each item, where it makes anything. */
  function ordered_set('item, 'order) filter_map(
    ('item -> option('item)) f,
    ordered_set('item, 'order) s
  ) {
    of_list(List.filter_map(f, to_list(s)))
  }
  /** Like `filter_map`, and `f` is also given the position. */
  function ordered_set('item, 'order) filter_mapi(
    (int, 'item -> option('item)) f,
    ordered_set('item, 'order) s
  ) {
    of_list(List.filter_mapi(f, to_list(s)))
  }
  /** Like `fold`, with the first item as the start. It gives `none` when there are no items. */
  function option('item) reduce(('item, 'item -> 'item) f, ordered_set('item, 'order) s) {
    List.reduce(f, to_list(s))
  }
  /** Like `reduce`, and `f` is also given the position. */
  function option('item) reducei((int, 'item, 'item -> 'item) f, ordered_set('item, 'order) s) {
    List.reducei(f, to_list(s))
  }
  /** The items that `step` gives, each with its next state, until it gives `none`. */
  function ordered_set('item, 'order) unfold(
    ('state -> option(('item, 'state))) step,
    'state start
  ) {
    of_list(List.unfold(step, start))
  }
  /** Like `unfold`, and `step` is also given the position. */
  function ordered_set('item, 'order) unfoldi(
    (int, 'state -> option(('item, 'state))) step,
    'state start
  ) {
    of_list(List.unfoldi(step, start))
  }
  /** The items `f(0)` to `f(count - 1)`. */
  function ordered_set('item, 'order) init((int -> 'item) f, int count) {
    of_list(List.init_stable(f, count))
  }
}
