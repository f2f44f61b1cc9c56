export function clockNow(): number {
  return Date.now();
}
