// WebClient. A request goes back into the same program, through its host; no socket is opened.
import { OpaBinary } from "../core/binary.ts";
import { currentContext, spawn, wait, type OpaFunction, type Waiting } from "../core/fibers.ts";
import { arrayOf, listOf, VOID, type List, type Option, type Pair, type Void } from "../core/values.ts";
import type { FetchReply, Headers } from "../host-protocol.ts";
import { contextOf, visit } from "./context.ts";
import { askHost } from "./host.ts";
import { startTimer, stopTimer } from "./timers.ts";

type HeaderList = List<Pair<string, string>>;
type Reply = { body: OpaBinary; code: number; headers: HeaderList } | { timeout: Void };

export function isOwnServer(hostname: string, port: number): boolean {
  const address = `${hostname}:${port}`;
  if (address === "localhost:8080" || address === "127.0.0.1:8080") return true;
  const [scheme, authority] = visit()?.origin.split("://") ?? [];
  return address === authority || address === `${authority}:${scheme === "https" ? 443 : 80}`;
}

function replyOf({ status, headers, body }: FetchReply): Reply {
  const pairs = headers.map(([name, value]) => ({ f1: name.toLowerCase(), f2: value }));
  return { body: new OpaBinary(body), code: status, headers: listOf(pairs) };
}

export function requestOwnServer(
  method: string,
  url: string,
  headerList: HeaderList,
  body: OpaBinary,
  timeout: Option<number>,
): Waiting<Reply> {
  const headers: Headers = arrayOf(headerList).map(({ f1, f2 }) => [f1.toLowerCase(), f2]);
  const request = { method: method.toUpperCase(), url, headers, body: body.bytes.slice() };

  return wait((resume, abort) => {
    let timer: number | undefined;
    let isOver = false;
    function end<T>(deliver: (result: T) => void, result: T): void {
      if (isOver) return;
      isOver = true;
      if (timer !== undefined) stopTimer(timer);
      deliver(result);
    }
    // Apart from the caller's page, which the timer would otherwise keep open.
    const context = { ...contextOf(null), onError: (error: unknown): void => end(abort, error) };
    spawn(context, function* () {
      if (timeout.some !== undefined) timer = startTimer(timeout.some, () => end(resume, { timeout: VOID }));
      end(resume, replyOf((yield* askHost({ kind: "fetch", request })) as FetchReply));
    });
  });
}

/** Starts a task, and gives a function that waits for its result, or fails as the task did. */
export function startInBackground<T>(task: OpaFunction<[], T>): () => Waiting<T> {
  let outcome: (() => T) | undefined;
  const waiters: ((outcome: () => T) => void)[] = [];
  const settle = (read: () => T): void => {
    outcome = read;
    for (const resume of waiters.splice(0)) resume(read);
  };
  const onError = (error: unknown): void =>
    settle(() => {
      throw error;
    });
  spawn({ ...currentContext(), onError }, task, (value) => settle(() => value));

  return function* () {
    return (outcome ?? (yield* wait<() => T>((resume) => waiters.push(resume))))();
  };
}
