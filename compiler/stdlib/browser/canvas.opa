package stdlib.web.canvas

/** A `canvas` element of the page. */
type Canvas.canvas = external

/** What draws on a canvas. It only exists in the browser. */
type Canvas.context = external

/** Colours that blend into one another. */
type Canvas.gradient = external

/** An image that repeats. */
type Canvas.pattern = external

/** An `img` element of the page. */
type Image.image = external

/** A `video` element of the page. */
type Video.video = external

/** Something that can be drawn on a canvas. */
type Canvas.image = {Image.image image} or {Canvas.canvas canvas} or {Video.video video}

/** What to paint with. `unsafe` is a colour written as in CSS. */
type Canvas.style =
  {color color}
  or {Canvas.gradient gradient}
  or {Canvas.pattern pattern}
  or {string unsafe}

/** The shape of a line's ends. */
type Canvas.linecap = {butt} or {round} or {square}

/** The shape of the corner between two lines. */
type Canvas.linejoin = {bevel} or {round} or {miter}

/** The directions in which a pattern repeats. */
type Canvas.repeat = {repeat} or {repeat_x} or {repeat_y} or {no_repeat}

/** The horizontal alignment of text. */
type Canvas.textalign =
  {align_start}
  or {align_end}
  or {align_left}
  or {align_right}
  or {align_center}

/** The vertical alignment of text. */
type Canvas.textbaseline =
  {top}
  or {hanging}
  or {middle}
  or {alphabetic}
  or {ideographic}
  or {bottom}

/** Draws on a `canvas` element. Start with `Canvas.get(#id)` and `Canvas.get_context_2d`. */
module Canvas {
  /** A `canvas` element of a size in pixels, with what to show where the browser cannot draw. */
  function xhtml create_with(string id, Css.size width, Css.size height, xhtml fallback) {
    <canvas
      id={id}
      width={pixels(width)}
      height={pixels(height)}
      style={[~{width}, ~{height}]}
    >{fallback}</canvas>
  }

  /** A `canvas` element of a size in pixels. */
  function xhtml create(string id, Css.size width, Css.size height) {
    create_with(id, width, height, <>This browser cannot show the drawing.</>)
  }

  /** The canvas that is selected, if there is one. */
  function option(Canvas.canvas) get(dom target) { %%canvasOf%%(target) }

  /** The selected `img`, `canvas` or `video`, as something to draw. */
  function option(Canvas.image) get_image(dom target) { %%canvasImageOf%%(target) }

  /** The drawing context of a kind, such as `"2d"`. */
  function option(Canvas.context) get_context(Canvas.canvas canvas, string kind) {
    %%canvasContext%%(canvas, kind)
  }

  /** The context that the other functions draw with. */
  function option(Canvas.context) get_context_2d(Canvas.canvas canvas) { get_context(canvas, "2d") }

  /** The width of the drawing, in pixels. */
  function int get_width(Canvas.canvas canvas) { %%readMember%%(canvas, "width") }

  /** The height of the drawing, in pixels. */
  function int get_height(Canvas.canvas canvas) { %%readMember%%(canvas, "height") }

  /** The drawing as a `data:` URL of a type such as `"image/jpeg"`. */
  function option(string) to_data_url(Canvas.canvas canvas, string mime_type) {
    %%canvasDataUrl%%(canvas, mime_type)
  }

  /** The drawing as the `data:` URL of a PNG. */
  function option(string) to_data_url_png(Canvas.canvas canvas) { to_data_url(canvas, "image/png") }

  /** Remembers the styles, the transformation and the clip. */
  function void save(Canvas.context context) { %%runMethod%%(context, "save") }

  /** Goes back to what the last `save` remembered. */
  function void restore(Canvas.context context) { %%runMethod%%(context, "restore") }

  /** Stretches what is drawn next. */
  function void scale(Canvas.context context, float x, float y) {
    %%runMethod%%(context, "scale", x, y)
  }

  /** Turns what is drawn next clockwise, by an angle in radians. */
  function void rotate(Canvas.context context, float angle) {
    %%runMethod%%(context, "rotate", angle)
  }

  /** Moves the origin. */
  function void translate(Canvas.context context, int x, int y) {
    %%runMethod%%(context, "translate", x, y)
  }

  /** Multiplies the transformation by a matrix. */
  function void transform(Canvas.context context, int a, int b, int c, int d, int e, int f) {
    %%runMethod%%(context, "transform", a, b, c, d, e, f)
  }

  /** Replaces the transformation with a matrix. */
  function void set_transform(Canvas.context context, int a, int b, int c, int d, int e, int f) {
    %%runMethod%%(context, "setTransform", a, b, c, d, e, f)
  }

  /** Sets the opacity of what is drawn next, from 0 to 1. */
  function void set_global_alpha(Canvas.context context, float alpha) {
    %%writeMember%%(context, "globalAlpha", alpha)
  }

  /** Gives the opacity of what is drawn next, from 0 to 1. */
  function float get_global_alpha(Canvas.context context) { %%readMember%%(context, "globalAlpha") }

  /** Sets what shapes are filled with. */
  function void set_fill_style(Canvas.context context, Canvas.style style) {
    %%canvasSetStyle%%(context, "fillStyle", style)
  }

  /** What shapes are filled with. */
  function Canvas.style get_fill_style(Canvas.context context) {
    %%canvasStyle%%(context, "fillStyle")
  }

  /** Sets what lines are drawn with. */
  function void set_stroke_style(Canvas.context context, Canvas.style style) {
    %%canvasSetStyle%%(context, "strokeStyle", style)
  }

  /** What lines are drawn with. */
  function Canvas.style get_stroke_style(Canvas.context context) {
    %%canvasStyle%%(context, "strokeStyle")
  }

  /** A gradient along the line between two points. */
  function Canvas.gradient create_linear_gradient(
    Canvas.context context,
    int x0,
    int y0,
    int x1,
    int y1
  ) {
    %%callMethod%%(context, "createLinearGradient", x0, y0, x1, y1)
  }

  /** A gradient between two circles. */
  function Canvas.gradient create_radial_gradient(
    Canvas.context context,
    int x0,
    int y0,
    int r0,
    int x1,
    int y1,
    int r1
  ) {
    %%callMethod%%(context, "createRadialGradient", x0, y0, r0, x1, y1, r1)
  }

  /** Gives a gradient a colour at an offset from 0 to 1. */
  function void add_color_stop(Canvas.gradient gradient, float offset, color color) {
    %%runMethod%%(gradient, "addColorStop", offset, Color.color_to_string(color))
  }

  /** A pattern that repeats an image. */
  function Canvas.pattern create_pattern(
    Canvas.context context,
    Canvas.image image,
    Canvas.repeat repeat
  ) {
    %%callMethod%%(context, "createPattern", %%canvasSource%%(image), %%cssValue%%(repeat))
  }

  /** Sets the width of lines. */
  function void set_line_width(Canvas.context context, float width) {
    %%writeMember%%(context, "lineWidth", width)
  }

  /** Gives the width of lines. */
  function float get_line_width(Canvas.context context) { %%readMember%%(context, "lineWidth") }

  /** Sets how lines end. */
  function void set_line_cap(Canvas.context context, Canvas.linecap cap) {
    %%canvasSetKeyword%%(context, "lineCap", cap)
  }

  /** How lines end. */
  function Canvas.linecap get_line_cap(Canvas.context context) {
    %%canvasKeyword%%(context, "lineCap")
  }

  /** Sets how lines meet. */
  function void set_line_join(Canvas.context context, Canvas.linejoin join) {
    %%canvasSetKeyword%%(context, "lineJoin", join)
  }

  /** How lines meet. */
  function Canvas.linejoin get_line_join(Canvas.context context) {
    %%canvasKeyword%%(context, "lineJoin")
  }

  /** Sets how far a sharp corner may reach, in line widths. */
  function void set_miter_limit(Canvas.context context, float limit) {
    %%writeMember%%(context, "miterLimit", limit)
  }

  /** Gives how far a sharp corner may reach, in line widths. */
  function float get_miter_limit(Canvas.context context) { %%readMember%%(context, "miterLimit") }

  /** Sets the colour of shadows. */
  function void set_shadow_color(Canvas.context context, color color) {
    %%writeMember%%(context, "shadowColor", Color.color_to_string(color))
  }

  /** The colour of shadows. */
  function color get_shadow_color(Canvas.context context) {
    Color.of_string(%%readMember%%(context, "shadowColor")) ? Color.transparent
  }

  /** Sets how far right shadows fall. */
  function void set_shadow_offset_x(Canvas.context context, int x) {
    %%writeMember%%(context, "shadowOffsetX", x)
  }

  /** Gives how far right shadows fall. */
  function int get_shadow_offset_x(Canvas.context context) {
    %%readMember%%(context, "shadowOffsetX")
  }

  /** Sets how far down shadows fall. */
  function void set_shadow_offset_y(Canvas.context context, int y) {
    %%writeMember%%(context, "shadowOffsetY", y)
  }

  /** Gives how far down shadows fall. */
  function int get_shadow_offset_y(Canvas.context context) {
    %%readMember%%(context, "shadowOffsetY")
  }

  /** Sets where shadows fall. */
  function void set_shadow_offset(Canvas.context context, int x, int y) {
    set_shadow_offset_x(context, x)
    set_shadow_offset_y(context, y)
  }

  /** Where shadows fall. */
  function (int, int) get_shadow_offset(Canvas.context context) {
    (get_shadow_offset_x(context), get_shadow_offset_y(context))
  }

  /** Sets how blurred shadows are. */
  function void set_shadow_blur(Canvas.context context, int blur) {
    %%writeMember%%(context, "shadowBlur", blur)
  }

  /** Gives how blurred shadows are. */
  function int get_shadow_blur(Canvas.context context) { %%readMember%%(context, "shadowBlur") }

  /** Makes a rectangle transparent. */
  function void clear_rect(Canvas.context context, int x, int y, int width, int height) {
    %%runMethod%%(context, "clearRect", x, y, width, height)
  }

  /** Fills a rectangle. */
  function void fill_rect(Canvas.context context, int x, int y, int width, int height) {
    %%runMethod%%(context, "fillRect", x, y, width, height)
  }

  /** Draws the outline of a rectangle. */
  function void stroke_rect(Canvas.context context, int x, int y, int width, int height) {
    %%runMethod%%(context, "strokeRect", x, y, width, height)
  }

  /** Starts a new path. */
  function void begin_path(Canvas.context context) { %%runMethod%%(context, "beginPath") }

  /** Adds a line back to where the path started. */
  function void close_path(Canvas.context context) { %%runMethod%%(context, "closePath") }

  /** Goes to a point without adding a line. */
  function void move_to(Canvas.context context, int x, int y) {
    %%runMethod%%(context, "moveTo", x, y)
  }

  /** Adds a straight line to a point. */
  function void line_to(Canvas.context context, int x, int y) {
    %%runMethod%%(context, "lineTo", x, y)
  }

  /** Adds a curve with one control point. */
  function void quadratic_curve_to(Canvas.context context, int cx, int cy, int x, int y) {
    %%runMethod%%(context, "quadraticCurveTo", cx, cy, x, y)
  }

  /** Adds a curve with two control points. */
  function void bezier_curve_to(
    Canvas.context context,
    int cx1,
    int cy1,
    int cx2,
    int cy2,
    int x,
    int y
  ) {
    %%runMethod%%(context, "bezierCurveTo", cx1, cy1, cx2, cy2, x, y)
  }

  /** Adds a rounded corner at the first point, heading for the second. */
  function void arc_to(Canvas.context context, int x1, int y1, int x2, int y2, int radius) {
    %%runMethod%%(context, "arcTo", x1, y1, x2, y2, radius)
  }

  /** Adds a part of a circle, between two angles in radians. */
  function void arc(
    Canvas.context context,
    int x,
    int y,
    int radius,
    float from,
    float to,
    bool counterclockwise
  ) {
    %%runMethod%%(context, "arc", x, y, radius, from, to, counterclockwise)
  }

  /** Adds a rectangle to the path. */
  function void rect(Canvas.context context, int x, int y, int width, int height) {
    %%runMethod%%(context, "rect", x, y, width, height)
  }

  /** Fills the path. */
  function void fill(Canvas.context context) { %%runMethod%%(context, "fill") }

  /** Draws the path's lines. */
  function void stroke(Canvas.context context) { %%runMethod%%(context, "stroke") }

  /** Keeps later drawing within the path. */
  function void clip(Canvas.context context) { %%runMethod%%(context, "clip") }

  /** True when a point is within the path. */
  function bool is_point_in_path(Canvas.context context, int x, int y) {
    %%callMethod%%(context, "isPointInPath", x, y)
  }

  /** Sets the font, written as in CSS: `"bold 16px sans-serif"`. */
  function void set_font(Canvas.context context, string font) {
    %%writeMember%%(context, "font", font)
  }

  /** Sets which part of a text is at its `x`. */
  function void set_text_align(Canvas.context context, Canvas.textalign align) {
    %%canvasSetKeyword%%(context, "textAlign", align)
  }

  /** Sets which part of a text is at its `y`. */
  function void set_text_baseline(Canvas.context context, Canvas.textbaseline baseline) {
    %%canvasSetKeyword%%(context, "textBaseline", baseline)
  }

  /** Writes a text. */
  function void fill_text(Canvas.context context, string content, int x, int y) {
    %%runMethod%%(context, "fillText", content, x, y)
  }

  /** Draws the outline of a text. */
  function void stroke_text(Canvas.context context, string content, int x, int y) {
    %%runMethod%%(context, "strokeText", content, x, y)
  }

  /** The width of a text in the present font, in pixels. */
  function int measure_text(Canvas.context context, string content) {
    %%canvasTextWidth%%(context, content)
  }

  /** Draws an image at its own size. */
  function void draw_image(Canvas.context context, Canvas.image image, int x, int y) {
    %%runMethod%%(context, "drawImage", %%canvasSource%%(image), x, y)
  }

  /** Draws an image stretched over a rectangle. */
  function void draw_image_with_dimensions(
    Canvas.context context,
    Canvas.image image,
    int x,
    int y,
    int w,
    int h
  ) {
    %%runMethod%%(context, "drawImage", %%canvasSource%%(image), x, y, w, h)
  }

  /** Draws one rectangle of an image over a rectangle of the canvas. */
  function void draw_image_full(
    Canvas.context context,
    Canvas.image image,
    int sx,
    int sy,
    int sw,
    int sh,
    int x,
    int y,
    int w,
    int h
  ) {
    %%runMethod%%(context, "drawImage", %%canvasSource%%(image), sx, sy, sw, sh, x, y, w, h)
  }

  private function option(int) pixels(Css.size size) {
    match (size) {
      case ~{px}: some(px)
      default: none
    }
  }
}
