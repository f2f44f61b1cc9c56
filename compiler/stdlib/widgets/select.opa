package stdlib.widgets.select

WidgetParts.register()

/** What the program is told of a choice, its tooltip, and what it shows. */
type WSelect.item_content('key) = {'key key, string title, xhtml value}

/** Whether a choice is the one made at the start. */
type WSelect.item_state = {bool selected}

/** A choice. */
type WSelect.item('key) = {
  WSelect.item_content('key) content,
  WSelect.item_state state,
  WStyler.styler styler
}

/** The looks of the button, of its arrow and of the list. */
type WSelect.stylers = {WStyler.styler select, WStyler.styler icon, WStyler.styler ul}

/** `on_select` says whether a choice is accepted. The list is not animated, whatever the durations. */
type WSelect.config('key) = {
  option(string) prefix_class,
  ('key -> bool) on_select,
  ('key -> string) stringify,
  option(int) menu_height,
  option(int) menu_width,
  int z_index,
  int show_duration,
  int hide_duration,
  WSelect.stylers stylers
}

/** A list that drops from a button, and whose choices may be any markup. */
module WSelect {
  /** A choice with no look of its own. */
  function WSelect.item('key) make_item(
    WSelect.item_content('key) content,
    WSelect.item_state state
  ) {
    ~{content, state, styler: WStyler.empty}
  }

  /** Accepts every choice. */
  WSelect.config('key) default_config = {
    prefix_class: {none},
    on_select: function(_) { true },
    stringify: function(_) { "" },
    menu_height: {none},
    menu_width: {none},
    z_index: 1000,
    show_duration: 0,
    hide_duration: 0,
    stylers: {
      select: {class: ["opa-button"]},
      icon: {class: ["opa-caret"]},
      ul: {class: ["opa-list"]}
    }
  }

  /** Like `default_config`, for a style sheet with the classes `PREFIX_select`, `PREFIX_icon` and `PREFIX_ul`. */
  function WSelect.config('key) default_config_with_css(string prefix) {
    function look(string part) { WidgetParts.look("{prefix}_{part}") }
    {default_config with
      prefix_class: some(prefix),
      stylers: {select: look("select"), icon: look("icon"), ul: look("ul")}
    }
  }

  /** The button, showing the selected item or else the first, and its list. */
  function xhtml html(WSelect.config('key) config, string id, list(WSelect.item('key)) items) {
    function xhtml entry(int index, WSelect.item('key) item) {
      function bool accepts() { config.on_select(item.content.key) }
      shown = choice(id, index, item.content.title, item.content.value, accepts)
      WStyler.add(
        item.styler,
        Xhtml.set_attribute("data-key", config.stringify(item.content.key), shown)
      )
    }
    function string pixels(string name, option(int) size) {
      Option.map(function(int n) { "{name}: {n}px;" }, size) ? ""
    }
    first = List.head_opt(List.filter(_.state.selected, items) ++ items)
    opener =
      <button
        type="button"
        role="combobox"
        aria-expanded="false"
        aria-controls="{id}_popup"
        onclick={function(_) { toggle(id) }}
      >
        <span id="{id}_value">{Option.map(_.content.value, first)}</span>{WStyler.add(config.stylers.icon, <span/>)}
      </button>
    size = pixels("max-height", config.menu_height) + pixels("width", config.menu_width)
    list =
      <ul
        id="{id}_popup"
        class="opa-popup"
        role="listbox"
        hidden="hidden"
        style="{size}z-index: {config.z_index}"
      >
        {List.mapi(entry, items)}
      </ul>;
    <span
      id={id}
      class={["opa-anchor" | Option.to_list(config.prefix_class)]}
      onready={function(_) { start(id) }}
    >
      {WStyler.add(config.stylers.select, opener)}{WStyler.add(config.stylers.ul, list)}
    </span>
  }

  private function xhtml choice(
    string id,
    int index,
    string title,
    xhtml value,
    (-> bool) accepts
  ) {
    <li
      id="{id}_item_{index}"
      class="opa-option"
      role="option"
      title={title}
      onclick={function(_) { take(id, value, accepts) }}
    >
      {value}
    </li>
  }

  private client function void toggle(string id) {
    WidgetParts.set_open("", id, not(WidgetParts.is_open(id)))
  }

  private client function void take(string id, xhtml value, (-> bool) accepts) {
    WidgetParts.set_open("", id, false)
    if (accepts()) #{id + "_value"} = value
  }

  private client function void start(string id) {
    function void mark(dom option, bool reached) { if (reached) WidgetParts.reveal(option) }
    WidgetParts.bind_list_keys(
      id,
      function(event) { if (WidgetParts.is_open(id)) WidgetParts.follow_key(id, event, mark) }
    )
    WidgetParts.close_on_leaving(id, function() { WidgetParts.set_open("", id, false) })
  }
}

/** The browser's own `select`, for values of any type. */
module SimpleSelect {
  /** A choice among labelled values. A label is markup or a string. */
  function xhtml xhtml(list(('label, 'a)) choices, ('a -> void) on_select, option('a) selected) {
    index = Option.bind(function(value) { List.index(value, List.map(_.f2, choices)) }, selected)
    function void choose(int chosen) {
      Option.iter(function((_, value)) { on_select(value) }, List.get(chosen, choices))
    }
    WidgetParts.menu(
      Dom.fresh_id(),
      List.map(function((label, _)) { <>{label}</> }, choices),
      index,
      choose
    )
  }
}
