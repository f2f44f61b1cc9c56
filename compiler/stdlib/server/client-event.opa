package stdlib.core.rpc.core

/** What to do about a page. */
type ClientEvent.callback = ThreadContext.client -> void

/** Stands for a callback, so that it can be removed. */
abstract type ClientEvent.key = {(-> void) remove}

/** Tells the server what becomes of a visitor's page. */
@server_bound module ClientEvent {
  /** Calls a function once the page that the running code works for is closed. It fails at the top level. */
  function ClientEvent.key set_on_disconnect_client(ClientEvent.callback callback) {
    page = ThreadContext.Client.get_opt({current}) ? error("ClientEvent needs a page, and the top level has none.")
    PageConnection.require()
    wanted = Reference.create(true)
    void _ = %%whenPageCloses%%(function() { if (Reference.get(wanted)) callback(page) })
    {remove: function() { Reference.set(wanted, false) }}
  }

  /** Takes a callback back. */
  function void remove_event(ClientEvent.key key) { key.remove() }
}

private module PageConnection {
  /** A page connects to the server only when it has a handler, or is called. */
  client function void require() { void }
}
