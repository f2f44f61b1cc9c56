import { z } from "zod";
import type { DatabaseCommand } from "../../../compiler/runtime/database-protocol.ts";
import { MAX_HEADERS } from "../limits.ts";
import type { IsolateMessage } from "./isolate-bootstrap.ts";

/** Room for a hundred frames, which come last. */
const MAX_STACK = 20_000;
/** The runtime cuts a value's HTML before it escapes it, so this leaves room for entities. */
const MAX_MARKUP = 30_000;

const id = z.number();
const text = z.string();
const shortText = z.string().transform((value) => value.slice(0, 2000));
const markup = z.string().transform((value) => value.slice(0, MAX_MARKUP));
const stack = z.string().transform((value) => value.slice(-MAX_STACK));
/** One too many are enough to refuse the message. */
const headers = z.preprocess(
  (value) => (Array.isArray(value) ? value.slice(0, MAX_HEADERS + 1) : value),
  z.array(z.tuple([text, text])),
);
const bytes = z.instanceof(Uint8Array);
const message = <Kind extends string, Shape extends z.ZodRawShape>(
  kind: Kind,
  shape: Shape,
): z.ZodObject<{ kind: z.ZodLiteral<Kind> } & Shape> => z.object({ kind: z.literal(kind), ...shape });

/** Nothing that leaves an isolate is trusted, even though the runtime wrote it. */
export const isolateMessageSchema: z.ZodType<IsolateMessage> = z.discriminatedUnion("kind", [
  message("burst", {}),
  message("serving", {}),
  message("started", {}),
  message("output", { text }),
  message("log", { level: z.enum(["debug", "info", "warning", "error"]), text }),
  message("value", { site: id, text: shortText, html: markup.optional() }),
  message("failure", { fatal: z.boolean(), failure: z.object({ message: text, stack }) }),
  message("response", { id, status: z.number(), headers, body: z.union([text, bytes, z.object({ file: text })]) }),
  message("frame", { connection: id, text }),
  message("close", { connection: id, reason: shortText }),
  message("setTimer", { id, milliseconds: z.custom<number>((value) => typeof value === "number") }),
  message("clearTimer", { id }),
  // The database checks the rest of a command.
  message("database", { id, command: z.custom<DatabaseCommand>((value) => typeof value === "object" && !!value) }),
  message("mail", { id, mail: z.object({ from: text, to: text, subject: text, text, html: text }) }),
  message("fetch", { id, request: z.object({ method: text, url: text, headers, body: bytes }) }),
  message("memory", { id }),
  message("call", {
    call: z.object({
      to: z.enum(["server", "client"]),
      name: shortText,
      visitor: shortText,
      args: z.array(shortText),
      result: shortText.optional(),
      error: shortText.optional(),
      milliseconds: z.number(),
    }),
  }),
]);
