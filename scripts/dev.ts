// `npm run dev`: Vite serves the web app with hot reloading, in front of a service that restarts on each change.
import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { watch } from "node:fs";
import type { IncomingMessage } from "node:http";
import { createServer as createSocketServer, type AddressInfo } from "node:net";
import { join } from "node:path";
import { createServer } from "vite";
import { stopSignal } from "../apps/api/src/cli/stop-signal.ts";
import { buildStale } from "./build/steps.ts";
import { root } from "./build/tools.ts";

const WATCHED = [
  "apps/api/src",
  "sandbox/src",
  "compiler/src",
  "compiler/runtime",
  "compiler/stdlib",
  "scripts/library",
  "apps/manual",
  "docs",
];
/** Embeds come from the last build, since the service fills in their pages. */
const SERVICE_PATHS = /^\/(_p\/|api\/(?!.*\.tsx?\b)|assets\/|docs\b|embed(\.js|\/[\w-]*)?(\?|$)|oembed|metrics)/;
const SETTLE_MILLISECONDS = 100;

const servicePort = await freePort();
let service: ChildProcess | undefined;

async function freePort(): Promise<number> {
  const probe = createSocketServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}

async function stopService(): Promise<void> {
  if (service?.kill()) await once(service, "exit");
}

async function restartService(): Promise<void> {
  if (!(await buildStale(["library", "samples", "themes", "hosts", "manual"]))) return;
  await stopService();
  service = spawn(process.execPath, ["apps/api/src/cli/main.ts", "serve"], {
    cwd: root,
    env: { LOG_LEVEL: "warn", ...process.env, HOST: "127.0.0.1", PORT: String(servicePort) },
    stdio: ["ignore", "pipe", "inherit", "ipc"],
  });
  // Its first line says that it is ready.
  await Promise.race([once(service.stdout ?? service, "data"), once(service, "exit")]);
}

function isForService({ url = "", headers }: IncomingMessage): boolean {
  return /\.localhost(:|$)/.test(headers.host ?? "") || SERVICE_PATHS.test(url);
}

const vite = await createServer({
  configFile: join(root, "vite.config.ts"),
  clearScreen: false,
  server: {
    host: "127.0.0.1",
    port: Number(process.env.PORT || 8080),
    strictPort: true,
    cors: false,
    proxy: {
      "/": {
        target: `http://127.0.0.1:${servicePort}`,
        ws: true,
        bypass: (request) => (isForService(request) ? undefined : request.url),
      },
    },
  },
});

await buildStale();
let restarts = restartService();
await restarts;
await vite.listen();
console.log(`Opa Playground is ready at http://localhost:${vite.config.server.port}, and reloads on change`);

let settling: NodeJS.Timeout | undefined;
for (const folder of WATCHED) {
  watch(join(root, folder), { recursive: true }, () => {
    clearTimeout(settling);
    settling = setTimeout(() => {
      restarts = restarts.then(restartService).then(() => vite.ws.send({ type: "full-reload" }));
    }, SETTLE_MILLISECONDS);
  });
}

await stopSignal();
await stopService();
process.exit();
