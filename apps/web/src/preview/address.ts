/** Programs believe that they run here, and write it in their mails. */
const PROGRAM_HOSTS = ["localhost:8080", "127.0.0.1:8080"];

/** The path that `address` names in the running app, or null when it leads elsewhere. */
export function pathInApp(address: string, visitors: string[]): string | null {
  const typed = address.trim().replace(/^(?=localhost:8080)/, "http://");
  const url = URL.parse(typed, `http://${PROGRAM_HOSTS[0]}/`);
  const hosts = [...PROGRAM_HOSTS, ...visitors.map((visitor) => new URL(visitor).host)];
  if (!url || !/^https?:$/.test(url.protocol) || !hosts.includes(url.host)) return null;
  return url.pathname + url.search + url.hash;
}

/** A path comes from the page or the user, and can never change the origin. */
export function urlOf(visitor: string, path: string): string {
  return `${new URL(visitor).origin}${path.startsWith("/") ? "" : "/"}${path}`;
}
