package stdlib.core.color

/** Red, green, blue and opacity, each from 0 to 255. `#ff8800` is a colour. */
type Color.color = {int r, int g, int b, int a}

/** Another name for `Color.color`. */
type color = Color.color

/** Hue, saturation and value, each from 0 to 1. */
type Color.color_hsv = {float h, float s, float v}

/** Colours, with all the names that CSS has. */
module Color {
  /** Brings a number within 0 to 255. */
  function int color_value(int value) { if (value < 0) 0 else if (value > 255) 255 else value }

  /** A colour from red, green, blue and opacity. */
  function color rgba(int r, int g, int b, int a) {
    {r: color_value(r), g: color_value(g), b: color_value(b), a: color_value(a)}
  }

  /** An opaque colour from red, green and blue. */
  function color rgb(int r, int g, int b) { rgba(r, g, b, 255) }

  /** The red of a colour. */
  function int r(color value) { value.r }

  /** The green of a colour. */
  function int g(color value) { value.g }

  /** The blue of a colour. */
  function int b(color value) { value.b }

  /** The opacity of a colour. */
  function int a(color value) { value.a }

  /** The colour with another red. */
  function color set_r(color value, int amount) { {value with r: color_value(amount)} }

  /** The colour with another green. */
  function color set_g(color value, int amount) { {value with g: color_value(amount)} }

  /** The colour with another blue. */
  function color set_b(color value, int amount) { {value with b: color_value(amount)} }

  /** The colour with another opacity. */
  function color set_a(color value, int amount) { {value with a: color_value(amount)} }

  /** The colour as CSS, such as `"rgb(255,136,0)"`. */
  function string color_to_string(color value) { %%cssColor%%(value) }

  /** Another name for `color_to_string`. */
  to_string = color_to_string

  /** The colour as `"#ff8800"`, without its opacity. */
  function string to_hex(color value) { %%hexOfColor%%(value) }

  /** Reads `"#f80"`, `"#ff8800"`, `"rgb(255, 136, 0)"` or a name such as `"orange"`. */
  function option(color) of_string(string source) { %%colorOfText%%(source) }

  /** The hue, saturation and value of a colour. */
  function Color.color_hsv to_hsv(color value) { %%hsvOfColor%%(value) }

  /** The opaque colour with this hue, saturation and value. */
  function color of_hsv(Color.color_hsv value) { %%colorOfHsv%%(value) }

  /** No colour at all. */
  color transparent = {r: 0, g: 0, b: 0, a: 0}

  /** #f0f8ff */ color aliceblue = {r: 240, g: 248, b: 255, a: 255}
  /** #faebd7 */ color antiquewhite = {r: 250, g: 235, b: 215, a: 255}
  /** #00ffff */ color aqua = {r: 0, g: 255, b: 255, a: 255}
  /** #7fffd4 */ color aquamarine = {r: 127, g: 255, b: 212, a: 255}
  /** #f0ffff */ color azure = {r: 240, g: 255, b: 255, a: 255}
  /** #f5f5dc */ color beige = {r: 245, g: 245, b: 220, a: 255}
  /** #ffe4c4 */ color bisque = {r: 255, g: 228, b: 196, a: 255}
  /** #000000 */ color black = {r: 0, g: 0, b: 0, a: 255}
  /** #ffebcd */ color blanchedalmond = {r: 255, g: 235, b: 205, a: 255}
  /** #0000ff */ color blue = {r: 0, g: 0, b: 255, a: 255}
  /** #8a2be2 */ color blueviolet = {r: 138, g: 43, b: 226, a: 255}
  /** #a52a2a */ color brown = {r: 165, g: 42, b: 42, a: 255}
  /** #deb887 */ color burlywood = {r: 222, g: 184, b: 135, a: 255}
  /** #5f9ea0 */ color cadetblue = {r: 95, g: 158, b: 160, a: 255}
  /** #7fff00 */ color chartreuse = {r: 127, g: 255, b: 0, a: 255}
  /** #d2691e */ color chocolate = {r: 210, g: 105, b: 30, a: 255}
  /** #ff7f50 */ color coral = {r: 255, g: 127, b: 80, a: 255}
  /** #6495ed */ color cornflowerblue = {r: 100, g: 149, b: 237, a: 255}
  /** #fff8dc */ color cornsilk = {r: 255, g: 248, b: 220, a: 255}
  /** #dc143c */ color crimson = {r: 220, g: 20, b: 60, a: 255}
  /** #00ffff */ color cyan = {r: 0, g: 255, b: 255, a: 255}
  /** #00008b */ color darkblue = {r: 0, g: 0, b: 139, a: 255}
  /** #008b8b */ color darkcyan = {r: 0, g: 139, b: 139, a: 255}
  /** #b8860b */ color darkgoldenrod = {r: 184, g: 134, b: 11, a: 255}
  /** #a9a9a9 */ color darkgray = {r: 169, g: 169, b: 169, a: 255}
  /** #006400 */ color darkgreen = {r: 0, g: 100, b: 0, a: 255}
  /** #a9a9a9 */ color darkgrey = {r: 169, g: 169, b: 169, a: 255}
  /** #bdb76b */ color darkkhaki = {r: 189, g: 183, b: 107, a: 255}
  /** #8b008b */ color darkmagenta = {r: 139, g: 0, b: 139, a: 255}
  /** #556b2f */ color darkolivegreen = {r: 85, g: 107, b: 47, a: 255}
  /** #ff8c00 */ color darkorange = {r: 255, g: 140, b: 0, a: 255}
  /** #9932cc */ color darkorchid = {r: 153, g: 50, b: 204, a: 255}
  /** #8b0000 */ color darkred = {r: 139, g: 0, b: 0, a: 255}
  /** #e9967a */ color darksalmon = {r: 233, g: 150, b: 122, a: 255}
  /** #8fbc8f */ color darkseagreen = {r: 143, g: 188, b: 143, a: 255}
  /** #483d8b */ color darkslateblue = {r: 72, g: 61, b: 139, a: 255}
  /** #2f4f4f */ color darkslategray = {r: 47, g: 79, b: 79, a: 255}
  /** #2f4f4f */ color darkslategrey = {r: 47, g: 79, b: 79, a: 255}
  /** #00ced1 */ color darkturquoise = {r: 0, g: 206, b: 209, a: 255}
  /** #9400d3 */ color darkviolet = {r: 148, g: 0, b: 211, a: 255}
  /** #ff1493 */ color deeppink = {r: 255, g: 20, b: 147, a: 255}
  /** #00bfff */ color deepskyblue = {r: 0, g: 191, b: 255, a: 255}
  /** #696969 */ color dimgray = {r: 105, g: 105, b: 105, a: 255}
  /** #696969 */ color dimgrey = {r: 105, g: 105, b: 105, a: 255}
  /** #1e90ff */ color dodgerblue = {r: 30, g: 144, b: 255, a: 255}
  /** #b22222 */ color firebrick = {r: 178, g: 34, b: 34, a: 255}
  /** #fffaf0 */ color floralwhite = {r: 255, g: 250, b: 240, a: 255}
  /** #228b22 */ color forestgreen = {r: 34, g: 139, b: 34, a: 255}
  /** #ff00ff */ color fuchsia = {r: 255, g: 0, b: 255, a: 255}
  /** #dcdcdc */ color gainsboro = {r: 220, g: 220, b: 220, a: 255}
  /** #f8f8ff */ color ghostwhite = {r: 248, g: 248, b: 255, a: 255}
  /** #ffd700 */ color gold = {r: 255, g: 215, b: 0, a: 255}
  /** #daa520 */ color goldenrod = {r: 218, g: 165, b: 32, a: 255}
  /** #808080 */ color gray = {r: 128, g: 128, b: 128, a: 255}
  /** #008000 */ color green = {r: 0, g: 128, b: 0, a: 255}
  /** #adff2f */ color greenyellow = {r: 173, g: 255, b: 47, a: 255}
  /** #808080 */ color grey = {r: 128, g: 128, b: 128, a: 255}
  /** #f0fff0 */ color honeydew = {r: 240, g: 255, b: 240, a: 255}
  /** #ff69b4 */ color hotpink = {r: 255, g: 105, b: 180, a: 255}
  /** #cd5c5c */ color indianred = {r: 205, g: 92, b: 92, a: 255}
  /** #4b0082 */ color indigo = {r: 75, g: 0, b: 130, a: 255}
  /** #fffff0 */ color ivory = {r: 255, g: 255, b: 240, a: 255}
  /** #f0e68c */ color khaki = {r: 240, g: 230, b: 140, a: 255}
  /** #e6e6fa */ color lavender = {r: 230, g: 230, b: 250, a: 255}
  /** #fff0f5 */ color lavenderblush = {r: 255, g: 240, b: 245, a: 255}
  /** #7cfc00 */ color lawngreen = {r: 124, g: 252, b: 0, a: 255}
  /** #fffacd */ color lemonchiffon = {r: 255, g: 250, b: 205, a: 255}
  /** #add8e6 */ color lightblue = {r: 173, g: 216, b: 230, a: 255}
  /** #f08080 */ color lightcoral = {r: 240, g: 128, b: 128, a: 255}
  /** #e0ffff */ color lightcyan = {r: 224, g: 255, b: 255, a: 255}
  /** #fafad2 */ color lightgoldenrodyellow = {r: 250, g: 250, b: 210, a: 255}
  /** #d3d3d3 */ color lightgray = {r: 211, g: 211, b: 211, a: 255}
  /** #90ee90 */ color lightgreen = {r: 144, g: 238, b: 144, a: 255}
  /** #d3d3d3 */ color lightgrey = {r: 211, g: 211, b: 211, a: 255}
  /** #ffb6c1 */ color lightpink = {r: 255, g: 182, b: 193, a: 255}
  /** #ffa07a */ color lightsalmon = {r: 255, g: 160, b: 122, a: 255}
  /** #20b2aa */ color lightseagreen = {r: 32, g: 178, b: 170, a: 255}
  /** #87cefa */ color lightskyblue = {r: 135, g: 206, b: 250, a: 255}
  /** #778899 */ color lightslategray = {r: 119, g: 136, b: 153, a: 255}
  /** #778899 */ color lightslategrey = {r: 119, g: 136, b: 153, a: 255}
  /** #b0c4de */ color lightsteelblue = {r: 176, g: 196, b: 222, a: 255}
  /** #ffffe0 */ color lightyellow = {r: 255, g: 255, b: 224, a: 255}
  /** #00ff00 */ color lime = {r: 0, g: 255, b: 0, a: 255}
  /** #32cd32 */ color limegreen = {r: 50, g: 205, b: 50, a: 255}
  /** #faf0e6 */ color linen = {r: 250, g: 240, b: 230, a: 255}
  /** #ff00ff */ color magenta = {r: 255, g: 0, b: 255, a: 255}
  /** #800000 */ color maroon = {r: 128, g: 0, b: 0, a: 255}
  /** #66cdaa */ color mediumaquamarine = {r: 102, g: 205, b: 170, a: 255}
  /** #0000cd */ color mediumblue = {r: 0, g: 0, b: 205, a: 255}
  /** #ba55d3 */ color mediumorchid = {r: 186, g: 85, b: 211, a: 255}
  /** #9370db */ color mediumpurple = {r: 147, g: 112, b: 219, a: 255}
  /** #3cb371 */ color mediumseagreen = {r: 60, g: 179, b: 113, a: 255}
  /** #7b68ee */ color mediumslateblue = {r: 123, g: 104, b: 238, a: 255}
  /** #00fa9a */ color mediumspringgreen = {r: 0, g: 250, b: 154, a: 255}
  /** #48d1cc */ color mediumturquoise = {r: 72, g: 209, b: 204, a: 255}
  /** #c71585 */ color mediumvioletred = {r: 199, g: 21, b: 133, a: 255}
  /** #191970 */ color midnightblue = {r: 25, g: 25, b: 112, a: 255}
  /** #f5fffa */ color mintcream = {r: 245, g: 255, b: 250, a: 255}
  /** #ffe4e1 */ color mistyrose = {r: 255, g: 228, b: 225, a: 255}
  /** #ffe4b5 */ color moccasin = {r: 255, g: 228, b: 181, a: 255}
  /** #ffdead */ color navajowhite = {r: 255, g: 222, b: 173, a: 255}
  /** #000080 */ color navy = {r: 0, g: 0, b: 128, a: 255}
  /** #fdf5e6 */ color oldlace = {r: 253, g: 245, b: 230, a: 255}
  /** #808000 */ color olive = {r: 128, g: 128, b: 0, a: 255}
  /** #6b8e23 */ color olivedrab = {r: 107, g: 142, b: 35, a: 255}
  /** #ffa500 */ color orange = {r: 255, g: 165, b: 0, a: 255}
  /** #ff4500 */ color orangered = {r: 255, g: 69, b: 0, a: 255}
  /** #da70d6 */ color orchid = {r: 218, g: 112, b: 214, a: 255}
  /** #eee8aa */ color palegoldenrod = {r: 238, g: 232, b: 170, a: 255}
  /** #98fb98 */ color palegreen = {r: 152, g: 251, b: 152, a: 255}
  /** #afeeee */ color paleturquoise = {r: 175, g: 238, b: 238, a: 255}
  /** #db7093 */ color palevioletred = {r: 219, g: 112, b: 147, a: 255}
  /** #ffefd5 */ color papayawhip = {r: 255, g: 239, b: 213, a: 255}
  /** #ffdab9 */ color peachpuff = {r: 255, g: 218, b: 185, a: 255}
  /** #cd853f */ color peru = {r: 205, g: 133, b: 63, a: 255}
  /** #ffc0cb */ color pink = {r: 255, g: 192, b: 203, a: 255}
  /** #dda0dd */ color plum = {r: 221, g: 160, b: 221, a: 255}
  /** #b0e0e6 */ color powderblue = {r: 176, g: 224, b: 230, a: 255}
  /** #800080 */ color purple = {r: 128, g: 0, b: 128, a: 255}
  /** #663399 */ color rebeccapurple = {r: 102, g: 51, b: 153, a: 255}
  /** #ff0000 */ color red = {r: 255, g: 0, b: 0, a: 255}
  /** #bc8f8f */ color rosybrown = {r: 188, g: 143, b: 143, a: 255}
  /** #4169e1 */ color royalblue = {r: 65, g: 105, b: 225, a: 255}
  /** #8b4513 */ color saddlebrown = {r: 139, g: 69, b: 19, a: 255}
  /** #fa8072 */ color salmon = {r: 250, g: 128, b: 114, a: 255}
  /** #f4a460 */ color sandybrown = {r: 244, g: 164, b: 96, a: 255}
  /** #2e8b57 */ color seagreen = {r: 46, g: 139, b: 87, a: 255}
  /** #fff5ee */ color seashell = {r: 255, g: 245, b: 238, a: 255}
  /** #a0522d */ color sienna = {r: 160, g: 82, b: 45, a: 255}
  /** #c0c0c0 */ color silver = {r: 192, g: 192, b: 192, a: 255}
  /** #87ceeb */ color skyblue = {r: 135, g: 206, b: 235, a: 255}
  /** #6a5acd */ color slateblue = {r: 106, g: 90, b: 205, a: 255}
  /** #708090 */ color slategray = {r: 112, g: 128, b: 144, a: 255}
  /** #708090 */ color slategrey = {r: 112, g: 128, b: 144, a: 255}
  /** #fffafa */ color snow = {r: 255, g: 250, b: 250, a: 255}
  /** #00ff7f */ color springgreen = {r: 0, g: 255, b: 127, a: 255}
  /** #4682b4 */ color steelblue = {r: 70, g: 130, b: 180, a: 255}
  /** #d2b48c */ color tan = {r: 210, g: 180, b: 140, a: 255}
  /** #008080 */ color teal = {r: 0, g: 128, b: 128, a: 255}
  /** #d8bfd8 */ color thistle = {r: 216, g: 191, b: 216, a: 255}
  /** #ff6347 */ color tomato = {r: 255, g: 99, b: 71, a: 255}
  /** #40e0d0 */ color turquoise = {r: 64, g: 224, b: 208, a: 255}
  /** #ee82ee */ color violet = {r: 238, g: 130, b: 238, a: 255}
  /** #f5deb3 */ color wheat = {r: 245, g: 222, b: 179, a: 255}
  /** #ffffff */ color white = {r: 255, g: 255, b: 255, a: 255}
  /** #f5f5f5 */ color whitesmoke = {r: 245, g: 245, b: 245, a: 255}
  /** #ffff00 */ color yellow = {r: 255, g: 255, b: 0, a: 255}
  /** #9acd32 */ color yellowgreen = {r: 154, g: 205, b: 50, a: 255}
}
