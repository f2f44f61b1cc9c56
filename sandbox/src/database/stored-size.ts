/** The bytes that a value takes in BSON, give or take the width of small numbers and of array indexes. */
export function storedSize(value: unknown): number {
  if (typeof value === "string") return Buffer.byteLength(value) + 5;
  if (typeof value !== "object" || value === null) return 8;
  let size = 5;
  if (Array.isArray(value)) {
    for (const item of value) size += storedSize(item) + 4;
  } else if (Object.getPrototypeOf(value) === Object.prototype) {
    for (const [key, field] of Object.entries(value)) size += key.length + 2 + storedSize(field);
  }
  return size;
}
