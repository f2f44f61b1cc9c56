package stdlib.widgets.button

WidgetParts.register()

/** A button's type, its picture, the look that it always has, and the look of each state. */
type WButton.config = {
  {button} or {reset} or {submit} button_type,
  option(string) image,
  WStyler.styler common_style,
  WStyler.styler default_style,
  WStyler.styler over_style,
  WStyler.styler active_style,
  WStyler.styler disabled_style,
  WStyler.styler toggled_style
}

/** Buttons with a look for each state. */
module WButton {
  /** The browser's own look. */
  WButton.config bare_config = {
    button_type: {button},
    image: none,
    common_style: WStyler.empty,
    default_style: WStyler.empty,
    over_style: WStyler.empty,
    active_style: WStyler.empty,
    disabled_style: WStyler.empty,
    toggled_style: WStyler.empty
  }

  /** A grey button. */
  WButton.config default_config = {bare_config with common_style: {class: ["opa-button"]}}

  /** A green button, to agree. */
  WButton.config green_config = {bare_config with
    common_style: {class: ["opa-button", "opa-green"]}
  }

  /** A red button, to refuse. */
  WButton.config red_config = {bare_config with common_style: {class: ["opa-button", "opa-red"]}}

  /** The button, with a handler for each of some events: `[({click}, handler)]`. */
  function xhtml html(
    WButton.config config,
    string id,
    list((Dom.event.kind, (Dom.event -> void))) handlers,
    xhtml content
  ) {
    string kind = %%cssValue%%(config.button_type)
    picture = Option.map(function(string address) { <img src={address}/> }, config.image)
    plain =
      <button
        id={id}
        type={kind}
        onready={function(_) { follow_pointer(config, id) }}
      >{picture}{content}</button>
    WCore.add_binds(
      handlers,
      WStyler.add(WStyler.merge([config.common_style, config.default_style]), plain)
    )
  }

  /** A grey button with a text. */
  function xhtml make_default((Dom.event -> void) on_click, 'label label) {
    html(default_config, Dom.fresh_id(), [({click}, on_click)], <>{label}</>)
  }

  /** Lets the button be pressed, or not. */
  client function void set_enabled_state(WButton.config config, string id, bool enabled) {
    Dom.set_enabled(#{id}, enabled)
    show_state(config, id, config.default_style)
  }

  /** Lets the button be pressed. */
  function void set_enabled(WButton.config config, string id) {
    set_enabled_state(config, id, true)
  }

  /** Keeps the button from being pressed. */
  function void set_disabled(WButton.config config, string id) {
    set_enabled_state(config, id, false)
  }

  /** Holds the button down, or lets it up. */
  client function void set_toggle_state(WButton.config config, string id, bool toggled) {
    WidgetParts.set_flag(#{id}, "aria-pressed", toggled)
    show_state(config, id, config.default_style)
  }

  /** Holds the button down. */
  function void set_toggled(WButton.config config, string id) { set_toggle_state(config, id, true) }

  /** Lets the button up. */
  function void unset_toggled(WButton.config config, string id) {
    set_toggle_state(config, id, false)
  }

  private function void show_state(WButton.config config, string id, WStyler.styler otherwise) {
    state =
      if (not(Dom.is_enabled(#{id}))) config.disabled_style
      else if (WidgetParts.is_true(#{id}, "aria-pressed")) config.toggled_style
      else otherwise
    WidgetParts.restyle(#{id}, [config.common_style, state])
  }

  private client function void follow_pointer(WButton.config config, string id) {
    function void on(Dom.event.kind kind, WStyler.styler state) {
      ignore(Dom.bind(#{id}, kind, function(_) { show_state(config, id, state) }))
    }
    // Restyling would drop what the program has added to the button.
    if (config.over_style != config.default_style || config.active_style != config.default_style) {
      on({mouseenter}, config.over_style)
      on({mousedown}, config.active_style)
      on({mouseup}, config.over_style)
      on({mouseleave}, config.default_style)
    }
  }
}

/** An older, plainer `WButton`. */
module WSimpleButton {
  /** A button with a text. */
  function xhtml html(string id, (Dom.event -> void) on_click, string label) {
    WButton.html(WButton.default_config, id, [({click}, on_click)], <>{label}</>)
  }
}
