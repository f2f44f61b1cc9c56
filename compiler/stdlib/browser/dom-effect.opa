package stdlib.core.xhtml

/** How long an effect lasts: `{fast}` is 200 ms, `{default}` 400 ms and `{slow}` 600 ms. */
type Dom.Effect.duration = {immediate} or {fast} or {`default`} or {slow} or {int millisec}

private type Dom.Effect.change =
  {string manner, option(bool) displayed}
  or {Css.properties properties}
  or {option(int) left, option(int) top}
  or {(dom, option(int), option(string), option(dom -> void) -> void) custom}
  or {wait}

private type Dom.Effect.step = {
  Dom.Effect.change change,
  option(int) duration,
  option(string) easing
}

/** An effect, or several in a row. `Dom.transition` plays it. */
abstract type Dom.animation = list(Dom.Effect.step)

/** An effect that is playing, which `Dom.stop_transition` can stop. */
abstract type Dom.transition = dom

/** Effects for `Dom.transition`. They last 400 ms unless they say otherwise or `with_duration` does. */
private module DomEffect {
  /** Does nothing. */
  Dom.animation empty = []

  /** Shows the element at once, or lets it grow if there is a duration. */
  function Dom.animation show() { display("grow", some(true)) }

  /** Hides the element at once, or lets it shrink if there is a duration. */
  function Dom.animation hide() { display("grow", some(false)) }

  /** Shows a hidden element, and hides a shown one. */
  function Dom.animation toggle() { display("grow", none) }

  /** Shows a hidden element by fading it in. */
  function Dom.animation fade_in() { display("fade", some(true)) }

  /** Fades the element out, then hides it. */
  function Dom.animation fade_out() { display("fade", some(false)) }

  /** Fades a hidden element in, and a shown one out. */
  function Dom.animation fade_toggle() { display("fade", none) }

  /** Shows a hidden element by unrolling it downward. */
  function Dom.animation slide_in() { display("slide", some(true)) }

  /** Rolls the element up, then hides it. */
  function Dom.animation slide_out() { display("slide", some(false)) }

  /** Unrolls a hidden element, and rolls up a shown one. */
  function Dom.animation slide_toggle() { display("slide", none) }

  /** Moves the element's style gradually to these properties. */
  function Dom.animation change_to(Css.properties properties) { single(~{properties}) }

  /** Another name for `change_to`. */
  fade_to = change_to

  /** Scrolls the element's content. A direction given as `none` stays where it is. */
  function Dom.animation scroll_to_xy(option(int) left, option(int) top) { single(~{left, top}) }

  /** Scrolls the element's content to a position. */
  function Dom.animation scroll_to(Dom.dimensions place) {
    scroll_to_xy(some(place.x_px), some(place.y_px))
  }

  /** Scrolls to the top. */
  function Dom.animation scroll_to_top() { scroll_to_xy(none, some(0)) }

  /** Scrolls to the bottom. */
  function Dom.animation scroll_to_bottom() { scroll_to_xy(none, some(past_the_end)) }

  /** Scrolls to the left edge. */
  function Dom.animation scroll_to_leftmost() { scroll_to_xy(some(0), none) }

  /** Scrolls to the right edge. */
  function Dom.animation scroll_to_rightmost() { scroll_to_xy(some(past_the_end), none) }

  /** A pause, for use in a `sequence`. */
  function Dom.animation wait() { single({wait}) }

  /** Plays effects one after the other. */
  function Dom.animation sequence(list(Dom.animation) effects) { List.flatten(effects) }

  /** Sets the duration of each part of an effect that has none yet. */
  function Dom.animation with_duration(Dom.Effect.duration duration, Dom.animation effect) {
    List.map(function(Dom.Effect.step step) {
      {step with duration: some(step.duration ? milliseconds(duration))}
    }, effect)
  }

  /** Sets the pace of each part that has none yet: steady, or slower at both ends. */
  function Dom.animation with_easing(({linear} or {swing}) easing, Dom.animation effect) {
    name = if (easing == {linear}) "linear" else "swing"
    List.map(function(Dom.Effect.step step) {
      {step with easing: some(step.easing ? name)}
    }, effect)
  }

  /** An effect of your own. It gets the element, the duration, the easing, and a function to call when it ends. */
  function Dom.animation of_fun_with_cb(
    (dom, option(int), option(string), option(dom -> void) -> void) custom
  ) {
    single(~{custom})
  }

  /** An effect of your own, which gets the element and the duration, and ends when it returns. */
  function Dom.animation of_simple_fun((dom, option(int) -> void) play) {
    of_fun_with_cb(function(target, duration, _easing, ended) {
      play(target, duration)
      Option.iter(function(notify) { notify(target) }, ended)
    })
  }

  private past_the_end = 1000000000

  private function Dom.animation single(Dom.Effect.change change) {
    [{~change, duration: none, easing: none}]
  }

  private function Dom.animation display(string manner, option(bool) displayed) {
    single(~{manner, displayed})
  }

  private function int milliseconds(Dom.Effect.duration duration) {
    match (duration) {
      case {immediate}: 0
      case {fast}: 200
      case {`default`}: 400
      case {slow}: 600
      case ~{millisec}: millisec
    }
  }
}
