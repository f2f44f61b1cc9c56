package stdlib.core.xhtml

/** A length, such as `10px`, `1.5em` or `50%`. */
type Css.size =
  {int px}
  or {float em}
  or {float ex}
  or {float percent}
  or {float pt}
  or {float pc}
  or {float cm}
  or {float mm}
  or {float inch}

/** A length, or the keyword `normal`. */
type Css.size_or_normal = {normal} or {Css.size size}

/** A length, or no limit. */
type Css.size_or_none = {none} or {Css.size size}

/** A length for some of the four sides: top, left, bottom and right. */
type Css.block_size = {
  option(Css.size) t,
  option(Css.size) l,
  option(Css.size) b,
  option(Css.size) r
}

/** Where a background image is, across. */
type Css.background_position_x = {left} or {center} or {right} or {Css.size size}

/** Where a background image is, down. */
type Css.background_position_y = {top} or {center} or {bottom} or {Css.size size}

/** Where a background image is. */
type Css.background_position = {Css.background_position_x x, Css.background_position_y y}

/** The directions in which a background image repeats. */
type Css.background_repeat = {x} or {y} or {`both`} or {css_none}

/** The parts of a background. `Css_build.background` puts several together. */
type Css.background = {
  option(string) url,
  option(Css.background_position) position,
  option(Css.background_repeat) repeat,
  option(color) color,
  option(void) attached
}

/** The sides that a border is on. */
type Css.border_side = {all} or {left} or {right} or {top} or {bottom}

/** The line of a border. */
type Css.border_style_elt =
  {css_none}
  or {hidden}
  or {dotted}
  or {dashed}
  or {solid}
  or {double}
  or {groove}
  or {ridge}
  or {inset}
  or {outset}

/** The width of a border. */
type Css.border_thickness = {thin} or {medium} or {thick} or {Css.size size}

/** The parts of a border. `Css_build.border_type` puts several together. */
type Css.border_type = {
  option(Css.border_style_elt) style,
  option(Css.border_thickness) width,
  option(color) color
}

/** A border and its sides. */
type Css.border = (Css.border_side, Css.border_type)

/** The direction of a resizing cursor. */
type Css.cursor_resize = {n} or {s} or {e} or {w} or {ne} or {nw} or {se} or {sw}

/** A cursor of the browser's own. */
type Css.default_cursor =
  {auto}
  or {`default`}
  or {pointer}
  or {crosshair}
  or {progress}
  or {move}
  or {text}
  or {help}
  or {wait}
  or {Css.cursor_resize resize}

/** The addresses of cursor images, and the cursor to show without them. */
type Css.cursor = {list(string) icons, Css.default_cursor `default`}

/** The values of `display`. */
type Css.display = {block} or {inline} or {inline_block} or {css_none}

/** The values of `float`. */
type Css.float = {left} or {right} or {css_none}

/** The usual typefaces. */
type Css.font_family =
  {TimesNewRoman}
  or {Georgia}
  or {Garamond}
  or {Helvetica}
  or {Verdana}
  or {Trebuchet}
  or {HeavyImpact}
  or {Monospace}

/** The ways to make text stand out. */
type Css.decoration =
  {normal}
  or {italic}
  or {bold}
  or {underline}
  or {overline}
  or {line_through}
  or {small_caps}

/** The values of `overflow`. */
type Css.overflow = {hidden} or {visible} or {scroll} or {auto}

/** The values of `position`. */
type Css.position = {absolute} or {relative} or {fixed} or {static}

/** The values of `text-align`. */
type Css.align = {left} or {center} or {right} or {justify}

/** The values of `vertical-align`. */
type Css.vertical_align = {baseline} or {middle}

/** The values of `visibility`. */
type Css.visibility = {visible} or {hidden}

/** The values of `white-space`. */
type Css.white_space = {normal} or {pre} or {nowrap}

/** One style property. `{not_typed: (name, value)}` is any property, as text. */
type Css.unary =
  {Css.background background}
  or {Css.border border}
  or {{inherit} or {separate} or {collapse} border_collapse}
  or {Css.size border_radius}
  or {Css.size border_spacing}
  or {color color}
  or {Css.cursor cursor}
  or {{left_to_right} or {right_to_left} direction}
  or {Css.display display}
  or {Css.float float}
  or {Css.font_family font_family}
  or {Css.size font_size}
  or {list(Css.decoration) font_decoration}
  or {{normal} or {inherit} or {small_caps} font_variant}
  or {Css.size width}
  or {Css.size_or_none min_width}
  or {Css.size_or_none max_width}
  or {Css.size height}
  or {Css.size_or_none min_height}
  or {Css.size_or_none max_height}
  or {Css.size top}
  or {Css.size left}
  or {Css.size bottom}
  or {Css.size right}
  or {Css.size_or_normal letter_spacing}
  or {Css.size line_height}
  or {Css.block_size margin}
  or {Css.block_size padding}
  or {float opacity}
  or {Css.overflow overflow}
  or {Css.position position}
  or {{auto} or {fixed} or {inherit} table_layout}
  or {Css.align text_align}
  or {Css.vertical_align vertical_align}
  or {Css.visibility visibility}
  or {Css.white_space white_space}
  or {option(int) z_index}
  or {(string, string) not_typed}

/** The style of an element, such as `css { color: red; width: 10px }`. */
type Css.properties = list(Css.unary)

/** Another name for `Css.properties`. */
type css_properties = Css.properties

/** A style property as text. */
type Css.compiled_property = {string name, string value}

/** A selector and its properties. */
type Css.rule = {string selector, Css.properties properties}

/** A style sheet. The top-level value named `css` goes into every page. */
abstract type Css.declaration = {list(Css.rule) rules}

/** A style sheet with no rules. */
Css.declaration empty_css = {rules: []}

/** A length in pixels. */
function Css.size px(int amount) { {px: amount} }

/** Styles as text. */
module Css {
  /** Properties as they are written in a `style` attribute. */
  function string to_string(Css.properties properties) { %%cssDeclarations%%(properties) }

  /** A length, such as `"1.5em"`. */
  function string size_to_string(Css.size size) { %%cssValue%%(size) }

  /** The source of a style sheet. */
  function string sheet_to_string(Css.declaration sheet) {
    String.concat("\n", List.map(rule_to_string, sheet.rules))
  }

  private function string rule_to_string(Css.rule rule) {
    rule.selector + "\{" + to_string(rule.properties) + "}"
  }
}

/** Styles as names and values. */
module Css_printer {
  /** The name and the value of each property. */
  function list(Css.compiled_property) to_xhtml_style(Css.properties properties) {
    %%cssCompiledProperties%%(properties)
  }
}
