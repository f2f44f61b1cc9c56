package stdlib.core.xhtml

/** Builds style properties from values, as in `[Css_build.width(px(n)), Css_build.bold]`. */
module Css_build {
  /** `width`. */
  function Css.unary width(Css.size value) { {width: value} }

  /** `height`. */
  function Css.unary height(Css.size value) { {height: value} }

  /** `top`. */
  function Css.unary top(Css.size value) { {top: value} }

  /** `left`. */
  function Css.unary left(Css.size value) { {left: value} }

  /** `bottom`. */
  function Css.unary bottom(Css.size value) { {bottom: value} }

  /** `right`. */
  function Css.unary right(Css.size value) { {right: value} }

  /** `font-size`. */
  function Css.unary font_size(Css.size value) { {font_size: value} }

  /** `line-height`. */
  function Css.unary line_height(Css.size value) { {line_height: value} }

  /** `border-radius`. */
  function Css.unary border_radius(Css.size value) { {border_radius: value} }

  /** `border-spacing`. */
  function Css.unary border_spacing(Css.size value) { {border_spacing: value} }

  /** `min-width`. */
  function Css.unary min_width(Css.size_or_none value) { {min_width: value} }

  /** `max-width`. */
  function Css.unary max_width(Css.size_or_none value) { {max_width: value} }

  /** `min-height`. */
  function Css.unary min_height(Css.size_or_none value) { {min_height: value} }

  /** `max-height`. */
  function Css.unary max_height(Css.size_or_none value) { {max_height: value} }

  /** `letter-spacing`. */
  function Css.unary letter_spacing(Css.size_or_normal value) { {letter_spacing: value} }

  /** `color`. */
  function Css.unary color(color value) { {color: value} }

  /** `opacity`. */
  function Css.unary opacity(float value) { {opacity: value} }

  /** `z-index`. */
  function Css.unary z_index(option(int) value) { {z_index: value} }

  /** `z-index`, from a number. */
  function Css.unary z_index_n(int value) { {z_index: some(value)} }

  /** `z-index: auto`. */
  Css.unary z_index_auto = {z_index: none}

  /** `display`. */
  function Css.unary display(Css.display value) { {display: value} }

  /** `display: block`. */
  Css.unary display_block = {display: {block}}

  /** `display: inline`. */
  Css.unary display_inline = {display: {inline}}

  /** `display: inline-block`. */
  Css.unary display_inline_block = {display: {inline_block}}

  /** `display: none`. */
  Css.unary display_none = {display: {css_none}}

  /** `float`. */
  function Css.unary float(Css.float value) { {float: value} }

  /** `float: left`. */
  Css.unary float_left = {float: {left}}

  /** `float: right`. */
  Css.unary float_right = {float: {right}}

  /** `float: none`. */
  Css.unary float_none = {float: {css_none}}

  /** `overflow`. */
  function Css.unary overflow(Css.overflow value) { {overflow: value} }

  /** `overflow: hidden`. */
  Css.unary overflow_hidden = {overflow: {hidden}}

  /** `overflow: visible`. */
  Css.unary overflow_visible = {overflow: {visible}}

  /** `overflow: scroll`. */
  Css.unary overflow_scroll = {overflow: {scroll}}

  /** `overflow: auto`. */
  Css.unary overflow_auto = {overflow: {auto}}

  /** `position`. */
  function Css.unary position(Css.position value) { {position: value} }

  /** `position: absolute`. */
  Css.unary position_absolute = {position: {absolute}}

  /** `position: relative`. */
  Css.unary position_relative = {position: {relative}}

  /** `position: fixed`. */
  Css.unary position_fixed = {position: {fixed}}

  /** `position: static`. */
  Css.unary position_static = {position: {static}}

  /** `text-align`. */
  function Css.unary text_align(Css.align value) { {text_align: value} }

  /** `text-align: left`. */
  Css.unary align_left = {text_align: {left}}

  /** `text-align: center`. */
  Css.unary align_center = {text_align: {center}}

  /** `text-align: right`. */
  Css.unary align_right = {text_align: {right}}

  /** `text-align: justify`. */
  Css.unary align_justify = {text_align: {justify}}

  /** `vertical-align`. */
  function Css.unary vertical_align(Css.vertical_align value) { {vertical_align: value} }

  /** `vertical-align: middle`. */
  Css.unary vertical_align_middle = {vertical_align: {middle}}

  /** `vertical-align: baseline`. */
  Css.unary vertical_align_baseline = {vertical_align: {baseline}}

  /** `visibility`. */
  function Css.unary visibility(Css.visibility value) { {visibility: value} }

  /** `visibility: visible`. */
  Css.unary visible = {visibility: {visible}}

  /** `visibility: hidden`. */
  Css.unary hidden = {visibility: {hidden}}

  /** `white-space`. */
  function Css.unary white_space(Css.white_space value) { {white_space: value} }

  /** `white-space: normal`. */
  Css.unary white_space_normal = {white_space: {normal}}

  /** `white-space: pre`. */
  Css.unary white_space_pre = {white_space: {pre}}

  /** `white-space: nowrap`. */
  Css.unary white_space_nowrap = {white_space: {nowrap}}

  /** `font-family`. */
  function Css.unary font_family(Css.font_family value) { {font_family: value} }

  /** Several ways to make text stand out. */
  function Css.unary font_decorations(list(Css.decoration) values) { {font_decoration: values} }

  /** One way to make text stand out. */
  function Css.unary font_decoration(Css.decoration value) { {font_decoration: [value]} }

  /** Upright text. */
  Css.unary normal = {font_decoration: [{normal}]}

  /** Italic text. */
  Css.unary italic = {font_decoration: [{italic}]}

  /** Bold text. */
  Css.unary bold = {font_decoration: [{bold}]}

  /** A line under the text. */
  Css.unary underline = {font_decoration: [{underline}]}

  /** A line over the text. */
  Css.unary overline = {font_decoration: [{overline}]}

  /** A line through the text. */
  Css.unary line_through = {font_decoration: [{line_through}]}

  /** Small capitals. */
  Css.unary small_caps = {font_decoration: [{small_caps}]}

  /** `cursor`. */
  function Css.unary cursor(Css.default_cursor value) { {cursor: {icons: [], `default`: value}} }

  /** The `auto` cursor. */
  Css.default_cursor cursor_auto = {auto}

  /** The `default` cursor. */
  Css.default_cursor cursor_default = {`default`}

  /** The `pointer` cursor. */
  Css.default_cursor cursor_pointer = {pointer}

  /** The `crosshair` cursor. */
  Css.default_cursor cursor_crosshair = {crosshair}

  /** The `move` cursor. */
  Css.default_cursor cursor_move = {move}

  /** The `text` cursor. */
  Css.default_cursor cursor_text = {text}

  /** The `help` cursor. */
  Css.default_cursor cursor_help = {help}

  /** The `wait` cursor. */
  Css.default_cursor cursor_wait = {wait}

  /** `margin`, for the top, left, bottom and right sides. */
  function Css.unary margin(Css.size t, Css.size l, Css.size b, Css.size r) {
    {margin: {t: some(t), l: some(l), b: some(b), r: some(r)}}
  }

  /** The same `margin` on all sides. */
  function Css.unary margin_all(Css.size size) { margin(size, size, size, size) }

  /** `margin-top`. */
  function Css.unary margin_top(Css.size size) { {margin: {no_sides with t: some(size)}} }

  /** `margin-left`. */
  function Css.unary margin_left(Css.size size) { {margin: {no_sides with l: some(size)}} }

  /** `margin-bottom`. */
  function Css.unary margin_bottom(Css.size size) { {margin: {no_sides with b: some(size)}} }

  /** `margin-right`. */
  function Css.unary margin_right(Css.size size) { {margin: {no_sides with r: some(size)}} }

  /** `padding`, for the top, left, bottom and right sides. */
  function Css.unary padding(Css.size t, Css.size l, Css.size b, Css.size r) {
    {padding: {t: some(t), l: some(l), b: some(b), r: some(r)}}
  }

  /** The same `padding` on all sides. */
  function Css.unary padding_all(Css.size size) { padding(size, size, size, size) }

  /** `padding-top`. */
  function Css.unary padding_top(Css.size size) { {padding: {no_sides with t: some(size)}} }

  /** `padding-left`. */
  function Css.unary padding_left(Css.size size) { {padding: {no_sides with l: some(size)}} }

  /** `padding-bottom`. */
  function Css.unary padding_bottom(Css.size size) { {padding: {no_sides with b: some(size)}} }

  /** `padding-right`. */
  function Css.unary padding_right(Css.size size) { {padding: {no_sides with r: some(size)}} }

  private Css.block_size no_sides = {t: none, l: none, b: none, r: none}

  /** A background with no part set. */
  Css.background no_background = {
    url: none,
    position: none,
    repeat: none,
    color: none,
    attached: none
  }

  /** `background`, from its parts. */
  function Css.unary background(list(Css.background) parts) {
    {background: List.fold(over_background, parts, no_background)}
  }

  /** The colour of a background. */
  function Css.background background_color(color value) { {no_background with color: some(value)} }

  /** The image of a background, by its address. */
  function Css.background background_image(string url) { {no_background with url: some(url)} }

  /** Where the image of a background is. */
  function Css.background background_position(
    Css.background_position_x x,
    Css.background_position_y y
  ) {
    {no_background with position: some(~{x, y})}
  }

  /** Shows the image once. */
  Css.background background_no_repeat = {no_background with repeat: some({css_none})}

  /** Shows the image over the whole element. */
  Css.background background_repeat = {no_background with repeat: some({`both`})}

  /** Shows the image in a row. */
  Css.background background_repeat_x = {no_background with repeat: some({x})}

  /** Shows the image in a column. */
  Css.background background_repeat_y = {no_background with repeat: some({y})}

  /** A border with no part set. */
  Css.border_type no_border_type = {style: none, width: none, color: none}

  /** A border, from its parts. */
  function Css.border_type border_type(list(Css.border_type) parts) {
    List.fold(over_border, parts, no_border_type)
  }

  /** The line of a border. */
  function Css.border_type border_style(Css.border_style_elt value) {
    {no_border_type with style: some(value)}
  }

  /** The width of a border. */
  function Css.border_type border_width(Css.border_thickness value) {
    {no_border_type with width: some(value)}
  }

  /** The width of a border, as a length. */
  function Css.border_type border_size(Css.size size) { border_width(~{size}) }

  /** The colour of a border. */
  function Css.border_type border_color(color value) { {no_border_type with color: some(value)} }

  /** A thin border. */
  border_thin = border_width({thin})

  /** A medium border. */
  border_medium = border_width({medium})

  /** A thick border. */
  border_thick = border_width({thick})

  /** A solid line. */
  border_solid = border_style({solid})

  /** A dotted line. */
  border_dotted = border_style({dotted})

  /** A dashed line. */
  border_dashed = border_style({dashed})

  /** A double line. */
  border_double = border_style({double})

  /** No line. */
  border_none = border_style({css_none})

  /** `border`. */
  function Css.unary border_all(Css.border_type value) { {border: ({all}, value)} }

  /** `border-top`. */
  function Css.unary border_top(Css.border_type value) { {border: ({top}, value)} }

  /** `border-left`. */
  function Css.unary border_left(Css.border_type value) { {border: ({left}, value)} }

  /** `border-bottom`. */
  function Css.unary border_bottom(Css.border_type value) { {border: ({bottom}, value)} }

  /** `border-right`. */
  function Css.unary border_right(Css.border_type value) { {border: ({right}, value)} }

  private function option('a) either(option('a) first, option('a) second) {
    if (Option.is_some(first)) first else second
  }

  private function Css.border_type over_border(Css.border_type a, Css.border_type b) {
    {
      style: either(a.style, b.style),
      width: either(a.width, b.width),
      color: either(a.color, b.color)
    }
  }

  private function Css.background over_background(Css.background a, Css.background b) {
    {
      url: either(a.url, b.url),
      position: either(a.position, b.position),
      repeat: either(a.repeat, b.repeat),
      color: either(a.color, b.color),
      attached: either(a.attached, b.attached)
    }
  }

  /** Two backgrounds as one. Where both say something, the first counts. */
  function Css.background sum_background(Css.background first, Css.background second) {
    over_background(first, second)
  }
  /** A background that does not scroll. */
  Css.background background_attached = {no_background with attached: some(void)}
  /** `border-style: hidden`. */
  border_hidden = border_style({hidden})
  /** `border-style: groove`. */
  border_groove = border_style({groove})
  /** `border-style: ridge`. */
  border_ridge = border_style({ridge})
  /** `border-style: inset`. */
  border_inset = border_style({inset})
  /** `border-style: outset`. */
  border_outset = border_style({outset})
  /** `cursor: progress`. */
  Css.default_cursor cursor_progress = {progress}
  /** `cursor: n-resize`. */
  Css.default_cursor cursor_resize_n = {resize: {n}}
  /** `cursor: s-resize`. */
  Css.default_cursor cursor_resize_s = {resize: {s}}
  /** `cursor: e-resize`. */
  Css.default_cursor cursor_resize_e = {resize: {e}}
  /** `cursor: w-resize`. */
  Css.default_cursor cursor_resize_w = {resize: {w}}
  /** `cursor: ne-resize`. */
  Css.default_cursor cursor_resize_ne = {resize: {ne}}
  /** `cursor: nw-resize`. */
  Css.default_cursor cursor_resize_nw = {resize: {nw}}
  /** `cursor: se-resize`. */
  Css.default_cursor cursor_resize_se = {resize: {se}}
  /** `cursor: sw-resize`. */
  Css.default_cursor cursor_resize_sw = {resize: {sw}}
  /** A cursor from the first picture that loads, or else a standard one. */
  function Css.unary cursor2(list(url) icons, Css.default_cursor other) {
    {cursor: {~icons, `default`: other}}
  }
  /** The `border-collapse` property. */
  function Css.unary border_collapse(value) { {border_collapse: value} }
  /** The `direction` property. */
  function Css.unary direction(value) { {direction: value} }
  /** The `font-variant` property. */
  function Css.unary font_variant(value) { {font_variant: value} }
  /** The `table-layout` property. */
  function Css.unary table_layout(value) { {table_layout: value} }
  /** `direction: ltr`. */
  left_to_right = direction({left_to_right})
  /** `direction: rtl`. */
  right_to_left = direction({right_to_left})
  /** That font family. */
  font_TimesNewRoman = font_family({TimesNewRoman})
  /** That font family. */
  font_Georgia = font_family({Georgia})
  /** That font family. */
  font_Garamond = font_family({Garamond})
  /** That font family. */
  font_Helvetica = font_family({Helvetica})
  /** That font family. */
  font_Verdana = font_family({Verdana})
  /** That font family. */
  font_Trebuchet = font_family({Trebuchet})
  /** That font family. */
  font_HeavyImpact = font_family({HeavyImpact})
  /** That font family. */
  font_Monospace = font_family({Monospace})
}
