package stdlib.core.rpc.core

/** Names a task that has not started yet. */
abstract type Scheduler.key = int

/** Runs code later, on the side that asks. Times are in milliseconds. */
module Scheduler {
  /** Runs `task` after a delay, and gives a key with which to `abort` it. */
  function Scheduler.key asleep(int delay, (-> void) task) { %%startTimer%%(delay, task) }

  /** Cancels a task that has not started. */
  function void abort(Scheduler.key key) { %%stopTimer%%(key) }

  /** Runs `task` after a delay. The caller goes on at once. */
  function void sleep(int delay, (-> void) task) { ignore(asleep(delay, task)) }

  /** Runs `task` as soon as the caller has finished or waits. */
  function void push((-> void) task) { sleep(0, task) }

  /** Runs `task` again and again, with that delay before each time. A failure ends it. */
  function void timer(int delay, (-> void) task) {
    sleep(delay, function() {
      task()
      timer(delay, task)
    })
  }

  /** A timer that can be started, stopped, and given another delay. It starts out stopped. */
  function {(-> void) start, (-> void) stop, (int -> void) change} make_timer(
    int delay,
    (-> void) task
  ) {
    current_delay = Reference.create(delay)
    pending = Reference.create(none)
    recursive function void schedule() {
      Reference.set(pending, some(asleep(Reference.get(current_delay), tick)))
    }
    and function void tick() {
      key = Reference.get(pending)
      task()
      // The task may have stopped the timer, or started it again.
      if (Option.is_some(key) && Reference.get(pending) == key) schedule()
    }
    {
      start: function() { if (Option.is_none(Reference.get(pending))) schedule() },
      stop: function() {
        Option.iter(abort, Reference.get(pending))
        Reference.set(pending, none)
      },
      change: function(milliseconds) { Reference.set(current_delay, milliseconds) }
    }
  }

  /** Pauses the caller. Other code runs meanwhile. */
  function void wait(int delay) {
    %%waitForCallback%%(function(resume) { sleep(delay, function() { resume(void) }) })
  }

  /** Lets other code run before the caller goes on. */
  function void yield() { wait(0) }

  /** A function that runs `task`, and gives up waiting for it after a delay. */
  function (-> outcome('a, {timeout})) timeout((-> 'a) task, int delay) {
    function() {
      %%waitForCallback%%(function((outcome('a, {timeout}) -> void) finish) {
        key = asleep(delay, function() { finish({failure: {timeout}}) })
        result = task()
        abort(key)
        finish({success: result})
      })
    }
  }
}

/** Another name for `Scheduler.sleep`. */
sleep = Scheduler.sleep

/** Another name for `Scheduler.timer`. */
timer = Scheduler.timer
