package stdlib.widgets.bootstrap.alert

BootstrapScript.register()

/** Messages that a button with `data-dismiss="alert"` closes. */
module Alert {
  /** Makes the `.close` button of an alert close it. */
  function void alert(dom target) {
    Dom.set_attribute_unsafe(
      Dom.select_inside(target, Dom.select_class("close")),
      "data-dismiss",
      "alert"
    )
  }

  /** Takes an alert out of the page. */
  function void close(dom target) { BootstrapScript.send(target, "alert-close") }
}
