package stdlib.widgets.core

/** The look of a part of a widget: classes, style properties, or both. */
type WStyler.styler =
  {list(string) class}
  or {Css.properties style}
  or {list(string) class, Css.properties style}

/** Looks that can be given to widgets and applied to markup. */
module WStyler {
  /** No class and no style. */
  WStyler.styler empty = {class: []}

  /** A look made of classes. */
  function WStyler.styler make_class(list(string) names) { {class: names} }

  /** A look made of style properties. */
  function WStyler.styler make_style(Css.properties style) { ~{style} }

  /** A look made of both. */
  function WStyler.styler make(list(string) names, Css.properties style) { {class: names, ~style} }

  /** The classes and the style properties of a look. */
  function (list(string), Css.properties) tuple_of_styler(WStyler.styler styler) {
    match (styler) {
      case {class: names}: (names, [])
      case ~{style}: ([], style)
      case {class: names, ~style}: (names, style)
    }
  }

  /** A look from its classes and its style properties. */
  function WStyler.styler styler_of_tuple((list(string), Css.properties) parts) {
    make(parts.f1, parts.f2)
  }

  /** All that several looks have. */
  function WStyler.styler merge(list(WStyler.styler) stylers) {
    (names, styles) = List.unzip(List.map(tuple_of_styler, stylers))
    make(List.flatten(names), List.flatten(styles))
  }

  /** Adds a look to an element's own. */
  function xhtml add(WStyler.styler styler, xhtml markup) {
    (names, style) = tuple_of_styler(styler)
    classed = List.fold(Xhtml.update_class, names, markup)
    if (List.is_empty(style)) classed else Xhtml.add_style(style, classed)
  }

  /** Replaces an element's look. */
  function xhtml set(WStyler.styler styler, xhtml markup) {
    add(styler, Xhtml.remove_attribute("class", Xhtml.remove_attribute("style", markup)))
  }

  /** Replaces the look of the page's element with this id. */
  function void set_dom(WStyler.styler styler, string id) {
    (names, style) = tuple_of_styler(styler)
    clear_dom(id)
    Dom.add_class(#{id}, String.concat(" ", names))
    Dom.set_style(#{id}, style)
  }

  /** Takes away the classes and the style of the page's element with this id. */
  function void clear_dom(string id) {
    Dom.void_class(#{id})
    Dom.void_style(#{id})
  }

  /** The look that an element has. */
  function WStyler.styler get(xhtml markup) {
    function option(Css.unary) property(string declaration) {
      (name, value) = UriParts.cut(":", declaration)
      Option.map(function(written) {
        Syntax.css_property(String.trim(name), String.trim(written))
      }, value)
    }
    function parts(string attribute, string separator) {
      String.explode(separator, Xhtml.get_attribute(attribute, markup) ? "")
    }
    make(parts("class", " "), List.filter_map(property, parts("style", ";")))
  }
}

/** Containers for widgets. */
module WCore {
  /** A `div` with classes, style properties and an id. */
  function xhtml make(list(string) names, Css.properties style, string id, xhtml content) {
    <div id={id} class={names} style={style}>{content}</div>
  }

  /** A `div` with an id. */
  function xhtml make_default(string id, xhtml content) { make([], [], id, content) }

  /** A `span` with classes, style properties and an id. */
  function xhtml make_inline(list(string) names, Css.properties style, string id, xhtml content) {
    <span id={id} class={names} style={style}>{content}</span>
  }

  /** A `span` with an id. */
  function xhtml make_inline_default(string id, xhtml content) { make_inline([], [], id, content) }

  /** Adds a handler for each of several kinds of event. */
  function xhtml add_binds(list((Dom.event.kind, (Dom.event -> void))) handlers, xhtml markup) {
    List.fold(function((kind, handler), bound) {
      Xhtml.add_handler(kind, handler, bound)
    }, handlers, markup)
  }

  /** The markup of a widget. Once it is in the page, the widget's function is called with `target`. */
  function xhtml install(dom target, (xhtml, (dom -> void)) widget) {
    set_up = widget.f2
    <>{widget.f1}<span hidden="hidden" onready={function(_) { set_up(target) }}/></>
  }

  /** `install` on the document. */
  function xhtml install_document((xhtml, (dom -> void)) widget) {
    install(Dom.select_document(), widget)
  }

  /** `install` on the window. */
  function xhtml install_window((xhtml, (dom -> void)) widget) {
    install(Dom.select_window(), widget)
  }

  /** The `prefix_class` of a widget's settings, or else its id. */
  function string compute_prefix_class({option(string) prefix_class, ...} config, string id) {
    config.prefix_class ? id
  }
}
