package stdlib.core

/** A map whose keys are __key__s. */
type __key__map('value) = ordered_map(__key__, 'value, __Key__.order)

// Written out, not made by `Map_make`, so that calls are direct and a page ships only those it uses.
/** `Map`, for keys that are __key__s. */
module __Key__Map {
  /** The map without entries. */
  __key__map('v) empty = MapTree.empty
  /** The map of one entry. */
  function __key__map('v) singleton(__key__ key, 'v value) { Map.singleton(key, value) }
  /** Gives a key a value, in place of any that it had. */
  function __key__map('v) add(__key__ key, 'v value, __key__map('v) m) { Map.add(key, value, m) }
  /** Like `add`, but gives nothing if the key is already there. */
  function option(__key__map('v)) add_without_erasing(__key__ key, 'v value, __key__map('v) m) {
    Map.add_without_erasing(key, value, m)
  }
  /** Applies `f` to the value of a key, if it is there. */
  function __key__map('v) replace(__key__ key, ('v -> 'v) f, __key__map('v) m) {
    Map.replace(key, f, m)
  }
  /** Gives a key the value that `f` makes of the one it has, or of `none`. */
  function __key__map('v) replace_or_add(__key__ key, (option('v) -> 'v) f, __key__map('v) m) {
    Map.replace_or_add(key, f, m)
  }
  /** The map without a key. */
  function __key__map('v) remove(__key__ key, __key__map('v) m) { Map.remove(key, m) }
  /** The map without a key, and the value that the key had. */
  function (__key__map('v), option('v)) extract(__key__ key, __key__map('v) m) {
    Map.extract(key, m)
  }
  /** The value of a key, if it is there. */
  function option('v) get(__key__ key, __key__map('v) m) { Map.get(key, m) }
  /** The key as it is stored and its value, if it is there. */
  function option({__key__ key, 'v val}) get_key_val(__key__ key, __key__map('v) m) {
    Map.get_key_val(key, m)
  }
  /** Whether the key is there. */
  function bool contains(__key__ key, __key__map('v) m) { Map.contains(key, m) }
  /** Another name for `contains`. */
  mem = contains
  /** The entries of both maps. Where both have a key, the first map's value stays. */
  function __key__map('v) union(__key__map('v) first, __key__map('v) second) {
    Map.union(first, second)
  }
  /** The entries of the first map whose keys are in the second. */
  function __key__map('v) intersection(__key__map('v) first, __key__map('v) second) {
    Map.intersection(first, second)
  }
  /** The entries whose keys are from `low` to `high`, both included. */
  function __key__map('v) submap(__key__ low, __key__ high, __key__map('v) m) {
    Map.submap(low, high, m)
  }
  /** The entries whose keys are `low` or after it. */
  function __key__map('v) greater(__key__ low, __key__map('v) m) { Map.greater(low, m) }
  /** The entries whose keys are `high` or before it. */
  function __key__map('v) lesser(__key__ high, __key__map('v) m) { Map.lesser(high, m) }
  /** Compares two maps entry by entry, with `f` for the values. */
  function Order.comparison compare(
    ('v, 'v -> Order.comparison) f,
    __key__map('v) first,
    __key__map('v) second
  ) {
    Map.compare(f, first, second)
  }
  /** Like `compare`, for values that always have an order. */
  function Order.ordering order_maps(
    ('v, 'v -> Order.ordering) f,
    __key__map('v) first,
    __key__map('v) second
  ) {
    Map.order_maps(f, first, second)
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
    function __key__map('v) assoc_list(list((__key__, 'v)) pairs) { Map.From.assoc_list(pairs) }
  }

  /** Reading a whole map, in its order. */
  To = Map.To
  /** The map of some pairs of a key and a value. */
  of_list = Map.of_list
  /** The entries, as pairs of a key and a value. */
  to_list = Map.to_list
  /** Like `iter`, and `f` is also given the position. */
  iteri = Map.iteri
  /** Like `filter`, and the test is also given the position. */
  filteri = Map.filteri
  /** Like `filter_map`, and `f` is also given the key. */
  filter_mapi = Map.filter_mapi
  /** Combines the values, from the first. It gives `none` for an empty map. */
  reduce = Map.reduce
  /** Like `reduce`, and `f` is also given the position. */
  reducei = Map.reducei
  /** The entries that `step` gives, each with its next state, until it gives `none`. */
  unfold = Map.unfold
  /** Like `unfold`, and `step` is also given the position. */
  unfoldi = Map.unfoldi
  /** The entries `f(0)` to `f(count - 1)`. */
  init = Map.init
}
