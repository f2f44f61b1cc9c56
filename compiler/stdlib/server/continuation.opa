package stdlib.core

/** The rest of a computation, which waits for a value. `@callcc(function(k) { … })` makes one. */
abstract type continuation('a) = 'a -> void

/** A value that is being computed. `@spawn(e)` makes one, and `@wait` gives its value, or fails as it did. */
abstract type Cps.future('a) = reference({list(outcome('a, string) -> void) waiting}
  or {outcome('a, string) ready})

/** What the handler of `@catch(handler, value)` is given. Here it is always the case with `fail`, the failure's message. */
type Exception.common = {string fail, string position} or {Transaction_failure}

/** Turns a callback into a result: `@callcc(function(k) { sleep(10, function() { Continuation.return(k, 1) }) })`. */
module Continuation {
  /** Lets the computation go on with this value. Only the first call counts. */
  function void return(continuation('a) k, 'a value) { k(value) }

  /** Another name for `return`. */
  execute = return

  /** A continuation that calls a function. */
  function continuation('a) make(('a -> void) f) { f }

  /** A continuation that converts its value and passes it on. */
  function continuation('a) map(('a -> 'b) convert, continuation('b) k) {
    function(value) { k(convert(value)) }
  }
}

private module Continuations {
  function 'a with_current((continuation('a) -> void) start) { %%waitForCallback%%(start) }

  function 'a catch((Exception.common -> 'a) handler, (-> 'a) task) {
    outcome('a, string) result = %%catchFailure%%(task)
    match (result) {
      case ~{success}: success
      case {failure: fail}: handler({~fail, position: ""})
    }
  }

  function Cps.future('a) spawn((-> 'a) compute) {
    Cps.future('a) future = Reference.create({waiting: []})
    Scheduler.push(function() {
      outcome('a, string) ready = %%catchFailure%%(compute)
      waiting = match (Reference.get(future)) {
        case ~{waiting}: List.rev(waiting)
        default: []
      }
      Reference.set(future, ~{ready})
      List.iter(function(resume) { resume(ready) }, waiting)
      // Nothing may ever wait for it, and the failure must not go unseen.
      match (ready, waiting) {
        case (~{failure}, []): Log.error("@spawn", failure)
        default: void
      }
    })
    future
  }

  function 'a wait(Cps.future('a) future) {
    result = match (Reference.get(future)) {
      case ~{ready}: ready
      case ~{waiting}: with_current(function(k) { Reference.set(future, {waiting: [k | waiting]}) })
    }
    match (result) {
      case ~{success}: success
      case ~{failure}: error(failure)
    }
  }
}
