package stdlib.core

/** A lock. */
abstract type Mutex.t = reference({unlocked} or {list(continuation(void)) waiting})

/** Locks, for code that waits in the middle of a change. Code that does not wait is never interrupted. */
module Mutex {
  /** A lock that nobody holds. */
  function Mutex.t create() { Reference.create({unlocked}) }

  /** Whether someone holds it. */
  function bool is_locked(Mutex.t mutex) {
    match (Reference.get(mutex)) {
      case {unlocked}: false
      default: true
    }
  }

  /** Takes the lock if it is free, and says whether it was. */
  function bool try_lock(Mutex.t mutex) {
    is_free = not(is_locked(mutex))
    if (is_free) Reference.set(mutex, {waiting: []})
    is_free
  }

  /** Takes the lock, after those who asked for it earlier. */
  function void lock(Mutex.t mutex) {
    match (Reference.get(mutex)) {
      case {unlocked}: Reference.set(mutex, {waiting: []})
      case ~{waiting}: @callcc(function(k) { Reference.set(mutex, {waiting: waiting ++ [k]}) })
    }
  }

  /** Gives the lock up. */
  function void unlock(Mutex.t mutex) {
    match (Reference.get(mutex)) {
      case {waiting: [next | waiting]}:
        Reference.set(mutex, ~{waiting})
        Continuation.return(next, void)
      default: Reference.set(mutex, {unlocked})
    }
  }

  /** Runs a task while it holds the lock: `Mutex.exclusive(mutex)(task)`. A failure gives the lock up too. */
  function ((-> 'a) -> 'a) exclusive(Mutex.t mutex) {
    function(task) {
      lock(mutex)
      %%withCleanUp%%(task, function() { unlock(mutex) })
    }
  }
}
