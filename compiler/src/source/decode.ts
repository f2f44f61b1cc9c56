// Source files as people save them. The compiler has no TextDecoder to lean on.

/** Windows-1252 differs from Latin-1 only from 0x80 to 0x9f. */
const windowsExtras = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
const smallestOfLength = [0, 0x80, 0x800, 0x10000];

/** UTF-16 with or without a byte-order mark, UTF-8, or else Windows-1252. The mark is dropped. */
export function decodeSource(bytes: Uint8Array): string {
  const order = utf16Order(bytes);
  const units = order ? utf16Units(bytes, order === "little") : (utf8Units(bytes) ?? windowsUnits(bytes));
  let text = "";
  for (let at = 0; at < units.length; at += 8192) text += String.fromCharCode(...units.subarray(at, at + 8192));
  return text.startsWith("\uFEFF") ? text.slice(1) : text;
}

/** The bytes of an edited `text`, in the encoding of `original` and with its mark. An edit may add only ASCII. */
export function encodeLike(original: Uint8Array, text: string): Uint8Array {
  const order = utf16Order(original);
  if (order) {
    const marked = (utf16Units(original, order === "little")[0] === 0xfeff ? "\uFEFF" : "") + text;
    const view = new DataView(new ArrayBuffer(2 * marked.length));
    for (let at = 0; at < marked.length; at++) view.setUint16(2 * at, marked.charCodeAt(at), order === "little");
    return new Uint8Array(view.buffer);
  }
  const mark = original.subarray(0, hasUtf8Mark(original) ? 3 : 0);
  return Uint8Array.from([...mark, ...[...text].flatMap<number>(utf8Units(original) ? utf8Bytes : windowsByte)]);
}

function utf8Bytes(character: string): number[] {
  if (character < "\x80") return [character.charCodeAt(0)];
  return encodeURIComponent(character)
    .split("%")
    .slice(1)
    .map((hex) => parseInt(hex, 16));
}

function windowsByte(character: string): number {
  const extra = windowsExtras.indexOf(character);
  return extra < 0 ? character.charCodeAt(0) : 0x80 + extra;
}

const hasUtf8Mark = (bytes: Uint8Array): boolean => bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;

/** Without a mark, UTF-16 shows in the zero half of each ASCII character. */
function utf16Order(bytes: Uint8Array): "little" | "big" | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "little";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "big";
  const sample = bytes.subarray(0, 4096);
  const zeros = [0, 0];
  sample.forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  if (bytes.length % 2 !== 0 || Math.max(...zeros) * 8 <= sample.length) return null;
  return zeros[1] > zeros[0] ? "little" : "big";
}

function utf16Units(bytes: Uint8Array, littleEndian: boolean): Uint16Array {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  return new Uint16Array(bytes.length >> 1).map((_, index) => view.getUint16(2 * index, littleEndian));
}

/** Null unless the bytes are well-formed UTF-8. */
function utf8Units(bytes: Uint8Array): Uint16Array | null {
  const units = new Uint16Array(bytes.length);
  let length = 0;
  for (let at = 0; at < bytes.length;) {
    let code = bytes[at++];
    if (code >= 0x80) {
      if (code < 0xc0 || code > 0xf4) return null;
      const following = code >= 0xf0 ? 3 : code >= 0xe0 ? 2 : 1;
      code &= 0x3f >> following;
      for (let count = 0; count < following; count++, at++) {
        if ((bytes[at] & 0xc0) !== 0x80) return null;
        code = (code << 6) | (bytes[at] & 0x3f);
      }
      if (code < smallestOfLength[following] || code > 0x10ffff || (code >= 0xd800 && code < 0xe000)) return null;
    }
    if (code > 0xffff) units[length++] = 0xd7c0 + (code >> 10);
    units[length++] = code > 0xffff ? 0xdc00 + (code & 0x3ff) : code;
  }
  return units.subarray(0, length);
}

function windowsUnits(bytes: Uint8Array): Uint16Array {
  return Uint16Array.from(bytes.subarray(hasUtf8Mark(bytes) ? 3 : 0), (byte) =>
    byte >= 0x80 && byte < 0xa0 ? windowsExtras.charCodeAt(byte - 0x80) : byte,
  );
}
