package stdlib.widgets.bootstrap.button

BootstrapScript.register()

/** Buttons that stay pressed, or show that they are busy. */
module Button {
  /** Makes a button stay pressed after a click. */
  function void init(dom target) { Dom.set_attribute_unsafe(target, "data-toggle", "button") }

  /** Presses or releases a button. */
  function void toggle(dom target) { BootstrapScript.send(target, "button-toggle") }

  /** Disables a button, and shows its `data-loading-text`. */
  function void loading(dom target) { BootstrapScript.send(target, "button-loading") }

  /** Undoes `loading`. */
  function void reset(dom target) { BootstrapScript.send(target, "button-reset") }

  /** Another name for `init`. */
  button = init
}
