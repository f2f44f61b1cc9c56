export interface EphemeralMongod {
  uri: string;
  stop(): Promise<void>;
}

/** Starts the mongod that mongodb-memory-server fetched when it was installed. Undefined when there is none. */
export async function startEphemeralMongod(): Promise<EphemeralMongod | undefined> {
  // Start-up must never wait for a download.
  process.env.MONGOMS_RUNTIME_DOWNLOAD = "false";
  // The package's entry point loads the whole driver, which the search for a binary does not need.
  const { DryMongoBinary } = await import("mongodb-memory-server-core/lib/util/DryMongoBinary.js");
  if ((await DryMongoBinary.locateBinary(await DryMongoBinary.generateOptions())) === undefined) return undefined;
  const { MongoMemoryServer } = await import("mongodb-memory-server");
  const server = await MongoMemoryServer.create({ instance: { ip: "127.0.0.1" } });
  return { uri: server.getUri(), stop: async () => void (await server.stop()) };
}
