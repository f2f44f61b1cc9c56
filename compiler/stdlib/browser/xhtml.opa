package stdlib.core.xhtml

/** A piece of a page: text, elements and their handlers. Write one with tags, as in `<p>Hello, {name}</p>`. */
type xhtml = external

/** An XML document or a part of one. It is written with the same tags as `xhtml`. */
type xmlns = xhtml

/** Another name for `xmlns`. */
type xml = xhtml

/** What an event does: call a function, or run JavaScript source. */
type xhtml_event = {(Dom.event -> void) expr} or {string value}

/** A value that goes with one kind of event. */
type handle_assoc('a) = {Dom.event.kind name, 'a value}

/** Another name for `XmlConvert.of_alpha`. */
magicToXml = XmlConvert.of_alpha

/** Markup with nothing in it, like `<></>`. */
xhtml empty_xhtml = <></>

/** One piece of markup followed by another. */
function xhtml `<+>`(xhtml first, xhtml second) { %%xhtmlConcat%%(first, second) }

/**
 * Conversions of markup, and changes to its outermost element.
 * Markup that is not a single element is first put in a `span`.
 */
module Xhtml {
  /** Markup with nothing in it. */
  empty = empty_xhtml

  /** Another name for `Dom.fresh_id`. */
  new_id = Dom.fresh_id

  /** The namespace of XHTML. */
  ns_uri = "http://www.w3.org/1999/xhtml"

  /** Shows a string as text, whatever characters it has. */
  function xhtml of_string(string content) { %%xhtmlOfText%%(content) }

  /** Takes a string as HTML source, scripts included. Never give it text that a visitor wrote. */
  function xhtml of_string_unsafe(string html) { %%xhtmlUnsafe%%(html) }

  /** The pieces of a list, one after the other. */
  function xhtml createFragment(list(xhtml) pieces) { %%xhtmlOfList%%(pieces) }

  /** The HTML source, without the handlers. */
  function string to_string(xhtml markup) { %%renderHtml%%(markup) }

  /** Another name for `to_string`. */
  serialize_to_string = to_string

  /** Another name for `to_string`. */
  serialize_as_standalone_html = to_string

  /** The text without its tags, with a line break after each paragraph, heading or item. */
  function string to_readable_string(xhtml markup) { %%xhtmlReadableText%%(markup) }

  /** Another name for `to_readable_string`. */
  to_text = to_readable_string

  /** Gives the markup as it is. */
  function xhtml to_xhtml(xhtml markup) { markup }

  /** Gives the markup as it is: it needs no preparing here. */
  precompile = to_xhtml

  /** Gives the markup as it is: it needs no preparing here. */
  compile = to_xhtml

  /** Another name for `Dom.of_xhtml`. */
  to_dom = Dom.of_xhtml

  /** Replaces `&`, `<`, `>` and `"` with their HTML entities. */
  function string escape_special_chars(string content) { %%escapeHtml%%(content) }

  /** The value of an attribute, if the element has it. */
  function option(string) get_attribute(string name, xhtml markup) {
    %%xhtmlAttribute%%(markup, name)
  }

  /** Sets an attribute. A value that would be script is left out or blocked, as in a literal. */
  function xhtml set_attribute(string name, string value, xhtml markup) {
    %%xhtmlSetAttribute%%(markup, name, value, false)
  }

  /** Sets an attribute to any value, even one that is script. */
  function xhtml set_attribute_unsafe(string name, string value, xhtml markup) {
    %%xhtmlSetAttribute%%(markup, name, value, true)
  }

  /** Like `set_attribute_unsafe`, but an attribute that is already there stays as it is. */
  function xhtml add_attribute_unsafe(string name, string value, xhtml markup) {
    if (Option.is_some(get_attribute(name, markup))) markup
    else set_attribute_unsafe(name, value, markup)
  }

  /** Like `set_attribute_unsafe`, but the value goes after the present one, with a space between them. */
  function xhtml update_attribute_unsafe(string name, string value, xhtml markup) {
    set_attribute_unsafe(name, extended(name, " ", value, markup), markup)
  }

  /** Takes an attribute away. */
  function xhtml remove_attribute(string name, xhtml markup) {
    %%xhtmlRemoveAttribute%%(markup, name)
  }

  /** The element's `id`, if it has one. */
  function option(string) get_id(xhtml markup) { get_attribute("id", markup) }

  /** Gives an `id` to an element that has none: this one, or else a fresh one. */
  function xhtml add_id(option(string) id, xhtml markup) {
    set_attribute("id", get_id(markup) ? (id ? Dom.fresh_id()), markup)
  }

  /** Gives a tooltip to an element that has none. */
  function xhtml add_title(string title, xhtml markup) {
    add_attribute_unsafe("title", title, markup)
  }

  /** Adds a class to those that the element has. */
  function xhtml update_class(string name, xhtml markup) {
    update_attribute_unsafe("class", name, markup)
  }

  /** Adds properties to the element's `style`. */
  function xhtml add_style(Css.properties properties, xhtml markup) {
    set_attribute("style", extended("style", ";", Css.to_string(properties), markup), markup)
  }

  /** Adds a handler for one kind of event. */
  function xhtml add_handler(Dom.event.kind kind, (Dom.event -> void) handler, xhtml markup) {
    %%xhtmlAddHandler%%(markup, Dom.Event.get_name(kind), handler)
  }

  /** Adds a handler that runs once the element is in the page. */
  function xhtml add_onready((Dom.event -> void) handler, xhtml markup) {
    add_handler({ready}, handler, markup)
  }

  /** Adds several handlers. */
  function xhtml add_binds(list(handle_assoc(xhtml_event)) binds, xhtml markup) {
    List.fold(add_bind, binds, markup)
  }

  private function xhtml add_bind(handle_assoc(xhtml_event) bind, xhtml markup) {
    match (bind.value) {
      case ~{expr}: add_handler(bind.name, expr, markup)
      case ~{value}: set_attribute_unsafe(Dom.Event.to_js_attribute_name(bind.name), value, markup)
    }
  }

  private function string extended(string name, string separator, string added, xhtml markup) {
    match (get_attribute(name, markup)) {
      case {some: present}: present + separator + added
      case {none}: added
    }
  }
}

/** Turns values into markup. */
module XmlConvert {
  /** Any value, shown as an insert `{value}` would show it. */
  function xhtml of_alpha('a value) { %%toXhtml%%(@typeof(value), value) }

  /** A string, as text. */
  of_string = Xhtml.of_string

  /** An int, as text. */
  function xhtml of_int(int value) { <>{value}</> }

  /** A float, as text. */
  function xhtml of_float(float value) { <>{value}</> }

  /** `true` or `false`, as text. */
  function xhtml of_bool(bool value) { <>{value}</> }

  /** Nothing. */
  function xhtml of_void(void _nothing) { empty_xhtml }

  /** The pieces of a list, with something before them, after them and between them. */
  function xhtml of_list_using(xhtml before, xhtml after, xhtml separator, list(xhtml) pieces) {
    separated = List.mapi(function(index, piece) {
      if (index == 0) piece else separator <+> piece
    }, pieces)
    <>{before}{separated}{after}</>
  }
}
