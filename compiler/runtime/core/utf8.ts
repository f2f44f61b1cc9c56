// UTF-8 and percent-encoding, on ECMAScript alone: the server's isolate has no TextEncoder.

const REPLACEMENT = "\ufffd";

/** Half a surrogate pair becomes U+FFFD. */
export function encodeUtf8(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length * 3);
  let size = 0;
  for (let index = 0; index < text.length; index++) {
    let code = text.codePointAt(index) as number;
    if (code < 0x80) {
      bytes[size++] = code;
      continue;
    }
    if (code > 0xffff) index++;
    else if (code >= 0xd800 && code <= 0xdfff) code = 0xfffd;
    let following = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    bytes[size++] = (0xff80 >> following) | (code >> (6 * following));
    while (following-- > 0) bytes[size++] = 0x80 | ((code >> (6 * following)) & 0x3f);
  }
  return bytes.slice(0, size);
}

/** Each ill-formed sequence becomes U+FFFD, as in a browser. */
export function decodeUtf8(bytes: Uint8Array): string {
  const parts: string[] = [];
  for (let index = 0; index < bytes.length;) {
    const first = bytes[index++];
    if (first < 0x80) {
      parts.push(String.fromCharCode(first));
    } else if (first < 0xc2 || first > 0xf4) {
      parts.push(REPLACEMENT);
    } else {
      let missing = first < 0xe0 ? 1 : first < 0xf0 ? 2 : 3;
      let code = first & (0x3f >> missing);
      // The second byte's range rules out overlong forms, surrogates and codes past U+10FFFF.
      let lowest = first === 0xe0 ? 0xa0 : first === 0xf0 ? 0x90 : 0x80;
      let highest = first === 0xed ? 0x9f : first === 0xf4 ? 0x8f : 0xbf;
      for (; missing > 0 && bytes[index] >= lowest && bytes[index] <= highest; missing--) {
        code = (code << 6) | (bytes[index++] & 0x3f);
        lowest = 0x80;
        highest = 0xbf;
      }
      parts.push(missing === 0 ? String.fromCodePoint(code) : REPLACEMENT);
    }
  }
  return parts.join("");
}

export function utf8Length(text: string): number {
  return encodeUtf8(text).length;
}

export function percentEncode(text: string): string {
  return encodeURIComponent(text.toWellFormed());
}

export function percentEncodeFragment(text: string): string {
  return encodeURI(text.toWellFormed()).replaceAll("#", "%23");
}

/** Never fails: a `%` that starts no escape stays as it is. */
export function percentDecode(text: string): string {
  return text.replace(/(%[\da-f]{2})+/gi, (escapes) =>
    decodeUtf8(Uint8Array.from(escapes.slice(1).split("%"), (hex) => parseInt(hex, 16))),
  );
}
