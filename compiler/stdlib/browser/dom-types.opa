package stdlib.core.xhtml

/**
 * A selection of nodes in the page, such as `#name` or `Dom.select_class("item")`.
 * One made from an id, a class or a selector is looked up each time it is used, and may be empty.
 */
abstract type dom =
  {string id}
  or {string class_name}
  or {string selector}
  or {dom inside, dom select}
  or {document}
  or {window}
  or {list(int) nodes}

/** A selection whose nodes are fixed. See `Dom.of_selection`. */
type dom_element = dom

/** A position or a size, in pixels. */
type Dom.dimensions = {int x_px, int y_px}

/** Another name for `Dom.dimensions`. */
type Dom.Dimension.t = Dom.dimensions

/** The number of a key. `Dom.Key` names the usual ones. */
type Dom.key_code = int

/** What happened. `{ready}` is an element's entering the page, `{newline}` the Enter key and `{keyesc}` Escape. */
type Dom.event.kind =
  {click}
  or {dblclick}
  or {mouseup}
  or {mousedown}
  or {mouseover}
  or {mouseout}
  or {mousemove}
  or {mouseenter}
  or {mouseleave}
  or {mousewheel}
  or {keypress}
  or {keydown}
  or {keyup}
  or {newline}
  or {keyesc}
  or {load}
  or {unload}
  or {ready}
  or {error}
  or {resize}
  or {scroll}
  or {submit}
  or {focus}
  or {focusin}
  or {focusout}
  or {blur}
  or {change}
  or {select}
  or {input}
  or {paste}
  or {string custom}

/** A key held down during an event. */
type Dom.key_modifier = {alt} or {ctrl} or {meta} or {shift}

/** A mouse button, or a turn of the wheel: 1 is up and -1 is down. */
type Dom.mouse_button = {left} or {middle} or {right} or {int wheel}

/** What a handler is told. It is plain data, so it can be passed to the server. */
type Dom.event = {
  Dom.event.kind kind,
  Dom.dimensions mouse_position_on_page,
  option(Dom.key_code) key_code,
  list(Dom.key_modifier) key_modifiers,
  option(Dom.mouse_button) mouse_button,
  option({string from, string to}) value_change
}

/** Whether an event is kept from the elements around, and from the browser's usual reaction. */
type Dom.event_propagation = {bool stop_propagation, bool prevent_default}

/** What becomes of an event that a handler gets, as in `options:onclick="prevent_default"`. */
type Dom.event_option =
  {stop_propagation}
  or {prevent_default}
  or {(Dom.event -> Dom.event_propagation) propagation_handler}

/** A handler that `Dom.bind` added, which `Dom.unbind` can take away. */
abstract type Dom.event_handler = int

/** The text that the visitor has highlighted. */
type Dom.selected = {dom start_in, int start_at, dom finish_in, int finish_at, bool is_collapsed}

/** Whether an action replaces what is there, or goes before or after it. */
type Dom.Transformation.verb = {set} or {prepend} or {append}

/** What an action changes. */
type Dom.Transformation.subject =
  {xhtml content}
  or {string value}
  or {string style}
  or {string property, string value_p}

/** A change to the page, such as `#name = <b>Ada</b>`. `Dom.transform` carries out a list of them. */
type Dom.transformation = {dom jq, Dom.Transformation.subject subject, Dom.Transformation.verb verb}

/** Another name for `Dom.transformation`. */
type Client.action = Dom.transformation

/** What `Dom.of_selection` gives. */
type Dom.private.element = dom
