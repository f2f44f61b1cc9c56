package stdlib.core

/** A fixed number of items, each of which can be replaced. */
type llarray('a) = external

/** Arrays. Reading or replacing an item takes constant time, and fails if the index is out of range. */
module LowLevelArray {
  /** An array that holds one item `size` times. */
  function llarray('a) create(int size, 'a item) { %%llarrayCreate%%(size, item) }

  /** `init(size)(f)` is the array of `f(0)` to `f(size - 1)`. */
  function init(int size) { function((int -> 'a) f) { of_list(List.init_stable(f, size)) } }

  /** The array of a list's items. */
  function llarray('a) of_list(list('a) items) { %%llarrayOfList%%(items) }

  /** `of_list_mapi(items)(f)` is the array of what `f` gives for each index and item. */
  function of_list_mapi(list('a) items) {
    function((int, 'a -> 'b) f) { of_list(List.mapi(f, items)) }
  }

  /** The list of an array's items. */
  function list('a) to_list(llarray('a) array) { %%llarrayToList%%(array) }

  /** A new array with the items of one, then those of the other. */
  function llarray('a) concat(llarray('a) first, llarray('a) second) {
    of_list(to_list(first) ++ to_list(second))
  }

  /** The number of items. */
  function int size(llarray('a) array) { %%llarraySize%%(array) }

  /** Another name for `size`. */
  length = size

  /** The item at an index. */
  function 'a get(llarray('a) array, int index) { %%llarrayGet%%(array, index) }

  /** Replaces the item at an index. */
  function void set(llarray('a) array, int index, 'a item) { %%llarraySet%%(array, index, item) }

  /** Passes an accumulator through `f(index, item, accumulator)`. */
  function 'acc foldi((int, 'a, 'acc -> 'acc) f, llarray('a) array, 'acc start) {
    Int.fold(function(acc, i) { f(i, get(array, i), acc) }, start, size(array))
  }

  /** Passes an accumulator through `f(item, accumulator)`. */
  function 'acc fold(('a, 'acc -> 'acc) f, llarray('a) array, 'acc start) {
    foldi(function(_, item, acc) { f(item, acc) }, array, start)
  }

  /** Calls `f` on each index and item. */
  function void iteri((int, 'a -> void) f, llarray('a) array) {
    foldi(function(i, item, _) { f(i, item) }, array, void)
  }

  /** Calls `f` on each item. */
  function void iter(('a -> void) f, llarray('a) array) {
    foldi(function(_, item, _) { f(item) }, array, void)
  }

  /** `mapi(array)(f)` is a new array of what `f` gives for each index and item. */
  function mapi(llarray('a) array) {
    function((int, 'a -> 'b) f) { of_list(List.mapi(f, to_list(array))) }
  }

  /** `fold_mapi(array, start)(f)` maps and folds at once: `f` gives the new item and the next accumulator. */
  function fold_mapi(llarray('a) array, 'acc start) {
    function((int, 'a, 'acc -> ('b, 'acc)) f) {
      indexes = List.init(identity, size(array))
      (items, last) = List.fold_map(function(i, acc) { f(i, get(array, i), acc) }, indexes, start)
      (of_list(items), last)
    }
  }

  /** `for_all(array)(test)` says whether every item passes the test. */
  function for_all(llarray('a) array) {
    function(('a -> bool) test) { List.for_all(test, to_list(array)) }
  }

  /** The values of those results of `f` that have one. */
  function list('b) filter_map_to_list(('a -> option('b)) f, llarray('a) array) {
    List.filter_map(f, to_list(array))
  }
  /** What `f` makes of each item. */
  function llarray('b) map(('a -> 'b) f, llarray('a) array) { of_list(List.map(f, to_list(array))) }
  /** The items that pass the test. */
  function llarray('a) filter(('a -> bool) keep, llarray('a) array) {
    of_list(List.filter(keep, to_list(array)))
  }
  /** Like `filter`, and the test is also given the position. */
  function llarray('a) filteri((int, 'a -> bool) keep, llarray('a) array) {
    of_list(List.filteri(keep, to_list(array)))
  }
  /** What `f` makes of each item, where it makes anything. */
  function llarray('b) filter_map(('a -> option('b)) f, llarray('a) array) {
    of_list(List.filter_map(f, to_list(array)))
  }
  /** Like `filter_map`, and `f` is also given the position. */
  function llarray('b) filter_mapi((int, 'a -> option('b)) f, llarray('a) array) {
    of_list(List.filter_mapi(f, to_list(array)))
  }
  /** Like `fold`, with the first item as the start. It gives `none` when there are no items. */
  function option('a) reduce(('a, 'a -> 'a) f, llarray('a) array) { List.reduce(f, to_list(array)) }
  /** Like `reduce`, and `f` is also given the position. */
  function option('a) reducei((int, 'a, 'a -> 'a) f, llarray('a) array) {
    List.reducei(f, to_list(array))
  }
  /** The items that `step` gives, each with its next state, until it gives `none`. */
  function llarray('a) unfold(('state -> option(('a, 'state))) step, 'state start) {
    of_list(List.unfold(step, start))
  }
  /** Like `unfold`, and `step` is also given the position. */
  function llarray('a) unfoldi((int, 'state -> option(('a, 'state))) step, 'state start) {
    of_list(List.unfoldi(step, start))
  }
  /** A map of the items, which are pairs of a key and a value. */
  function map('k, 'v) to_map(llarray(('k, 'v)) array) { List.to_map(to_list(array)) }
  /** Whether any item passes the test. */
  function bool exists(('a -> bool) test, llarray('a) array) { List.exists(test, to_list(array)) }
  /** Whether the item is there. */
  function bool mem('a item, llarray('a) array) { List.mem(item, to_list(array)) }
}
