package stdlib.core

/** The type of what `Map_make` gives. */
type Map('k, 'o) = {
  (forall('v). ordered_map('k, 'v, 'o)) empty,
  (forall('v). 'k, 'v -> ordered_map('k, 'v, 'o)) singleton,
  (forall('v). 'k, 'v, ordered_map('k, 'v, 'o) -> ordered_map('k, 'v, 'o)) add,
  (forall('v). 'k, 'v, ordered_map('k, 'v, 'o) -> option(ordered_map('k, 'v, 'o))) add_without_erasing,
  (forall('v). 'k, ('v -> 'v), ordered_map('k, 'v, 'o) -> ordered_map('k, 'v, 'o)) replace,
  (forall('v). 'k, (option('v) -> 'v), ordered_map('k, 'v, 'o) -> ordered_map('k, 'v, 'o)) replace_or_add,
  (forall('v). 'k, ordered_map('k, 'v, 'o) -> ordered_map('k, 'v, 'o)) remove,
  (forall('v). 'k, ordered_map('k, 'v, 'o) -> (ordered_map('k, 'v, 'o), option('v))) extract,
  (forall('v). 'k, ordered_map('k, 'v, 'o) -> option('v)) get,
  (forall('v). 'k, ordered_map('k, 'v, 'o) -> option({'k key, 'v val})) get_key_val,
  (forall('v). 'k, ordered_map('k, 'v, 'o) -> bool) contains,
  (forall('v). 'k, ordered_map('k, 'v, 'o) -> bool) mem,
  (forall('v). ordered_map('k, 'v, 'o), ordered_map('k, 'v, 'o) -> ordered_map('k, 'v, 'o)) union,
  (forall('v). ordered_map('k, 'v, 'o), ordered_map('k, 'v, 'o) -> ordered_map('k, 'v, 'o)) intersection,
  (forall('v). 'k, 'k, ordered_map('k, 'v, 'o) -> ordered_map('k, 'v, 'o)) submap,
  (forall('v). 'k, ordered_map('k, 'v, 'o) -> ordered_map('k, 'v, 'o)) greater,
  (forall('v). 'k, ordered_map('k, 'v, 'o) -> ordered_map('k, 'v, 'o)) lesser,
  (forall('v). ('v, 'v -> Order.comparison), ordered_map('k, 'v, 'o), ordered_map('k, 'v, 'o) ->
    Order.comparison) compare,
  (forall('v). ('v, 'v -> Order.ordering), ordered_map('k, 'v, 'o), ordered_map('k, 'v, 'o) ->
    Order.ordering) order_maps,
  (forall('v). ordered_map('k, 'v, 'o) -> bool) is_empty,
  (forall('v). ordered_map('k, 'v, 'o) -> int) size,
  (forall('v). ordered_map('k, 'v, 'o) -> int) height,
  (forall('v). ('k, 'v -> bool), ordered_map('k, 'v, 'o) -> option({'k key, 'v val})) find,
  (forall('v). ('k, 'v -> bool), ordered_map('k, 'v, 'o) -> bool) exists,
  (forall('v). ('k, 'v -> bool), ordered_map('k, 'v, 'o) -> list(('k, 'v))) retrieve,
  (forall('v). ordered_map('k, 'v, 'o) -> ('k, 'v)) min_binding,
  (forall('v). ordered_map('k, 'v, 'o) -> ('k, 'v)) max_binding,
  (forall('v). ordered_map('k, 'v, 'o) -> (ordered_map('k, 'v, 'o), option(('k, 'v)))) extract_min_binding,
  (forall('v). ordered_map('k, 'v, 'o) -> (ordered_map('k, 'v, 'o), option(('k, 'v)))) extract_max_binding,
  (forall('v). ordered_map('k, 'v, 'o) -> option(('k, 'v))) random_get,
  (forall('v, 'a). ('k, 'v, 'a -> 'a), ordered_map('k, 'v, 'o), 'a -> 'a) fold,
  (forall('v, 'a). ('k, 'v, 'a -> 'a), ordered_map('k, 'v, 'o), 'a -> 'a) rev_fold,
  (forall('v, 'a). (int, 'k, 'v, 'a -> 'a), ordered_map('k, 'v, 'o), 'a -> 'a) foldi,
  (forall('v, 'a). (int, 'k, 'v, 'a -> 'a), ordered_map('k, 'v, 'o), 'a -> 'a) rev_foldi,
  (forall('v). ('k, 'v -> void), ordered_map('k, 'v, 'o) -> void) iter,
  (forall('v, 'w). ('v -> 'w), ordered_map('k, 'v, 'o) -> ordered_map('k, 'w, 'o)) map,
  (forall('v, 'w). ('k, 'v -> 'w), ordered_map('k, 'v, 'o) -> ordered_map('k, 'w, 'o)) mapi,
  (forall('v). ('k, 'v -> bool), ordered_map('k, 'v, 'o) -> ordered_map('k, 'v, 'o)) filter,
  (forall('v, 'w). ('v -> option('w)), ordered_map('k, 'v, 'o) -> ordered_map('k, 'w, 'o)) filter_map,
  (forall('v). ('k -> bool), ('k -> bool), ordered_map('k, 'v, 'o) -> ordered_map('k, 'v, 'o)) sub_map_gen,
  {
    (forall('v). list(('k, 'v)) -> ordered_map('k, 'v, 'o)) assoc_list
  } From,
  {
    (forall('v). ordered_map('k, 'v, 'o) -> list(('k, 'v))) assoc_list,
    (forall('v). ordered_map('k, 'v, 'o) -> list('k)) key_list,
    (forall('v). ordered_map('k, 'v, 'o) -> list('v)) val_list,
    (forall('v). ordered_map('k, 'v, 'o) -> iter(('k, 'v))) iter,
    (forall('v). ordered_map('k, 'v, 'o) -> iter(('k, 'v))) rev_iter
  } To
}

/** The type of what `Set_make` gives. */
type Set('k, 'o) = {
  (ordered_set('k, 'o)) empty,
  ('k -> ordered_set('k, 'o)) singleton,
  ('k, ordered_set('k, 'o) -> ordered_set('k, 'o)) add,
  ('k, ordered_set('k, 'o) -> ordered_set('k, 'o)) remove,
  ('k, ordered_set('k, 'o) -> bool) contains,
  ('k, ordered_set('k, 'o) -> bool) mem,
  ('k, ordered_set('k, 'o) -> option('k)) get,
  (ordered_set('k, 'o), ordered_set('k, 'o) -> ordered_set('k, 'o)) union,
  (ordered_set('k, 'o), ordered_set('k, 'o) -> ordered_set('k, 'o)) intersection,
  (ordered_set('k, 'o), ordered_set('k, 'o) -> bool) equal,
  (('k -> 'k), ordered_set('k, 'o) -> ordered_set('k, 'o)) map,
  ('k, 'k, ordered_set('k, 'o) -> ordered_set('k, 'o)) subset,
  ('k, ordered_set('k, 'o) -> ordered_set('k, 'o)) greater,
  ('k, ordered_set('k, 'o) -> ordered_set('k, 'o)) less,
  (ordered_set('k, 'o) -> bool) is_empty,
  (ordered_set('k, 'o) -> int) size,
  (ordered_set('k, 'o) -> int) height,
  (('k -> bool), ordered_set('k, 'o) -> option('k)) find,
  (('k -> bool), ordered_set('k, 'o) -> bool) exists,
  (('k -> bool), ordered_set('k, 'o) -> ordered_set('k, 'o)) filter,
  (forall('a). ('k, 'a -> 'a), ordered_set('k, 'o), 'a -> 'a) fold,
  (('k -> void), ordered_set('k, 'o) -> void) iter,
  (forall('w, 'a). ('k -> 'a), order('a, 'w), ordered_set('k, 'o) -> ordered_set('a, 'w)) map_to_different_order,
  (ordered_set('k, 'o) -> (ordered_set('k, 'o), option('k))) pop_min_binding,
  (ordered_set('k, 'o) -> (ordered_set('k, 'o), option('k))) pop_max_binding,
  (ordered_set('k, 'o) -> option('k)) min_binding,
  (ordered_set('k, 'o) -> option('k)) max_binding,
  (ordered_set('k, 'o) -> 'k) unsafe_min_binding,
  (ordered_set('k, 'o) -> 'k) unsafe_max_binding,
  (ordered_set('k, 'o) -> ordered_set('k, 'o)) remove_min_binding,
  (ordered_set('k, 'o) -> ordered_set('k, 'o)) remove_max_binding,
  (ordered_set('k, 'o) -> option('k)) random_get,
  {
    (list('k) -> ordered_set('k, 'o)) list
  } From,
  {
    (ordered_set('k, 'o) -> list('k)) list,
    (ordered_set('k, 'o) -> iter('k)) iter
  } To
}
