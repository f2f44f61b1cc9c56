package stdlib.core

// `back` is kept backwards, and `front` is empty only in the empty queue.
/** Items that leave in the order in which they came. A change gives a new queue. */
abstract type Queue.t('a) = {list('a) front, list('a) back}

/** Queues: first in, first out. Loops go from the item that would leave first. */
module Queue {
  /** The queue without items. */
  Queue.t('a) empty = {front: [], back: []}

  /** The queue of one item. */
  function Queue.t('a) singleton('a item) { of_list([item]) }

  /** The queue in which the list's first item leaves first. */
  function Queue.t('a) of_list(list('a) items) { {front: items, back: []} }

  /** The queue in which the list's last item leaves first. */
  function Queue.t('a) of_list_backwards(list('a) items) { of_list(List.rev(items)) }

  /** The items, from the one that would leave first. */
  function list('a) to_list(Queue.t('a) queue) { queue.front ++ List.rev(queue.back) }

  /** The items, from the one that came last. */
  function list('a) to_list_backwards(Queue.t('a) queue) { List.rev(to_list(queue)) }

  /** Whether there are no items. */
  function bool is_empty(Queue.t('a) queue) { List.is_empty(queue.front) }

  /** The number of items. */
  function int size(Queue.t('a) queue) { List.length(queue.front) + List.length(queue.back) }

  private function Queue.t('a) make(list('a) front, list('a) back) {
    if (List.is_empty(front)) of_list_backwards(back) else ~{front, back}
  }

  /** Adds an item at the back. */
  function Queue.t('a) add('a item, Queue.t('a) queue) { make(queue.front, [item | queue.back]) }

  /** The item that would leave first, if there is any. */
  function option('a) top(Queue.t('a) queue) { List.head_opt(queue.front) }

  /** The item that leaves first, and the queue without it. */
  function (option('a), Queue.t('a)) rem(Queue.t('a) queue) {
    (top(queue), make(List.drop(1, queue.front), queue.back))
  }

  /** The queue without its first `count` items, and those items. */
  function (Queue.t('a), list('a)) take_n(int count, Queue.t('a) queue) {
    (taken, rest) = List.split_at(to_list(queue), count)
    (of_list(rest), taken)
  }

  /** The queue backwards. */
  function Queue.t('a) rev(Queue.t('a) queue) { of_list_backwards(to_list(queue)) }

  /** Passes an accumulator through `f(item, accumulator)`. */
  function 'acc fold(('a, 'acc -> 'acc) f, Queue.t('a) queue, 'acc start) {
    List.fold(f, to_list(queue), start)
  }

  /** Like `fold`, with each item's index. */
  function 'acc foldi((int, 'a, 'acc -> 'acc) f, Queue.t('a) queue, 'acc start) {
    List.foldi(f, to_list(queue), start)
  }

  /** The results of `f` on each item. */
  function Queue.t('b) map(('a -> 'b) f, Queue.t('a) queue) { of_list(List.map(f, to_list(queue))) }

  /** Like `map`, with each item's index. */
  function Queue.t('b) mapi((int, 'a -> 'b) f, Queue.t('a) queue) {
    of_list(List.mapi(f, to_list(queue)))
  }

  /** Maps and folds at once: `f` gives the new item and the next accumulator. */
  function (Queue.t('b), 'acc) foldmap(('a, 'acc -> ('b, 'acc)) f, Queue.t('a) queue, 'acc start) {
    (items, last) = List.fold_map(f, to_list(queue), start)
    (of_list(items), last)
  }

  /** Like `foldmap`, with each item's index. */
  function (Queue.t('b), 'acc) foldmapi(
    (int, 'a, 'acc -> ('b, 'acc)) f,
    Queue.t('a) queue,
    'acc start
  ) {
    foldmap(function((i, item), acc) {
      f(i, item, acc)
    }, mapi(function(i, item) { (i, item) }, queue), start)
  }

  /** Calls `f` on each item. */
  function void iter(('a -> void) f, Queue.t('a) queue) { List.iter(f, to_list(queue)) }

  /** Like `iter`, with each item's index. */
  function void iteri((int, 'a -> void) f, Queue.t('a) queue) { List.iteri(f, to_list(queue)) }

  /** The items that pass the test. */
  function Queue.t('a) filter(('a -> bool) keep, Queue.t('a) queue) {
    of_list(List.filter(keep, to_list(queue)))
  }

  /** Whether any item passes the test. */
  function bool exists(('a -> bool) test, Queue.t('a) queue) { List.exists(test, to_list(queue)) }

  /** Whether every item passes the test. */
  function bool `forall`(('a -> bool) test, Queue.t('a) queue) {
    List.for_all(test, to_list(queue))
  }
  /** Like `filter`, and the test is also given the position. */
  function Queue.t('a) filteri((int, 'a -> bool) keep, Queue.t('a) queue) {
    of_list(List.filteri(keep, to_list(queue)))
  }
  /** What `f` makes of each item, where it makes anything. */
  function Queue.t('b) filter_map(('a -> option('b)) f, Queue.t('a) queue) {
    of_list(List.filter_map(f, to_list(queue)))
  }
  /** Like `filter_map`, and `f` is also given the position. */
  function Queue.t('b) filter_mapi((int, 'a -> option('b)) f, Queue.t('a) queue) {
    of_list(List.filter_mapi(f, to_list(queue)))
  }
  /** Like `fold`, with the first item as the start. It gives `none` when there are no items. */
  function option('a) reduce(('a, 'a -> 'a) f, Queue.t('a) queue) { List.reduce(f, to_list(queue)) }
  /** Like `reduce`, and `f` is also given the position. */
  function option('a) reducei((int, 'a, 'a -> 'a) f, Queue.t('a) queue) {
    List.reducei(f, to_list(queue))
  }
  /** The items that `step` gives, each with its next state, until it gives `none`. */
  function Queue.t('a) unfold(('state -> option(('a, 'state))) step, 'state start) {
    of_list(List.unfold(step, start))
  }
  /** Like `unfold`, and `step` is also given the position. */
  function Queue.t('a) unfoldi((int, 'state -> option(('a, 'state))) step, 'state start) {
    of_list(List.unfoldi(step, start))
  }
  /** The items `f(0)` to `f(count - 1)`. */
  function Queue.t('a) init((int -> 'a) f, int count) { of_list(List.init_stable(f, count)) }
  /** A map of the items, which are pairs of a key and a value. */
  function map('k, 'v) to_map(Queue.t(('k, 'v)) queue) { List.to_map(to_list(queue)) }
  /** Whether the item is there. */
  function bool mem('a item, Queue.t('a) queue) { List.mem(item, to_list(queue)) }
  /** The items, as an iterator. */
  function iter('a) to_iter(Queue.t('a) queue) { Iter.of_list(to_list(queue)) }
}
