import type { ChosenEngine, EngineConfig } from "./engine.ts";
import { startEphemeralMongod } from "./ephemeral-mongod.ts";
import { MongoConnection, type ConnectionOptions } from "./mongo-connection.ts";

export interface EngineSettings extends ConnectionOptions {
  mongodbUri?: string;
  /** Told why a mongod that is installed could not be started. */
  onFallback?: (reason: string) => void;
}

/**
 * The first that is available of: the given MongoDB, an ephemeral mongod, mingo.
 * A MongoDB that is down is still chosen: data must not go elsewhere than where the operator said.
 */
export async function chooseEngine(settings: EngineSettings = {}): Promise<ChosenEngine> {
  const { mongodbUri, onFallback } = settings;
  if (mongodbUri) {
    if (!/^mongodb(\+srv)?:\/\/./.test(mongodbUri)) {
      throw new Error("MONGODB_URI must start with mongodb:// or mongodb+srv://.");
    }
    return serverEngine({ name: "mongodb", uri: mongodbUri }, settings);
  }
  const mongod = await startEphemeralMongod().catch((error: Error) => onFallback?.(error.message));
  if (mongod) return serverEngine({ name: "mongodb-memory-server", uri: mongod.uri }, settings, mongod.stop);
  return {
    config: { name: "mingo" },
    isReachable: async () => true,
    // Its data dies with the runner that holds it.
    dropAbandoned: async () => {},
    stop: async () => {},
  };
}

function serverEngine(
  config: EngineConfig & { uri: string },
  options: ConnectionOptions,
  stopServer?: () => Promise<void>,
): ChosenEngine {
  const connection = new MongoConnection(config.uri, options);
  return {
    config,
    isReachable: () =>
      connection
        .use((client) => client.db("admin").command({ ping: 1 }))
        .then(
          () => true,
          () => false,
        ),
    dropAbandoned: (prefix, keep) =>
      connection.use(async (client) => {
        if (prefix === "") throw new Error("Only databases with a prefix can be dropped.");
        const { databases } = await client.db("admin").admin().listDatabases({ nameOnly: true });
        for (const { name } of databases) {
          if (name.startsWith(prefix) && !keep.has(name)) await client.db(name).dropDatabase();
        }
      }),
    async stop() {
      await connection.close();
      await stopServer?.();
    },
  };
}
