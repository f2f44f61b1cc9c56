package stdlib.core

/** The result of something that can fail. */
type outcome('a, 'b) = {'a success} or {'b failure}

/** Results of things that can fail. */
module Outcome {
  /** Whether it succeeded. */
  function bool is_success(outcome('a, 'b) o) {
    match (o) {
      case {success: _}: true
      case {failure: _}: false
    }
  }

  /** Whether it failed. */
  function bool is_failure(outcome('a, 'b) o) { not(is_success(o)) }

  /** The result of a success. On a failure, it stops with the given message and the reason. */
  function 'a get_msg((-> string) message, outcome('a, 'b) o) {
    match (o) {
      case {success: value}: value
      case {failure: reason}: error("{message()}\nReason: {reason}")
    }
  }

  /** The result of a success. On a failure, it stops with the reason. */
  function 'a get(outcome('a, 'b) o) {
    get_msg(function() { "Outcome.get: this is a failure." }, o)
  }

  /** Gives a function that transforms a success with one function and a failure with the other. */
  function (outcome('a, 'b) -> outcome('c, 'd)) map(('a -> 'c) on_success, ('b -> 'd) on_failure) {
    function(o) {
      match (o) {
        case {success: value}: {success: on_success(value)}
        case {failure: reason}: {failure: on_failure(reason)}
      }
    }
  }

  /** Gives a function that transforms a success and leaves a failure alone. */
  function (outcome('a, 'b) -> outcome('c, 'b)) map_success(('a -> 'c) f) { map(f, identity) }

  /** Gives a function that transforms a failure and leaves a success alone. */
  function (outcome('a, 'b) -> outcome('a, 'c)) map_failure(('b -> 'c) f) { map(identity, f) }
}
