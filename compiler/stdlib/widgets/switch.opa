package stdlib.widgets.switch

WidgetParts.register()

/** Whether a switch is on. */
type WSwitch.value = bool

/** How a switch comes to show a state: with other markup, or with another look. */
type WSwitch.update_action = {xhtml update_xhtml} or {WStyler.styler update_style}

/** Each function gets the switch's id, the handler that flips it, and whether it is being drawn for the first time. */
type WSwitch.config = {
  (string, (Dom.event -> void), bool -> WSwitch.update_action) get_switch_on,
  (string, (Dom.event -> void), bool -> WSwitch.update_action) get_switch_off
}

/** A switch that a click turns on and off. */
module WSwitch {
  /** The usual look of a switch that is on. */
  WStyler.styler simple_style_on = {class: ["opa-button", "opa-green"]}

  /** The usual look of a switch that is off. */
  WStyler.styler simple_style_off = {class: ["opa-button"]}

  /** A `get_switch_on` with that text and look. */
  function default_switch_on(string label, WStyler.styler styler) { drawn(label, styler, true) }

  /** A `get_switch_off` with that text and look. */
  function default_switch_off(string label, WStyler.styler styler) { drawn(label, styler, false) }

  /** A switch with a text and a look for each state. */
  function WSwitch.config default_config_with_settings(
    string label_on,
    string label_off,
    WStyler.styler style_on,
    WStyler.styler style_off
  ) {
    {
      get_switch_on: default_switch_on(label_on, style_on),
      get_switch_off: default_switch_off(label_off, style_off)
    }
  }

  /** A switch that says ON or OFF. */
  WSwitch.config default_config = default_config_with_settings(
    "ON",
    "OFF",
    simple_style_on,
    simple_style_off
  )

  /** The switch. `on_change` gets each new state. */
  function xhtml edit(WSwitch.config config, string id, (bool -> void) on_change, bool initial) {
    flip = flipper(config, id, on_change)
    match (drawing(config, initial)(id, flip, true)) {
      case ~{update_xhtml}: <span id={id} data-on={initial}>{update_xhtml}</span>
      case ~{update_style}:
        WStyler.add(update_style, <span id={id} data-on={initial} onclick={flip}/>)
    }
  }

  /** Turns the switch on, and tells `on_change`. */
  function void do_switch_on(WSwitch.config config, string id, (bool -> void) on_change) {
    turn(config, id, on_change, true)
  }

  /** Turns the switch off, and tells `on_change`. */
  function void do_switch_off(WSwitch.config config, string id, (bool -> void) on_change) {
    turn(config, id, on_change, false)
  }

  /** `do_switch_on`, for a handler. */
  function void switch_on_action(
    WSwitch.config config,
    string id,
    (bool -> void) on_change,
    Dom.event _event
  ) {
    do_switch_on(config, id, on_change)
  }

  /** `do_switch_off`, for a handler. */
  function void switch_off_action(
    WSwitch.config config,
    string id,
    (bool -> void) on_change,
    Dom.event _event
  ) {
    do_switch_off(config, id, on_change)
  }

  private function drawn(string label, WStyler.styler styler, bool on) {
    function WSwitch.update_action draw(string _id, (Dom.event -> void) flip, bool _is_first) {
      {
        update_xhtml: WStyler.add(
          styler,
          <button type="button" role="switch" aria-checked={on} onclick={flip}>{label}</button>
        )
      }
    }
    draw
  }

  private function drawing(WSwitch.config config, bool on) {
    if (on) config.get_switch_on else config.get_switch_off
  }

  private function (Dom.event -> void) flipper(
    WSwitch.config config,
    string id,
    (bool -> void) on_change
  ) {
    function(_) { turn(config, id, on_change, not(WidgetParts.is_true(#{id}, "data-on"))) }
  }

  private function void turn(WSwitch.config config, string id, (bool -> void) on_change, bool on) {
    show(id, on, drawing(config, on)(id, flipper(config, id, on_change), false))
    on_change(on)
  }

  private client function void show(string id, bool on, WSwitch.update_action update) {
    WidgetParts.set_flag(#{id}, "data-on", on)
    match (update) {
      case ~{update_style}: WStyler.set_dom(update_style, id)
      case ~{update_xhtml}:
        had_focus = Dom.contains_selector(#{id}, ":focus-within")
        #{id} = update_xhtml
        if (had_focus) Dom.give_focus(WidgetParts.within(id, "button, a"))
    }
  }
}
