package stdlib.widgets.tabs

WidgetParts.register()

/** A place in the row: at an end, at the selected tab, after it, or at an index. */
type WTabs.pos = {at_begin} or {at_select} or {after_select} or {at_end} or {int fixed}

/** A tab's tooltip, and its label. */
type WTabs.content = {string title, xhtml value}

/** Whether a tab is selected when it is added. */
type WTabs.state = {bool selected, bool checked}

/** What can be done with a tab. */
type WTabs.properties = {
  {bool selectable, bool checkable, bool no_sons} base_properties,
  bool closable,
  bool duplicatable
}

/** A tab. `content` gets its number. The two texts, a tooltip and a label each, replace those of the settings. */
type WTabs.tab = {
  (int -> WTabs.content) content,
  WTabs.state state,
  WTabs.properties properties,
  option(string) custom_data,
  option((string, xhtml)) remove_text,
  option((string, xhtml)) duplicate_text,
  WStyler.styler styler
}

/** The looks of the row, of a tab and its parts, and of the tabs that have each property. */
type WTabs.stylers = {
  WStyler.styler tabs,
  WStyler.styler tab,
  WStyler.styler tab_content,
  WStyler.styler tab_sons,
  WStyler.styler tab_selectable,
  WStyler.styler tab_checkable,
  WStyler.styler tab_no_sons,
  WStyler.styler tab_closable,
  WStyler.styler tab_duplicatable,
  WStyler.styler tab_close,
  WStyler.styler tab_duplicate,
  WStyler.styler tab_add
}

/**
 * Each `on_` function gets a tab's number and the tab, and can refuse the change with `false` or `none`.
 * A button whose text is `none` is left out. `delete_pos` is the tab to select when the selected one is removed.
 */
type WTabs.config = {
  option(string) prefix_class,
  (int, WTabs.tab -> bool) on_select,
  (int, WTabs.tab -> option(WTabs.tab)) on_add,
  (int, WTabs.tab -> bool) on_remove,
  (int, WTabs.tab, int, WTabs.tab -> option(WTabs.tab)) on_duplicate,
  option((string, xhtml)) add_text,
  option((string, xhtml)) remove_text,
  option((string, xhtml)) duplicate_text,
  (int -> WTabs.content) new_tab_content,
  bool select_new_tab,
  WTabs.pos insert_pos,
  WTabs.pos delete_pos,
  WTabs.pos duplicate_pos,
  bool new_tab_closable,
  bool new_tab_duplicatable,
  option(int) max_content_chars,
  option(int) max_tabs_number,
  WTabs.stylers stylers
}

/** A row of tabs that can be selected, added, copied and closed. Showing what goes with a tab is up to `on_select`. */
module WTabs {
  /** A label that is the same whatever the tab's number. */
  function (int -> WTabs.content) make_constant_content(string label) {
    function(_) { {title: label, value: <>{label}</>} }
  }

  /** A tab. */
  function WTabs.tab make_tab(
    (int -> WTabs.content) content,
    bool selected,
    bool closable,
    bool duplicatable,
    option(string) custom_data,
    option((string, xhtml)) remove_text,
    option((string, xhtml)) duplicate_text
  ) {
    properties = ~{
      base_properties: {selectable: true, checkable: false, no_sons: true},
      closable,
      duplicatable
    }
    ~{
      content,
      state: ~{selected, checked: false},
      properties,
      custom_data,
      remove_text,
      duplicate_text,
      styler: WStyler.empty
    }
  }

  /** A tab with no label. */
  function WTabs.tab no_tab() {
    make_tab(make_constant_content(""), false, false, false, none, none, none)
  }

  /** Accepts a selection or a removal. */
  function bool default_action(int _number, WTabs.tab _tab) { true }

  /** Accepts a new tab. */
  function option(WTabs.tab) default_action_option(int _number, WTabs.tab tab) { some(tab) }

  /** Accepts a copy. */
  function option(WTabs.tab) default_action_duplicate(
    int _number,
    WTabs.tab _tab,
    int _new_number,
    WTabs.tab copy
  ) {
    some(copy)
  }

  /** The label of a new tab: its number. */
  function WTabs.content default_action_new_tab(int number) {
    make_constant_content("Tab {number}")(number)
  }

  private function WTabs.stylers stylers_by((string -> WStyler.styler) look) {
    {
      tabs: look("tabs"),
      tab: look("tab"),
      tab_content: look("tab_content"),
      tab_sons: look("tab_sons"),
      tab_selectable: look("tab_selectable"),
      tab_checkable: look("tab_checkable"),
      tab_no_sons: look("tab_no_sons"),
      tab_closable: look("tab_closable"),
      tab_duplicatable: look("tab_duplicatable"),
      tab_close: look("tab_close"),
      tab_duplicate: look("tab_duplicate"),
      tab_add: look("tab_add")
    }
  }

  /** Accepts every change. New tabs go at the end, and are selected. */
  WTabs.config default_config = {
    prefix_class: none,
    on_select: default_action,
    on_add: default_action_option,
    on_remove: default_action,
    on_duplicate: default_action_duplicate,
    add_text: some(("Add", <>+</>)),
    remove_text: some(("Close", <>×</>)),
    duplicate_text: some(("Duplicate", <>Copy</>)),
    new_tab_content: default_action_new_tab,
    select_new_tab: true,
    insert_pos: {at_end},
    delete_pos: {after_select},
    duplicate_pos: {after_select},
    new_tab_closable: true,
    new_tab_duplicatable: true,
    max_content_chars: none,
    max_tabs_number: none,
    stylers: stylers_by(function(_) { WStyler.empty })
  }

  /** Like `default_config`, for a style sheet with classes such as `PREFIX_tab`, one for each styler. */
  function WTabs.config default_config_with_css(string prefix) {
    {default_config with
      prefix_class: some(prefix),
      stylers: stylers_by(function(part) { WidgetParts.look("{prefix}_{part}") })
    }
  }

  /** The id of the tab with that number. */
  function string tab_id(string id, int number) { "{id}_tab_{number}" }

  /** The row, with its first tabs and their numbers, which start at 1. */
  function xhtml html(WTabs.config config, string id, list((int, WTabs.tab)) tabs) {
    selected = Option.map(_.f1, List.find(_.f2.state.selected, tabs))
    row =
      <div
        id={id}
        class={["opa-tabs" | Option.to_list(config.prefix_class)]}
        data-last={List.fold(max, List.map(_.f1, tabs), 0)}
      >
        <span id="{id}_row" role="tablist">
          {List.map(function((number, tab)) {
            tab_html(config, id, number, tab, selected == some(number))
          }, tabs)}
        </span>
        {text_button(config.stylers.tab_add, config.add_text, function() { add_tab(config, id) })}
      </div>
    WStyler.add(config.stylers.tabs, row)
  }

  /** Selects a tab; with `notify`, only if `on_select` agrees. The number 0 selects none. */
  function void select_tab(WTabs.config config, string id, int number, WTabs.tab tab, bool notify) {
    if (number == 0 || not(notify) || config.on_select(number, tab)) {
      TabRow.select(id, tab_id(id, number))
    }
  }

  /** Adds a tab under the next number, if there is room and `on_add` agrees. */
  function void insert_tab(WTabs.config config, string id, WTabs.tab tab) {
    add(config, id, config.insert_pos, config.on_add(_, tab))
  }

  /** Adds a tab as the settings describe it. */
  function void add_tab(WTabs.config config, string id) {
    ~{new_tab_content, select_new_tab, new_tab_closable, new_tab_duplicatable, ...} = config
    insert_tab(
      config,
      id,
      make_tab(
        new_tab_content,
        select_new_tab,
        new_tab_closable,
        new_tab_duplicatable,
        none,
        none,
        none
      )
    )
  }

  /** Adds a copy of a tab, if there is room and `on_duplicate` agrees. */
  function void duplicate_tab(WTabs.config config, string id, int number, WTabs.tab tab) {
    copy = {tab with state: {tab.state with selected: config.select_new_tab}}
    add(config, id, config.duplicate_pos, config.on_duplicate(number, tab, _, copy))
  }

  /** Puts another tab in the place of the one with that number. */
  function void replace_tab_content(WTabs.config config, string id, int number, WTabs.tab tab) {
    was_selected = not(Dom.is_empty(WidgetParts.within(tab_id(id, number), "[aria-selected=true]")))
    ignore(
      Dom.put_replace(
        #{tab_id(id, number)},
        Dom.of_xhtml(tab_html(config, id, number, tab, was_selected))
      )
    )
  }

  /** Removes a tab, if `on_remove` agrees. */
  function void remove_tab(WTabs.config config, string id, int number, WTabs.tab tab) {
    if (config.on_remove(number, tab)) TabRow.remove(id, tab_id(id, number), config.delete_pos)
  }

  private function void add(
    WTabs.config config,
    string id,
    WTabs.pos place,
    (int -> option(WTabs.tab)) approve
  ) {
    function void add_as(int number) {
      function void put(WTabs.tab tab) {
        TabRow.insert(id, place, tab_html(config, id, number, tab, false))
        if (tab.state.selected) select_tab(config, id, number, tab, true)
      }
      Option.iter(put, approve(number))
    }
    Option.iter(add_as, TabRow.next_number(id, config.max_tabs_number))
  }

  private function xhtml text_button(
    WStyler.styler styler,
    option((string, xhtml)) text,
    (-> void) act
  ) {
    <>{Option.map(function((title, label)) {
      WidgetParts.button(styler, title, label, act)
    }, text)}</>
  }

  private function xhtml label_html(
    WTabs.content content,
    option(int) limit,
    bool selected,
    bool enabled,
    (-> void) act
  ) {
    width = Option.map(function(int count) { "max-width: {count + 3}ch" }, limit)
    <button
      type="button"
      role="tab"
      title={content.title}
      aria-selected={selected}
      disabled={not(enabled)}
      style={width}
      onclick={function(_) { act() }}
    >{content.value}</button>
  }

  private function xhtml tab_html(
    WTabs.config config,
    string id,
    int number,
    WTabs.tab tab,
    bool selected
  ) {
    looks = config.stylers
    ~{base_properties: base, closable, duplicatable} = tab.properties
    function text(bool wanted, own, usual) {
      if (not(wanted)) none else if (Option.is_some(own)) own else usual
    }
    function void select() { if (base.selectable) select_tab(config, id, number, tab, true) }
    function void copy() { duplicate_tab(config, id, number, tab) }
    function void close() { remove_tab(config, id, number, tab) }
    by_property = [
      (true, looks.tab),
      (base.selectable, looks.tab_selectable),
      (base.checkable, looks.tab_checkable),
      (base.no_sons, looks.tab_no_sons),
      (closable, looks.tab_closable),
      (duplicatable, looks.tab_duplicatable),
      (true, tab.styler)
    ]
    whole =
      <span id={tab_id(id, number)} class="opa-tab" role="presentation">
        {WStyler.add(
          looks.tab_content,
          label_html(
            tab.content(number),
            config.max_content_chars,
            selected,
            base.selectable,
            select
          )
        )}
        {text_button(
          looks.tab_duplicate,
          text(duplicatable, tab.duplicate_text, config.duplicate_text),
          copy
        )}
        {text_button(looks.tab_close, text(closable, tab.remove_text, config.remove_text), close)}
      </span>
    WStyler.add(WStyler.merge(List.map(_.f2, List.filter(_.f1, by_property))), whole)
  }
}
