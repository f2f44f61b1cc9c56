import type { LaunchOptions } from "playwright-core";
import { findOnPath } from "../browsers/installed.ts";
import { RESOLVER_RULES } from "./addresses.ts";

/** Even unseen, each window would load these two pages for its address bar, at a second of CPU time. */
const ADDRESS_BAR_FEATURES = ["WebUIOmniboxPopup", "WebUIOmniboxAimPopup"];
/** Chromium obeys only the last such list, so ours must hold Playwright's. */
const PLAYWRIGHTS_FEATURES = `AimEnabled AvoidCorsURLLoaderRestartOnRedirect AvoidUnnecessaryBeforeUnloadCheckSync
  DestroyProfileOnBrowserClose HttpsFirstBalancedModeAutoEnable HttpsUpgrades LensOverlay MediaRouter
  NetworkTimeServiceQuerying OptimizationHints PaintHolding PreconnectToSearch SuppressFullscreenFromUnfocusedView
  TcpPortRandomizationWin ThirdPartyStoragePartitioning`.split(/\s+/);

/** The Chromium on PATH, or undefined, in which case Playwright uses the one it downloaded. */
export function findChromium(): string | undefined {
  return ["chromium", "chromium-browser", "google-chrome"].map(findOnPath).find(Boolean);
}

export function chromiumOptions(): LaunchOptions {
  const disabled = [...PLAYWRIGHTS_FEATURES, ...ADDRESS_BAR_FEATURES];
  return {
    executablePath: findChromium(),
    args: [`--host-resolver-rules=${RESOLVER_RULES}`, "--no-proxy-server", `--disable-features=${disabled.join()}`],
  };
}
