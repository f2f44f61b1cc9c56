package stdlib.core

/** A sequence whose items are computed when they are asked for. `next` gives the first and the rest. */
type iter('a) = {(-> option(('a, iter('a)))) next}

/** Iterators. A function that gives an iterator reads no more of its input than is asked for. */
module Iter {
  /** The iterator without items. */
  iter('a) empty = {next: function() { none }}

  /** Puts an item in front. */
  function iter('a) cons('a item, iter('a) rest) { {next: function() { some((item, rest)) }} }

  /** The items that `step` gives, each with the next state, until it gives `none`. */
  function iter('a) unfold('state state, ('state -> option(('a, 'state))) step) {
    function next() {
      match (step(state)) {
        case {some: (item, later)}: some((item, unfold(later, step)))
        case {none}: none
      }
    }
    {next: next}
  }

  /** `first`, `f(first)`, `f(f(first))` and so on, for as long as `continues` holds. */
  function iter('a) init('a first, ('a -> 'a) f, ('a -> bool) continues) {
    unfold(first, function(x) { if (continues(x)) some((x, f(x))) else none })
  }

  /** The ints from `first` to `last`, both included, upward or downward. */
  function iter(int) seq(int first, int last) {
    if (first <= last) init(first, Int.succ, _ <= last) else init(first, Int.pred, _ >= last)
  }

  /** The items of a list. */
  function iter('a) of_list(list('a) l) {
    function next() {
      match (l) {
        case [hd | tl]: some((hd, of_list(tl)))
        case []: none
      }
    }
    {next: next}
  }

  /** All the items, as a list. */
  function list('a) to_list(iter('a) it) {
    match (it.next()) {
      case {some: (item, rest)}: [item | to_list(rest)]
      case {none}: []
    }
  }

  /** Passes an accumulator through `f(item, accumulator)`. */
  function 'acc fold(('a, 'acc -> 'acc) f, iter('a) it, 'acc start) {
    match (it.next()) {
      case {some: (item, rest)}: fold(f, rest, f(item, start))
      case {none}: start
    }
  }

  /** Like `fold`, with each item's index. */
  function 'acc foldi((int, 'a, 'acc -> 'acc) f, iter('a) it, 'acc start) {
    fold(function((item, i), acc) { f(i, item, acc) }, index(it), start)
  }

  /** Calls `f` on each item. */
  function void iter(('a -> void) f, iter('a) it) { fold(function(item, _) { f(item) }, it, void) }

  /** Like `iter`, with each item's index. */
  function void iteri((int, 'a -> void) f, iter('a) it) {
    foldi(function(i, item, _) { f(i, item) }, it, void)
  }

  /** The number of items. */
  function int count(iter('a) it) { fold(function(_, n) { n + 1 }, it, 0) }

  /** Whether there are no items. */
  function bool is_empty(iter('a) it) { Option.is_none(it.next()) }

  private function option(('b, iter('a))) first_match(('a -> option('b)) f, iter('a) it) {
    match (it.next()) {
      case {none}: none
      case {some: (item, rest)}:
        match (f(item)) {
          case {some: found}: some((found, rest))
          case {none}: first_match(f, rest)
        }
    }
  }

  /** The values of those results of `f` that have one. */
  function iter('b) filter_map(('a -> option('b)) f, iter('a) it) { unfold(it, first_match(f, _)) }

  /** Another name for `filter_map`. */
  transform = filter_map

  /** The results of `f` on each item. */
  function iter('b) map(('a -> 'b) f, iter('a) it) {
    filter_map(function(item) { some(f(item)) }, it)
  }

  /** Like `map`, with each item's index. */
  function iter('b) mapi((int, 'a -> 'b) f, iter('a) it) {
    map(function((item, i)) { f(i, item) }, index(it))
  }

  /** The items that pass the test. */
  function iter('a) filter(('a -> bool) keep, iter('a) it) {
    filter_map(function(item) { if (keep(item)) some(item) else none }, it)
  }

  /** The first item that passes the test. */
  function option('a) find(('a -> bool) test, iter('a) it) {
    Option.map(_.f1, filter(test, it).next())
  }

  /** Whether any item passes the test. */
  function bool exists(('a -> bool) test, iter('a) it) { Option.is_some(find(test, it)) }

  /** The first `count` items. */
  function iter('a) take(int count, iter('a) it) {
    if (count <= 0) {
      empty
    } else {
      {
        next: function() {
          Option.map(function((item, rest)) { (item, take(count - 1, rest)) }, it.next())
        }
      }
    }
  }

  /** The items after the first `count`. */
  function iter('a) skip(int count, iter('a) it) {
    match (if (count > 0) it.next() else none) {
      case {some: (_, rest)}: skip(count - 1, rest)
      case {none}: it
    }
  }

  /** The items before the first that fails the test. */
  function iter('a) take_while(('a -> bool) test, iter('a) it) {
    function step(iter('a) rest) {
      Option.bind(function(pair) { if (test(pair.f1)) some(pair) else none }, rest.next())
    }
    unfold(it, step)
  }

  /** The items from the first that fails the test. */
  function iter('a) skip_while(('a -> bool) test, iter('a) it) {
    match (it.next()) {
      case {some: (item, rest)}: if (test(item)) skip_while(test, rest) else cons(item, rest)
      case {none}: empty
    }
  }

  /** The items of each iterator in turn. */
  function iter('a) flatten(iter(iter('a)) iterators) {
    recursive function step((iter('a) current, iter(iter('a)) later)) {
      match (current.next()) {
        case {some: (item, rest)}: some((item, (rest, later)))
        case {none}:
          match (later.next()) {
            case {some: following}: step(following)
            case {none}: none
          }
      }
    }
    unfold((empty, iterators), step)
  }

  /** The items of one iterator, then those of the other. */
  function iter('a) append(iter('a) first, iter('a) second) {
    function next() {
      match (first.next()) {
        case {some: (item, rest)}: some((item, append(rest, second)))
        case {none}: second.next()
      }
    }
    {next: next}
  }

  /** Pairs up items, as far as the shorter iterator goes. */
  function iter(('a, 'b)) zip(iter('a) first, iter('b) second) {
    function next() {
      match (first.next(), second.next()) {
        case ({some: (a, more_a)}, {some: (b, more_b)}): some(((a, b), zip(more_a, more_b)))
        default: none
      }
    }
    {next: next}
  }

  /** Pairs each item with its index. */
  function iter(('a, int)) index(iter('a) it) { zip(it, seq(0, Limits.max_int)) }

  /** Keeps the first item for each result of `key`. */
  function iter('a) distinct_by(('a -> 'b) key, iter('a) it) {
    function step((rest, seen)) {
      function if_new(item) {
        k = key(item)
        if (Set.mem(k, seen)) none else some((item, k))
      }
      Option.map(function(((item, k), later)) {
        (item, (later, Set.add(k, seen)))
      }, first_match(if_new, rest))
    }
    unfold((it, Set.empty), step)
  }

  /** Keeps the first of equal items. */
  function iter('a) distinct(iter('a) it) { distinct_by(identity, it) }

  private function option('a) best(('a, 'a -> bool) beats, iter('a) it) {
    function pick(item, leader) { if (beats(item, leader)) item else leader }
    Option.map(function((first, rest)) { fold(pick, rest, first) }, it.next())
  }

  /** The item with the smallest key; the last, if several tie. */
  function option('a) min_by(('a -> 'b) key, iter('a) it) {
    best(function(a, b) { key(a) <= key(b) }, it)
  }

  /** The item with the largest key; the last, if several tie. */
  function option('a) max_by(('a -> 'b) key, iter('a) it) {
    best(function(a, b) { key(a) >= key(b) }, it)
  }

  /** The smallest item, if there is any. */
  function option('a) min(iter('a) it) { min_by(identity, it) }

  /** The largest item, if there is any. */
  function option('a) max(iter('a) it) { max_by(identity, it) }

  /** The same items, each computed once however often it is read. */
  function iter('a) cache(iter('a) it) {
    step = Lazy.make(function() {
      Option.map(function((item, rest)) { (item, cache(rest)) }, it.next())
    })
    {next: function() { Lazy.force(step) }}
  }
  /** Like `filter_map`, and `f` is also given the position. */
  function iter('b) filter_mapi((int, 'a -> option('b)) f, iter('a) it) {
    filter_map(identity, mapi(f, it))
  }
  /** Like `filter`, and the test is also given the position. */
  function iter('a) filteri((int, 'a -> bool) keep, iter('a) it) {
    filter_mapi(function(i, item) { if (keep(i, item)) some(item) else none }, it)
  }
  /** Like `unfold`, and `step` is also given the position. */
  function iter('a) unfoldi('state state, (int, 'state -> option(('a, 'state))) step) {
    function counted((i, now)) {
      Option.map(function((item, later)) { (item, (i + 1, later)) }, step(i, now))
    }
    unfold((0, state), counted)
  }
  /** Whether the item is there. */
  function bool mem('a item, iter('a) it) { exists(function(other) { other == item }, it) }
  /** Like `fold`, with the first item as the start. It gives `none` when there are no items. */
  function option('a) reduce(('a, 'a -> 'a) f, iter('a) it) { List.reduce(f, to_list(it)) }
  /** Like `reduce`, and `f` is also given the position. */
  function option('a) reducei((int, 'a, 'a -> 'a) f, iter('a) it) { List.reducei(f, to_list(it)) }
  /** A map of the items, which are pairs of a key and a value. */
  function map('k, 'v) to_map(iter(('k, 'v)) it) { List.to_map(to_list(it)) }
}

/** The characters of a string, as an iterator. */
module StringIter {
  /** From the first character. */
  function iter(string) to_iter(string source) { Iter.of_list(%%stringCharacters%%(source)) }

  /** From the last character. */
  function iter(string) to_rev_iter(string source) { to_iter(String.reverse(source)) }
}
