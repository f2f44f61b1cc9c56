package stdlib.widgets.appframe

WidgetParts.register()

/** The look of a bar, and its height or width in pixels. */
type WAppFrame.sidepanel_conf = {WStyler.styler style, int size}

/** Which bars and boxes a frame has, and how they look. */
type WAppFrame.config = {
  option(WAppFrame.sidepanel_conf) topbar,
  option(WAppFrame.sidepanel_conf) sidebar,
  option(WAppFrame.sidepanel_conf) statusbar,
  WNotification.config notification,
  option(WStyler.styler) loginbox,
  option(WStyler.styler) searchbox
}

/** What a frame starts with. */
type WAppFrame.content = {xhtml topbar, xhtml main, xhtml statusbar, xhtml loginbox}

/** `on_search` gets what was typed in the search box, or `none` when that is empty. */
type WAppFrame.action = {(option(string) -> void) on_search}

/** The frame of an application: a bar on top with a search box and a login box, a sidebar, and a status bar. */
module WAppFrame {
  /** No bars and no boxes. */
  WAppFrame.config minimal_config = {
    topbar: none,
    sidebar: none,
    statusbar: none,
    notification: WNotification.default_config,
    loginbox: none,
    searchbox: none
  }

  /** Every bar and box. */
  WAppFrame.config default_config = {minimal_config with
    topbar: some({style: {class: ["opa-bar"]}, size: 44}),
    sidebar: some({style: {class: ["opa-sidebar"]}, size: 200}),
    statusbar: some({style: {class: ["opa-bar"]}, size: 24}),
    loginbox: some(WStyler.empty),
    searchbox: some(WStyler.empty)
  }

  /** The frame, which fills the window. Its sidebar starts closed. */
  function xhtml html(
    WAppFrame.config config,
    string id,
    WAppFrame.action action,
    WAppFrame.content content
  ) {
    function xhtml bar(option(WAppFrame.sidepanel_conf) wanted, (int -> xhtml) draw) {
      <>{Option.map(function(~{style, size}) { WStyler.add(style, draw(size)) }, wanted)}</>
    }
    function xhtml top(int size) {
      <header style="min-height: {size}px">
        <div id="{id}_topbar">{content.topbar}</div>
        {Option.map(WStyler.add(_, search_box(id + "_search", action.on_search)), config.searchbox)}
        {Option.map(
          WStyler.add(_, <div id="{id}_loginbox">{content.loginbox}</div>),
          config.loginbox
        )}
      </header>
    }
    <div id={id} class="opa-frame">
      {bar(config.topbar, top)}
      {bar(config.sidebar, function(size) {
        <aside id="{id}_sidebar" hidden="hidden" style="width: {size}px"/>
      })}
      <main id="{id}_main">{content.main}</main>
      {bar(config.statusbar, function(size) {
        <footer id="{id}_status" style="min-height: {size}px">{content.statusbar}</footer>
      })}
      {WNotification.html(config.notification, id + "_notices")}
    </div>
  }

  /** Replaces what the top bar shows beside its boxes. */
  function void do_set_topbar(string id, xhtml content) { #{id + "_topbar"} = content }

  /** Replaces the main content. */
  function void do_set_content(string id, xhtml content) { #{id + "_main"} = content }

  /** Replaces what the status bar shows. */
  function void do_set_status(string id, xhtml content) { #{id + "_status"} = content }

  /** Replaces what the sidebar shows. */
  function void do_set_sidebar_content(string id, WAppFrame.config _config, xhtml content) {
    #{id + "_sidebar"} = content
  }

  /** Shows the sidebar. */
  function void do_open_sidebar(string id, WAppFrame.config _config) {
    Dom.remove_attribute(#{id + "_sidebar"}, "hidden")
  }

  /** Hides the sidebar. */
  function void do_close_sidebar(string id, WAppFrame.config _config) {
    Dom.set_attribute_unsafe(#{id + "_sidebar"}, "hidden", "hidden")
  }

  /** Shows a box over the frame. */
  function void do_notify(string id, WAppFrame.config config, WNotification.box box) {
    WNotification.notify(config.notification, WNotification.box_id(id + "_notices"), box)
  }

  private function xhtml search_box(string id, (option(string) -> void) on_search) {
    function void search(_) {
      on_search(Option.filter(_ != "", some(String.trim(Dom.get_value(#{id})))))
    }
    <input id={id} type="search" placeholder="Search" aria-label="Search" onnewline={search}/>
  }
}
