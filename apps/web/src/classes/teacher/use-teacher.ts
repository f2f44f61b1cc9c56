import { useMemo } from "react";
import { requestAs } from "../../api/client.ts";
import { useSecret } from "../passes.ts";
import { usePoll, type Poll } from "../use-poll.ts";
import { classFeed, type Board } from "./class-feed.ts";

const POLL_MS = 750;

export interface Teacher {
  secret: string;
  /** `path` follows the class's own address in the API. */
  read<T>(path: string, signal?: AbortSignal): Promise<T>;
  /** The board follows at once. */
  change<T>(method: string, path: string, body?: unknown): Promise<T>;
}

export function useTeacher(id: string): { teacher: Teacher; poll: Poll<Board> } {
  const secret = useSecret("teacher", id);
  const feed = useMemo(
    () => classFeed((query, signal) => requestAs(secret, "GET", `/api/classes/${id}${query}`, undefined, signal)),
    [id, secret],
  );
  const poll = usePoll(feed, POLL_MS);
  const { refresh } = poll;
  const teacher = useMemo(
    (): Teacher => ({
      secret,
      read: (path, signal) => requestAs(secret, "GET", `/api/classes/${id}${path}`, undefined, signal),
      change: <T>(method: string, path: string, body?: unknown) =>
        requestAs<T>(secret, method, `/api/classes/${id}${path}`, body).finally(refresh),
    }),
    [id, secret, refresh],
  );
  return { teacher, poll };
}
