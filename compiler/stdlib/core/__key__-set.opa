package stdlib.core

/** A set of __key__s. */
type __key__set = ordered_set(__key__, __Key__.order)

// Written out, not made by `Set_make`, so that calls are direct and a page ships only those it uses.
/** `Set`, for items that are __key__s. */
module __Key__Set {
  /** The set without items. */
  __key__set empty = MapTree.empty
  /** The set of one item. */
  function __key__set singleton(__key__ item) { Set.singleton(item) }
  /** The set with an item. */
  function __key__set add(__key__ item, __key__set s) { Set.add(item, s) }
  /** The set without an item. */
  function __key__set remove(__key__ item, __key__set s) { Set.remove(item, s) }
  /** Whether the item is there. */
  function bool contains(__key__ item, __key__set s) { Set.contains(item, s) }
  /** Another name for `contains`. */
  mem = contains
  /** The item as it is stored, if it is there. */
  function option(__key__) get(__key__ item, __key__set s) { Set.get(item, s) }
  /** The items of either set. */
  function __key__set union(__key__set first, __key__set second) { Set.union(first, second) }
  /** The items that both sets have. */
  function __key__set intersection(__key__set first, __key__set second) {
    Set.intersection(first, second)
  }
  /** Whether the two have the same items. */
  function bool equal(__key__set first, __key__set second) { Set.equal(first, second) }
  /** The set of what `f` gives for each item. */
  function __key__set map((__key__ -> __key__) f, __key__set s) { Set.map(f, s) }
  /** The items from `low` to `high`, both included. */
  function __key__set subset(__key__ low, __key__ high, __key__set s) { Set.subset(low, high, s) }
  /** The items that are `low` or after it. */
  function __key__set greater(__key__ low, __key__set s) { Set.greater(low, s) }
  /** The items that are `high` or before it. */
  function __key__set less(__key__ high, __key__set s) { Set.less(high, s) }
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
    function __key__set list(list(__key__) items) { List.fold(add, items, empty) }
  }

  /** Reading a whole set, in its order. */
  To = Set.To
  /** The items of a list. */
  of_list = Set.of_list
  /** The items, as a list. */
  to_list = Set.to_list
  /** Like `fold`, and `f` is also given the position. */
  foldi = Set.foldi
  /** Like `iter`, and `f` is also given the position. */
  iteri = Set.iteri
  /** Like `map`, and `f` is also given the position. */
  mapi = Set.mapi
  /** Like `filter`, and the test is also given the position. */
  filteri = Set.filteri
  /** What `f` makes of each item, where it makes anything. */
  filter_map = Set.filter_map
  /** Like `filter_map`, and `f` is also given the position. */
  filter_mapi = Set.filter_mapi
  /** Like `fold`, with the first item as the start. It gives `none` when there are no items. */
  reduce = Set.reduce
  /** Like `reduce`, and `f` is also given the position. */
  reducei = Set.reducei
  /** The items that `step` gives, each with its next state, until it gives `none`. */
  unfold = Set.unfold
  /** Like `unfold`, and `step` is also given the position. */
  unfoldi = Set.unfoldi
  /** The items `f(0)` to `f(count - 1)`. */
  init = Set.init
}
