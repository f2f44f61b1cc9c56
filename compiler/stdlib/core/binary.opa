package stdlib.core

/** A sequence of bytes, which can grow at its end. */
type binary = external

/** Bytes. Reading past the end, or adding a number that does not fit, fails. */
module Binary {
  /** A new, empty binary. The size is only a hint. */
  function binary create(int _size) { %%binaryCreate%%() }
  /** The bytes of a string in UTF-8. */
  function binary of_string(string source) { %%binaryOfString%%(source) }
  /** Reads the bytes as UTF-8. */
  function string to_string(binary data) { %%binaryToString%%(data) }
  /** The bytes that Base64 digits stand for. */
  function binary of_base64(string digits) { %%binaryOfBase64%%(digits) }
  /** The bytes in Base64. */
  function string to_base64(binary data) { %%binaryToBase64%%(data) }
  /** The bytes that pairs of hexadecimal digits stand for. */
  function binary of_hex(string digits) { %%binaryOfHex%%(digits) }
  /** The bytes in hexadecimal. */
  function string to_hex(binary data) { %%binaryToHex%%(data) }
  /** Joins binaries into a new one. */
  function binary of_iter(iter(binary) parts) {
    whole = create(0)
    Iter.iter(add_binary(whole, _), parts)
    whole
  }
  /** The number of bytes. */
  function int length(binary data) { %%binaryLength%%(data) }
  /** The offset at which `wanted` first occurs from `start` on, or -1. */
  function int indexOf(binary data, binary wanted, int start) {
    %%binaryIndexOf%%(data, wanted, start)
  }
  /** Splits at each separator. */
  function list(binary) explode(binary data, binary separator) {
    recursive function list(binary) from(int start) {
      at = if (length(separator) == 0) -1 else indexOf(data, separator, start)
      if (at < 0) [get_binary(data, start, length(data) - start)]
      else [get_binary(data, start, at - start) | from(at + length(separator))]
    }
    from(0)
  }
  /** Whether the two hold the same bytes. */
  function bool equals(binary a, binary b) { a == b }
  /** Where `a` stands to `b`: by length, then byte by byte. */
  function Order.ordering ordering(binary a, binary b) { Ordering.natural(a, b) }
  /** Like `ordering`, as a comparison. */
  function Order.comparison compare(binary a, binary b) { @toplevel.compare(a, b) }
  /** The order by length, then byte by byte. */
  order(binary, Order.default) order = Order.default

  /** Cuts the binary to a length, or fills it up with zeros. */
  function void resize(binary data, int size) { %%binaryResize%%(data, size) }
  /** Another name for `resize`. */
  seek = resize
  /** Empties the binary. */
  function void clear(binary data) { resize(data, 0) }
  /** Another name for `clear`. */
  reset = clear
  /** Adds the bytes of another binary. */
  function void add_binary(binary data, binary added) { %%binaryAppend%%(data, added) }
  /** A copy of `count` bytes from an offset. */
  function binary get_binary(binary data, int offset, int count) {
    %%binarySlice%%(data, offset, count)
  }
  /** Adds a string in UTF-8. */
  function void add_string(binary data, string added) { add_binary(data, of_string(added)) }
  /** Reads `count` bytes from an offset as UTF-8. */
  function string get_string(binary data, int offset, int count) {
    to_string(get_binary(data, offset, count))
  }
  /** Adds one byte a number of times. */
  function void add_fill(binary data, int count, int byte) {
    repeat(count, function() { add_uint8(data, byte) })
  }

  /** Adds a signed int of 1 byte. */
  function void add_int8(binary data, int n) { %%binaryAppendInt%%(data, n, 1, true, false) }
  /** Reads a signed int of 1 byte. */
  function int get_int8(binary data, int offset) { %%binaryReadInt%%(data, offset, 1, true, false) }
  /** Adds an unsigned int of 1 byte. */
  function void add_uint8(binary data, int n) { %%binaryAppendInt%%(data, n, 1, false, false) }
  /** Reads an unsigned int of 1 byte. */
  function int get_uint8(binary data, int offset) {
    %%binaryReadInt%%(data, offset, 1, false, false)
  }
  /** Adds a signed int of 2 bytes, lowest byte first. */
  function void add_int16_le(binary data, int n) { %%binaryAppendInt%%(data, n, 2, true, true) }
  /** Reads a signed int of 2 bytes, lowest byte first. */
  function int get_int16_le(binary data, int offset) {
    %%binaryReadInt%%(data, offset, 2, true, true)
  }
  /** Adds a signed int of 2 bytes, highest byte first. */
  function void add_int16_be(binary data, int n) { %%binaryAppendInt%%(data, n, 2, true, false) }
  /** Reads a signed int of 2 bytes, highest byte first. */
  function int get_int16_be(binary data, int offset) {
    %%binaryReadInt%%(data, offset, 2, true, false)
  }
  /** Adds an unsigned int of 2 bytes, lowest byte first. */
  function void add_uint16_le(binary data, int n) { %%binaryAppendInt%%(data, n, 2, false, true) }
  /** Reads an unsigned int of 2 bytes, lowest byte first. */
  function int get_uint16_le(binary data, int offset) {
    %%binaryReadInt%%(data, offset, 2, false, true)
  }
  /** Adds an unsigned int of 2 bytes, highest byte first. */
  function void add_uint16_be(binary data, int n) { %%binaryAppendInt%%(data, n, 2, false, false) }
  /** Reads an unsigned int of 2 bytes, highest byte first. */
  function int get_uint16_be(binary data, int offset) {
    %%binaryReadInt%%(data, offset, 2, false, false)
  }
  /** Adds a signed int of 4 bytes, lowest byte first. */
  function void add_int32_le(binary data, int n) { %%binaryAppendInt%%(data, n, 4, true, true) }
  /** Reads a signed int of 4 bytes, lowest byte first. */
  function int get_int32_le(binary data, int offset) {
    %%binaryReadInt%%(data, offset, 4, true, true)
  }
  /** Adds a signed int of 4 bytes, highest byte first. */
  function void add_int32_be(binary data, int n) { %%binaryAppendInt%%(data, n, 4, true, false) }
  /** Reads a signed int of 4 bytes, highest byte first. */
  function int get_int32_be(binary data, int offset) {
    %%binaryReadInt%%(data, offset, 4, true, false)
  }
  /** Adds an unsigned int of 4 bytes, lowest byte first. */
  function void add_uint32_le(binary data, int n) { %%binaryAppendInt%%(data, n, 4, false, true) }
  /** Reads an unsigned int of 4 bytes, lowest byte first. */
  function int get_uint32_le(binary data, int offset) {
    %%binaryReadInt%%(data, offset, 4, false, true)
  }
  /** Adds an unsigned int of 4 bytes, highest byte first. */
  function void add_uint32_be(binary data, int n) { %%binaryAppendInt%%(data, n, 4, false, false) }
  /** Reads an unsigned int of 4 bytes, highest byte first. */
  function int get_uint32_be(binary data, int offset) {
    %%binaryReadInt%%(data, offset, 4, false, false)
  }
  /** Adds a signed int of 8 bytes, lowest byte first. */
  function void add_int53_le(binary data, int n) { %%binaryAppendInt%%(data, n, 8, true, true) }
  /** Reads a signed int of 8 bytes, lowest byte first. */
  function int get_int53_le(binary data, int offset) {
    %%binaryReadInt%%(data, offset, 8, true, true)
  }
  /** Adds a signed int of 8 bytes, highest byte first. */
  function void add_int53_be(binary data, int n) { %%binaryAppendInt%%(data, n, 8, true, false) }
  /** Reads a signed int of 8 bytes, highest byte first. */
  function int get_int53_be(binary data, int offset) {
    %%binaryReadInt%%(data, offset, 8, true, false)
  }
  /** Adds a float of 4 bytes, lowest byte first. */
  function void add_float_le(binary data, float n) { %%binaryAppendFloat%%(data, n, 4, true) }
  /** Reads a float of 4 bytes, lowest byte first. */
  function float get_float_le(binary data, int offset) {
    %%binaryReadFloat%%(data, offset, 4, true)
  }
  /** Adds a float of 4 bytes, highest byte first. */
  function void add_float_be(binary data, float n) { %%binaryAppendFloat%%(data, n, 4, false) }
  /** Reads a float of 4 bytes, highest byte first. */
  function float get_float_be(binary data, int offset) {
    %%binaryReadFloat%%(data, offset, 4, false)
  }
  /** Adds a float of 8 bytes, lowest byte first. */
  function void add_double_le(binary data, float n) { %%binaryAppendFloat%%(data, n, 8, true) }
  /** Reads a float of 8 bytes, lowest byte first. */
  function float get_double_le(binary data, int offset) {
    %%binaryReadFloat%%(data, offset, 8, true)
  }
  /** Adds a float of 8 bytes, highest byte first. */
  function void add_double_be(binary data, float n) { %%binaryAppendFloat%%(data, n, 8, false) }
  /** Reads a float of 8 bytes, highest byte first. */
  function float get_double_be(binary data, int offset) {
    %%binaryReadFloat%%(data, offset, 8, false)
  }

  /** Adds a character, in UTF-8. */
  function void add_unicode(binary data, Unicode.character code) {
    add_string(data, String.of_char(code))
  }
  /** A string with one character for each byte. */
  function string to_binary(binary data) {
    String.init(function(at) { String.of_char(get_uint8(data, at)) }, length(data))
  }
  /** The bytes of a string that has one character for each. It fails on a character past 255. */
  function binary of_binary(string source) {
    data = create(0)
    inrange(0, String.length(source) - 1, function(at) {
      add_uint8(data, String.char_at(source, at))
    })
    data
  }
  /** Changes nothing that a program can see: spare room is not part of a binary. */
  function void trim(binary _data) { void }
}

/** Another name for `Binary.of_base64`. */
bin_of_base64 = Binary.of_base64
