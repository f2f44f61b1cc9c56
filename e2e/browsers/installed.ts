// Firefox and WebKit come from the system's packages, since Playwright drives only builds of its own.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const OTHER_BROWSERS = {
  Firefox: { commands: ["firefox-esr"], packages: ["firefox-esr"] },
  WebKit: { commands: ["WebKitWebDriver", "Xvfb"], packages: ["webkit2gtk-driver", "xvfb"] },
};

export type OtherBrowser = keyof typeof OTHER_BROWSERS;

export function findOnPath(command: string): string | undefined {
  return (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, command))
    .find(existsSync);
}

export function isInstalled(browser: OtherBrowser): boolean {
  return OTHER_BROWSERS[browser].commands.every(findOnPath);
}

export function skipNotice(browser: OtherBrowser): string {
  return `${browser} is missing, so its tests are skipped. On Debian: apt install ${OTHER_BROWSERS[browser].packages.join(" ")}`;
}

/** A line for each browser whose tests are skipped. */
export function missingBrowsers(): string[] {
  return (Object.keys(OTHER_BROWSERS) as OtherBrowser[]).filter((browser) => !isInstalled(browser)).map(skipNotice);
}
