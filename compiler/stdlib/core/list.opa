package stdlib.core

/** A sequence of items of one type: `[]`, `[1, 2]`, `[first | rest]`. */
type list('a) = {nil} or {'a hd, list('a) tl}

/** Lists. Indexes count from 0, and no function uses more stack on a longer list. */
module List {
  // Building

  /** The list without items. */
  list('a) empty = []
  /** Another name for `empty`. */
  nil = empty
  /** Puts an item in front. */
  function list('a) cons('a item, list('a) l) { [item | l] }
  /** Another name for `cons`. */
  add = cons
  /** Another name for `cons`. */
  `+>` = cons
  /** `[f(0), …, f(count - 1)]`. It calls `f` from the last index down. */
  function list('a) init((int -> 'a) f, int count) { ListLoops.fill(f, count - 1, []) }
  /** Like `init`, but calls `f` from 0 up. */
  function list('a) init_stable((int -> 'a) f, int count) { ListLoops.count_up(f, 0, count) }
  /** `[f(count - 1), …, f(0)]`. */
  function list('a) rev_init((int -> 'a) f, int count) { rev(init_stable(f, count)) }
  /** The first `count` of `start`, `f(start)`, `f(f(start))` and so on. */
  function list('a) iterate(('a -> 'a) f, 'a start, int count) {
    if (count > 1) [start | iterate(f, f(start), count - 1)] else take(count, [start])
  }
  /** The items of one list, then those of the other. Also written `++`. */
  append = ListLoops.append
  /** The first list backwards, then the second. */
  rev_append = ListLoops.rev_append
  /** The list backwards. */
  function list('a) rev(list('a) l) { rev_append(l, []) }
  /** Joins lists into one. */
  function list('a) flatten(list(list('a)) lists) { fold_backwards(append, lists, []) }
  /** Joins lists into one, backwards. */
  function list('a) rev_flatten(list(list('a)) lists) { fold(rev_append, lists, []) }
  /** Puts a separator between each two items. */
  function list('a) intersperse('a separator, list('a) l) {
    drop(1, collect(function(x) { [separator, x] }, l))
  }
  /** Inserts an item so that it has this index. An index out of range changes nothing. */
  function list('a) insert_at('a item, int index, list('a) l) {
    if (index < 0 || index > length(l)) l else append(take(index, l), [item | drop(index, l)])
  }

  // Reading

  /** Whether there are no items. */
  function bool is_empty(list('a) l) { Option.is_none(head_opt(l)) }
  /** The number of items. */
  function int length(list('a) l) { ListLoops.length_from(0, l) }
  /** Whether there are exactly `count` items. */
  function bool check_length(list('a) l, int count) { length(take(count + 1, l)) == count }
  /** The first item, if there is one. */
  function option('a) head_opt(list('a) l) {
    match (l) {
      case []: none
      case [hd | _]: some(hd)
    }
  }
  /** The first item. It fails on an empty list. */
  function 'a head(list('a) l) { head_opt(l) ? error("List.head: the list is empty.") }
  /** The items after the first, if there is a first. */
  function option(list('a)) tail_opt(list('a) l) { if (is_empty(l)) none else some(drop(1, l)) }
  /** The items after the first. It fails on an empty list. */
  function list('a) tail(list('a) l) { tail_opt(l) ? error("List.tail: the list is empty.") }
  /** The item at an index, if there is one. */
  function option('a) get(int index, list('a) l) {
    if (index < 0) none else head_opt(drop(index, l))
  }
  /** Another name for `get`. */
  nth = get
  /** The item at an index. It fails if there is none. */
  function 'a unsafe_get(int index, list('a) l) {
    get(index, l) ? error("A list of {length(l)} items has no index {index}.")
  }
  /** Another name for `unsafe_get`. */
  unsafe_nth = unsafe_get
  /** An item picked at random, if there is any. */
  function option('a) random_elt(list('a) l) { get(Random.int(length(l)), l) }
  /** The smallest item. It fails on an empty list. */
  function 'a min(list('a) l) { foldl1(@toplevel.min, l) }
  /** The largest item. It fails on an empty list. */
  function 'a max(list('a) l) { foldl1(@toplevel.max, l) }
  /** The smallest item and the largest. It fails on an empty list. */
  function ('a, 'a) min_max(list('a) l) { (min(l), max(l)) }

  // Searching

  /** The first item that passes the test. */
  find = ListLoops.find
  /** The first result of `f` that has a value. */
  find_map = ListLoops.find_map
  /** Whether any item passes the test. */
  function bool exists(('a -> bool) test, list('a) l) { Option.is_some(find(test, l)) }
  /** Whether every item passes the test. */
  function bool for_all(('a -> bool) test, list('a) l) {
    not(exists(function(x) { not(test(x)) }, l))
  }
  /** Whether the item is in the list. */
  function bool contains('a item, list('a) l) { exists(function(x) { x == item }, l) }
  /** Another name for `contains`. */
  mem = contains
  /** The first index of the item. */
  function option(int) index('a item, list('a) l) { index_p(function(x) { x == item }, l) }
  /** The index of the first item that passes the test. */
  function option(int) index_p(('a -> bool) test, list('a) l) {
    ListLoops.index_from(0, function(_, x) { test(x) }, l)
  }
  /** In a list of pairs, the value of the first that has this key. */
  function option('v) assoc('k key, list(('k, 'v)) pairs) { assoc_gen(eq, key, pairs) }
  /** Like `assoc`, with an equality of your own. */
  function option('v) assoc_gen(('k, 'k -> bool) same, 'k key, list(('k, 'v)) pairs) {
    find_map(function((k, v)) { if (same(k, key)) some(v) else none }, pairs)
  }

  // Transforming

  /** The results of `f` on each item. */
  map = ListLoops.map
  /** Like `map`, with each item's index. */
  function list('b) mapi((int, 'a -> 'b) f, list('a) l) { ListLoops.mapi_from(0, f, l) }
  /** The result of `map`, backwards. */
  function list('b) rev_map(('a -> 'b) f, list('a) l) { rev(map(f, l)) }
  /** The result of `mapi`, backwards. */
  function list('b) rev_mapi((int, 'a -> 'b) f, list('a) l) { rev(mapi(f, l)) }
  /** The items that pass the test. */
  filter = ListLoops.filter
  /** Like `filter`, with each item's index. */
  function list('a) filteri((int, 'a -> bool) keep, list('a) l) {
    ListLoops.filteri_from(0, keep, l)
  }
  /** The values of those results of `f` that have one. */
  filter_map = ListLoops.filter_map
  /** Like `filter_map`, with each item's index. */
  function list('b) filter_mapi((int, 'a -> option('b)) f, list('a) l) {
    filter_map(identity, mapi(f, l))
  }
  /** The result of `filter_map`, backwards. */
  function list('b) rev_filter_map(('a -> option('b)) f, list('a) l) { rev(filter_map(f, l)) }
  /** The values of the results of `f` if all have one. It stops at the first that has none. */
  function option(list('b)) map_while_opt(('a -> option('b)) f, list('a) l) {
    ListLoops.map_all(f, l, [])
  }
  /** Joins the lists that `f` gives for each item. */
  function list('b) collect(('a -> list('b)) f, list('a) l) { flatten(map(f, l)) }

  // Looping

  /** Calls `f` on each item. */
  iter = ListLoops.iter
  /** Like `iter`, with each item's index. */
  function void iteri((int, 'a -> void) f, list('a) l) {
    foldi(function(i, x, _) { f(i, x) }, l, void)
  }
  /** Calls `f` on each item, from the last. */
  function void rev_iter(('a -> void) f, list('a) l) { iter(f, rev(l)) }
  /** Passes an accumulator through `f(item, accumulator)`, from the first item. */
  fold = ListLoops.fold
  /** Another name for `fold`. */
  foldl = fold
  /** Like `fold`, with each item's index. */
  function 'acc foldi((int, 'a, 'acc -> 'acc) f, list('a) l, 'acc start) {
    ListLoops.foldi_from(0, f, l, start)
  }
  /** Another name for `foldi`. */
  fold_index = foldi
  /** Like `fold`, from the last item. */
  function 'acc fold_backwards(('a, 'acc -> 'acc) f, list('a) l, 'acc start) {
    fold(f, rev(l), start)
  }
  /** Another name for `fold_backwards`. */
  foldr = fold_backwards
  /** Like `foldi`, from the last item, which gets the index 0. */
  function 'acc foldi_backwards((int, 'a, 'acc -> 'acc) f, list('a) l, 'acc start) {
    foldi(f, rev(l), start)
  }
  /** Like `fold`, with the accumulator first. */
  function 'acc fold_left(('acc, 'a -> 'acc) f, 'acc start, list('a) l) {
    fold(function(x, acc) { f(acc, x) }, l, start)
  }
  /** Passes an accumulator through `f(accumulator, item)`, from the last item. */
  function 'acc fold_right(('acc, 'a -> 'acc) f, list('a) l, 'acc start) {
    fold_left(f, start, rev(l))
  }
  /** Like `fold`, starting with the first item as the accumulator. It fails on an empty list. */
  function 'a foldl1(('a, 'a -> 'a) f, list('a) l) {
    fold(f, drop(1, l), head_opt(l) ? error("This needs a list with at least one item."))
  }
  /** Like `foldl1`, from the last item. */
  function 'a foldr1(('a, 'a -> 'a) f, list('a) l) { foldl1(f, rev(l)) }
  /** Maps and folds at once: `f` gives the new item and the next accumulator. */
  function (list('b), 'acc) fold_map(('a, 'acc -> ('b, 'acc)) f, list('a) l, 'acc start) {
    function step(x, (items, acc)) {
      (item, next) = f(x, acc)
      ([item | items], next)
    }
    (items, last) = fold(step, l, ([], start))
    (rev(items), last)
  }

  // Splitting and removing

  /** The first `count` items, or all if there are fewer. */
  take = ListLoops.take
  /** The items after the first `count`. */
  drop = ListLoops.drop
  /** The first `count` items, and the others. */
  function (list('a), list('a)) split_at(list('a) l, int count) { (take(count, l), drop(count, l)) }
  /** Like `split_at`, if there are that many items. */
  function option((list('a), list('a))) split_at_opt(list('a) l, int count) {
    split_between(l, count, count)
  }
  /** Splits after as many items as there are up to `most`, if that is `least` or more. */
  function option((list('a), list('a))) split_between(list('a) l, int least, int most) {
    if (most < 0 || length(take(most, l)) < least) none else some(split_at(l, most))
  }
  /** The two halves. The second gets the odd item. */
  function (list('a), list('a)) split_middle(list('a) l) { split_at(l, length(l) / 2) }
  /** The items that pass the test, and the others. */
  function (list('a), list('a)) partition(('a -> bool) test, list('a) l) {
    partitioni(function(_, x) { test(x) }, l)
  }
  /** Like `partition`, with each item's index. */
  function (list('a), list('a)) partitioni((int, 'a -> bool) test, list('a) l) {
    function place(i, x, (passed, failed)) {
      if (test(i, x)) ([x | passed], failed) else (passed, [x | failed])
    }
    (passed, failed) = foldi(place, l, ([], []))
    (rev(passed), rev(failed))
  }
  /** The item at an index, and the list without it. */
  function (option('a), list('a)) extract(int index, list('a) l) {
    (get(index, l), remove_at(index, l))
  }
  /** The first item that passes the test, and the list without it. */
  function (option('a), list('a)) extract_p(('a -> bool) test, list('a) l) {
    extract(index_p(test, l) ? -1, l)
  }
  /** Like `extract_p`, with each item's index. */
  function (option('a), list('a)) extract_pi((int, 'a -> bool) test, list('a) l) {
    extract(ListLoops.index_from(0, test, l) ? -1, l)
  }
  /** The list without the item at an index. */
  function list('a) remove_at(int index, list('a) l) {
    if (index < 0) l else append(take(index, l), drop(index + 1, l))
  }
  /** The list without the first occurrence of an item. */
  function list('a) remove('a item, list('a) l) { remove_at(index(item, l) ? -1, l) }
  /** The list without the first item that passes the test. */
  function list('a) remove_p(('a -> bool) test, list('a) l) { extract_p(test, l).f2 }
  /** Like `remove_p`, with each item's index. */
  function list('a) remove_pi((int, 'a -> bool) test, list('a) l) { extract_pi(test, l).f2 }
  /** The distinct items, sorted. */
  function list('a) unique_list_of(list('a) l) { unique_list_of_sorted(sort(l)) }
  /** Keeps one of each run of equal items. */
  unique_list_of_sorted = ListLoops.without_repeats

  // Two lists

  /** The results of `f` on items of the same index, as far as the shorter list goes. */
  map2 = ListLoops.map2
  /** Like `map2`, and says whether the lengths differ. */
  function map2_gen(('a, 'b -> 'c) f, list('a) first, list('b) second) {
    items = map2(f, first, second)
    if (length(first) == length(second)) {result: items} else {different_length: items}
  }
  /** Pairs up items of the same index, as far as the shorter list goes. */
  function list(('a, 'b)) zip(list('a) first, list('b) second) {
    map2(function(a, b) { (a, b) }, first, second)
  }
  /** The first items of the pairs, and their second items. */
  function (list('a), list('b)) unzip(list(('a, 'b)) pairs) { (map(_.f1, pairs), map(_.f2, pairs)) }
  /** Folds over items of the same index. It fails if the second list is the shorter. */
  function 'acc fold2(('a, 'b, 'acc -> 'acc) f, list('a) first, list('b) second, 'acc start) {
    if (length(second) < length(first)) {
      error("List.fold2: the second list is too short.")
    } else {
      fold(function((a, b), acc) { f(a, b, acc) }, zip(first, second), start)
    }
  }
  /** Whether all items of the same index pass the test. If they do and one list is longer, it says which. */
  function for_all2(('a, 'b -> bool) test, list('a) first, list('b) second) {
    result = for_all(function((a, b)) { test(a, b) }, zip(first, second))
    if (not(result) || length(first) == length(second)) {result: result}
    else if (length(first) > length(second)) {different_length: {longest_first}}
    else {different_length: {longest_second}}
  }

  // Order. Every sort is stable: items that tie stay as they were.

  /** Sorts from the smallest to the largest. */
  function list('a) sort(list('a) l) { sort_with_order(Order.default, l) }
  /** Sorts by what `key` gives for each item. */
  function list('a) sort_by(('a -> 'b) key, list('a) l) {
    %%sortListByKey%%(Order.default, map(function(x) { (key(x), x) }, l))
  }
  /** Sorts with a comparison function. */
  function list('a) sort_with(('a, 'a -> Order.ordering) f, list('a) l) {
    ListLoops.merge_sort(function(a, b) { Order.to_int(f(a, b)) > 0 }, l, length(l))
  }
  /** Another name for `sort_with`. */
  merge_sort = sort_with
  /** Sorts in an order. */
  function list('a) sort_with_order(order('a, 'label) by, list('a) l) { %%sortList%%(by, l) }
  /** Another name for `sort_with_order`. */
  merge_sort_with_order = sort_with_order
  /** Whether no item is larger than the next. */
  function bool is_sorted(list('a) l) { is_sorted_with(Ordering.natural, l) }
  /** Whether the list is sorted by what `key` gives. */
  function bool is_sorted_by(('a -> 'b) key, list('a) l) { is_sorted(map(key, l)) }
  /** Whether the list is sorted for a comparison function. */
  function bool is_sorted_with(('a, 'a -> Order.ordering) f, list('a) l) {
    for_all(function((a, b)) { Order.to_int(f(a, b)) <= 0 }, zip(l, drop(1, l)))
  }
  /** Whether the list is sorted in an order. */
  function bool is_sorted_with_order(order('a, 'label) by, list('a) l) {
    is_sorted_with(function(a, b) { Order.ordering(a, b, by) }, l)
  }
  /** Joins two sorted lists into a sorted list. */
  function list('a) merge(order('a, 'label) by, list('a) first, list('a) second) {
    ListLoops.merge(function(a, b) { Order.is_greater(a, b, by) }, first, second)
  }
  /** Like `merge`, with a comparison function. */
  function list('a) merge_with_comparison(
    ('a, 'a -> Order.comparison) f,
    list('a) first,
    list('a) second
  ) {
    ListLoops.merge(function(a, b) { f(a, b) == {gt} }, first, second)
  }
  /** Inserts an item into a sorted list, unless it is there. */
  add_uniq = ListLoops.add_uniq
  /** Compares two lists item by item, like words in a dictionary. */
  compare = ListLoops.compare
  /** Like `compare`, in an order. */
  function Order.ordering ordering(order('a, 'label) by, list('a) first, list('a) second) {
    Ordering.of_comparison(
      compare(function(a, b) { Ordering.to_comparison(Order.ordering(a, b, by)) }, first, second)
    )
  }
  /** The order of lists that an order of their items gives. */
  function order(list('a), 'label) make_order(order('a, 'label) by) {
    Order.make(ordering(by, _, _))
  }

  // Printing

  /** The list as in a string insert: `[1, 2]`. */
  function string to_string(list('a) l) { "{l}" }
  /** Like `to_string`, with a function that prints each item. */
  function string list_to_string(('a -> string) show, list('a) l) {
    to_string_using("[", "]", ", ", map(show, l))
  }
  /** Joins strings with a separator, between an opening and a closing. */
  function string to_string_using(
    string opening,
    string closing,
    string separator,
    list(string) l
  ) {
    opening + String.concat(separator, l) + closing
  }
  /** Like `to_string_using`, for any type that `join` can put together. */
  function 'a compose(('a, 'a -> 'a) join, 'a opening, 'a closing, 'a separator, list('a) l) {
    join(fold_left(join, opening, intersperse(separator, l)), closing)
  }
  /** Like `fold`, with the first item as the start. It gives `none` when there are no items. */
  function option('a) reduce(('a, 'a -> 'a) f, list('a) l) {
    Option.map(fold(f, drop(1, l), _), head_opt(l))
  }
  /** Like `reduce`, and `f` is also given the position. */
  function option('a) reducei((int, 'a, 'a -> 'a) f, list('a) l) {
    Option.map(ListLoops.foldi_from(1, f, drop(1, l), _), head_opt(l))
  }
  /** The items that `step` gives, each with its next state, until it gives `none`. */
  function list('a) unfold(('state -> option(('a, 'state))) step, 'state start) {
    match (step(start)) {
      case {some: (item, next)}: [item | unfold(step, next)]
      case {none}: []
    }
  }
  /** Like `unfold`, and `step` is also given the position. */
  function list('a) unfoldi((int, 'state -> option(('a, 'state))) step, 'state start) {
    function counted((i, state)) {
      Option.map(function((item, next)) { (item, (i + 1, next)) }, step(i, state))
    }
    unfold(counted, (0, start))
  }
  /** The list itself. Every container has `of_list` and `to_list`. */
  function list('a) of_list(list('a) l) { l }
  /** The list itself. */
  to_list = of_list
  /** A map of the items, which are pairs of a key and a value. */
  function map('k, 'v) to_map(list(('k, 'v)) pairs) { Map.of_list(pairs) }

  /** The last item, if there is one. */
  last_opt = ListParts.last_opt
  /** The last item. It fails on an empty list. */
  function 'a last(list('a) l) { last_opt(l) ? error("List.last: the list is empty.") }
  /** All but the last item. */
  function list('a) shift(list('a) l) { take(@toplevel.max(length(l) - 1, 0), l) }
  /** The items in groups of `size`, of which the last may be shorter. It fails unless `size` is positive. */
  split_n = ListParts.split_n
  /** Like `partition`, but only if from `least` to `most` items pass the test. */
  partition_range = ListParts.partition_range
  /** Like `find_map`, and also gives the list without the item that was found. */
  extract_map = ListParts.extract_map
  /** Like `find_map`, where `f` can also ask for the other items. */
  find_map_cb = ListParts.find_map_cb
}
