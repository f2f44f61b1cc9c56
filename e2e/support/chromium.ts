import { findOnPath } from "../browsers/installed.ts";

/** The Chromium on PATH, or undefined, in which case Playwright uses the one it downloaded. */
export function findChromium(): string | undefined {
  return ["chromium", "chromium-browser", "google-chrome"].map(findOnPath).find(Boolean);
}
