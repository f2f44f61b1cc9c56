// The program's line to its host.
import { wait, type Waiting } from "../core/fibers.ts";
import { listOf, OpaError, type List } from "../core/values.ts";
import type { DatabaseCommand } from "../database-protocol.ts";
import type { HostMessage, ProgramMessage } from "../host-protocol.ts";

type WithoutId<Message> = Message extends { kind: "database" | "mail" | "fetch" | "memory" }
  ? Omit<Message, "id">
  : never;
type Start = Extract<HostMessage, { kind: "start" }>;

interface Host {
  send: (message: ProgramMessage) => void;
  start: Start;
}

/** Set by `startServer`, before any of the program runs. */
export const host = {} as Host;

/** What the parts of the runtime that a program uses do with the host's messages. The others are shaken out. */
export const receivers: { [Message in HostMessage as Message["kind"]]?: (message: Message) => void } = {};

const awaited = new Map<number, { resume: (value: unknown) => void; abort: (error: unknown) => void }>();
let lastQuestion = 0;

function receiveReply({ id, value, error }: Extract<HostMessage, { kind: "reply" }>): void {
  const waiter = awaited.get(id);
  awaited.delete(id);
  if (error === undefined) waiter?.resume(value);
  else waiter?.abort(new OpaError(error));
}

export function askHost(question: WithoutId<ProgramMessage>): Waiting<unknown> {
  return wait((resume, abort) => {
    receivers.reply = receiveReply;
    awaited.set(++lastQuestion, { resume, abort });
    host.send({ ...question, id: lastQuestion });
  });
}

export function databaseCommand(command: DatabaseCommand): Waiting<unknown> {
  return askHost({ kind: "database", command });
}

export function writeOutput(text: string): void {
  host.send({ kind: "output", text });
}

export function writeLog(level: "debug" | "info" | "warning" | "error", text: string): void {
  host.send({ kind: "log", level, text });
}

export function commandLineArguments(): List<string> {
  return listOf(host.start.args);
}
