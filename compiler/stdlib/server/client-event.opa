package stdlib.core.rpc.core

/** What to do about a page. */
type ClientEvent.callback = ThreadContext.client -> void

/** Stands for a callback, so that it can be removed. */
abstract type ClientEvent.key = {(-> void) remove}

/** An older name for `ClientEvent.key`. */
type ClientEventKey.t = ClientEvent.key

/** What can become of a page. */
abstract type ClientEvent.t = string

/** Tells the server what becomes of a visitor's page. */
@server_bound module ClientEvent {
  /** Calls a function once the page that the running code works for is closed. It fails at the top level. */
  function ClientEvent.key set_on_disconnect_client(ClientEvent.callback callback) {
    page = PageEvents.current_page()
    wanted = Reference.create(true)
    void _ = %%whenPageCloses%%(function() { if (Reference.get(wanted)) callback(page) })
    {remove: function() { Reference.set(wanted, false) }}
  }

  /** Takes a callback back. */
  function void remove_event(ClientEvent.key key) { key.remove() }

  /** A page has connected to the server. Only one that has a handler, or that the server calls, ever does. */
  ClientEvent.t connect = "connect"

  /** A page that was connected is closed. */
  ClientEvent.t disconnect = "disconnect"

  /** A page has sent nothing for as long as `set_inactivity_delay` says. */
  ClientEvent.t inactive = "inactive"

  /** Calls a function at each such event of one page, or with `none`, of any page. */
  function ClientEvent.key register_event(
    option(ThreadContext.client) page,
    ClientEvent.t event,
    ClientEvent.callback callback
  ) {
    PageEvents.listen(~{page, event, callback})
  }

  /** `register_event` for the page that the running code works for. It fails at the top level. */
  function ClientEvent.key register_client_event(
    ClientEvent.t event,
    ClientEvent.callback callback
  ) {
    register_event(some(PageEvents.current_page()), event, callback)
  }

  /** `register_client_event` for `inactive`. */
  function ClientEvent.key set_on_inactive_client(ClientEvent.callback callback) {
    register_client_event(inactive, callback)
  }

  /** Says after how long a silence one page, or with `none` any other, is inactive. */
  function void set_inactivity_delay(option(ThreadContext.client) page, Duration.duration delay) {
    PageEvents.set_delay(page, some(delay))
  }

  /** Undoes `set_inactivity_delay`. */
  function void remove_inactivity_delay(option(ThreadContext.client) page) {
    PageEvents.set_delay(page, none)
  }
}

private module PageConnection {
  /** A page connects to the server only when it has a handler, or is called. */
  client function void require() { void }
}

private type PageEvents.listener = {
  option(ThreadContext.client) page,
  ClientEvent.t event,
  ClientEvent.callback callback
}

@server_bound private module PageEvents {
  private listeners = Reference.create(intmap(PageEvents.listener) IntMap.empty)
  private last_key = Reference.create(0)
  private delays = Reference.create(map(option(ThreadContext.client), Duration.duration) Map.empty)
  private timers = Reference.create(map(ThreadContext.client, Scheduler.key) Map.empty)
  private is_watching = Reference.create(false)

  function ThreadContext.client current_page() {
    page = ThreadContext.Client.get_opt({current})
      ? error("ClientEvent needs a page, and the top level has none.")
    PageConnection.require()
    page
  }

  private function void watch() {
    if (Reference.compare_and_swap(is_watching, false, true)) %%watchPages%%(on_event)
  }

  function ClientEvent.key listen(PageEvents.listener listener) {
    watch()
    Reference.update(last_key, succ)
    key = Reference.get(last_key)
    Reference.update(listeners, IntMap.add(key, listener, _))
    {remove: function() { Reference.update(listeners, IntMap.remove(key, _)) }}
  }

  function void set_delay(option(ThreadContext.client) page, option(Duration.duration) delay) {
    watch()
    Reference.update(delays, function(all) {
      Option.switch(Map.add(page, _, all), Map.remove(page, all), delay)
    })
    Option.iter(restart_timer, page)
  }

  private function option(Duration.duration) delay_of(ThreadContext.client page) {
    List.find_map(Map.get(_, Reference.get(delays)), [some(page), none])
  }

  private function void stop_timer(ThreadContext.client page) {
    Option.iter(Scheduler.abort, Map.get(page, Reference.get(timers)))
    Reference.update(timers, Map.remove(page, _))
  }

  private function void restart_timer(ThreadContext.client page) {
    function void start(Duration.duration delay) {
      key = Scheduler.asleep(Duration.in_milliseconds(delay), function() {
        if (Option.is_some(delay_of(page))) announce(ClientEvent.inactive, page)
      })
      Reference.update(timers, Map.add(page, key, _))
    }
    stop_timer(page)
    Option.iter(start, delay_of(page))
  }

  private function void announce(ClientEvent.t event, ThreadContext.client page) {
    function void tell(_, PageEvents.listener listener) {
      if (listener.event == event && (listener.page ? page) == page) {
        %%inBackground%%(function() { listener.callback(page) })
      }
    }
    IntMap.iter(tell, Reference.get(listeners))
  }

  private function void on_event(string event) {
    page = Option.get(ThreadContext.Client.get_opt({current}))
    if (event == ClientEvent.disconnect) stop_timer(page) else restart_timer(page)
    announce(event, page)
    if (event == ClientEvent.disconnect) {
      Reference.update(delays, Map.remove(some(page), _))
      Reference.update(
        listeners,
        IntMap.filter(function(_, listener) { listener.page != some(page) }, _)
      )
    }
  }
}
