export function httpDate(milliseconds: number): string {
  return new Date(milliseconds).toUTCString();
}
