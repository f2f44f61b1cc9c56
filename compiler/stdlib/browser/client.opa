package stdlib.web.client

/** The parts of the page's address. */
type Client.location = {
  string href,
  string origin,
  string protocol,
  string host,
  string hostname,
  string port,
  string pathname
}

/** A window that `Client.winopen` opened, or the page's own. */
abstract type client_window_element = int

/** Where to open a page: a new window, this one, or one opened before. `_top` is this one too: a preview is its own top. */
type JsWindow = {_blank} or {_self} or {_top} or {client_window_element win}

/** A timer that `Client.setTimeout` started. */
abstract type JsTimerObjectT = int

/** A timer that `Client.setInterval` started. */
abstract type JsTimerObjectI = int

/** A handler that `Client.Anchor.add_handler` added. */
abstract type Client.Anchor.handler = Dom.event_handler

/** The visitor's browser. Server code may call these functions too: they act on the page that it is working for. */
module Client {
  /** Goes to another page. */
  function void goto(string url) { %%windowGoTo%%(url) }

  /** Goes to another page, given as a `Uri.uri`. */
  function void go(Uri.uri uri) { goto(Uri.to_string(uri)) }

  /** Loads the page again. */
  function void reload() {
    %%runMethod%%(%%readMember%%(%%browserWindow%%(), "location"), "reload")
  }

  /** Another form of `reload`. Browsers ignore its argument. */
  function void do_reload(bool _skip_cache) { reload() }

  /** Stops loading the page. */
  function void stop() { %%runMethod%%(%%browserWindow%%(), "stop") }

  /** The page's address. */
  function Client.location get_location() { %%windowLocation%%() }

  /** Sets the title of the tab. */
  function void setTitle(string title) {
    %%writeMember%%(%%readMember%%(%%browserWindow%%(), "document"), "title", title)
  }

  /** The width of the window, in pixels. */
  function int width() { %%readMember%%(%%browserWindow%%(), "innerWidth") }

  /** The height of the window, in pixels. */
  function int height() { %%readMember%%(%%browserWindow%%(), "innerHeight") }

  /** Scrolls the page by some pixels. */
  function void scrollBy(int x, int y) { %%runMethod%%(%%browserWindow%%(), "scrollBy", x, y) }

  /** Shows a message in a dialog. */
  function void alert(string message) { %%runMethod%%(%%browserWindow%%(), "alert", message) }

  /** Asks a question, and gives `true` for OK. */
  function bool confirm(string question) {
    %%callMethod%%(%%browserWindow%%(), "confirm", question)
  }

  /** Asks for a text, with a suggested answer. It gives `none` for Cancel. */
  function option(string) prompt(string question, string suggestion) {
    %%windowPrompt%%(question, suggestion)
  }

  /** The key of an event, or 0 if it has none. */
  function int get_keycode(Dom.event event) { event.key_code ? 0 }

  /** Moves through the browser's history: -1 is the page before. */
  function void historyGoto(int steps) {
    %%runMethod%%(%%readMember%%(%%browserWindow%%(), "history"), "go", steps)
  }

  /** The number of pages in this tab's history. */
  function int historyLength() {
    %%readMember%%(%%readMember%%(%%browserWindow%%(), "history"), "length")
  }

  /** The page's own window. */
  function client_window_element main_window() { 0 }

  /** Opens a page, with features such as `"width=400"`. Browsers ignore the last argument. */
  function client_window_element winopen(
    string url,
    JsWindow place,
    list(string) features,
    bool _replace
  ) {
    match (place) {
      case {_blank}: %%windowOpen%%(url, "_blank", String.concat(",", features))
      case {_self} | {_top}: %%windowOpen%%(url, "_self", "")
      case ~{win}:
        %%windowNavigate%%(win, url)
        win
    }
  }

  /** Closes a window, or the page's own. */
  function void winclose(option(client_window_element) win) { %%windowClose%%(win ? 0) }

  /** Calls a function once, after some milliseconds. */
  function JsTimerObjectT setTimeout((-> void) task, int delay) {
    %%windowTimer%%("setTimeout", task, delay)
  }

  /** Calls a function again and again, with some milliseconds between. */
  function JsTimerObjectI setInterval((-> void) task, int delay) {
    %%windowTimer%%("setInterval", task, delay)
  }

  /** Cancels a timer of `setTimeout`. */
  function void clearTimeout(JsTimerObjectT timer) {
    %%runMethod%%(%%browserWindow%%(), "clearTimeout", timer)
  }

  /** Cancels a timer of `setInterval`. */
  function void clearInterval(JsTimerObjectI timer) {
    %%runMethod%%(%%browserWindow%%(), "clearInterval", timer)
  }

  /** All the cookies that the page can read, as `"a=1; b=2"`. */
  function string get_raw_cookie() {
    %%readMember%%(%%readMember%%(%%browserWindow%%(), "document"), "cookie")
  }

  private client anchor_tasks = ClientReference.create(stringmap(-> void) StringMap.empty)

  /**
   * Calls a function whenever the part of the address after `#` is `name`.
   * Registering a name again only replaces its function, so that function may itself register it.
   */
  client function void register_anchor(string name, (-> void) task) {
    is_new = not(StringMap.mem(name, ClientReference.get(anchor_tasks)))
    ClientReference.update(anchor_tasks, StringMap.add(name, task, _))
    function void run_latest() {
      Option.get(StringMap.get(name, ClientReference.get(anchor_tasks)))()
    }
    if (is_new) ignore(Anchor.add_handler(function(anchor) { if (anchor == name) run_latest() }))
  }

  /** The part of the page's address after `#`. */
  module Anchor {
    /** The anchor, without its `#`. */
    function string get_anchor() { %%windowAnchor%%() }

    /** Changes the anchor, without loading the page again. */
    function void set_anchor(string anchor) {
      %%writeMember%%(%%readMember%%(%%browserWindow%%(), "location"), "hash", anchor)
    }

    /** Calls a function with the anchor: now, and whenever it changes. */
    function Client.Anchor.handler add_handler((string -> void) handler) {
      bound = Dom.bind(Dom.select_window(), {custom: "hashchange"}, function(_) {
        handler(get_anchor())
      })
      handler(get_anchor())
      bound
    }

    private function Uri.uri address(string anchor) {
      @opensums({Uri.default_relative with fragment: some(anchor)})
    }

    /** A new anchor: its address, and the markup that the browser scrolls to. */
    function (Uri.uri, xhtml) make() {
      anchor = Dom.fresh_id()
      (address(anchor), <a id={anchor}/>)
    }

    /** Goes to a new anchor, and gives its address. `restore` is called whenever the visitor comes back to it. */
    function Uri.uri push_state((string -> void) restore) {
      anchor = Dom.fresh_id()
      // Unlike `set_anchor`, this is no change of anchor for the page's handlers.
      %%windowPushAnchor%%(anchor)
      on_change = function(_) { if (get_anchor() == anchor) restore(anchor) }
      _ = Dom.bind(Dom.select_window(), {custom: "hashchange"}, on_change)
      address(anchor)
    }

    /** Takes away a handler that `add_handler` added. */
    function void remove_handler(Client.Anchor.handler handler) {
      Dom.unbind(Dom.select_window(), handler)
    }
  }

  /** Small texts that the browser keeps for this site. For what must be trusted, use `UserContext`. */
  module Cookie {
    /** The value of a cookie, if it is set. */
    function option(string) get(string name) { %%windowCookie%%(name) }

    /** Sets a cookie that lasts some seconds. */
    function void set(string name, string value, int seconds) {
      %%windowSetCookie%%(name, value, seconds)
    }

    /** Removes a cookie. */
    function void remove(string name) { set(name, "", 0) }
  }

  /** Whether the browser believes that it has a network. */
  function bool checkOnline() {
    %%readMember%%(%%readMember%%(%%browserWindow%%(), "navigator"), "onLine")
  }

  /** Texts that the browser keeps for this site, by key. */
  LocalStorage = ClientLocalStorage

  /** Like `LocalStorage`, until the tab is closed. */
  SessionStorage = ClientSessionStorage

  /** The pages and states that the Back and Forward buttons go through. */
  History = ClientHistory

  /** Adds JavaScript files to the page. */
  module Script {
    /** Loads and runs a script, then calls a function. */
    function void load_from_then(string url, (-> void) loaded) { %%windowLoadScript%%(url, loaded) }

    /** Loads and runs a script. */
    function void load_from(string url) { %%windowLoadScript%%(url) }

    /** Like `load_from_then`, with a `Uri.uri`. */
    function void load_uri_then(Uri.uri uri, (-> void) loaded) {
      load_from_then(Uri.to_string(uri), loaded)
    }

    /** Like `load_from`, with a `Uri.uri`. */
    function void load_uri(Uri.uri uri) { load_from(Uri.to_string(uri)) }
  }
}

/** A point on the page, in pixels. */
type position = {int x, int y}
