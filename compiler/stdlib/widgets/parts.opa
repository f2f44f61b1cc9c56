package stdlib.widgets.core

/** What several widgets share. Their default looks are the `opa-` classes of assets/widgets/widgets.css. */
private module WidgetParts {
  function void register() { ServerSyntax.register_theme_css("/_opa/assets/widgets/widgets.css") }

  function WStyler.styler look(string name) { {class: [name]} }

  /** `act` stays on the side that made it, with all that it captured. */
  function xhtml button(WStyler.styler styler, string label, xhtml content, (-> void) act) {
    WStyler.add(
      styler,
      <button
        type="button"
        title={label}
        aria-label={label}
        onclick={function(_) { act() }}
      >{content}</button>
    )
  }

  /** Only the index of the choice comes from the browser. */
  function xhtml menu(string id, list(xhtml) labels, option(int) selected, (int -> void) choose) {
    function xhtml entry(int index, xhtml label) {
      <option value={index} selected={selected == some(index)}>{label}</option>
    }
    <select
      id={id}
      onchange={function(_) { Option.iter(choose, Int.of_string_opt(Dom.get_value(#{id}))) }}
    >
      {
        if (Option.is_none(selected)) {
          <option value="" hidden="hidden" selected="selected"/>
        } else {
          <></>
        }
      }
      {List.mapi(entry, labels)}
    </select>
  }

  function dom within(string id, string selector) {
    Dom.select_inside(#{id}, Dom.select_raw_unsafe(selector))
  }

  function bool is_true(dom target, string name) { Dom.get_attribute(target, name) == some("true") }

  function void set_flag(dom target, string name, bool value) {
    Dom.set_attribute_unsafe(target, name, Bool.to_string(value))
  }

  function int number_in(dom target, string name) {
    Int.of_string_opt(Dom.get_attribute_unsafe(target, name)) ? 0
  }

  function void restyle(dom target, list(WStyler.styler) stylers) {
    (names, style) = WStyler.tuple_of_styler(WStyler.merge(stylers))
    Dom.set_class(target, String.concat(" ", names))
    Dom.void_style(target)
    Dom.set_style(target, style)
  }

  /** A pop-up is the element `ID_popup` of the widget `ID`, which has `open_class` while it shows. */
  client function void set_open(string open_class, string id, bool open) {
    if (open_class != "") {
      if (open) Dom.add_class(#{id}, open_class) else Dom.remove_class(#{id}, open_class)
    }
    if (open) Dom.remove_attribute(#{id + "_popup"}, "hidden")
    else Dom.set_attribute_unsafe(#{id + "_popup"}, "hidden", "hidden")
    set_flag(within(id, "[aria-expanded]"), "aria-expanded", open)
  }

  client function bool is_open(string id) {
    Dom.contains_selector(#{id + "_popup"}, ":not([hidden])")
  }

  /** Calls `close` on Escape, and when the pointer or the focus goes elsewhere. */
  client function void close_on_leaving(string id, (-> void) close) {
    function void close_if_open() { if (is_open(id)) close() }
    _ = Dom.bind(#{id}, {keyesc}, function(_) { close_if_open() })
    %%whenLeft%%(#{id}, close_if_open)
  }

  /** The option of a list that the arrow keys have reached. */
  function dom highlighted(string id) { within(id, "[role=option][aria-selected=true]") }

  /** Up and Down move through the options of an open list, and Enter clicks the one reached. */
  client function void follow_key(string id, Dom.event event, (dom, bool -> void) mark) {
    options = within(id, "[role=option]")
    count = Dom.length(options)
    step =
      if (event.key_code == some(Dom.Key.DOWN)) 1
      else if (event.key_code == some(Dom.Key.UP)) -1
      else 0
    if (event.key_code == some(Dom.Key.RETURN)) {
      Dom.trigger(highlighted(id), {click})
    } else if (step != 0 && count > 0) {
      from = Dom.find(highlighted(id), options) ? (if (step > 0) -1 else 0)
      highlight(id, Dom.get(options, mod(from + step + count, count)), mark)
    }
  }

  client function void highlight(string id, dom option, (dom, bool -> void) mark) {
    function void set(dom target, bool reached) {
      set_flag(target, "aria-selected", reached)
      mark(target, reached)
    }
    set(Dom.resolve(highlighted(id)), false)
    set(option, true)
    Dom.set_attribute_unsafe(
      within(id, "[aria-expanded]"),
      "aria-activedescendant",
      Dom.get_id(option)
    )
  }

  /** Keeps the keys of an open list from scrolling the page or sending a form. */
  client function void bind_list_keys(string id, (Dom.event -> void) handler) {
    function Dom.event_propagation decide(Dom.event event) {
      is_ours = List.mem(event.key_code ? 0, [Dom.Key.UP, Dom.Key.DOWN, Dom.Key.RETURN])
        && is_open(id)
      {stop_propagation: false, prevent_default: is_ours}
    }
    _ = Dom.bind_with_options(#{id}, {keydown}, handler, [{propagation_handler: decide}])
    void
  }

  client function void reveal(dom target) { %%scrollIntoSight%%(target) }
}
