package stdlib.widgets.colorpicker

WidgetParts.register()

/** The looks of the mark in the square, of the slider for the hue, and of the sample. */
type WColorpicker.style = {
  WStyler.styler cursor,
  WStyler.styler thumb,
  WStyler.styler thumb_over,
  WStyler.styler thumb_dragged,
  WStyler.styler gauge,
  WStyler.styler preview
}

/** The whole picker, or a sample that opens it. */
type WColorpicker.display = {full} or {preview}

/** What the square shows: every saturation and brightness of one hue. */
type WColorpicker.mode = {saturation}

/** `size` is that of the square, in pixels. */
type WColorpicker.config = {
  (color -> void) on_select,
  (int, int) size,
  WColorpicker.mode mode,
  WColorpicker.display display,
  WColorpicker.style style,
  color initial
}

/** Picks a colour from a square and a slider, or by its code. */
module WColorpicker {
  /** The usual looks. */
  WColorpicker.style default_config_style = {
    cursor: {class: ["opa-thumb"]},
    thumb: {class: ["opa-thumb"]},
    thumb_over: {class: ["opa-thumb"]},
    thumb_dragged: {class: ["opa-thumb"]},
    gauge: {class: ["opa-gauge", "opa-hues"]},
    preview: {class: ["opa-sample"]}
  }

  /** A blue sample that opens the picker. */
  WColorpicker.config default_config = {
    on_select: function(_) { void },
    size: (256, 256),
    mode: {saturation},
    display: {preview},
    style: default_config_style,
    initial: Color.blue
  }

  /** The picker. */
  function xhtml html(string id, WColorpicker.config config) {
    folded = config.display == {preview}
    sample =
      <button
        id="{id}_sample"
        type="button"
        aria-label="Colour"
        aria-expanded={if (folded) some("false") else none}
      />;
    <span id={id} class="opa-anchor" onready={function(_) { start(id, config) }}>
      {WStyler.add(config.style.preview, sample)}
      <span
        id="{id}_popup"
        class={if (folded) "opa-colors opa-popup opa-panel" else "opa-colors"}
        hidden={folded}
      >
        <span
          id="{id}_square"
          class="opa-square"
          style="width: {config.size.f1}px; height: {config.size.f2}px"
        >
          <span id="{id}_place" class="opa-thumb-place">{WStyler.add(config.style.cursor, <span/>)}</span>
        </span>
        {WSlider.html(hues(config), id + "_hue")}
        <input
          id="{id}_code"
          type="text"
          size="8"
          aria-label="Colour code"
          value={Color.to_hex(config.initial)}
        />
      </span>
    </span>
  }

  /** The colour that is picked. */
  function color get_color(string id, WColorpicker.config config) {
    Color.of_string(Dom.get_attribute_unsafe(#{id}, "data-color")) ? config.initial
  }

  /** Picks a colour, and with `notify` tells `on_select`. */
  client function void set_color(string id, WColorpicker.config config, color picked, bool notify) {
    hsv = Color.to_hsv(picked)
    WSlider.set_value(hues(config), id + "_hue", Float.to_int(hsv.h * 360. + 0.5))
    show(id, hsv, picked)
    if (notify) config.on_select(picked)
  }

  private function WSlider.config hues(WColorpicker.config config) {
    ~{thumb, thumb_over, thumb_dragged, gauge, ...} = config.style
    init = Float.to_int(Color.to_hsv(config.initial).h * 360. + 0.5)
    {WSlider.default_config with
      style: ~{thumb, thumb_over, thumb_dragged, gauge},
      range: (0, 360),
      step: 1,
      ~init
    }
  }

  private function void show(string id, Color.color_hsv hsv, color picked) {
    function void paint(string part, string name, string value) {
      Dom.set_style_property_unsafe(#{id + part}, name, value)
    }
    code = Color.to_hex(picked)
    Dom.set_attribute_unsafe(#{id}, "data-color", code)
    Dom.set_value(#{id + "_code"}, code)
    paint("_sample", "background-color", code)
    paint("_square", "background-color", Color.to_hex(Color.of_hsv({h: hsv.h, s: 1., v: 1.})))
    paint("_place", "left", "{hsv.s * 100.}%")
    paint("_place", "top", "{100. - hsv.v * 100.}%")
  }

  private client function void start(string id, WColorpicker.config config) {
    function void on(string part, Dom.event.kind kind, (-> void) act) {
      ignore(Dom.bind(#{id + part}, kind, function(_) { act() }))
    }
    function void pick(float s, float v, bool is_final) {
      hsv = ~{h: Int.to_float(mod(WSlider.get_value(hues(config), id + "_hue"), 360)) / 360., s, v}
      show(id, hsv, Color.of_hsv(hsv))
      if (is_final) config.on_select(Color.of_hsv(hsv))
    }
    function void change_hue(bool is_final) {
      ~{s, v, ...} = Color.to_hsv(get_color(id, config))
      pick(s, v, is_final)
    }
    function void read_code() {
      typed = Color.of_string(String.trim(Dom.get_value(#{id + "_code"})))
      set_color(id, config, typed ? get_color(id, config), Option.is_some(typed))
    }
    set_color(id, config, config.initial, false)
    void _ = %%followDrags%%(#{id + "_square"}, function(float x, float y, bool is_final) {
      pick(x, 1. - y, is_final)
    })
    on("_hue", {input}, function() { change_hue(false) })
    on("_hue", {change}, function() { change_hue(true) })
    on("_code", {change}, read_code)
    if (config.display == {preview}) {
      on("_sample", {click}, function() {
        WidgetParts.set_open("", id, not(WidgetParts.is_open(id)))
      })
      WidgetParts.close_on_leaving(id, function() { WidgetParts.set_open("", id, false) })
    }
  }
}
