// The entry point of the keeper process. It lives as long as its channel to the service, and then cleans up: so
// even a service that is killed outright leaves no mongod and no run's data behind.
import { setTimeout as sleep } from "node:timers/promises";
import { batcher } from "../../batcher.ts";
import { messageOf, type Log } from "../../log.ts";
import { SECOND } from "../../units.ts";
import { MongoConnection } from "../mongo-connection.ts";
import { findMongod } from "../mongo/mongod.ts";
import { EphemeralMongod } from "./ephemeral-mongod.ts";
import type { FromKeeper, KeeperConfiguration, ToKeeper } from "./protocol.ts";
import { RunDatabases } from "./run-databases.ts";

const CLEAN_UP = 3 * SECOND;

// A failed write means that the service is gone.
const send = batcher<FromKeeper>((messages) => process.send?.(messages, undefined, undefined, () => {}));
const log: Log = {
  warn: ({ reason }, message) => send({ kind: "log", level: "warn", message, reason }),
  error: ({ reason }, message) => send({ kind: "log", level: "error", message, reason }),
};
let databases: RunDatabases;
let cleanUp = (): Promise<unknown> => Promise.resolve();

async function configure(configuration: KeeperConfiguration): Promise<FromKeeper> {
  const { server } = configuration;
  if ("uri" in server) {
    const connection = new MongoConnection(server.uri);
    databases = new RunDatabases((task) => connection.use(task), configuration, log);
    cleanUp = () => Promise.race([databases.dropAll(), sleep(CLEAN_UP)]);
    return { kind: "ready" };
  }
  const mongod = new EphemeralMongod(server.folder, log, () => databases.loseAll());
  databases = new RunDatabases(mongod.use, configuration, log);
  cleanUp = () => mongod.stop();
  if (configuration.inherited) mongod.restart();
  else if ((await findMongod()) && process.connected) await mongod.start();
  else return { kind: "absent" };
  return { kind: "ready" };
}

async function handle(message: ToKeeper): Promise<void> {
  switch (message.kind) {
    case "configure":
      return configure(message.configuration).then(send, (error) => send({ kind: "absent", reason: messageOf(error) }));
    case "ping":
      return send({
        ...message,
        kind: "answer",
        bytes: (await databases.isReachable()) ? new Uint8Array() : undefined,
      });
    case "question":
      return send({ kind: "answer", id: message.id, bytes: await databases.answer(message.run, message.bytes) });
    case "drop":
      return databases.drop(message.run);
    case "sweep":
      return databases.sweep(message.keep);
  }
}

const exit = (): void => void cleanUp().finally(() => process.exit());

process.on("message", (messages: ToKeeper[]) => messages.forEach((message) => void handle(message)));
process.on("disconnect", exit);
// A supervisor may signal every process of the service. The service ends this one itself, after its runs.
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => {});
if (!process.connected) exit();
