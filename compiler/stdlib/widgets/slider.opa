package stdlib.widgets.slider

WidgetParts.register()

/** The looks of the thumb at rest, while it is dragged and under the pointer, and of the bar. */
type WSlider.style = {
  WStyler.styler thumb,
  WStyler.styler thumb_dragged,
  WStyler.styler thumb_over,
  WStyler.styler gauge
}

/** `on_change` is called at each step of the thumb, and `on_release` when it is let go. */
type WSlider.config = {
  WSlider.style style,
  (int, int) range,
  int step,
  int init,
  (int -> void) on_change,
  (int -> void) on_release
}

/** A thumb that slides along a bar, by the pointer or the arrow keys. */
module WSlider {
  /** A round thumb on a grey bar. */
  WSlider.style default_style_config = {
    thumb: {class: ["opa-thumb"]},
    thumb_dragged: {class: ["opa-thumb"]},
    thumb_over: {class: ["opa-thumb"]},
    gauge: {class: ["opa-gauge"]}
  }

  /** From 0 to 200, in steps of 10. */
  WSlider.config default_config = {
    style: default_style_config,
    range: (0, 200),
    step: 10,
    init: 0,
    on_change: function(_) { void },
    on_release: function(_) { void }
  }

  /** The slider. */
  function xhtml html(WSlider.config config, string id) {
    // The browser's own slider lies unseen over the two that can be styled.
    <span id={id} class="opa-slider" onready={function(_) { start(config, id) }}>
      <input
        id="{id}_input"
        type="range"
        min={config.range.f1}
        max={config.range.f2}
        step={config.step}
        value={config.init}
      />
      {WStyler.add(config.style.gauge, <span/>)}
      <span id="{id}_place" class="opa-thumb-place">{WStyler.add(config.style.thumb, <span id="{id}_thumb"/>)}</span>
    </span>
  }

  /** The value at the thumb. */
  client function int get_value(WSlider.config config, string id) {
    Int.of_string_opt(Dom.get_value(#{id + "_input"})) ? config.init
  }

  /** Moves the thumb to the nearest step, without telling `on_change`. */
  client function void set_value(WSlider.config config, string id, int value) {
    Dom.set_value(#{id + "_input"}, Int.to_string(value))
    place_thumb(config, id)
  }

  private function void place_thumb(WSlider.config config, string id) {
    (low, high) = config.range
    share = Int.to_float(get_value(config, id) - low) / Int.to_float(max(high - low, 1))
    Dom.set_style_property_unsafe(#{id + "_place"}, "left", "calc(8px + (100% - 16px) * {share})")
  }

  private client function void start(WSlider.config config, string id) {
    function void on(Dom.event.kind kind, (-> void) act) {
      ignore(Dom.bind(#{id + "_input"}, kind, function(_) { act() }))
    }
    function void look(Dom.event.kind kind, WStyler.styler styler) {
      on(kind, function() { WidgetParts.restyle(#{id + "_thumb"}, [styler]) })
    }
    place_thumb(config, id)
    on({input}, function() {
      place_thumb(config, id)
      config.on_change(get_value(config, id))
    })
    on({change}, function() { config.on_release(get_value(config, id)) })
    look({mouseenter}, config.style.thumb_over)
    look({mousedown}, config.style.thumb_dragged)
    look({mouseup}, config.style.thumb_over)
    look({mouseleave}, config.style.thumb)
  }
}
