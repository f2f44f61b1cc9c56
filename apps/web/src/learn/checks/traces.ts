// Steps about what a run leaves behind: in its database, in its log, and in a visitor's browser.
import type { Received, RunEvent } from "../../../../api/src/contract.ts";
import { getDatabase, openRunEvents, request } from "../../api/client.ts";
import type { Comparison, StepOf } from "../format/lesson.ts";
import { expectation, holds, Mismatch, sighting, type Observation } from "./failure.ts";
import { patiently } from "./patience.ts";

const SURROUNDING = 40;
const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', "#39": "'" };

/** The texts and numbers of stored documents. The names of fields are the program's, and not its data. */
function valuesIn(value: unknown): string[] {
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(valuesIn) : [String(value)];
}

async function storedText(id: string, { path }: StepOf<"stored">): Promise<string> {
  const paths = (await getDatabase(id)).paths.filter(
    (stored) => path === undefined || `${stored.path.replace("[", "/")}/`.startsWith(`${path}/`),
  );
  if (path !== undefined && paths.length === 0) {
    throw new Mismatch({ says: "The database has the path", code: path }, { says: "It has no such path" });
  }
  if (paths.some(({ truncated }) => truncated)) throw tooMuch("stores");
  return paths.flatMap(({ documents }) => valuesIn(documents)).join("\n");
}

/** A text travels as it is, as HTML, or in a string of JSON or JavaScript. */
function unescaped(text: string): string {
  return text
    .replace(/&(amp|lt|gt|quot|#39);/g, (_, name: string) => ENTITIES[name])
    .replace(/\\(u[\da-fA-F]{4}|["\\/nt])/g, (escape) => JSON.parse(`"${escape}"`));
}

async function receivedText(id: string, visitor: number): Promise<string> {
  const { texts, truncated } = await request<Received>("GET", `/api/runs/${id}/received?visitor=${visitor}`);
  if (truncated) throw tooMuch("sends");
  return texts.flatMap((text) => [text, unescaped(text)]).join("\n");
}

/** The first frame of a run's events replays the past. */
async function loggedText(id: string): Promise<string> {
  const socket = openRunEvents(id);
  const events = await new Promise<RunEvent[]>((resolve, reject) => {
    socket.onmessage = ({ data }) => resolve(JSON.parse(data));
    socket.onclose = () => reject(new Error("The run's log cannot be read."));
  });
  socket.close();
  return events.flatMap((event) => (event.kind === "log" ? [event.text] : [])).join("\n");
}

const tooMuch = (verb: string): Mismatch =>
  new Mismatch({ says: `The program ${verb} little enough to look through` }, { says: `It ${verb} more` });

function excerpt({ relation, text }: Comparison, actual: string): Observation {
  if (relation !== "lacks") return { says: "It is not there" };
  const at = actual.indexOf(text);
  const code = actual.slice(Math.max(0, at - SURROUNDING), at + text.length + SURROUNDING);
  return { says: "It is there, in", code };
}

export type TraceStep = StepOf<"stored" | "received" | "log">;

export function judgeTrace(step: TraceStep, id: string, visitor: number, signal: AbortSignal): Promise<void> {
  const { comparison } = step;
  const read = (): Promise<string> =>
    step.kind === "stored" ? storedText(id, step) : step.kind === "log" ? loggedText(id) : receivedText(id, visitor);
  const subject =
    step.kind === "stored"
      ? `What is stored${step.path ? ` at ${step.path}` : ""}`
      : { log: "The log", received: "What the browser received" }[step.kind];
  return patiently(signal, async () => {
    const actual = await read();
    if (holds(comparison, actual)) return null;
    const saw = step.kind === "received" ? excerpt(comparison, actual) : sighting(actual);
    const mismatch = new Mismatch(expectation(subject, comparison), saw);
    // What has been sent or logged cannot be taken back, so there is nothing to wait for.
    if (comparison.relation === "lacks" && step.kind !== "stored") throw mismatch;
    return mismatch;
  });
}
