package stdlib.widgets.bootstrap

/** `WBootstrap.Button`. */
private module BootstrapButtons {
  /** A `button`. */
  function xhtml make_button(xhtml content, (Dom.event -> void) callback) {
    make({button: content, ~callback}, [])
  }

  /** A link that looks like a button. */
  function xhtml make_link(xhtml content, option(string) href, (Dom.event -> void) callback) {
    make({link: content, ~href, ~callback}, [])
  }

  /** A button with options, such as `[{primary}, {large}]`. */
  function xhtml make(WBootstrap.Button.type kind, list(WBootstrap.Button.option) options) {
    BootstrapMarkup.button(kind, options)
  }

  /** Gives a button the `primary` look. */
  function xhtml primary(xhtml markup) { Xhtml.update_class("btn-primary", markup) }

  /** Gives a button the `info` look. */
  function xhtml info(xhtml markup) { Xhtml.update_class("btn-info", markup) }

  /** Gives a button the `success` look. */
  function xhtml success(xhtml markup) { Xhtml.update_class("btn-success", markup) }

  /** Gives a button the `warning` look. */
  function xhtml warning(xhtml markup) { Xhtml.update_class("btn-warning", markup) }

  /** Gives a button the `danger` look. */
  function xhtml danger(xhtml markup) { Xhtml.update_class("btn-danger", markup) }

  /** Gives a button the `inverse` look. */
  function xhtml inverse(xhtml markup) { Xhtml.update_class("btn-inverse", markup) }

  /** Gives a button the `large` look. */
  function xhtml large(xhtml markup) { Xhtml.update_class("btn-large", markup) }

  /** Gives a button the `small` look. */
  function xhtml small(xhtml markup) { Xhtml.update_class("btn-small", markup) }

  /** Gives a button the `mini` look. */
  function xhtml mini(xhtml markup) { Xhtml.update_class("btn-mini", markup) }

  /** Like `make_button`. The elements around it do not hear the click. */
  function xhtml make_no_propagation_button(xhtml content, (Dom.event -> void) callback) {
    <button
      type="button"
      class="btn"
      onclick={callback}
      options:onclick="stop_propagation"
    >{content}</button>
  }

  /** An `input` that is a button. */
  function xhtml make_input(string input, (Dom.event -> void) callback) {
    make(~{input, callback}, [])
  }

  /** Gives a button the `default` look. */
  function xhtml dfault(xhtml markup) { Xhtml.update_class("btn-default", markup) }

  /** Makes a button one that cannot be pressed. */
  function xhtml disabled(xhtml markup) {
    Xhtml.set_attribute("disabled", "disabled", Xhtml.update_class("disabled", markup))
  }

  /** Buttons that touch. */
  function xhtml group(WBootstrap.Button.group buttons) {
    <div class="btn-group">{List.map(function(one) {
      make(one.bt_type, one.bt_options)
    }, buttons)}</div>
  }

  /** Groups of buttons in a row. */
  function xhtml toolbar(list(WBootstrap.Button.group) groups) {
    <div class="btn-toolbar">{List.map(group, groups)}</div>
  }

  /** A button that opens a menu, above or below itself. */
  function xhtml dropdown(
    WBootstrap.Button.type kind,
    list(WBootstrap.Button.option) options,
    list(WBootstrap.Navigation.elt) items,
    bool up
  ) {
    WBootstrap.Button.type with_caret = match (kind) {
      case ~{button, callback}: {button: <>{button}{" "}<span class="caret"/></>, ~callback}
      case ~{link, href, callback}: {link: <>{link}{" "}<span class="caret"/></>, ~href, ~callback}
      default: kind
    }
    with_menu(<></>, make(with_caret, options), items, up)
  }

  /** A button, with a second one beside it that opens a menu. */
  function xhtml split(
    WBootstrap.Button.type kind,
    list(WBootstrap.Button.option) options,
    list(WBootstrap.Navigation.elt) items,
    bool up
  ) {
    opener =
      <button
        type="button"
        class={BootstrapMarkup.classes("btn", options)}
        aria-label="More"
      ><span class="caret"/></button>
    with_menu(make(kind, options), opener, items, up)
  }

  private function xhtml with_menu(
    xhtml before,
    xhtml opener,
    list(WBootstrap.Navigation.elt) items,
    bool up
  ) {
    <div class={if (up) "btn-group dropup" else "btn-group"}>
      {before}{WBootstrap.data_toggle("dropdown", Xhtml.update_class("dropdown-toggle", opener))}
      {BootstrapMarkup.menu("dropdown-menu", items, false)}
    </div>
  }
}
