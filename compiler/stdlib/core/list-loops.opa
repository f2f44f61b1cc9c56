// The recursive part of `List`. Every self call is a tail call or a list's tail, so none uses stack.
package stdlib.core

private module ListLoops {
  function list('a) fill((int -> 'a) f, int i, list('a) rest) {
    if (i < 0) rest else fill(f, i - 1, [f(i) | rest])
  }

  function list('a) count_up((int -> 'a) f, int i, int count) {
    if (i < count) [f(i) | count_up(f, i + 1, count)] else []
  }

  function int length_from(int count, list('a) l) {
    match (l) {
      case []: count
      case [_ | tl]: length_from(count + 1, tl)
    }
  }

  function list('a) append(list('a) first, list('a) second) {
    match (first) {
      case []: second
      case [hd | tl]: [hd | append(tl, second)]
    }
  }

  function list('a) rev_append(list('a) first, list('a) second) {
    match (first) {
      case []: second
      case [hd | tl]: rev_append(tl, [hd | second])
    }
  }

  function list('b) map(('a -> 'b) f, list('a) l) {
    match (l) {
      case []: []
      case [hd | tl]: [f(hd) | map(f, tl)]
    }
  }

  function list('a) filter(('a -> bool) keep, list('a) l) {
    match (l) {
      case []: []
      case [hd | tl]: if (keep(hd)) [hd | filter(keep, tl)] else filter(keep, tl)
    }
  }

  function list('a) filteri_from(int i, (int, 'a -> bool) keep, list('a) l) {
    match (l) {
      case []: []
      case [hd | tl]:
        if (keep(i, hd)) [hd | filteri_from(i + 1, keep, tl)] else filteri_from(i + 1, keep, tl)
    }
  }

  function list('b) filter_map(('a -> option('b)) f, list('a) l) {
    match (l) {
      case []: []
      case [hd | tl]:
        match (f(hd)) {
          case {some: item}: [item | filter_map(f, tl)]
          case {none}: filter_map(f, tl)
        }
    }
  }

  function list('b) mapi_from(int i, (int, 'a -> 'b) f, list('a) l) {
    match (l) {
      case []: []
      case [hd | tl]: [f(i, hd) | mapi_from(i + 1, f, tl)]
    }
  }

  function void iter(('a -> void) f, list('a) l) {
    match (l) {
      case []: void
      case [hd | tl]:
        f(hd)
        iter(f, tl)
    }
  }

  function 'acc fold(('a, 'acc -> 'acc) f, list('a) l, 'acc start) {
    match (l) {
      case []: start
      case [hd | tl]: fold(f, tl, f(hd, start))
    }
  }

  function 'acc foldi_from(int i, (int, 'a, 'acc -> 'acc) f, list('a) l, 'acc start) {
    match (l) {
      case []: start
      case [hd | tl]: foldi_from(i + 1, f, tl, f(i, hd, start))
    }
  }

  function option('a) find(('a -> bool) wanted, list('a) l) {
    match (l) {
      case []: none
      case [hd | tl]: if (wanted(hd)) some(hd) else find(wanted, tl)
    }
  }

  function option('b) find_map(('a -> option('b)) f, list('a) l) {
    match (l) {
      case []: none
      case [hd | tl]:
        found = f(hd)
        if (Option.is_some(found)) found else find_map(f, tl)
    }
  }

  function option(int) index_from(int i, (int, 'a -> bool) wanted, list('a) l) {
    match (l) {
      case []: none
      case [hd | tl]: if (wanted(i, hd)) some(i) else index_from(i + 1, wanted, tl)
    }
  }

  function list('a) take(int count, list('a) l) {
    match (l) {
      case []: []
      case [hd | tl]: if (count > 0) [hd | take(count - 1, tl)] else []
    }
  }

  function list('a) drop(int count, list('a) l) {
    match (l) {
      case []: []
      case [_ | tl]: if (count > 0) drop(count - 1, tl) else l
    }
  }

  function list('c) map2(('a, 'b -> 'c) f, list('a) first, list('b) second) {
    match (first, second) {
      case ([a | more_a], [b | more_b]): [f(a, b) | map2(f, more_a, more_b)]
      default: []
    }
  }

  function option(list('b)) map_all(('a -> option('b)) f, list('a) l, list('b) done) {
    match (l) {
      case []: some(List.rev(done))
      case [hd | tl]:
        match (f(hd)) {
          case {some: item}: map_all(f, tl, [item | done])
          case {none}: none
        }
    }
  }

  function list('a) without_repeats(list('a) l) {
    match (l) {
      case [a, b | rest]:
        if (a == b) without_repeats([a | rest]) else [a | without_repeats([b | rest])]
      default: l
    }
  }

  function list('a) add_uniq(('a, 'a -> Order.ordering) ordering, 'a item, list('a) l) {
    match (l) {
      case []: [item]
      case [hd | tl]:
        match (ordering(item, hd)) {
          case {lt}: [item | l]
          case {eq}: l
          case {gt}: [hd | add_uniq(ordering, item, tl)]
        }
    }
  }

  function Order.comparison compare(
    ('a, 'a -> Order.comparison) f,
    list('a) first,
    list('a) second
  ) {
    match (first, second) {
      case ([a | more_a], [b | more_b]):
        match (f(a, b)) {
          case {eq}: compare(f, more_a, more_b)
          case other: other
        }
      default: Int.compare(List.length(first), List.length(second))
    }
  }

  function list('a) merge(('a, 'a -> bool) is_after, list('a) first, list('a) second) {
    match (first, second) {
      case ([a | more_a], [b | more_b]):
        if (is_after(a, b)) [b | merge(is_after, first, more_b)]
        else [a | merge(is_after, more_a, second)]
      case ([], _): second
      default: first
    }
  }

  /** Sorts the first `count` items. Its depth is the logarithm of `count`. */
  function list('a) merge_sort(('a, 'a -> bool) is_after, list('a) l, int count) {
    if (count < 2) {
      take(count, l)
    } else {
      half = count / 2
      merge(
        is_after,
        merge_sort(is_after, l, half),
        merge_sort(is_after, drop(half, l), count - half)
      )
    }
  }
}
