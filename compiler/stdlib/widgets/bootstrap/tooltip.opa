package stdlib.widgets.bootstrap.tooltip

BootstrapScript.register()

/** The side of its element that a bubble is on. */
type Tooltip.placement = {top} or {bottom} or {left} or {right}

/** What shows a bubble. */
type Tooltip.trigger = {click} or {hover} or {focus} or {manual}

/** With `html`, the text is taken as HTML source, so it must not come from a visitor. Bubbles are never animated. */
type Tooltip.options = {
  bool animation,
  bool html,
  Tooltip.placement placement,
  Tooltip.trigger trigger
}

/** Shows an element's `title` in a bubble. */
module Tooltip {
  /** Shown at the top, on hover. */
  Tooltip.options default_options = {
    animation: true,
    html: false,
    placement: {top},
    trigger: {hover}
  }

  /** Gives elements a tooltip. */
  function void init(dom target, Tooltip.options options) {
    BootstrapScript.configure_tip(target, options)
    BootstrapScript.send(target, "tooltip-init")
  }

  /** Shows the tooltip. */
  function void show(dom target) { BootstrapScript.send(target, "tooltip-show") }

  /** Hides the tooltip. */
  function void hide(dom target) { BootstrapScript.send(target, "tooltip-hide") }

  /** Shows or hides the tooltip. */
  function void toggle(dom target) { BootstrapScript.send(target, "tooltip-toggle") }

  /** Undoes `init`. */
  function void destroy(dom target) { BootstrapScript.send(target, "tooltip-destroy") }

  /** The name of a placement, such as `"top"`. */
  function string placement_to_string(Tooltip.placement placement) { %%cssValue%%(placement) }

  /** The name of a trigger, such as `"hover"`. */
  function string trigger_to_string(Tooltip.trigger trigger) { %%cssValue%%(trigger) }
}
