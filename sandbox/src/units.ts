// Sizes and durations, as limit messages show them.

export const KB = 1024;
export const MB = 1024 * KB;
export const SECOND = 1000;
export const MINUTE = 60 * SECOND;

const rounded = (value: number): string => String(Number(value.toFixed(2)));

export function formatBytes(bytes: number): string {
  if (bytes >= MB) return `${rounded(bytes / MB)} MB`;
  return bytes >= KB ? `${rounded(bytes / KB)} KB` : `${Math.round(bytes)} bytes`;
}

export function formatDuration(milliseconds: number): string {
  return milliseconds >= MINUTE ? `${rounded(milliseconds / MINUTE)} min` : `${rounded(milliseconds / SECOND)} s`;
}
