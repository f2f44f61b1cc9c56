// The balanced (AVL) trees behind maps and sets. runtime/core/map-entries.ts reads them too.
package stdlib.core

/** Values by key, with the keys in an order. A change gives a new map and leaves the old one as it was. */
abstract type ordered_map('key, 'value, 'order) =
  {`$avl_empty`}
  or {
    int `$avl_height`,
    'key key,
    'value value,
    ordered_map('key, 'value, 'order) left,
    ordered_map('key, 'value, 'order) right
  }

private module MapTree {
  ordered_map('k, 'v, 'o) empty = {`$avl_empty`}

  function int height(ordered_map('k, 'v, 'o) m) {
    match (m) {
      case {`$avl_empty`}: 0
      case {`$avl_height`: levels, ...}: levels
    }
  }

  function ordered_map('k, 'v, 'o) node(
    ordered_map('k, 'v, 'o) left,
    'k key,
    'v value,
    ordered_map('k, 'v, 'o) right
  ) {
    {`$avl_height`: 1 + Int.max(height(left), height(right)), ~key, ~left, ~right, ~value}
  }

  /** A node, rotated if one side is two levels higher than the other. */
  function ordered_map('k, 'v, 'o) balanced(
    ordered_map('k, 'v, 'o) l,
    'k k,
    'v v,
    ordered_map('k, 'v, 'o) r
  ) {
    tilt = height(l) - height(r)
    if (tilt > 1) {
      rotate_right(node(if (lean(l) < 0) rotate_left(l) else l, k, v, r))
    } else if (tilt < -1) {
      rotate_left(node(l, k, v, if (lean(r) > 0) rotate_right(r) else r))
    } else {
      node(l, k, v, r)
    }
  }

  function int lean(ordered_map('k, 'v, 'o) m) {
    match (m) {
      case {`$avl_empty`}: 0
      case ~{left, right, ...}: height(left) - height(right)
    }
  }

  function ordered_map('k, 'v, 'o) rotate_right(ordered_map('k, 'v, 'o) m) {
    match (m) {
      case {left: {left: a, key: k, value: v, right: b, ...}, ~key, ~value, ~right, ...}:
        node(a, k, v, node(b, key, value, right))
      default: m
    }
  }

  function ordered_map('k, 'v, 'o) rotate_left(ordered_map('k, 'v, 'o) m) {
    match (m) {
      case {~left, ~key, ~value, right: {left: a, key: k, value: v, right: b, ...}, ...}:
        node(node(left, key, value, a), k, v, b)
      default: m
    }
  }

  /** The subtree whose root has the key, or the empty one. */
  function ordered_map('k, 'v, 'o) locate(order('k, 'o) by, 'k wanted, ordered_map('k, 'v, 'o) m) {
    match (m) {
      case {`$avl_empty`}: m
      case ~{left, key, right, ...}:
        sign = Ordering.sign(by, wanted, key)
        if (sign == 0) m else locate(by, wanted, if (sign < 0) left else right)
    }
  }

  function option('v) get(order('k, 'o) by, 'k wanted, ordered_map('k, 'v, 'o) m) {
    match (locate(by, wanted, m)) {
      case {`$avl_empty`}: none
      case {~value, ...}: some(value)
    }
  }

  function option({'k key, 'v val}) get_key_val(
    order('k, 'o) by,
    'k wanted,
    ordered_map('k, 'v, 'o) m
  ) {
    match (locate(by, wanted, m)) {
      case {`$avl_empty`}: none
      case ~{key, value, ...}: some({~key, val: value})
    }
  }

  function bool contains(order('k, 'o) by, 'k key, ordered_map('k, 'v, 'o) m) {
    height(locate(by, key, m)) > 0
  }

  function ordered_map('k, 'v, 'o) add(order('k, 'o) by, 'k k, 'v v, ordered_map('k, 'v, 'o) m) {
    match (m) {
      case {`$avl_empty`}: node(m, k, v, m)
      case ~{left, key, value, right, ...}:
        sign = Ordering.sign(by, k, key)
        if (sign < 0) balanced(add(by, k, v, left), key, value, right)
        else if (sign > 0) balanced(left, key, value, add(by, k, v, right))
        else node(left, k, v, right)
    }
  }

  function ordered_map('k, 'v, 'o) remove(order('k, 'o) by, 'k k, ordered_map('k, 'v, 'o) m) {
    match (m) {
      case {`$avl_empty`}: m
      case ~{left, key, value, right, ...}:
        sign = Ordering.sign(by, k, key)
        if (sign < 0) balanced(remove(by, k, left), key, value, right)
        else if (sign > 0) balanced(left, key, value, remove(by, k, right))
        else glue(left, right)
    }
  }

  function ordered_map('k, 'v, 'o) glue(
    ordered_map('k, 'v, 'o) left,
    ordered_map('k, 'v, 'o) right
  ) {
    match (extract_min(right)) {
      case (rest, {some: (key, value)}): join(left, key, value, rest)
      default: left
    }
  }

  /** Like `node`, for two sides of any heights. */
  function ordered_map('k, 'v, 'o) join(
    ordered_map('k, 'v, 'o) l,
    'k k,
    'v v,
    ordered_map('k, 'v, 'o) r
  ) {
    tilt = height(l) - height(r)
    match (if (tilt > 1) l else if (tilt < -1) r else empty) {
      case {`$avl_empty`}: node(l, k, v, r)
      case ~{left, key, value, right, ...}:
        if (tilt > 0) balanced(left, key, value, join(right, k, v, r))
        else balanced(join(l, k, v, left), key, value, right)
    }
  }

  function (ordered_map('k, 'v, 'o), option(('k, 'v))) extract_min(ordered_map('k, 'v, 'o) m) {
    match (m) {
      case {`$avl_empty`}: (m, none)
      case ~{left, key, value, right, ...}:
        (rest, found) = extract_min(left)
        if (Option.is_none(found)) (right, some((key, value)))
        else (balanced(rest, key, value, right), found)
    }
  }

  function (ordered_map('k, 'v, 'o), option(('k, 'v))) extract_max(ordered_map('k, 'v, 'o) m) {
    match (m) {
      case {`$avl_empty`}: (m, none)
      case ~{left, key, value, right, ...}:
        (rest, found) = extract_max(right)
        if (Option.is_none(found)) (left, some((key, value)))
        else (balanced(left, key, value, rest), found)
    }
  }

  function 'acc fold(('k, 'v, 'acc -> 'acc) f, ordered_map('k, 'v, 'o) m, 'acc start) {
    match (m) {
      case {`$avl_empty`}: start
      case ~{left, key, value, right, ...}: fold(f, right, f(key, value, fold(f, left, start)))
    }
  }

  function 'acc rev_fold(('k, 'v, 'acc -> 'acc) f, ordered_map('k, 'v, 'o) m, 'acc start) {
    match (m) {
      case {`$avl_empty`}: start
      case ~{left, key, value, right, ...}:
        rev_fold(f, left, f(key, value, rev_fold(f, right, start)))
    }
  }

  function option({'k key, 'v val}) find(('k, 'v -> bool) test, ordered_map('k, 'v, 'o) m) {
    match (m) {
      case {`$avl_empty`}: none
      case ~{left, key, value, right, ...}:
        found = find(test, left)
        if (Option.is_some(found)) found
        else if (test(key, value)) some({~key, val: value})
        else find(test, right)
    }
  }

  function ordered_map('k, 'w, 'o) filter_mapi(
    ('k, 'v -> option('w)) f,
    ordered_map('k, 'v, 'o) m
  ) {
    match (m) {
      case {`$avl_empty`}: empty
      case ~{left, key, value, right, ...}:
        before = filter_mapi(f, left)
        match (f(key, value)) {
          case {some: kept}: join(before, key, kept, filter_mapi(f, right))
          case {none}: glue(before, filter_mapi(f, right))
        }
    }
  }

  /** The entries whose keys pass both tests, each of which holds from some key on, or up to some key. */
  function ordered_map('k, 'v, 'o) between(
    ('k -> bool) high_enough,
    ('k -> bool) low_enough,
    ordered_map('k, 'v, 'o) m
  ) {
    match (m) {
      case {`$avl_empty`}: m
      case ~{left, key, value, right, ...}:
        if (not(high_enough(key))) {
          between(high_enough, low_enough, right)
        } else if (not(low_enough(key))) {
          between(high_enough, low_enough, left)
        } else {
          join(
            between(high_enough, low_enough, left),
            key,
            value,
            between(high_enough, low_enough, right)
          )
        }
    }
  }
}
