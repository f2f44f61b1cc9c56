// A mongod process, through mongodb-memory-server. That library takes its configuration from the working folder,
// so this module is loaded only where that folder is the playground's own.
import { once } from "node:events";

export interface MongodOptions {
  /** Where it keeps its data. The folder must exist, and stays when the process ends. */
  folder: string;
  /** Any free one, by default. */
  port?: number;
  args?: string[];
}

export interface Mongod {
  uri: string;
  port: number;
  pid: number;
  /** Settles with the signal or the exit code. */
  exited: Promise<string>;
  stop(signal: "SIGTERM" | "SIGKILL"): Promise<void>;
}

const LAUNCH_MILLISECONDS = 60_000;
const ARGS = [
  "--nounixsocket",
  // By default it would take half of the machine's memory.
  "--wiredTigerCacheSizeGB=0.25",
  "--setParameter=diagnosticDataCollectionEnabled=false",
];

/** The binary that set-up downloaded, or the one that `MONGOMS_SYSTEM_BINARY` names. */
export async function findMongod(): Promise<string | undefined> {
  // The package's entry point loads the whole driver, which the search for a binary does not need.
  const { DryMongoBinary } = await import("mongodb-memory-server-core/lib/util/DryMongoBinary.js");
  return DryMongoBinary.locateBinary(await DryMongoBinary.generateOptions());
}

export async function launchMongod({ folder, port, args = [] }: MongodOptions): Promise<Mongod> {
  // Start-up must never wait for a download.
  process.env.MONGOMS_RUNTIME_DOWNLOAD = "false";
  process.env.MONGOMS_SYSTEM_BINARY_VERSION_CHECK = "false";
  const { MongoMemoryServer } = await import("mongodb-memory-server-core");
  const server = await MongoMemoryServer.create({
    instance: {
      ip: "127.0.0.1",
      port,
      portGeneration: port === undefined,
      dbPath: folder,
      storageEngine: "wiredTiger",
      launchTimeout: LAUNCH_MILLISECONDS,
      args: [...ARGS, ...args],
    },
  });
  const { instance, port: chosenPort } = server.instanceInfo!;
  const child = instance.mongodProcess!;
  const exited = once(child, "exit").then(([code, signal]) => String(signal ?? `exit code ${code}`));
  return {
    uri: server.getUri(),
    port: chosenPort,
    pid: child.pid!,
    exited,
    async stop(signal) {
      child.kill(signal);
      await exited;
      await server.stop({ doCleanup: false });
    },
  };
}
