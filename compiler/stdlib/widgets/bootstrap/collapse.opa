package stdlib.widgets.bootstrap.collapse

BootstrapScript.register()

/** Panels that a control with `data-toggle="collapse"` folds and unfolds. */
module Collapse {
  /** Makes an element a folded panel. */
  function void init(dom target) { Dom.add_class(target, "collapse") }

  /** Unfolds a panel. */
  function void show(dom target) { BootstrapScript.send(target, "collapse-show") }

  /** Folds a panel. */
  function void hide(dom target) { BootstrapScript.send(target, "collapse-hide") }

  /** Unfolds a folded panel, and folds any other. */
  function void toggle(dom target) { BootstrapScript.send(target, "collapse-toggle") }
}
