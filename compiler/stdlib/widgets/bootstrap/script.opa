package stdlib.widgets.bootstrap.transition

/** The link between the widgets' modules and the script that moves them, assets/widgets/bootstrap.js. */
private module BootstrapScript {
  function void register() { ServerSyntax.register_theme_js("/_opa/assets/widgets/bootstrap.js") }

  function void send(dom target, string command) { Dom.trigger(target, {custom: "opa-" + command}) }

  function void configure_tip(dom target, Tooltip.options options) {
    Dom.set_attribute_unsafe(
      target,
      "data-placement",
      Tooltip.placement_to_string(options.placement)
    )
    Dom.set_attribute_unsafe(target, "data-trigger", Tooltip.trigger_to_string(options.trigger))
    Dom.set_attribute_unsafe(target, "data-html", Bool.to_string(options.html))
  }
}
