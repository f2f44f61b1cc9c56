/** A page has its own ways to be dark, whatever the system says. Light text gives all of them away. */
export function themeAround(element: Element): "light" | "dark" {
  // A canvas turns any CSS colour into RGB.
  const context = new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true })!;
  context.fillStyle = getComputedStyle(element).color;
  context.fillRect(0, 0, 1, 1);
  const [red, green, blue] = context.getImageData(0, 0, 1, 1).data;
  return 0.299 * red + 0.587 * green + 0.114 * blue > 140 ? "dark" : "light";
}

/** Calls `notify` whenever the page may have changed its theme. */
export function watchPageTheme(notify: () => void, signal: AbortSignal): void {
  const observer = new MutationObserver(notify);
  for (const root of [document.documentElement, document.body]) observer.observe(root, { attributes: true });
  signal.addEventListener("abort", () => observer.disconnect());
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", notify, { signal });
  addEventListener("transitionend", ({ propertyName }) => propertyName === "color" && notify(), { signal });
}
