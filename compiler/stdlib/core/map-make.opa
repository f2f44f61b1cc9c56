package stdlib.core

/** Gives a module like `Map` whose keys are in an order of your own. */
module Map_make(order('key, 'order) by) {
  /** The map without entries. */
  ordered_map('key, 'v, 'order) empty = MapTree.empty
  /** The map of one entry. */
  function ordered_map('key, 'v, 'order) singleton('key key, 'v value) {
    MapTree.node(empty, key, value, empty)
  }
  /** Gives a key a value, in place of any that it had. */
  function ordered_map('key, 'v, 'order) add('key key, 'v value, ordered_map('key, 'v, 'order) m) {
    MapTree.add(by, key, value, m)
  }
  /** Like `add`, but gives nothing if the key is already there. */
  function option(ordered_map('key, 'v, 'order)) add_without_erasing(
    'key key,
    'v value,
    ordered_map('key, 'v, 'order) m
  ) {
    if (contains(key, m)) none else some(add(key, value, m))
  }
  /** Applies `f` to the value of a key, if it is there. */
  function ordered_map('key, 'v, 'order) replace(
    'key key,
    ('v -> 'v) f,
    ordered_map('key, 'v, 'order) m
  ) {
    Option.switch(function(value) { add(key, f(value), m) }, m, get(key, m))
  }
  /** Gives a key the value that `f` makes of the one it has, or of `none`. */
  function ordered_map('key, 'v, 'order) replace_or_add(
    'key key,
    (option('v) -> 'v) f,
    ordered_map('key, 'v, 'order) m
  ) {
    add(key, f(get(key, m)), m)
  }
  /** The map without a key. */
  function ordered_map('key, 'v, 'order) remove('key key, ordered_map('key, 'v, 'order) m) {
    MapTree.remove(by, key, m)
  }
  /** The map without a key, and the value that the key had. */
  function (ordered_map('key, 'v, 'order), option('v)) extract(
    'key key,
    ordered_map('key, 'v, 'order) m
  ) {
    (remove(key, m), get(key, m))
  }
  /** The value of a key, if it is there. */
  function option('v) get('key key, ordered_map('key, 'v, 'order) m) { MapTree.get(by, key, m) }
  /** The key as it is stored and its value, if it is there. */
  function option({'key key, 'v val}) get_key_val('key key, ordered_map('key, 'v, 'order) m) {
    MapTree.get_key_val(by, key, m)
  }
  /** Whether the key is there. */
  function bool contains('key key, ordered_map('key, 'v, 'order) m) { MapTree.contains(by, key, m) }
  /** Another name for `contains`. */
  mem = contains
  /** The entries of both maps. Where both have a key, the first map's value stays. */
  function ordered_map('key, 'v, 'order) union(
    ordered_map('key, 'v, 'order) first,
    ordered_map('key, 'v, 'order) second
  ) {
    fold(add, first, second)
  }
  /** The entries of the first map whose keys are in the second. */
  function ordered_map('key, 'v, 'order) intersection(
    ordered_map('key, 'v, 'order) first,
    ordered_map('key, 'v, 'order) second
  ) {
    filter(function(key, _) { contains(key, second) }, first)
  }
  /** The entries whose keys are from `low` to `high`, both included. */
  function ordered_map('key, 'v, 'order) submap(
    'key low,
    'key high,
    ordered_map('key, 'v, 'order) m
  ) {
    greater(low, lesser(high, m))
  }
  /** The entries whose keys are `low` or after it. */
  function ordered_map('key, 'v, 'order) greater('key low, ordered_map('key, 'v, 'order) m) {
    sub_map_gen(function(key) { Order.is_greatereq(key, low, by) }, function(_) { true }, m)
  }
  /** The entries whose keys are `high` or before it. */
  function ordered_map('key, 'v, 'order) lesser('key high, ordered_map('key, 'v, 'order) m) {
    sub_map_gen(function(_) { true }, function(key) { Order.is_smallereq(key, high, by) }, m)
  }
  /** Compares two maps entry by entry, with `f` for the values. */
  function Order.comparison compare(
    ('v, 'v -> Order.comparison) f,
    ordered_map('key, 'v, 'order) first,
    ordered_map('key, 'v, 'order) second
  ) {
    MapComparison.compare(by, f, first, second)
  }
  /** Like `compare`, for values that always have an order. */
  function Order.ordering order_maps(
    ('v, 'v -> Order.ordering) f,
    ordered_map('key, 'v, 'order) first,
    ordered_map('key, 'v, 'order) second
  ) {
    MapComparison.ordering(by, f, first, second)
  }
  /** Whether there are no entries. */
  is_empty = Map.is_empty
  /** The number of entries. */
  size = Map.size
  /** The height of the tree that holds the entries. */
  height = Map.height
  /** The first entry that passes the test. */
  find = Map.find
  /** Whether any entry passes the test. */
  exists = Map.exists
  /** The entries that pass the test, from the last key to the first. */
  retrieve = Map.retrieve
  /** The entry with the first key. It fails on an empty map. */
  min_binding = Map.min_binding
  /** The entry with the last key. It fails on an empty map. */
  max_binding = Map.max_binding
  /** The map without its first entry, and that entry. */
  extract_min_binding = Map.extract_min_binding
  /** The map without its last entry, and that entry. */
  extract_max_binding = Map.extract_max_binding
  /** An entry picked at random, if there is any. */
  random_get = Map.random_get
  /** Passes an accumulator through `f(key, value, accumulator)`, from the first key. */
  fold = Map.fold
  /** Like `fold`, from the last key. */
  rev_fold = Map.rev_fold
  /** Like `fold`, with each entry's position, counted from 1. */
  foldi = Map.foldi
  /** Like `foldi`, from the last key. */
  rev_foldi = Map.rev_foldi
  /** Calls `f(key, value)` on each entry, from the first key. */
  iter = Map.iter
  /** Replaces each value by what `f` gives for it. */
  map = Map.map
  /** Like `map`, with each value's key. */
  mapi = Map.mapi
  /** The entries that pass the test. */
  filter = Map.filter
  /** Replaces each value by what `f` gives, and drops the entry if that is `none`. */
  filter_map = Map.filter_map
  /** The entries whose keys pass a test of being high enough and one of being low enough. */
  sub_map_gen = Map.sub_map_gen

  /** Building a map. */
  module From {
    /** The map of these pairs. Of two with one key, the first stays. */
    function ordered_map('key, 'v, 'order) assoc_list(list(('key, 'v)) pairs) {
      List.fold(function((key, value), m) { add(key, value, m) }, List.rev(pairs), empty)
    }
  }

  /** Reading a whole map, in its order. */
  To = Map.To
  /** The map of some pairs of a key and a value. */
  function ordered_map('key, 'v, 'order) of_list(list(('key, 'v)) pairs) {
    From.assoc_list(List.rev(pairs))
  }
  /** The entries, as pairs of a key and a value. */
  function list(('key, 'v)) to_list(ordered_map('key, 'v, 'order) m) { To.assoc_list(m) }
  /** Like `iter`, and `f` is also given the position. */
  function void iteri((int, 'key, 'v -> void) f, ordered_map('key, 'v, 'order) m) {
    List.iteri(function(i, (key, value)) { f(i, key, value) }, to_list(m))
  }
  /** Like `filter`, and the test is also given the position. */
  function ordered_map('key, 'v, 'order) filteri(
    (int, 'key, 'v -> bool) keep,
    ordered_map('key, 'v, 'order) m
  ) {
    of_list(List.filteri(function(i, (key, value)) { keep(i, key, value) }, to_list(m)))
  }
  /** Like `filter_map`, and `f` is also given the key. */
  function ordered_map('key, 'w, 'order) filter_mapi(
    ('key, 'v -> option('w)) f,
    ordered_map('key, 'v, 'order) m
  ) {
    filter_map(identity, mapi(f, m))
  }
  /** Combines the values, from the first. It gives `none` for an empty map. */
  function option('v) reduce(('v, 'v -> 'v) f, ordered_map('key, 'v, 'order) m) {
    List.reduce(f, To.val_list(m))
  }
  /** Like `reduce`, and `f` is also given the position. */
  function option('v) reducei((int, 'v, 'v -> 'v) f, ordered_map('key, 'v, 'order) m) {
    List.reducei(f, To.val_list(m))
  }
  /** The entries that `step` gives, each with its next state, until it gives `none`. */
  function ordered_map('key, 'v, 'order) unfold(
    ('state -> option((('key, 'v), 'state))) step,
    'state start
  ) {
    of_list(List.unfold(step, start))
  }
  /** Like `unfold`, and `step` is also given the position. */
  function ordered_map('key, 'v, 'order) unfoldi(
    (int, 'state -> option((('key, 'v), 'state))) step,
    'state start
  ) {
    of_list(List.unfoldi(step, start))
  }
  /** The entries `f(0)` to `f(count - 1)`. */
  function ordered_map('key, 'v, 'order) init((int -> ('key, 'v)) f, int count) {
    of_list(List.init_stable(f, count))
  }
}
