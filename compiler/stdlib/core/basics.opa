/** The types and values that every program has, without an import. */
package stdlib.core

/** The type of a result that carries no information. */
type void = {}

/** True or false. */
type bool = {false} or {true}

/** A tuple of one item, also written `('a,)`. */
type tuple_1('a) = {'a f1}

/** A pair, also written `('a, 'b)`. */
type tuple_2('a, 'b) = ('a, 'b)

/** A tuple of three items. */
type tuple_3('a, 'b, 'c) = ('a, 'b, 'c)

/** A tuple of four items. */
type tuple_4('a, 'b, 'c, 'd) = ('a, 'b, 'c, 'd)

/** A tuple of five items. */
type tuple_5('a, 'b, 'c, 'd, 'e) = ('a, 'b, 'c, 'd, 'e)

/** A tuple of six items. */
type tuple_6('a, 'b, 'c, 'd, 'e, 'f) = ('a, 'b, 'c, 'd, 'e, 'f)

/** The only value of the type `void`. */
void `void` = {}

/** The boolean that holds. */
bool `true` = {true}

/** The boolean that does not hold. */
bool `false` = {false}

/** The opposite of a boolean. */
function bool not(bool b) { if (b) false else true }

/** True when exactly one of the two is. */
function bool xor(bool a, bool b) { a != b }

/** Drops a result that is not needed. */
function void ignore('a _value) { void }

/** Gives its argument back. */
function 'a identity('a value) { value }

/** Stops the running code with a message. */
function 'a error(string message) { @fail(message) }

/** Stops the running code with the message if the condition does not hold. */
function void assert(bool condition, (-> string) message) {
  if (not(condition)) error("Assertion failed: {message()}")
}

/** Compares two values of one type by their content. */
function Order.comparison compare('a a, 'a b) {
  Ordering.comparison_of_int(Ordering.natural_sign(a, b))
}

/** `a == b`, as a function. */
function bool eq('a a, 'a b) { a == b }

/** True when the two are the very same value, not only equal ones. */
function bool `===`('a a, 'a b) { %%isSameValue%%(a, b) }

/** False when the two are the very same value. */
function bool `!==`('a a, 'a b) { not(`===`(a, b)) }

/** The smaller of two values. */
function 'a min('a a, 'a b) { if (a < b) a else b }

/** The larger of two values. */
function 'a max('a a, 'a b) { if (a > b) a else b }

/** `compose(f, g)` applies `g`, then `f`. */
function ('a -> 'c) compose(('b -> 'c) f, ('a -> 'b) g) { function(x) { f(g(x)) } }

/** `reverse_compose(f, g)` applies `f`, then `g`. */
function ('a -> 'c) reverse_compose(('a -> 'b) f, ('b -> 'c) g) { compose(g, f) }

/** `f @ g` applies `g`, then `f`. */
`@` = compose

/** `f @> g` applies `f`, then `g`. */
`@>` = reverse_compose

/** `f <| x` is `f(x)`. */
function 'b `<|`(('a -> 'b) f, 'a x) { f(x) }

/** Replaces the state by `next(state)` for as long as `continues` holds of it, and gives the last state. */
function 'state for('state state, ('state -> 'state) next, ('state -> bool) continues) {
  if (continues(state)) for(next(state), next, continues) else state
}

/** Another name for `for`. */
unfold = for

/** Calls `step`, which gives the next state and whether to go on, until it says no. */
function 'state while('state state, ('state -> ('state, bool)) step) {
  (next, continues) = step(state)
  if (continues) while(next, step) else next
}

/** Calls `action` on each int from `first` to `last`, both included. */
function void inrange(int first, int last, (int -> void) action) {
  if (first <= last) {
    action(first)
    inrange(first + 1, last, action)
  }
}

/** Calls `action` a number of times. */
function void repeat(int times, (-> void) action) {
  if (times > 0) {
    action()
    repeat(times - 1, action)
  }
}

/** The value that carries no information. */
module Void {
  /** The only value of its type. */
  `void` = @toplevel.void

  /** Gives `"{}"`. */
  to_string = String.of_void
}

/** The order of booleans: false, then true. */
type Bool.order = Order.default

/** Booleans. */
module Bool {
  /** Gives `"true"` or `"false"`. */
  function string to_string(bool b) { if (b) "true" else "false" }

  /** Reads `"true"` or `"false"`. */
  function option(bool) of_string(string source) {
    match (source) {
      case "true": some(true)
      case "false": some(false)
      default: none
    }
  }

  /** False comes before true. */
  function Order.ordering ordering(bool a, bool b) { Ordering.natural(a, b) }

  /** The order in which false comes before true. */
  order(bool, Bool.order) order = Order.default
}
