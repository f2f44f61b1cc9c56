package stdlib.widgets.completion

WidgetParts.register()

/** What is put in the field, what the list shows, and what the program is told. */
type WCompletion.suggestion('item) = {string input, xhtml display, 'item item}

/**
 * `suggest` is asked once `nstart` characters are typed. With `strict`, the only suggestion left is taken at once.
 * With `multiple`, the field holds several values with that separator. `clear_focus` empties it when it is entered.
 */
type WCompletion.config('item) = {
  bool strict,
  option(string) multiple,
  int nstart,
  bool clear_focus,
  bool auto_scroll,
  (string -> list(WCompletion.suggestion('item))) suggest,
  option(int) max_height_px,
  WStyler.styler input_style,
  WStyler.styler list_style,
  WStyler.styler element_style,
  WStyler.styler selected_style,
  (string -> void) on_open,
  (string -> void) on_close,
  string open_class
}

/** A text field that suggests values as the visitor types. */
module WCompletion {
  /** The look of the list. */
  WStyler.styler default_list_style = {class: ["opa-list"]}

  /** The look of a suggestion. */
  WStyler.styler default_element_style = {class: ["opa-option"]}

  /** The look of the suggestion that the arrow keys have reached. */
  WStyler.styler default_selected_style = {class: ["opa-option", "opa-selected"]}

  /** Suggests nothing: give it a `suggest`. */
  WCompletion.config('item) default_config = {
    strict: false,
    multiple: none,
    nstart: 1,
    clear_focus: false,
    auto_scroll: true,
    suggest: function(_) { [] },
    max_height_px: {none},
    input_style: WStyler.empty,
    list_style: default_list_style,
    element_style: default_element_style,
    selected_style: default_selected_style,
    on_open: function(_) { void },
    on_close: function(_) { void },
    open_class: "completion_open"
  }

  /** The field, starting with the text of `initial`. `on_select` gets the item of each suggestion that is taken. */
  function xhtml html(
    WCompletion.config('item) config,
    ('item -> void) on_select,
    string id,
    WCompletion.suggestion('item) initial
  ) {
    // The items stay on this side.
    function offers(string typed) {
      function offer(~{input, display, item}) {
        ~{input, display, item: function() { on_select(item) }}
      }
      List.map(offer, config.suggest(typed))
    }
    ~{
      strict,
      multiple,
      nstart,
      clear_focus,
      auto_scroll,
      max_height_px,
      on_open,
      on_close,
      open_class,
      ...
    } = config
    ~{input_style, list_style, element_style, selected_style, ...} = config
    settings = ~{
      strict,
      multiple,
      nstart,
      clear_focus,
      auto_scroll,
      max_height_px,
      on_open,
      on_close,
      open_class,
      input_style,
      list_style,
      element_style,
      selected_style,
      suggest: offers
    }
    CompletionField.html(settings, id, initial.input)
  }

  /** The values in the field. */
  function list(string) parse(WCompletion.config('item) config, string id) {
    List.filter(_ != "", List.map(String.trim, CompletionField.values(config.multiple, id)))
  }

  /** Shows the list. */
  function void do_open(string open_class, string id) { WidgetParts.set_open(open_class, id, true) }

  /** Hides the list. */
  function void do_close(string open_class, string id) {
    WidgetParts.set_open(open_class, id, false)
  }

  /** Whether the list shows. */
  function bool is_open(string _open_class, string id) { WidgetParts.is_open(id) }

  /** The id of the suggestion at an index. */
  function string get_suggestion_id(string id, int index) { "{id}_suggestion_{index}" }
}

/** Here a suggestion's item is the function that tells the program of it. */
private module CompletionField {
  private function dom field(string id) { #{id + "_input"} }

  function list(string) values(option(string) separator, string id) {
    typed = Dom.get_value(field(id))
    Option.switch(String.explode_with(_, typed, false), [typed], separator)
  }

  function xhtml html(WCompletion.config(-> void) config, string id, string initial) {
    input =
      <input
        id="{id}_input"
        type="text"
        value={initial}
        autocomplete="off"
        role="combobox"
        aria-autocomplete="list"
        aria-expanded="false"
        aria-controls="{id}_popup"
      />
    height = Option.map(function(int pixels) { "max-height: {pixels}px" }, config.max_height_px)
    <span id={id} class="opa-anchor" onready={function(_) { start(config, id) }}>
      {WStyler.add(config.input_style, input)}
      {WStyler.add(
        config.list_style,
        <ul id="{id}_popup" class="opa-popup" role="listbox" hidden="hidden" style={height}/>
      )}
    </span>
  }

  private client function void start(WCompletion.config(-> void) config, string id) {
    function void mark(dom option, bool reached) {
      WidgetParts.restyle(
        option,
        if (reached) [config.element_style, config.selected_style] else [config.element_style]
      )
      if (reached && config.auto_scroll) WidgetParts.reveal(option)
    }
    length_before = ClientReference.create(String.length(Dom.get_value(field(id))))
    function void on_input(_) {
      length = String.length(Dom.get_value(field(id)))
      has_grown = length > ClientReference.get(length_before)
      suggest(config, id, has_grown)
      ClientReference.set(length_before, String.length(Dom.get_value(field(id))))
    }
    _ = Dom.bind(field(id), {input}, on_input)
    if (config.clear_focus) {
      ignore(Dom.bind(field(id), {focus}, function(_) { Dom.clear_value(field(id)) }))
    }
    WidgetParts.bind_list_keys(
      id,
      function(event) { if (WidgetParts.is_open(id)) WidgetParts.follow_key(id, event, mark) }
    )
    WidgetParts.close_on_leaving(id, function() { set_open(config, id, false) })
  }

  private function void set_open(WCompletion.config(-> void) config, string id, bool open) {
    if (open != WidgetParts.is_open(id)) {
      WidgetParts.set_open(config.open_class, id, open)
      if (open) config.on_open(id) else config.on_close(id)
    }
  }

  private function void suggest(WCompletion.config(-> void) config, string id, bool has_grown) {
    function string being_typed() { String.trim(List.last_opt(values(config.multiple, id)) ? "") }
    function xhtml entry(int index, WCompletion.suggestion(-> void) offer) {
      option =
        <li
          id={WCompletion.get_suggestion_id(id, index)}
          role="option"
          onclick={function(_) { take(config, id, offer) }}
        >
          {offer.display}
        </li>
      WStyler.add(config.element_style, option)
    }
    typed = being_typed()
    offers = if (String.length(typed) >= config.nstart) config.suggest(typed) else []
    // The visitor may have typed on while the server was asked. One who deletes does not want the value back.
    if (typed != being_typed()) {
      void
    } else if (config.strict && has_grown && List.length(offers) == 1) {
      take(config, id, List.head(offers))
    } else {
      #{id + "_popup"} = List.mapi(entry, offers)
      set_open(config, id, not(List.is_empty(offers)))
    }
  }

  private function void take(
    WCompletion.config(-> void) config,
    string id,
    WCompletion.suggestion(-> void) offer
  ) {
    separator = config.multiple ? ""
    earlier = List.shift(values(config.multiple, id))
    Dom.set_value(field(id), String.concat(separator, earlier ++ [offer.input]) + separator)
    if (not(config.clear_focus)) Dom.give_focus(field(id))
    set_open(config, id, false)
    offer.item()
  }
}
