package stdlib.core

/** The functions of `List` that take a list apart. */
private module ListParts {
  function option('a) last_opt(list('a) l) {
    match (l) {
      case []: none
      case [only]: some(only)
      case [_ | rest]: last_opt(rest)
    }
  }

  function list(list('a)) split_n(int size, list('a) l) {
    if (size <= 0) error("List.split_n: the size must be positive, and is {size}.")
    else if (List.is_empty(l)) []
    else [List.take(size, l) | split_n(size, List.drop(size, l))]
  }

  function option((list('a), list('a))) partition_range(
    ('a -> bool) test,
    int least,
    int most,
    list('a) l
  ) {
    parts = List.partition(test, l)
    count = List.length(parts.f1)
    if (count >= least && count <= most) some(parts) else none
  }

  function option('b) find_map_cb(('a, (-> list('a)) -> option('b)) f, list('a) l) {
    recursive function option('b) from(list('a) passed, list('a) left) {
      match (left) {
        case []: none
        case [item | rest]:
          found = f(item, function() { List.rev_append(passed, rest) })
          if (Option.is_some(found)) found else from([item | passed], rest)
      }
    }
    from([], l)
  }

  function option(('b, list('a))) extract_map(('a -> option('b)) f, list('a) l) {
    find_map_cb(function(item, others) {
      Option.map(function(found) { (found, others()) }, f(item))
    }, l)
  }
}
