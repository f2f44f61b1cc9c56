/** Maps that hold several values for a key. */
package stdlib.multimap

/** Lists of values by key, each with the latest value first. */
type multimap('key, 'value, 'order) = ordered_map('key, list('value), 'order)

/** Maps that hold several values for a key. */
module Multimap {
  /** The multimap without values. */
  multimap('k, 'v, Order.default) empty = Map.empty

  /** The values of a key, the latest first. */
  function list('v) get('k key, multimap('k, 'v, Order.default) m) { Map.get(key, m) ? [] }

  /** Replaces all the values of a key. */
  function multimap('k, 'v, Order.default) set('k key, list('v) values, m) {
    if (List.is_empty(values)) Map.remove(key, m) else Map.add(key, values, m)
  }

  /** Adds a value to those of a key. */
  function multimap('k, 'v, Order.default) add('k key, 'v value, m) {
    set(key, [value | get(key, m)], m)
  }

  /** Removes one occurrence of a value from a key. */
  function multimap('k, 'v, Order.default) rem('k key, 'v value, m) {
    set(key, List.remove(value, get(key, m)), m)
  }

  /** Removes the latest value of a key. */
  function multimap('k, 'v, Order.default) rem_last('k key, m) {
    set(key, List.drop(1, get(key, m)), m)
  }

  /** Removes every occurrence of a value from a key. */
  function multimap('k, 'v, Order.default) rem_all_val('k key, 'v value, m) {
    set(key, List.filter(_ != value, get(key, m)), m)
  }

  /** Removes a key. */
  function multimap('k, 'v, Order.default) rem_all('k key, m) { set(key, [], m) }

  /** Passes an accumulator through `f(key, value, accumulator)`, for each value of each key. */
  function 'acc fold(('k, 'v, 'acc -> 'acc) f, multimap('k, 'v, Order.default) m, 'acc start) {
    Map.fold(function(key, values, acc) { List.fold(f(key, _, _), values, acc) }, m, start)
  }
}
