// The type `binary`: bytes that can grow at their end. What changes one is in effects/binary-writes.ts.
import { bytesOfBase64, bytesToBase64 } from "./base64.ts";
import { expand, type Descriptor } from "./descriptors.ts";
import { decodeUtf8, encodeUtf8 } from "./utf8.ts";
import { fail } from "./values.ts";

export class OpaBinary {
  /** The content. It may be the start of a larger buffer, which is the room to grow. */
  bytes: Uint8Array;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  /** The shorter comes first. */
  compareTo({ bytes }: OpaBinary): number {
    if (this.bytes.length !== bytes.length) return this.bytes.length - bytes.length;
    const index = this.bytes.findIndex((byte, at) => byte !== bytes[at]);
    return index < 0 ? 0 : this.bytes[index] - bytes[index];
  }

  toOpaText(): string {
    return decodeUtf8(this.bytes);
  }
}

export function binaryOfBytes(bytes: Uint8Array): OpaBinary {
  return new OpaBinary(bytes);
}

export function binaryOfString(text: string): OpaBinary {
  return new OpaBinary(encodeUtf8(text));
}

/** For a parameter of type `'bytes`, which is a string or a binary. */
export function binaryOfEither(data: string | OpaBinary): OpaBinary {
  return typeof data === "string" ? binaryOfString(data) : data;
}

/** For a result of type `'bytes`: a string, unless the program uses it as a binary. */
export function binaryAsType(type: Descriptor, binary: OpaBinary): string | OpaBinary {
  return expand(type).kind === "named" ? binary : binaryToString(binary);
}

export function binaryToString(binary: OpaBinary): string {
  return decodeUtf8(binary.bytes);
}

export function binaryOfBase64(text: string): OpaBinary {
  return new OpaBinary(bytesOfBase64(text));
}

export function binaryToBase64(binary: OpaBinary): string {
  return bytesToBase64(binary.bytes);
}

export function binaryOfHex(text: string): OpaBinary {
  if (text.length % 2 !== 0 || /[^\da-f]/i.test(text)) fail("Binary.of_hex needs pairs of hexadecimal digits.");
  return new OpaBinary(Uint8Array.from(text.match(/../g) ?? [], (pair) => parseInt(pair, 16)));
}

export function binaryToHex(binary: OpaBinary): string {
  return Array.from(binary.bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

export function binaryLength(binary: OpaBinary): number {
  return binary.bytes.length;
}

export function binarySlice({ bytes }: OpaBinary, start: number, length: number): OpaBinary {
  if (start < 0 || length < 0 || start + length > bytes.length) {
    fail(`A binary of ${bytes.length} bytes does not have ${length} at offset ${start}.`);
  }
  return new OpaBinary(bytes.slice(start, start + length));
}

export function binaryIndexOf({ bytes }: OpaBinary, wanted: OpaBinary, start: number): number {
  for (let at = Math.max(start, 0); at + wanted.bytes.length <= bytes.length; at++) {
    if (wanted.bytes.every((byte, offset) => byte === bytes[at + offset])) return at;
  }
  return -1;
}

export function binaryReadInt(binary: OpaBinary, at: number, size: number, signed: boolean, little: boolean): number {
  const { bytes } = binarySlice(binary, at, size);
  const value = (little ? bytes.reverse() : bytes).reduce((total, byte) => (total << 8n) | BigInt(byte), 0n);
  return Number(signed ? BigInt.asIntN(size * 8, value) : value);
}

export function binaryReadFloat(binary: OpaBinary, at: number, size: number, little: boolean): number {
  const view = new DataView(binarySlice(binary, at, size).bytes.buffer);
  return size === 4 ? view.getFloat32(0, little) : view.getFloat64(0, little);
}
