package stdlib.core

/** A map whose keys are in the order of `<`. */
type map('key, 'value) = ordered_map('key, 'value, Order.default)

/** Maps with keys of any type. Finding, adding or removing a key takes logarithmic time. */
module Map {
  /** The map without entries. */
  map('k, 'v) empty = MapTree.empty
  /** The map of one entry. */
  function map('k, 'v) singleton('k key, 'v value) { MapTree.node(empty, key, value, empty) }
  /** Gives a key a value, in place of any that it had. */
  function map('k, 'v) add('k key, 'v value, map('k, 'v) m) {
    MapTree.add(Order.default, key, value, m)
  }
  /** Like `add`, but gives nothing if the key is already there. */
  function option(map('k, 'v)) add_without_erasing('k key, 'v value, map('k, 'v) m) {
    if (contains(key, m)) none else some(add(key, value, m))
  }
  /** Applies `f` to the value of a key, if it is there. */
  function map('k, 'v) replace('k key, ('v -> 'v) f, map('k, 'v) m) {
    Option.switch(function(value) { add(key, f(value), m) }, m, get(key, m))
  }
  /** Gives a key the value that `f` makes of the one it has, or of `none`. */
  function map('k, 'v) replace_or_add('k key, (option('v) -> 'v) f, map('k, 'v) m) {
    add(key, f(get(key, m)), m)
  }
  /** The map without a key. */
  function map('k, 'v) remove('k key, map('k, 'v) m) { MapTree.remove(Order.default, key, m) }
  /** The map without a key, and the value that the key had. */
  function (map('k, 'v), option('v)) extract('k key, map('k, 'v) m) {
    (remove(key, m), get(key, m))
  }
  /** The value of a key, if it is there. */
  function option('v) get('k key, map('k, 'v) m) { MapTree.get(Order.default, key, m) }
  /** The key as it is stored and its value, if it is there. */
  function option({'k key, 'v val}) get_key_val('k key, map('k, 'v) m) {
    MapTree.get_key_val(Order.default, key, m)
  }
  /** Whether the key is there. */
  function bool contains('k key, map('k, 'v) m) { MapTree.contains(Order.default, key, m) }
  /** Another name for `contains`. */
  mem = contains
  /** The entries of both maps. Where both have a key, the first map's value stays. */
  function map('k, 'v) union(map('k, 'v) first, map('k, 'v) second) { fold(add, first, second) }
  /** The entries of the first map whose keys are in the second. */
  function map('k, 'v) intersection(map('k, 'v) first, map('k, 'v) second) {
    filter(function(key, _) { contains(key, second) }, first)
  }
  /** The entries whose keys are from `low` to `high`, both included. */
  function map('k, 'v) submap('k low, 'k high, map('k, 'v) m) { greater(low, lesser(high, m)) }
  /** The entries whose keys are `low` or after it. */
  function map('k, 'v) greater('k low, map('k, 'v) m) {
    sub_map_gen(
      function(key) { Order.is_greatereq(key, low, Order.default) },
      function(_) { true },
      m
    )
  }
  /** The entries whose keys are `high` or before it. */
  function map('k, 'v) lesser('k high, map('k, 'v) m) {
    sub_map_gen(
      function(_) { true },
      function(key) { Order.is_smallereq(key, high, Order.default) },
      m
    )
  }
  /** Compares two maps entry by entry, with `f` for the values. */
  function Order.comparison compare(
    ('v, 'v -> Order.comparison) f,
    map('k, 'v) first,
    map('k, 'v) second
  ) {
    MapComparison.compare(Order.default, f, first, second)
  }
  /** Like `compare`, for values that always have an order. */
  function Order.ordering order_maps(
    ('v, 'v -> Order.ordering) f,
    map('k, 'v) first,
    map('k, 'v) second
  ) {
    MapComparison.ordering(Order.default, f, first, second)
  }
  /** Whether there are no entries. */
  function bool is_empty(ordered_map('k, 'v, 'o) m) { height(m) == 0 }
  /** The number of entries. */
  function int size(ordered_map('k, 'v, 'o) m) { fold(function(_, _, count) { count + 1 }, m, 0) }
  /** The height of the tree that holds the entries. */
  height = MapTree.height
  /** The first entry that passes the test. */
  find = MapTree.find
  /** Whether any entry passes the test. */
  function bool exists(('k, 'v -> bool) test, ordered_map('k, 'v, 'o) m) {
    Option.is_some(find(test, m))
  }
  /** The entries that pass the test, from the last key to the first. */
  function list(('k, 'v)) retrieve(('k, 'v -> bool) test, ordered_map('k, 'v, 'o) m) {
    List.rev(To.assoc_list(filter(test, m)))
  }
  /** The entry with the first key. It fails on an empty map. */
  function ('k, 'v) min_binding(ordered_map('k, 'v, 'o) m) {
    extract_min_binding(m).f2 ? error("Map.min_binding: the map is empty.")
  }
  /** The entry with the last key. It fails on an empty map. */
  function ('k, 'v) max_binding(ordered_map('k, 'v, 'o) m) {
    extract_max_binding(m).f2 ? error("Map.max_binding: the map is empty.")
  }
  /** The map without its first entry, and that entry. */
  extract_min_binding = MapTree.extract_min
  /** The map without its last entry, and that entry. */
  extract_max_binding = MapTree.extract_max
  /** An entry picked at random, if there is any. */
  function option(('k, 'v)) random_get(ordered_map('k, 'v, 'o) m) {
    List.random_elt(To.assoc_list(m))
  }
  /** Passes an accumulator through `f(key, value, accumulator)`, from the first key. */
  fold = MapTree.fold
  /** Like `fold`, from the last key. */
  rev_fold = MapTree.rev_fold
  /** Like `fold`, with each entry's position, counted from 1. */
  function 'acc foldi((int, 'k, 'v, 'acc -> 'acc) f, ordered_map('k, 'v, 'o) m, 'acc start) {
    List.foldi(function(i, (key, value), acc) {
      f(i + 1, key, value, acc)
    }, To.assoc_list(m), start)
  }
  /** Like `foldi`, from the last key. */
  function 'acc rev_foldi((int, 'k, 'v, 'acc -> 'acc) f, ordered_map('k, 'v, 'o) m, 'acc start) {
    List.foldi_backwards(function(i, (key, value), acc) {
      f(i + 1, key, value, acc)
    }, To.assoc_list(m), start)
  }
  /** Calls `f(key, value)` on each entry, from the first key. */
  function void iter(('k, 'v -> void) f, ordered_map('k, 'v, 'o) m) {
    fold(function(key, value, _) { f(key, value) }, m, void)
  }
  /** Replaces each value by what `f` gives for it. */
  function ordered_map('k, 'w, 'o) map(('v -> 'w) f, ordered_map('k, 'v, 'o) m) {
    mapi(function(_, value) { f(value) }, m)
  }
  /** Like `map`, with each value's key. */
  function ordered_map('k, 'w, 'o) mapi(('k, 'v -> 'w) f, ordered_map('k, 'v, 'o) m) {
    MapTree.filter_mapi(function(key, value) { some(f(key, value)) }, m)
  }
  /** The entries that pass the test. */
  function ordered_map('k, 'v, 'o) filter(('k, 'v -> bool) keep, ordered_map('k, 'v, 'o) m) {
    MapTree.filter_mapi(function(key, value) { if (keep(key, value)) some(value) else none }, m)
  }
  /** Replaces each value by what `f` gives, and drops the entry if that is `none`. */
  function ordered_map('k, 'w, 'o) filter_map(('v -> option('w)) f, ordered_map('k, 'v, 'o) m) {
    MapTree.filter_mapi(function(_, value) { f(value) }, m)
  }
  /** The entries whose keys pass a test of being high enough and one of being low enough. */
  sub_map_gen = MapTree.between

  /** Building a map. */
  module From {
    /** The map of these pairs. Of two with one key, the first stays. */
    function map('k, 'v) assoc_list(list(('k, 'v)) pairs) {
      List.fold(function((key, value), m) { add(key, value, m) }, List.rev(pairs), empty)
    }
  }

  /** Reading a whole map, in its order. */
  module To {
    /** The entries as pairs. */
    function list(('k, 'v)) assoc_list(ordered_map('k, 'v, 'o) m) {
      rev_fold(function(key, value, l) { [(key, value) | l] }, m, [])
    }
    /** The keys. */
    function list('k) key_list(ordered_map('k, 'v, 'o) m) {
      rev_fold(function(key, _, l) { [key | l] }, m, [])
    }
    /** The values. */
    function list('v) val_list(ordered_map('k, 'v, 'o) m) {
      rev_fold(function(_, value, l) { [value | l] }, m, [])
    }
    /** The entries as an iterator. */
    function iter(('k, 'v)) iter(ordered_map('k, 'v, 'o) m) { Iter.of_list(assoc_list(m)) }
    /** The entries as an iterator, from the last key. */
    function iter(('k, 'v)) rev_iter(ordered_map('k, 'v, 'o) m) {
      Iter.of_list(List.rev(assoc_list(m)))
    }
  }
  /** The map of some pairs of a key and a value. Of two with one key, the later stays. */
  function map('k, 'v) of_list(list(('k, 'v)) pairs) { From.assoc_list(List.rev(pairs)) }
  /** The entries, as pairs of a key and a value. */
  function list(('k, 'v)) to_list(map('k, 'v) m) { To.assoc_list(m) }
  /** Like `iter`, and `f` is also given the position. */
  function void iteri((int, 'k, 'v -> void) f, map('k, 'v) m) {
    List.iteri(function(i, (key, value)) { f(i, key, value) }, to_list(m))
  }
  /** Like `filter`, and the test is also given the position. */
  function map('k, 'v) filteri((int, 'k, 'v -> bool) keep, map('k, 'v) m) {
    of_list(List.filteri(function(i, (key, value)) { keep(i, key, value) }, to_list(m)))
  }
  /** Like `filter_map`, and `f` is also given the key. */
  function map('k, 'w) filter_mapi(('k, 'v -> option('w)) f, map('k, 'v) m) {
    filter_map(identity, mapi(f, m))
  }
  /** Combines the values, from the first. It gives `none` for an empty map. */
  function option('v) reduce(('v, 'v -> 'v) f, map('k, 'v) m) { List.reduce(f, To.val_list(m)) }
  /** Like `reduce`, and `f` is also given the position. */
  function option('v) reducei((int, 'v, 'v -> 'v) f, map('k, 'v) m) {
    List.reducei(f, To.val_list(m))
  }
  /** The entries that `step` gives, each with its next state, until it gives `none`. */
  function map('k, 'v) unfold(('state -> option((('k, 'v), 'state))) step, 'state start) {
    of_list(List.unfold(step, start))
  }
  /** Like `unfold`, and `step` is also given the position. */
  function map('k, 'v) unfoldi((int, 'state -> option((('k, 'v), 'state))) step, 'state start) {
    of_list(List.unfoldi(step, start))
  }
  /** The entries `f(0)` to `f(count - 1)`. */
  function map('k, 'v) init((int -> ('k, 'v)) f, int count) { of_list(List.init_stable(f, count)) }
}

private module MapComparison {
  function Order.comparison compare(
    order('k, 'o) by,
    ('v, 'v -> Order.comparison) f,
    first,
    second
  ) {
    function Order.comparison entries((key_a, a), (key_b, b)) {
      sign = Ordering.sign(by, key_a, key_b)
      if (sign == 0) f(a, b) else Ordering.comparison_of_int(sign)
    }
    List.compare(entries, Map.To.assoc_list(first), Map.To.assoc_list(second))
  }

  function Order.ordering ordering(order('k, 'o) by, ('v, 'v -> Order.ordering) f, first, second) {
    Ordering.of_comparison(
      compare(by, function(a, b) { Ordering.to_comparison(f(a, b)) }, first, second)
    )
  }
}
