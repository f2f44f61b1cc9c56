package stdlib.core

/** The description of a type, as `@typeof(value)` and `@typeval(type)` give it. */
type OpaType.ty = external

/** Functions that work on values of every type. */
module OpaValue {
  /** The description of the value's type. */
  function OpaType.ty typeof('a value) { @typeof(value) }

  /** The value as in a string insert. */
  function string to_string('a value) { "{value}" }

  /** Compares two values by their content. */
  compare = @toplevel.compare
}

/** A value whose type has been forgotten. */
type black = external

/** Steps around the type checker. Nothing checks that the value suits its new type. */
module Magic {
  /** The value, at any type. */
  function 'b id('a value) { @unsafe_cast(value) }

  /** The value, with its type forgotten. */
  function black black('a value) { @unsafe_cast(value) }
}
