// <html data-theme> overrides the system's theme. Whoever sets it, everything here follows.
import { readLocal, writeLocal } from "./local-storage.ts";

export type Theme = "light" | "dark";

const systemIsDark = matchMedia("(prefers-color-scheme: dark)");
const systemTheme = (): Theme => (systemIsDark.matches ? "dark" : "light");
const isTheme = (value: unknown): value is Theme => value === "light" || value === "dark";

export function currentTheme(): Theme {
  const chosen = document.documentElement.dataset.theme;
  return isTheme(chosen) ? chosen : systemTheme();
}

export function watchTheme(notify: () => void): () => void {
  const observer = new MutationObserver(notify);
  observer.observe(document.documentElement, { attributeFilter: ["data-theme"] });
  systemIsDark.addEventListener("change", notify);
  return () => {
    observer.disconnect();
    systemIsDark.removeEventListener("change", notify);
  };
}

export function applySavedTheme(): void {
  const saved = readLocal("theme");
  if (isTheme(saved)) document.documentElement.dataset.theme = saved;
}

/** Choosing the system's own theme goes back to following the system. */
export function chooseTheme(theme: Theme): void {
  const follows = theme === systemTheme();
  writeLocal("theme", follows ? null : theme);
  if (follows) delete document.documentElement.dataset.theme;
  else document.documentElement.dataset.theme = theme;
}
