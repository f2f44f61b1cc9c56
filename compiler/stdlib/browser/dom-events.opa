package stdlib.core.xhtml

/** The names of events. */
private module DomEvent {
  /** The name of a kind of event, such as `"click"`. */
  function string get_name(Dom.event.kind kind) { %%eventKindName%%(kind) }

  /** Another name for `get_name`. */
  to_string = get_name

  /** The kind of event with this name. An unknown name is `{custom: name}`. */
  function Dom.event.kind of_string(string name) { %%eventKindOf%%(name) }

  /** The attribute for a kind of event, such as `"onclick"`. */
  function string to_js_attribute_name(Dom.event.kind kind) { "on" + get_name(kind) }

  /** An event with no key and no button, to build others from. */
  Dom.event default_event = {
    kind: {custom: "none"},
    mouse_position_on_page: {x_px: 0, y_px: 0},
    key_code: none,
    key_modifiers: [],
    mouse_button: none,
    value_change: none
  }
}

/** The codes of keys, to compare with an event's `key_code`. */
private module DomKey {
  /** Backspace. */
  Dom.key_code BACKSPACE = 8
  /** Tab. */
  Dom.key_code TAB = 9
  /** Enter. */
  Dom.key_code RETURN = 13
  /** Escape. */
  Dom.key_code ESC = 27
  /** The space bar. */
  Dom.key_code SPACE = 32
  /** Page Up. */
  Dom.key_code PAGEUP = 33
  /** Page Down. */
  Dom.key_code PAGEDOWN = 34
  /** End. */
  Dom.key_code END = 35
  /** Home. */
  Dom.key_code HOME = 36
  /** The left arrow. */
  Dom.key_code LEFT = 37
  /** The up arrow. */
  Dom.key_code UP = 38
  /** The right arrow. */
  Dom.key_code RIGHT = 39
  /** The down arrow. */
  Dom.key_code DOWN = 40
  /** Insert. */
  Dom.key_code INSERT = 45
  /** Delete. */
  Dom.key_code DELETE = 46
}

/** Arithmetic on positions and sizes. */
private module DomDimension {
  /** The sum of two vectors. */
  function Dom.dimensions add(Dom.dimensions a, Dom.dimensions b) {
    {x_px: a.x_px + b.x_px, y_px: a.y_px + b.y_px}
  }

  /** The vector from `b` to `a`. */
  function Dom.dimensions sub(Dom.dimensions a, Dom.dimensions b) {
    {x_px: a.x_px - b.x_px, y_px: a.y_px - b.y_px}
  }

  /** The length of a vector, rounded down. */
  function int size(Dom.dimensions v) {
    Float.to_int(Math.sqrt_f(Int.to_float(v.x_px * v.x_px + v.y_px * v.y_px)))
  }

  /** The distance between two points, rounded down. */
  function int distance(Dom.dimensions a, Dom.dimensions b) { size(sub(a, b)) }

  /** A vector of the same length, at a right angle. */
  function Dom.dimensions normal(Dom.dimensions v) { {x_px: 0 - v.y_px, y_px: v.x_px} }

  /** A vector divided by its length, in whole pixels. */
  function Dom.dimensions normalize(Dom.dimensions v) {
    length = size(v)
    if (length == 0) v else {x_px: v.x_px / length, y_px: v.y_px / length}
  }
}
