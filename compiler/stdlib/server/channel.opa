package stdlib.core.rpc.core

/** The order of channels. It is arbitrary, and the same on both sides. */
abstract type Channel.order = void

/** A set of channels. */
type channelset('message) = ordered_set(channel('message), Channel.order)

/** Where a session lives, seen from the side that asks. */
abstract type OpaNetwork.entity = {bool is_page}

/** Compares channels, and says where their sessions live. */
module Channel {
  /** Where one channel stands to another. Two are equal if they lead to one session. */
  function Order.ordering ordering(channel('message) a, channel('message) b) {
    String.ordering(a.id, b.id)
  }

  /** `ordering`, for `Map_make` and `Set_make`. */
  order(channel('message), Channel.order) order = {custom: ordering}

  /** Whether the session lives on the side that asks. */
  function bool is_local(channel('message) of_session) { %%isOwnMailbox%%(of_session.send) }

  /** Whether the session lives on another server. A run has only one. */
  function bool is_remote(channel('message) _of_session) { false }

  /** Where the session lives, unless that is on the side that asks. */
  function option(OpaNetwork.entity) owner(channel('message) of_session) {
    if (is_local(of_session)) none else some({is_page: @sliced_expr({client: false, server: true})})
  }

  /** Whether that place is a visitor's page. */
  function bool is_client(OpaNetwork.entity place) { place.is_page }

  /** Another name for `Session.on_remove`. */
  on_remove = Session.on_remove
}

/** Like `Channel.ordering`, as a comparison. */
function Order.comparison compare_channel(channel('message) a, channel('message) b) {
  String.compare(a.id, b.id)
}

/** The page's connection to the server. */
module PingClient {
  /** Calls a function when the connection is lost, as when the server stops. */
  client function void add_connection_lost_handler((-> void) handler) {
    %%whenConnectionIsLost%%(handler)
  }
}

/** What an event does, as in `onclick={action}`. */
type FunAction.t = Dom.event -> void
