// A server that speaks enough of MongoDB's wire protocol for the official driver, over the in-memory collections.
import { once } from "node:events";
import { createServer, type AddressInfo, type Socket } from "node:net";
import { BSON } from "mongodb";
import { answer, type Databases } from "./mongo-stub-commands.ts";

const OP_REPLY = 1;
const OP_QUERY = 2004;
const OP_MSG = 2013;
const MORE_TO_COME = 2;

export interface MongoStub {
  uri: string;
  databases: Databases;
  /** Every command received, apart from handshakes. */
  commands: BSON.Document[];
  /** While set, writes fail with this error: `{ code: 14031, errmsg: "No space left" }` is a full disk. */
  writeFault?: { code: number; errmsg: string };
  /** Closes the port and every connection. The data stays. */
  stop(): Promise<void>;
  /** Listens again on the same port. */
  restart(): Promise<void>;
}

export async function startMongoStub(port = 0): Promise<MongoStub> {
  const sockets = new Set<Socket>();
  const server = createServer({ noDelay: true }, (socket) => {
    sockets.add(socket);
    socket.on("close", () => sockets.delete(socket)).on("error", () => socket.destroy());
    let pending = Buffer.alloc(0);
    socket.on("data", (chunk: Buffer) => {
      pending = Buffer.concat([pending, chunk]);
      while (pending.length >= 4 && pending.length >= pending.readInt32LE(0)) {
        const message = pending.subarray(0, pending.readInt32LE(0));
        pending = pending.subarray(message.length);
        const reply = replyTo(message, (command) => answer(stub, command));
        if (reply) socket.write(reply);
      }
    });
  });
  const restart = async () => void (await once(server.listen(port, "127.0.0.1"), "listening"));
  await restart();
  port = (server.address() as AddressInfo).port;
  const stub: MongoStub = {
    uri: `mongodb://127.0.0.1:${port}`,
    databases: new Map(),
    commands: [],
    restart,
    async stop() {
      for (const socket of sockets) socket.destroy();
      await new Promise((resolve) => server.close(resolve));
    },
  };
  return stub;
}

function replyTo(message: Buffer, respond: (command: BSON.Document) => BSON.Document) {
  const requestId = message.readInt32LE(4);
  if (message.readInt32LE(12) === OP_QUERY) {
    const afterNamespace = message.indexOf(0, 20) + 1;
    const oneDocument = Buffer.alloc(20);
    oneDocument.writeInt32LE(1, 16);
    return frame(requestId, OP_REPLY, oneDocument, respond(documentAt(message, afterNamespace + 8)));
  }
  const reply = respond(readSections(message));
  return message.readUInt32LE(16) & MORE_TO_COME ? undefined : frame(requestId, OP_MSG, Buffer.alloc(5), reply);
}

/** The body of an OP_MSG, with its document sequences as arrays. */
function readSections(message: Buffer) {
  let body = {};
  const sequences: Record<string, BSON.Document[]> = {};
  for (let at = 20; at < message.length; at += 1 + message.readInt32LE(at + 1)) {
    if (message[at] === 0) {
      body = documentAt(message, at + 1);
      continue;
    }
    const nameEnd = message.indexOf(0, at + 5);
    const documents: BSON.Document[] = (sequences[message.toString("utf8", at + 5, nameEnd)] = []);
    const end = at + 1 + message.readInt32LE(at + 1);
    for (let next = nameEnd + 1; next < end; next += message.readInt32LE(next))
      documents.push(documentAt(message, next));
  }
  return { ...body, ...sequences };
}

function documentAt(message: Buffer, at: number) {
  return BSON.deserialize(message.subarray(at, at + message.readInt32LE(at)));
}

function frame(responseTo: number, opCode: number, prefix: Buffer, document: BSON.Document) {
  const message = Buffer.concat([Buffer.alloc(16), prefix, BSON.serialize(document)]);
  message.writeInt32LE(message.length, 0);
  message.writeInt32LE(responseTo, 8);
  message.writeInt32LE(opCode, 12);
  return message;
}
