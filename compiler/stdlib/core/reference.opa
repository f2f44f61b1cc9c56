package stdlib.core

/** A cell whose content can be replaced. */
type reference('a) = external

/** A cell on the server. */
type Server.reference('a) = reference('a)

/** A cell in the browser. */
type Client.reference('a) = reference('a)

/** Cells whose content can be replaced. A cell lives on the side that made it. */
module Reference {
  /** A new cell. */
  function reference('a) create('a value) { %%referenceCreate%%(value) }

  /** The content. */
  function 'a get(reference('a) cell) { %%referenceGet%%(cell) }

  /** Replaces the content. */
  function void set(reference('a) cell, 'a value) { %%referenceSet%%(cell, value) }

  /** Replaces the content by what `f` makes of it. */
  function void update(reference('a) cell, ('a -> 'a) f) { set(cell, f(get(cell))) }

  /** Replaces the content only if it is the very value expected, and says whether it was. */
  function bool compare_and_swap(reference('a) cell, 'a expected, 'a value) {
    found = `===`(get(cell), expected)
    if (found) set(cell, value)
    found
  }
}

/** Cells on the server, which all visitors share. */
module ServerReference {
  /** A new cell on the server. */
  protected function reference('a) create('a value) { Reference.create(value) }

  /** The content. */
  get = Reference.get

  /** Replaces the content. */
  set = Reference.set

  /** Replaces the content by what `f` makes of it. */
  update = Reference.update

  /** Replaces the content only if it is the very value expected, and says whether it was. */
  compare_and_swap = Reference.compare_and_swap
}

/** Cells in the browser. Each page has its own. */
module ClientReference {
  /** A new cell in the browser. */
  client function reference('a) create('a value) { Reference.create(value) }

  /** The content. */
  client function 'a get(reference('a) cell) { Reference.get(cell) }

  /** Replaces the content. */
  client function void set(reference('a) cell, 'a value) { Reference.set(cell, value) }

  /** Replaces the content by what `f` makes of it. */
  client function void update(reference('a) cell, ('a -> 'a) f) { Reference.update(cell, f) }

  /** Replaces the content only if it is the very value expected, and says whether it was. */
  client function bool compare_and_swap(reference('a) cell, 'a expected, 'a value) {
    Reference.compare_and_swap(cell, expected, value)
  }
}

/** An older name for `ServerReference`. */
Server_reference = ServerReference

/** An older name for `ClientReference`. */
Client_reference = ClientReference

/** A cell, as the two functions that read it and replace its content. */
type Mutable.t('a) = {(-> 'a) get, ('a -> void) set}

/** Cells that are used as `cell.get()` and `cell.set(value)`. */
module Mutable {
  /** A new cell. */
  function Mutable.t('a) make('a value) {
    cell = Reference.create(value)
    {get: function() { Reference.get(cell) }, set: function(next) { Reference.set(cell, next) }}
  }
}

/** A function that gives another value at each call. */
type Fresh.next('a) = -> 'a

/** Sources of values that are never the same twice. */
module Fresh {
  /** Gives a function whose calls give `f(0)`, `f(1)` and so on. */
  function Fresh.next('a) mutable((int -> 'a) f) {
    counter = Reference.create(-1)
    function() {
      Reference.update(counter, Int.succ)
      f(Reference.get(counter))
    }
  }

  /** Like `mutable`, with the counter in the browser. */
  client function Fresh.next('a) `client`((int -> 'a) f) { mutable(f) }

  /** Like `mutable`, with the counter on the server. */
  server function Fresh.next('a) `server`((int -> 'a) f) { mutable(f) }
}

/** A value that is computed when it is first needed. */
abstract type Lazy.t('a) = reference({(-> 'a) pending} or {'a ready})

/** Values that are computed when they are first needed, and then kept. */
module Lazy {
  /** The value that `f` will give. */
  function Lazy.t('a) make((-> 'a) f) { Reference.create({pending: f}) }

  /** The value, computed now if it has not been yet. */
  function 'a force(Lazy.t('a) lazy) {
    match (Reference.get(lazy)) {
      case {ready: value}: value
      case {pending: f}:
        value = f()
        Reference.set(lazy, {ready: value})
        value
    }
  }
}

/** An older name for `Lazy`. */
FiniteSingleThreadLazy = Lazy
