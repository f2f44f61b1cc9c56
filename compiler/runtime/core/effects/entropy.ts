// Random numbers, drawn from a stock of the secure bytes that each side provides.

const BYTES_PER_DRAW = 8;
let stock: DataView | undefined;
let used = 0;

export function entropyIsSpent(): boolean {
  return stock === undefined || used + BYTES_PER_DRAW > stock.byteLength;
}

export function entropyRefill(bytes: Uint8Array): void {
  stock = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  used = 0;
}

/** 53 random bits, as a float from 0 up to but not including 1. The stock must not be spent. */
export function entropyDraw(): number {
  const view = stock as DataView;
  const bits = (view.getUint32(used) >>> 11) * 2 ** 32 + view.getUint32(used + 4);
  used += BYTES_PER_DRAW;
  return bits / 2 ** 53;
}
