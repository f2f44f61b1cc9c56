package stdlib.core.xhtml

/**
 * Reads and changes the page. Server code may call these functions too: they act on the page that it is working for.
 * A function that reads looks at the first selected element, and one that changes acts on all of them.
 */
module Dom {
  /** A new random id for an element. */
  function string fresh_id() { Random.string(32) }

  /** The element with this id, like `#name`. */
  function dom select_id(string id) { ~{id} }

  /** The elements that have this class. */
  function dom select_class(string class_name) { ~{class_name} }

  /** The elements that match a CSS selector. Do not build the selector from a visitor's text. */
  function dom select_raw_unsafe(string selector) { ~{selector} }

  /** An older name for `select_raw_unsafe`. */
  select_raw = select_raw_unsafe

  /** Every element of the page. */
  function dom select_all() { {selector: "*"} }

  /** The page's `body`. */
  function dom select_body() { {selector: "body"} }

  /** The document, which gets the events of the whole page. */
  function dom select_document() { {document} }

  /** The browser's window. */
  function dom select_window() { {window} }

  /** The elements of `select` that are somewhere within `inside`. */
  function dom select_inside(dom inside, dom select) { ~{inside, select} }

  /** The elements directly within a selection. */
  function dom select_children(dom parent) { select_inside(parent, {selector: ":scope > *"}) }

  /** The elements and the text directly within a selection. */
  function dom select_contents(dom parent) { %%domContents%%(parent) }

  /** The parent of each element. */
  function dom select_parent_one(dom target) { %%domWalk%%(target, "parentElement", false) }

  /** All the ancestors of each element, the nearest first. */
  function dom select_parent_several(dom target) { %%domWalk%%(target, "parentElement", true) }

  /** The sibling just before each element. */
  function dom select_previous_one(dom target) {
    %%domWalk%%(target, "previousElementSibling", false)
  }

  /** All the siblings before each element, the nearest first. */
  function dom select_previous_several(dom target) {
    %%domWalk%%(target, "previousElementSibling", true)
  }

  /** The sibling just after each element. */
  function dom select_next_one(dom target) { %%domWalk%%(target, "nextElementSibling", false) }

  /** All the siblings after each element. */
  function dom select_next_several(dom target) { %%domWalk%%(target, "nextElementSibling", true) }

  /** The other children of each element's parent. */
  function dom select_siblings(dom target) { %%domSiblings%%(target) }

  /** The first node of a selection. */
  function dom select_first_one(dom target) { get(target, 0) }

  /** The last node of a selection. */
  function dom select_last_one(dom target) { get(target, -1) }

  /** The topmost element at a position on the page. */
  function dom get_at_position(Dom.dimensions place) { %%domAtPosition%%(place.x_px, place.y_px) }

  /** The nodes that are selected now, whatever becomes of their ids and classes. */
  function dom resolve(dom target) { %%domResolve%%(target) }

  /** Another name for `resolve`. */
  of_selection = resolve

  /** Another name for `resolve`. */
  select_concrete = resolve
  /** Another name for `resolve`. */
  to_selection = resolve
  /** The name of the element's tag, in capitals for HTML: `"DIV"`. */
  function string tag_name(dom target) { get_property_unsafe(target, "tagName") }

  /** The node at an index, counted from 0, or from the end if it is negative. */
  function dom get(dom target, int index) { %%domNodeAt%%(target, index) }

  /** The nodes from index `start` up to, but without, index `stop`. */
  function dom sub(dom target, int start, int stop) { %%domSlice%%(target, start, stop) }

  /** A selection for each node. */
  function list(dom) split(dom target) { %%domSplit%%(target) }

  /** One selection of the nodes of several. */
  function dom unsplit(list(dom) parts) { %%domUnion%%(parts) }

  /** The number of selected nodes. */
  function int length(dom target) { %%domLength%%(target) }

  /** True when nothing is selected. */
  function bool is_empty(dom target) { length(target) == 0 }

  /** True when a selected element matches a CSS selector. */
  function bool contains_selector(dom target, string selector) { %%domMatches%%(target, selector) }

  /** The index of an element within a selection. */
  function option(int) find(dom item, dom among) { %%domFind%%(item, among) }

  /** The index of an element among its siblings. */
  function option(int) index(dom item) { %%domIndex%%(item) }

  /** Calls a function on each selected node. */
  function void iter((dom -> void) f, dom target) { List.iter(f, split(target)) }

  /** Passes a value through a function for each selected node. */
  function 'a fold((dom, 'a -> 'a) f, 'a initial, dom target) {
    List.fold(f, split(target), initial)
  }

  /** Like `iter`, for the selected elements and all those within them. */
  function void iter_deep((dom -> void) f, dom target) { iter(f, with_descendants(target)) }

  /** Like `fold`, for the selected elements and all those within them. */
  function 'a fold_deep((dom, 'a -> 'a) f, 'a initial, dom target) {
    fold(f, initial, with_descendants(target))
  }

  /** A selection as a CSS selector, such as `"#name"`. Where its nodes are fixed, their HTML source. */
  function string to_string(dom target) {
    match (target) {
      case ~{id}: "#{id}"
      case ~{class_name}: ".{class_name}"
      case ~{selector}: selector
      case ~{inside, select}: "{to_string(inside)} {to_string(select)}"
      case {document}: "document"
      case {window}: "window"
      case {nodes: _}: %%domToHtml%%(target)
    }
  }

  /** Makes a name safe to use as an id or a class in a CSS selector. */
  function string escape_selector(string name) { %%escapeCssName%%(name) }

  /** Carries out a list of actions, such as `[#name = "Ada", #list =+ item]`. */
  function void transform(list(Dom.transformation) actions) { %%domTransform%%(actions) }

  /** Builds nodes from markup, ready for one of the `put_` functions. */
  function dom of_xhtml(xhtml markup) { %%domOfXhtml%%(markup) }

  /** Replaces the content of `place` with `item`, and gives `item`. */
  function dom put_inside(dom place, dom item) { %%domPut%%(place, "replaceChildren", item) }

  /** Moves `item` to the start of the content of `place`, and gives it. */
  function dom put_at_start(dom place, dom item) { %%domPut%%(place, "prepend", item) }

  /** Moves `item` to the end of the content of `place`, and gives it. */
  function dom put_at_end(dom place, dom item) { %%domPut%%(place, "append", item) }

  /** Moves `item` just before `place`, and gives it. */
  function dom put_before(dom place, dom item) { %%domPut%%(place, "before", item) }

  /** Moves `item` just after `place`, and gives it. */
  function dom put_after(dom place, dom item) { %%domPut%%(place, "after", item) }

  /** Puts `item` where `place` was, and gives it. */
  function dom put_replace(dom place, dom item) { %%domPut%%(place, "replaceWith", item) }

  /** Takes nodes out of the page. */
  function void remove(dom target) { %%domRemove%%(target, false) }

  /** Takes nodes out of the page, and keeps them to be put back later. */
  function void detach(dom target) { %%domRemove%%(target, true) }

  /** Empties elements. */
  function void remove_content(dom target) { set_text(target, "") }

  /** The element's id, or `""`. */
  function string get_id(dom target) { get_attribute_unsafe(target, "id") }

  /** What a field holds, or `""` if there is no such field. */
  function string get_value(dom target) { %%domValue%%(target) }

  /** Sets what a field holds. */
  function void set_value(dom target, string value) { %%domAssign%%(target, "value", value) }

  /** Empties a field. */
  function void clear_value(dom target) { set_value(target, "") }

  /** The text of all the selected nodes, without tags. */
  function string get_text(dom target) { %%domText%%(target) }

  /** Replaces the content with text. */
  function void set_text(dom target, string content) {
    %%domAssign%%(target, "textContent", content)
  }

  /** The value of a field, or the text of any other element. */
  function string get_content(dom target) { %%domContent%%(target) }

  /** Replaces the content with HTML source, scripts included. Never give it a visitor's text. */
  function void set_html_unsafe(dom target, string html) {
    Syntax.run_action(Syntax.content_action(target, {set}, Xhtml.of_string_unsafe(html)))
  }

  /** True when a selected box or radio button is checked. */
  function bool is_checked(dom target) { %%domIs%%(target, ":checked") }

  /** Checks or unchecks a box or a radio button. */
  function void set_checked(dom target, bool checked) { %%domAssign%%(target, "checked", checked) }

  /** True unless the control is disabled. */
  function bool is_enabled(dom target) { %%domIs%%(target, ":not(:disabled)") }

  /** Enables or disables a control. */
  function void set_enabled(dom target, bool enabled) {
    %%domAssign%%(target, "disabled", enabled == false)
  }

  /** Gives an element the keyboard's focus. */
  function void give_focus(dom target) { %%domInvoke%%(target, "focus") }

  /** Takes the keyboard's focus from an element. */
  function void give_blur(dom target) { %%domInvoke%%(target, "blur") }

  /** Highlights the text of a field. */
  function void select(dom target) { %%domInvoke%%(target, "select") }

  /** Where the highlighted text starts and ends. */
  function Dom.selected get_currently_selected() { %%domSelectedRange%%() }

  /** The value of an attribute, if the element has it. */
  function option(string) get_attribute(dom target, string name) { %%domAttribute%%(target, name) }

  /** The value of an attribute, or `""`. */
  function string get_attribute_unsafe(dom target, string name) { get_attribute(target, name) ? "" }

  /** Sets an attribute to any value, even one that is script. */
  function void set_attribute_unsafe(dom target, string name, string value) {
    %%domSetAttribute%%(target, name, value)
  }

  /** Takes an attribute away. */
  function void remove_attribute(dom target, string name) { %%domRemoveAttribute%%(target, name) }

  /** The present value of a property such as `"value"` or `"href"`, or else of that attribute. */
  function option(string) get_property(dom target, string name) { %%domProperty%%(target, name) }

  /** Like `get_property`, with `""` for one that is missing. */
  function string get_property_unsafe(dom target, string name) { get_property(target, name) ? "" }

  /** Sets a property, or else that attribute, to any value, even one that is script. */
  function void set_property_unsafe(dom target, string name, string value) {
    %%domSetProperty%%(target, name, value)
  }

  /** True when a selected element has the class. */
  function bool has_class(dom target, string name) { %%domHasClass%%(target, name) }

  /** Adds a class, or several with spaces between them. */
  function void add_class(dom target, string name) { %%domChangeClasses%%(target, "add", name) }

  /** Takes a class away. */
  function void remove_class(dom target, string name) {
    %%domChangeClasses%%(target, "remove", name)
  }

  /** Adds a class where it is missing, and takes it away elsewhere. */
  function void toggle_class(dom target, string name) {
    %%domChangeClasses%%(target, "toggle", name)
  }

  /** Replaces all the classes. */
  function void set_class(dom target, string name) { set_attribute_unsafe(target, "class", name) }

  /** Takes all the classes away. */
  function void void_class(dom target) { remove_attribute(target, "class") }

  /** Sets style properties, as in `Dom.set_style(#box, css { color: red })`. The others stay. */
  function void set_style(dom target, Css.properties properties) {
    set_style_unsafe(target, Css_printer.to_xhtml_style(properties))
  }

  /** Sets style properties given as text. */
  function void set_style_unsafe(dom target, list(Css.compiled_property) properties) {
    %%domSetStyles%%(target, properties)
  }

  /** Sets one style property given as text. */
  function void set_style_property_unsafe(dom target, string name, string value) {
    set_style_unsafe(target, [~{name, value}])
  }

  /** Takes all of an element's own style away. */
  function void void_style(dom target) { remove_attribute(target, "style") }

  /** Shows hidden elements. */
  function void show(dom target) { %%domDisplay%%(target, true) }

  /** Hides elements. */
  function void hide(dom target) { %%domDisplay%%(target, false) }

  /** Shows the hidden elements, and hides the others. */
  function void toggle(dom target) { %%domDisplay%%(target) }

  /** Starts an effect of `Dom.Effect`, after those that the element is already playing. */
  function Dom.transition transition(dom target, Dom.animation effect) {
    animate(target, effect)
    target
  }

  /** Stops an effect where it is, and drops those that were to follow. */
  function void stop_transition(Dom.transition playing) { %%domStopAnimating%%(playing) }

  /** The size of the content, without padding. */
  function Dom.dimensions get_size(dom target) { %%domSize%%(target, "content") }

  /** The size with padding. */
  function Dom.dimensions get_inner_size(dom target) { %%domSize%%(target, "inner") }

  /** The size with padding and border. */
  function Dom.dimensions get_outer_size(dom target) { %%domSize%%(target, "outer") }

  /** The size of all that can be scrolled to. */
  function Dom.dimensions get_scrollable_size(dom target) { %%domSize%%(target, "scrollable") }

  /** The width of the content, in pixels. */
  function int get_width(dom target) { get_size(target).x_px }

  /** The height of the content, in pixels. */
  function int get_height(dom target) { get_size(target).y_px }

  /** The width with padding. */
  function int get_inner_width(dom target) { get_inner_size(target).x_px }

  /** The height with padding. */
  function int get_inner_height(dom target) { get_inner_size(target).y_px }

  /** The width with padding and border. */
  function int get_outer_width(dom target) { get_outer_size(target).x_px }

  /** The height with padding and border. */
  function int get_outer_height(dom target) { get_outer_size(target).y_px }

  /** Sets the width, in pixels. */
  function void set_width(dom target, int width) {
    set_style_property_unsafe(target, "width", "{width}px")
  }

  /** Sets the height, in pixels. */
  function void set_height(dom target, int height) {
    set_style_property_unsafe(target, "height", "{height}px")
  }

  /** Sets the width and the height. */
  function void set_size(dom target, Dom.dimensions size) {
    set_width(target, size.x_px)
    set_height(target, size.y_px)
  }

  /** The position from the corner of the page. */
  function Dom.dimensions get_offset(dom target) { %%domPlace%%(target, true) }

  /** Moves elements to a position from the corner of the page. */
  function void set_offset(dom target, Dom.dimensions place) { %%domMoveTo%%(target, true, place) }

  /** The position from the corner of the nearest positioned ancestor. */
  function Dom.dimensions get_position(dom target) { %%domPlace%%(target, false) }

  /** Moves elements to a position from the corner of the nearest positioned ancestor. */
  function void set_position(dom target, Dom.dimensions place) {
    %%domMoveTo%%(target, false, place)
  }

  /** How far the content is scrolled. */
  function Dom.dimensions get_scroll(dom target) { %%domScroll%%(target) }

  /** How far the content is scrolled to the right. */
  function int get_scroll_left(dom target) { get_scroll(target).x_px }

  /** How far the content is scrolled down. */
  function int get_scroll_top(dom target) { get_scroll(target).y_px }

  /** Scrolls in both directions. */
  function void set_scroll(dom target, Dom.dimensions place) {
    set_scroll_left(target, place.x_px)
    set_scroll_top(target, place.y_px)
  }

  /** Scrolls to this many pixels from the left. */
  function void set_scroll_left(dom target, int offset) { %%domScrollTo%%(target, "left", offset) }

  /** Scrolls to this many pixels from the top. */
  function void set_scroll_top(dom target, int offset) { %%domScrollTo%%(target, "top", offset) }

  /** Scrolls to the top. */
  function void scroll_to_top(dom target) { set_scroll_top(target, 0) }

  /** Scrolls to the bottom. */
  function void scroll_to_bottom(dom target) { %%domScrollTo%%(target, "top") }

  /** Scrolls to the left edge. */
  function void scroll_to_leftmost(dom target) { set_scroll_left(target, 0) }

  /** Scrolls to the right edge. */
  function void scroll_to_rightmost(dom target) { %%domScrollTo%%(target, "left") }

  /** Scrolls the page until the element can be seen. */
  function void scroll_into_view(dom target) { %%domInvoke%%(target, "scrollIntoView") }

  /** Adds a handler for a kind of event, as in `Dom.bind(#save, {click}, save)`. */
  function Dom.event_handler bind(dom target, Dom.event.kind kind, (Dom.event -> void) handler) {
    bind_with_options(target, kind, handler, [])
  }

  /** Like `bind`, with options such as `[{prevent_default}]`. */
  function Dom.event_handler bind_with_options(
    dom target,
    Dom.event.kind kind,
    (Dom.event -> void) handler,
    list(Dom.event_option) options
  ) {
    %%domBind%%(target, DomEvent.get_name(kind), handler, options)
  }

  /** Takes away a handler that `bind` added. */
  function void unbind(dom target, Dom.event_handler handler) { %%domUnbind%%(target, handler) }

  /** Takes away all the handlers for a kind of event. */
  function void unbind_event(dom target, Dom.event.kind kind) {
    %%domUnbind%%(target, DomEvent.get_name(kind))
  }

  /** Makes an event happen, as if the visitor had caused it. */
  function void trigger(dom target, Dom.event.kind kind) {
    %%domTrigger%%(target, DomEvent.get_name(kind))
  }

  /** Gives this very event to the handlers for its kind. */
  function void trigger_event(dom target, Dom.event event) {
    %%domTrigger%%(target, DomEvent.get_name(event.kind), event)
  }

  /** Has the browser ask before leaving the page, whenever a function that runs in the browser gives `some`. */
  function void bind_beforeunload_confirmation((Dom.event -> option(string)) question) {
    %%domConfirmLeaving%%(question)
  }

  /** Another name for `bind_beforeunload_confirmation`. */
  bind_unload_confirmation = bind_beforeunload_confirmation

  /** Effects for `transition`. */
  Effect = DomEffect

  /** The names of events. */
  Event = DomEvent

  /** The codes of keys. */
  Key = DomKey

  /** Arithmetic on positions and sizes. */
  Dimension = DomDimension

  private function dom with_descendants(dom target) { %%domWithDescendants%%(target) }

  private function void animate(dom target, Dom.animation effect) { %%domAnimate%%(target, effect) }
}

/** An older name for `Dom.transform`. */
exec = Dom.transform

/** An older name for `Dom.transform`. */
exec_actions = Dom.transform

/** Another name for `Dom.select_id`. */
`$` = Dom.select_id
