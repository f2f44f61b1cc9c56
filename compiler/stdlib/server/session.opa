package stdlib.core.rpc.core

/** The address of a session. It works on both sides, wherever the session lives. */
abstract type channel('message) = {string id, ('message -> void) send}

/** Another name for `channel`. */
type Session.channel('message) = channel('message)

/** What a session does after a message: take a new state, keep the one it has, or end. */
type Session.instruction('state) = {'state set} or {unchanged} or {stop}

/** What a session without a state does after a message. */
type Session.basic_instruction = {continue} or {stop}

/** What the handler of a non-blocking session can do with its state. */
type Session.NonBlocking.handler('state) = {
  (-> 'state) get,
  (('state -> 'state) -> void) update,
  (-> void) stop
}

/** A session holds a state and handles messages one at a time. It lives on the side that makes it. */
module Session {
  private function channel('message) of_function(('message -> void) send) {
    {id: %%channelId%%(), ~send}
  }

  private function channel('message) open(
    ('message -> bool) handle,
    bool for_sender,
    bool ends_with_page
  ) {
    of_function(%%openMailbox%%(handle, for_sender, ends_with_page))
  }

  private function stateful(
    'state initial,
    ('state, 'message -> Session.instruction('state)) on_message,
    bool for_sender
  ) {
    state = Reference.create(initial)
    function handle(message) {
      match (on_message(Reference.get(state), message)) {
        case {set: next}:
          Reference.set(state, next)
          true
        case {unchanged}: true
        case {stop}: false
      }
    }
    open(handle, for_sender, false)
  }

  /** Starts a session. It works for the page that made it; one made at the top level works for each sender's. */
  function channel('message) make(
    'state initial,
    ('state, 'message -> Session.instruction('state)) on_message
  ) {
    stateful(initial, on_message, false)
  }

  /** Another name for `make`. */
  make_static = make

  /** Like `make`, but each message is handled for its sender's page and visitor. */
  function channel('message) make_dynamic(
    'state initial,
    ('state, 'message -> Session.instruction('state)) on_message
  ) {
    stateful(initial, on_message, true)
  }

  /** Like `make`, and the handler is also given the session's own channel. */
  function channel('message) make_own(
    'state initial,
    ('state, 'message, channel('message) -> Session.instruction('state)) on_message
  ) {
    recursive own = make(initial, function(state, message) { on_message(state, message, own) })
    own
  }

  /** A session that calls a function for each message. It ends with the page that made it. */
  function channel('message) make_callback(('message -> void) on_message) {
    open(function(message) {
      on_message(message)
      true
    }, false, true)
  }

  /** A session without a state. */
  function channel('message) make_stateless(('message -> Session.basic_instruction) on_message) {
    open(function(message) { on_message(message) == {continue} }, false, false)
  }

  /** The server's session with that key. The first call makes it. */
  server function channel('message) cloud(
    string key,
    'state initial,
    ('state, 'message -> Session.instruction('state)) on_message
  ) {
    %%sharedValue%%(key, @typeval(channel('message)), function() {
      make_dynamic(initial, on_message)
    })
  }

  /** Another name for `cloud`. */
  make_shared = cloud

  /** Sends a message, without waiting for it to be handled. */
  function void send(channel('message) to, 'message message) {
    %%inBackground%%(function() { to.send(message) })
  }

  /** Like `send`. Then it calls `on_error` if the session is known to have ended, and otherwise `on_success`. */
  function void try_send(
    channel('message) to,
    'message message,
    (-> void) on_error,
    (-> void) on_success
  ) {
    if (%%isMailboxEnded%%(to.send)) {
      Scheduler.push(on_error)
    } else {
      %%inBackground%%(function() {
        to.send(message)
        on_success()
      })
    }
  }

  /** Like `try_send`, with nothing to do on success. */
  function void send_or_error(channel('message) to, 'message message, (-> void) on_error) {
    try_send(to, message, on_error, function() { void })
  }

  /** Sends a message to each channel. */
  function void send_all(list(channel('message)) channels, 'message message) {
    List.iter(send(_, message), channels)
  }

  /** A channel that passes on what `convert` makes of each message, if anything. */
  function channel('a) filter_map(('a -> option('b)) convert, channel('b) to) {
    open(function(message) {
      Option.iter(send(to, _), convert(message))
      true
    }, true, false)
  }

  /** A channel that converts each message and passes it on. */
  function channel('a) map(('a -> 'b) convert, channel('b) to) {
    filter_map(function(message) { some(convert(message)) }, to)
  }

  /** A channel that passes on the messages that `keep` accepts. */
  function channel('a) filter(('a -> bool) keep, channel('a) to) {
    filter_map(function(message) { if (keep(message)) some(message) else none }, to)
  }

  /** Calls a function when a session of this side ends, or, on the server, when a session's page is closed. */
  function void on_remove(channel('message) watched, (-> void) callback) {
    %%watchMailbox%%(watched.send, callback)
  }

  /** An older name for `Channel.is_local`. */
  is_local = Channel.is_local

  /** An older name for `Channel.is_remote`. */
  is_remote = Channel.is_remote

  /** Another name for `NonBlocking`. */
  Concurrent = NonBlocking

  /** Sessions that start on the next message while the handler of one is waiting. */
  module NonBlocking {
    /** Starts a session. Its handler reads and changes the state through its second argument. */
    function channel('message) make(
      'state initial,
      ('message, Session.NonBlocking.handler('state) -> void) on_message
    ) {
      state = Reference.create(initial)
      goes_on = Reference.create(true)
      handler = {
        get: function() { Reference.get(state) },
        update: Reference.update(state, _),
        stop: function() { Reference.set(goes_on, false) }
      }
      function bool handle(message) {
        if (Reference.get(goes_on)) %%inBackground%%(function() { on_message(message, handler) })
        Reference.get(goes_on)
      }
      open(handle, false, false)
    }

    /** Like `Session.make_callback`. */
    function channel('message) make_callback(('message -> void) on_message) {
      make(void, function(message, _) { on_message(message) })
    }

    /** Like `Session.make_stateless`. */
    function channel('message) make_stateless(('message -> Session.basic_instruction) on_message) {
      make(void, function(message, handler) { if (on_message(message) == {stop}) handler.stop() })
    }

    map = Session.map
    filter = Session.filter
    filter_map = Session.filter_map

    /** The state. */
    function 'state get(Session.NonBlocking.handler('state) handler) { handler.get() }

    /** Replaces the state by what `change` makes of it. */
    function void update(('state -> 'state) change, Session.NonBlocking.handler('state) handler) {
      handler.update(change)
    }

    /** Ends the session. */
    function void stop(Session.NonBlocking.handler('state) handler) { handler.stop() }
  }
}

/** Another name for `Session.make`. */
session = Session.make

/** Another name for `Session.send`. */
send = Session.send

/** What a cell answers a call with, and what it does next. */
type Cell.instruction('state, 'result) = {'result return, Session.instruction('state) instruction}

/** A session whose messages have answers. */
abstract type Cell.cell('message, 'result) = {('message -> 'result) call}

/** Sessions that answer. */
module Cell {
  /** Starts a cell. */
  function Cell.cell('message, 'result) make(
    'state initial,
    ('state, 'message -> Cell.instruction('state, 'result)) on_message
  ) {
    is_stopped = Reference.create(false)
    function handle(state, (message, reply)) {
      if (Reference.get(is_stopped)) {
        reply(none)
        {unchanged}
      } else {
        answer = on_message(state, message)
        reply(some(answer.return))
        match (answer.instruction) {
          case {stop}:
            Reference.set(is_stopped, true)
            {unchanged}
          case instruction: instruction
        }
      }
    }
    calls = Session.make_dynamic(initial, handle)
    function option('result) ask(message) {
      %%waitForCallback%%(function((option('result) -> void) reply) {
        Session.send(calls, (message, reply))
      })
    }
    {call: function(message) { ask(message) ? error("This cell has stopped.") }}
  }

  /** Sends a message, and waits for the answer. */
  function 'result call(Cell.cell('message, 'result) cell, 'message message) { cell.call(message) }
}
