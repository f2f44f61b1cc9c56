package stdlib.widgets.bootstrap.popover

BootstrapScript.register()

/** Shows an element's `title` and `data-content` in a box. */
module Popover {
  /** Shown at the right, on click. */
  Tooltip.options default_options = {
    animation: true,
    html: false,
    placement: {right},
    trigger: {click}
  }

  /** Gives elements a popover. */
  function void init(dom target, Tooltip.options options) {
    BootstrapScript.configure_tip(target, options)
    BootstrapScript.send(target, "popover-init")
  }

  /** Shows the popover. */
  function void show(dom target) { BootstrapScript.send(target, "popover-show") }

  /** Hides the popover. */
  function void hide(dom target) { BootstrapScript.send(target, "popover-hide") }

  /** Shows or hides the popover. */
  function void toggle(dom target) { BootstrapScript.send(target, "popover-toggle") }

  /** Undoes `init`. */
  function void destroy(dom target) { BootstrapScript.send(target, "popover-destroy") }
}
