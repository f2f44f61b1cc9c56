import { describe, expect, test } from "vitest";
import { lanBanner } from "../src/cli/lan-banner.ts";
import { betterOrigin, publicOrigin } from "../src/http/addresses.ts";
import { lanOrigins } from "../src/http/lan.ts";
import { readSettings } from "../src/settings.ts";

const asking = (host: string, headers = {}) => ({ headers: { host, ...headers }, socket: { localPort: 8080 } });
const v4 = (address: string, internal = false) => ({ address, family: "IPv4", internal });

describe("--lan", () => {
  test("listens on every address, unless HOST names one", () => {
    expect(readSettings({}, { lan: true }).host).toBe("0.0.0.0");
    expect(readSettings({ HOST: "127.0.0.2" }, { lan: true }).host).toBe("127.0.0.2");
  });

  test("prefers the room's network to those of containers and VPNs", () => {
    const interfaces = {
      lo: [v4("127.0.0.1", true)],
      docker0: [v4("172.17.0.1")],
      "vEthernet (WSL)": [v4("172.20.0.1")],
      eth0: [v4("169.254.3.4")],
      wlan0: [{ address: "fe80::1", family: "IPv6", internal: false }, v4("192.168.1.20")],
    };
    expect(lanOrigins("0.0.0.0", 80, interfaces)).toEqual(
      ["192.168.1.20", "172.17.0.1", "172.20.0.1", "169.254.3.4"].map((address) => `http://${address}`),
    );
    expect(lanOrigins("0.0.0.0", 80, { lo: interfaces.lo })).toEqual([]);
    expect(lanOrigins("fd00::7", 8080, interfaces)).toEqual(["http://[fd00::7]:8080"]);
  });

  test("prints the address with a QR code, or that there is none", () => {
    const banner = lanBanner(["http://192.168.1.20:8080", "http://10.0.0.2:8080"], false);
    expect(banner).toMatch(
      /address: http:\/\/192\.168\.1\.20:8080\n\n([█▀▄ ]{29}\n){15}[^]*also at http:\/\/10\.0\.0\.2/,
    );
    expect(lanBanner([], false)).toContain("no network");
  });

  test("links made on the machine itself name the address to hand out; others keep the name that they used", () => {
    const settings = readSettings({ HOST: "192.168.1.20" }, { lan: true });
    expect(publicOrigin(settings, asking("localhost:8080"))).toBe("http://192.168.1.20:8080");
    expect(publicOrigin(settings, asking("school.test:8080"))).toBe("http://school.test:8080");
    expect(betterOrigin(readSettings({}), asking("localhost:8080"))).toBeUndefined();
  });
});

test.each([
  [{}, asking("x.tunnel.test", { "x-forwarded-proto": "https" }), "https://x.tunnel.test"],
  [{ PUBLIC_URL: "https://play.test" }, asking("localhost:8080"), "https://play.test"],
  [{ PUBLIC_URL: "http://localhost:9000" }, asking("localhost:8080"), "http://localhost:9000"],
  [{ PUBLIC_URL: "http://localhost:9000" }, asking("school.test:9000"), "http://school.test:9000"],
])("with %j, links have the origin that others can use (%#)", (environment, request, origin) => {
  expect(publicOrigin(readSettings(environment), request)).toBe(origin);
});
