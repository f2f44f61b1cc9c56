package stdlib.core

/** A string that is being built. */
abstract type Buffer.t = reference(string)

/** Building a string piece by piece. */
module Buffer {
  /** A new, empty buffer. The size is only a hint. */
  function Buffer.t create(int _size) { Reference.create("") }

  /** All that was added. */
  function string contents(Buffer.t buffer) { Reference.get(buffer) }

  /** Another name for `contents`. */
  to_string = contents

  /** Adds a string at the end. */
  function void append(Buffer.t buffer, string added) {
    Reference.set(buffer, contents(buffer) + added)
  }

  /** Adds strings at the end. */
  function void append_list(Buffer.t buffer, list(string) added) {
    append(buffer, String.flatten(added))
  }

  /** The length of the contents. */
  function int length(Buffer.t buffer) { String.length(contents(buffer)) }

  /** Whether the contents are `""`. */
  function bool is_empty(Buffer.t buffer) { length(buffer) == 0 }

  /** Empties the buffer. */
  function void clear(Buffer.t buffer) { Reference.set(buffer, "") }
}
