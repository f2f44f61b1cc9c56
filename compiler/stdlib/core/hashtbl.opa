package stdlib.core

/** A key with its value. */
type Hashtbl.binding('key, 'value) = {'key key, 'value value}

/** Values by key, changed in place. */
abstract type Hashtbl.t('key, 'value) = {
  ('key -> 'key) slot_of,
  ('key, 'key -> bool) same,
  reference(ordered_map('key, list(Hashtbl.binding('key, 'value)), void)) buckets
}

/** Tables that are changed in place. */
module Hashtbl {
  /** A new, empty table. The size is only a hint. */
  function Hashtbl.t('k, 'v) create(int _size) {
    {slot_of: identity, same: eq, buckets: Reference.create(MapTree.empty)}
  }

  /** A table with an equality of your own. Equal keys must have equal hashes. */
  function Hashtbl.t('k, 'v) make(('k -> string) hash, ('k, 'k -> bool) same, int _size) {
    // A slot is only ever compared with others of its table, by value, so a hash can stand as one.
    function slot_of(key) { @unsafe_cast(hash(key)) }
    {~slot_of, ~same, buckets: Reference.create(MapTree.empty)}
  }

  private function list(Hashtbl.binding('k, 'v)) bucket(Hashtbl.t('k, 'v) table, 'k slot) {
    MapTree.get({natural}, slot, Reference.get(table.buckets)) ? []
  }

  private function void set_bucket(
    Hashtbl.t('k, 'v) table,
    'k slot,
    list(Hashtbl.binding('k, 'v)) content
  ) {
    old = Reference.get(table.buckets)
    changed =
      if (List.is_empty(content)) MapTree.remove({natural}, slot, old)
      else MapTree.add({natural}, slot, content, old)
    Reference.set(table.buckets, changed)
  }

  /** Gives a key a value. One that it had is hidden until this one is removed. */
  function void add(Hashtbl.t('k, 'v) table, 'k key, 'v value) {
    slot = table.slot_of(key)
    set_bucket(table, slot, [~{key, value} | bucket(table, slot)])
  }

  /** Removes the latest value of a key. */
  function void remove(Hashtbl.t('k, 'v) table, 'k key) {
    slot = table.slot_of(key)
    set_bucket(
      table,
      slot,
      List.remove_p(function(binding) { table.same(binding.key, key) }, bucket(table, slot))
    )
  }

  /** Gives a key a value in place of its latest. */
  function void replace(Hashtbl.t('k, 'v) table, 'k key, 'v value) {
    remove(table, key)
    add(table, key, value)
  }

  /** The latest value of a key, if it has one. */
  function option('v) try_find(Hashtbl.t('k, 'v) table, 'k key) {
    Option.map(
      _.value,
      List.find(function(binding) {
        table.same(binding.key, key)
      }, bucket(table, table.slot_of(key)))
    )
  }

  /** Whether a key has a value. */
  function bool mem(Hashtbl.t('k, 'v) table, 'k key) { Option.is_some(try_find(table, key)) }

  /** All the keys with their values, hidden ones included. */
  function llarray(Hashtbl.binding('k, 'v)) bindings(Hashtbl.t('k, 'v) table) {
    LowLevelArray.of_list(List.flatten(Map.To.val_list(Reference.get(table.buckets))))
  }

  /** The number of bindings. */
  function int size(Hashtbl.t('k, 'v) table) { LowLevelArray.size(bindings(table)) }

  /** Whether there are no bindings. */
  function bool is_empty(Hashtbl.t('k, 'v) table) { Map.is_empty(Reference.get(table.buckets)) }

  /** Removes every binding. */
  function void clear(Hashtbl.t('k, 'v) table) { Reference.set(table.buckets, MapTree.empty) }
}
