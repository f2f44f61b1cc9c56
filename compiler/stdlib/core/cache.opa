package stdlib.core

/** How many results a cache keeps, for how long, and how its keys are ordered. `strategy` changes nothing. */
type Cache.options('key, 'value, 'order) = {
  option(int) size_limit,
  option(Duration.duration) age_limit,
  {`default`} or {order('key, 'order) ordering} storage,
  {`default`} or {minimize_overhead} or {balance_transactions} or {minimize_transactions} strategy
}

/**
 * A cache. `get` computes a result that is missing or too old, `fetch` does so for many keys, and `read` never does.
 */
type Cache.sync('key, 'value, 'signature) = {
  ('key -> 'value) get,
  ('key -> option('value)) read,
  (list('key) -> void) fetch,
  ('key, 'value, 'signature -> void) put,
  ('key -> void) invalidate,
  (-> void) reset
}

/** How a cache gets a result, and how it renews one that is too old. A signature tells versions of a result apart. */
abstract type Cache.negotiator('key, 'value, 'signature, 'diff) = {
  ('key -> ('signature, 'value)) get_always,
  ('signature, 'key -> ('signature, option('value))) get_maybe
}

private type Cache.entry('value, 'signature) = {
  'value value,
  'signature signature,
  Date.date made,
  int used
}

/** Keeping the results of a function, so that each is computed once. */
module Cache {
  /** A function like `f` that remembers all its results. */
  function ('key -> 'value) simple(('key -> 'value) f) {
    make(Negotiator.always_necessary(f), default_options).get
  }

  /** No limits. */
  Cache.options('key, 'value, 'order) default_options = {
    size_limit: none,
    age_limit: none,
    storage: {`default`},
    strategy: {`default`}
  }

  /** A new cache. When it is full, the result that was used longest ago goes. */
  function Cache.sync('key, 'value, 'signature) make(
    Cache.negotiator('key, 'value, 'signature, 'diff) source,
    Cache.options('key, 'value, 'order) options
  ) {
    order('key, 'order) by = match (options.storage) {
      case ~{ordering}: ordering
      default: {natural}
    }
    entries = Reference.create(MapTree.empty)
    keys_by_use = Reference.create(IntMap.empty)
    size = Reference.create(0)
    next_use = Fresh.mutable(identity)

    function option(Cache.entry('value, 'signature)) find(key) {
      MapTree.get(by, key, Reference.get(entries))
    }
    function void invalidate(key) {
      function forget(entry) {
        Reference.update(entries, MapTree.remove(by, key, _))
        Reference.update(keys_by_use, IntMap.remove(entry.used, _))
        Reference.update(size, Int.pred)
      }
      Option.iter(forget, find(key))
    }
    function store(key, (signature, value), made) {
      invalidate(key)
      if (Reference.get(size) >= max(1, options.size_limit ? Limits.max_int)) {
        invalidate(IntMap.min_binding(Reference.get(keys_by_use)).f2)
      }
      used = next_use()
      Reference.update(entries, MapTree.add(by, key, ~{value, signature, made, used}, _))
      Reference.update(keys_by_use, IntMap.add(used, key, _))
      Reference.update(size, Int.succ)
      value
    }
    function bool is_fresh(entry) {
      Date.between(entry.made, Date.now()) <= (options.age_limit ? Limits.max_int)
    }
    function read(key) {
      Option.bind(function(entry) { if (is_fresh(entry)) some(entry.value) else none }, find(key))
    }
    function get(key) {
      match (find(key)) {
        case {none}: store(key, source.get_always(key), Date.now())
        case {some: entry}:
          if (is_fresh(entry)) {
            store(key, (entry.signature, entry.value), entry.made)
          } else {
            (signature, newer) = source.get_maybe(entry.signature, key)
            store(key, (signature, newer ? entry.value), Date.now())
          }
      }
    }
    {
      ~get,
      ~invalidate,
      ~read,
      fetch: List.iter(function(key) { ignore(get(key)) }, _),
      put: function(key, value, signature) { ignore(store(key, (signature, value), Date.now())) },
      reset: function() { List.iter(invalidate, Map.To.key_list(Reference.get(entries))) }
    }
  }

  /** Where a cache gets its results. */
  module Negotiator {
    /** Calls `f` for every result that is missing or too old. */
    function Cache.negotiator('key, 'value, void, 'value) always_necessary(('key -> 'value) f) {
      {
        get_always: function(key) { (void, f(key)) },
        get_maybe: function(_, key) { (void, some(f(key))) }
      }
    }

    /**
     * Calls `get_always` for a missing result, and for an old one `get_maybe`, which gives `none` if it still holds.
     */
    function Cache.negotiator('key, 'value, 'signature, option('value)) make(~{
      get_always,
      get_maybe
    }) {
      ~{get_always, get_maybe}
    }
  }

  /** An older name for `Negotiator`. */
  Negociator = Negotiator
}
