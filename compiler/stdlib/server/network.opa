package stdlib.core.rpc.core

/** What a network can be asked to do. */
type Network.instruction('a) = {channel('a) add} or {channel('a) remove} or {'a broadcast}

/** Passes each message on to everyone who listens. */
type Network.network('a) = channel(Network.instruction('a))

/** A listener that can be removed again. */
abstract type Network.observer = -> void

/** Broadcasts messages, as a chat room does. A page's listeners go when it is closed. */
module Network {
  /** A new network with no listeners. */
  function Network.network('a) empty() {
    function handle(listeners, instruction, own) {
      match (instruction) {
        case {add: listener}:
          Session.on_remove(listener, function() { Session.send(own, {remove: listener}) })
          {set: without(listener, listeners) ++ [listener]}
        case {remove: listener}: {set: without(listener, listeners)}
        case {broadcast: message}:
          Session.send_all(listeners, message)
          {unchanged}
      }
    }
    Session.make_own([], handle)
  }

  private function without(channel('a) removed, list(channel('a)) listeners) {
    List.filter(function(listener) { listener.id != removed.id }, listeners)
  }

  /** The server's network with that key. The first call makes it. */
  server function Network.network('a) cloud(string key) {
    %%sharedValue%%(key, @typeval(Network.network('a)), empty)
  }

  /** Another name for `cloud`. */
  make_shared = cloud

  /** Adds a listener. When this returns, it gets every later message. */
  function void add(channel('a) listener, Network.network('a) network) {
    network.send({add: listener})
  }

  /** Removes a listener. */
  function void remove(channel('a) listener, Network.network('a) network) {
    network.send({remove: listener})
  }

  /** Calls a function for each later message. */
  function void add_callback(('a -> void) callback, Network.network('a) network) {
    add(Session.make_callback(callback), network)
  }

  /** Like `add_callback`, with a result to give to `unobserve`. */
  function Network.observer observe(('a -> void) callback, Network.network('a) network) {
    observe_and_inform(callback, function() { void }, network)
  }

  /** Like `observe`. On the server, `on_disconnect` is called when the observing page is closed. */
  function Network.observer observe_and_inform(
    ('a -> void) callback,
    (-> void) on_disconnect,
    Network.network('a) network
  ) {
    listener = Session.make_callback(callback)
    Session.on_remove(listener, on_disconnect)
    add(listener, network)
    function() { remove(listener, network) }
  }

  /** Removes an observer. */
  function void unobserve(Network.observer observer) { observer() }

  /** Sends a message to every listener, without waiting for them. */
  function void broadcast('a message, Network.network('a) network) {
    Session.send(network, {broadcast: message})
  }

  /** A new network. Each of its messages is converted, and broadcast on `target` too. */
  function Network.network('a) map(('a -> 'b) convert, Network.network('b) target) {
    source = empty()
    add(Session.map(function(message) { {broadcast: convert(message)} }, target), source)
    source
  }
}
