// The addresses at which other machines of the local network reach this one.
import { networkInterfaces } from "node:os";

const EVERY_ADDRESS = ["0.0.0.0", "::"];
/** Containers, virtual machines and VPNs have networks that the rest of the room is not on. */
const VIRTUAL = /^(docker|br-|bridge|veth|virbr|vmnet|vbox|tun|utun|tap|wg|zt|tailscale)|virtual|vmware|wsl/i;
const PRIVATE = /^(10\.|192\.168\.|172\.(1[6-9]|2\d|3[01])\.)/;
/** What a machine gives itself when no router has given it an address. */
const SELF_ASSIGNED = /^169\.254\./;

/** The origins of a service that listens on `host`, the likeliest first. Empty when there is no network. */
export function lanOrigins(host: string, port: number, interfaces = networkInterfaces()): string[] {
  const originOf = (address: string): string =>
    new URL(`http://${address.includes(":") ? `[${address}]` : address}:${port}`).origin;
  if (!EVERY_ADDRESS.includes(host)) return [originOf(host)];
  return Object.entries(interfaces)
    .flatMap(([name, addresses = []]) =>
      addresses
        .filter(({ family, internal }) => family === "IPv4" && !internal)
        .map(({ address }) => ({ address, doubt: doubtAbout(name, address) })),
    )
    .sort((a, b) => a.doubt - b.doubt)
    .map(({ address }) => originOf(address));
}

function doubtAbout(interfaceName: string, address: string): number {
  if (SELF_ASSIGNED.test(address)) return 3;
  if (VIRTUAL.test(interfaceName)) return 2;
  return PRIVATE.test(address) ? 0 : 1;
}
