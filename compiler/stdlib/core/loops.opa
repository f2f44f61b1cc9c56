package stdlib.core

/** Building a container, with the function given last: `Init.list(3)(f)`. */
module Init {
  /** As `List.init`. */
  function list(int count) { List.init(_, count) }

  /** As `LowLevelArray.init`. */
  llarray = LowLevelArray.init
}

/** Transforming a container, with the function given last: `Map_.list(items)(f)`. */
module Map_ {
  /** As `List.map`. */
  function list(items) { List.map(_, items) }

  /** As `List.map2`. */
  function list2(first, second) { List.map2(_, first, second) }

  /** As `Map.map`. */
  function map(entries) { Map.map(_, entries) }

  /** As `Set.map`. */
  function set(items) { Set.map(_, items) }
}

/** Like `Map_`, with each item's index. */
module Mapi {
  /** As `List.mapi`. */
  function list(items) { List.mapi(_, items) }
}

/** Folding over a container, with the function given last: `Fold.list(items, start)(f)`. */
module Fold {
  /** As `List.fold`. */
  function list(items, start) { List.fold(_, items, start) }

  /** As `Map.fold`. */
  function map(entries, start) { Map.fold(_, entries, start) }

  /** As `Set.fold`. */
  function set(items, start) { Set.fold(_, items, start) }
}
