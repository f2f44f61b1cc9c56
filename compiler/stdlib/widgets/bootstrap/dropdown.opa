package stdlib.widgets.bootstrap.dropdown

BootstrapScript.register()

/** Menus that drop from a link with `data-toggle="dropdown"`. */
module Dropdown {
  /** Makes a link open the menu beside it. */
  function void init(dom target) { Dom.set_attribute_unsafe(target, "data-toggle", "dropdown") }

  /** Opens or closes the menu of such a link. */
  function void toggle(dom target) { BootstrapScript.send(target, "dropdown-toggle") }
}
