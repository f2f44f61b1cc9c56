package stdlib.widgets.datepicker

WidgetParts.register()

/** How a date is written: `2010-03-07`, `03/07/10` or `2010_03_07`. */
type WDatepicker.format = {F} or {D} or {id}

/**
 * An `inline` calendar always shows; any other drops from a text field. `menus` adds lists of the months, and of the
 * years in `year_range`. `prev_next` is what the two arrows show, and `links` are named days under the calendar.
 */
type WDatepicker.config = {
  bool inline,
  bool menus,
  (xhtml, xhtml) prev_next,
  Date.weekday first_wday,
  WDatepicker.format format,
  (int, int) year_range,
  (Date.date -> bool) is_enabled,
  (Date.date -> WStyler.styler) get_styler,
  list((string, Date.date)) links,
  WStyler.styler global_style,
  (WStyler.styler, WStyler.styler) prev_next_style,
  WStyler.styler enabled_style,
  WStyler.styler disabled_style,
  WStyler.styler selected_style,
  WStyler.styler today_style,
  (string -> void) on_open,
  (string -> void) on_close,
  string open_class
}

/** Picks a day from a calendar. */
module WDatepicker {
  /** The look of a calendar that drops from a field. */
  WStyler.styler default_global_styler = {class: ["opa-panel"]}

  /** The look of a calendar that always shows. */
  default_inline_styler = default_global_styler

  /** A field in the form `03/07/10`, with weeks from Monday. */
  WDatepicker.config default_config = {
    inline: false,
    menus: true,
    prev_next: (<>‹</>, <>›</>),
    first_wday: {monday},
    format: {D},
    year_range: (1970, 2050),
    is_enabled: function(_) { true },
    get_styler: function(_) { WStyler.empty },
    links: [],
    global_style: default_global_styler,
    prev_next_style: (WStyler.empty, WStyler.empty),
    enabled_style: WStyler.empty,
    disabled_style: WStyler.empty,
    selected_style: {class: ["opa-selected"]},
    today_style: {class: ["opa-today"]},
    on_open: function(_) { void },
    on_close: function(_) { void },
    open_class: "datepicker_open"
  }

  /** A calendar that always shows. */
  WDatepicker.config default_inline_config = {default_config with inline: true}

  /** The picker. `on_change` gets the start of each day that is picked or typed. */
  function xhtml edit(
    WDatepicker.config config,
    (Date.date -> void) on_change,
    string id,
    Date.date initial
  ) {
    picker = ~{config, on_change, id}
    function void open() {
      WidgetParts.set_open(config.open_class, id, true)
      config.on_open(id)
    }
    function void read_typed() {
      match (Option.filter(config.is_enabled, parse(config, id))) {
        case {some: day}: Calendar.pick(picker, day)
        case {none}: WidgetParts.set_flag(#{id + "_input"}, "aria-invalid", true)
      }
    }
    sheet =
      <span
        id="{id}_popup"
        class={if (config.inline) "opa-calendar" else "opa-calendar opa-popup"}
        hidden={not(config.inline)}
      >
        {Calendar.month(picker, initial, initial)}
      </span>
    actions = ~{open, read_typed, close: function() { Calendar.close(picker) }}
    frame(
      id,
      config.inline,
      Calendar.written(config, initial),
      WStyler.add(config.global_style, sheet),
      actions
    )
  }

  /** `edit` with the default settings. */
  function xhtml edit_default((Date.date -> void) on_change, string id, Date.date initial) {
    edit(default_config, on_change, id, initial)
  }

  /** A date as text that cannot be changed. */
  function xhtml show(WDatepicker.config config, string id, Date.date date) {
    <span id={id}><span id="{id}_input">{Calendar.written(config, date)}</span></span>
  }

  /** `show` with the default settings. */
  function xhtml show_default(string id, Date.date date) { show(default_config, id, date) }

  /** The day that the widget holds, unless its text is not one. */
  function option(Date.date) parse(WDatepicker.config config, string id) {
    Calendar.read(
      config,
      Dom.get_content(#{id + "_input"}),
      Dom.get_attribute_unsafe(#{id}, "data-year")
    )
  }

  /** `parse` with the default settings. */
  function option(Date.date) parse_default(string id) { parse(default_config, id) }

  /** Shows the calendar. */
  function void do_open(string open_class, string id) { WidgetParts.set_open(open_class, id, true) }

  /** Hides the calendar. */
  function void do_close(string open_class, string id) {
    WidgetParts.set_open(open_class, id, false)
  }

  /** Takes what was typed, and hides the calendar. */
  function void do_save_and_close(WDatepicker.config _config, string open_class, string id) {
    Dom.trigger(#{id + "_input"}, {change})
    do_close(open_class, id)
  }

  /** Whether the calendar shows. */
  function bool is_open(string _open_class, string id) { WidgetParts.is_open(id) }

  private function xhtml frame(
    string id,
    bool inline,
    string initial,
    xhtml sheet,
    Calendar.actions actions
  ) {
    <span id={id} class="opa-anchor" onready={function(_) { if (not(inline)) start(id, actions) }}>
      <input
        id="{id}_input"
        type={if (inline) "hidden" else "text"}
        value={initial}
        size="10"
        autocomplete="off"
      />
      {sheet}
    </span>
  }

  private client function void start(string id, Calendar.actions actions) {
    function void open(_) { if (not(WidgetParts.is_open(id))) actions.open() }
    _ = Dom.bind(#{id + "_input"}, {focus}, open)
    _ = Dom.bind(#{id + "_input"}, {keyup}, function(event) {
      if (event.key_code == some(Dom.Key.DOWN)) open(event)
    })
    _ = Dom.bind(#{id + "_input"}, {mousedown}, function(event) {
      if (Dom.contains_selector(#{id + "_input"}, ":focus")) open(event)
    })
    _ = Dom.bind(#{id + "_input"}, {change}, function(_) { actions.read_typed() })
    WidgetParts.close_on_leaving(id, actions.close)
  }
}
