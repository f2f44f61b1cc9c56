// Changes to a `binary`.
import { OpaBinary } from "../binary.ts";
import { fail } from "../values.ts";

export function binaryCreate(): OpaBinary {
  return new OpaBinary(new Uint8Array(0));
}

/** New bytes are zero. */
export function binaryResize(binary: OpaBinary, length: number): void {
  if (length < 0) fail(`A binary cannot have ${length} bytes.`);
  const { bytes } = binary;
  if (bytes.byteOffset === 0 && length <= bytes.buffer.byteLength) {
    binary.bytes = new Uint8Array(bytes.buffer, 0, length).fill(0, bytes.length);
  } else {
    binary.bytes = new Uint8Array(Math.max(length, bytes.length * 2)).subarray(0, length);
    binary.bytes.set(bytes.subarray(0, length));
  }
}

function append(binary: OpaBinary, bytes: Uint8Array): void {
  const end = binary.bytes.length;
  binaryResize(binary, end + bytes.length);
  binary.bytes.set(bytes, end);
}

export function binaryAppend(binary: OpaBinary, added: OpaBinary): void {
  append(binary, added.bytes);
}

export function binaryAppendInt(
  binary: OpaBinary,
  value: number,
  size: number,
  signed: boolean,
  little: boolean,
): void {
  const bits = size * 8;
  const lowest = signed ? -(2 ** (bits - 1)) : 0;
  if (value < lowest || value >= lowest + 2 ** bits) {
    fail(`${value} does not fit in ${bits} bits ${signed ? "with" : "without"} a sign.`);
  }
  const bytes = Uint8Array.from({ length: size }, (_, index) => Number((BigInt(value) >> BigInt(8 * index)) & 255n));
  append(binary, little ? bytes : bytes.reverse());
}

export function binaryAppendFloat(binary: OpaBinary, value: number, size: number, little: boolean): void {
  const view = new DataView(new ArrayBuffer(size));
  if (size === 4) view.setFloat32(0, value, little);
  else view.setFloat64(0, value, little);
  append(binary, new Uint8Array(view.buffer));
}
