import type { RunEvent } from "../../../api/src/contract.ts";
import { getRun, openRunEvents, RequestError } from "../api/client.ts";

const RECONNECT_MS = 1500;

export interface RunListener {
  /** `replay` marks the first frame of a connection, which starts from the beginning of the run. */
  events(events: RunEvent[], replay: boolean): void;
  /** The service no longer knows the run. */
  gone?(): void;
  unreachable?(error: RequestError): void;
}

/** Follows a run's events, across lost connections, until it ends or the returned function is called. */
export function watchRun(id: string, listener: RunListener): () => void {
  let socket: WebSocket;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let watching = true;

  function connect(): void {
    let replay = true;
    socket = openRunEvents(id);
    socket.onmessage = ({ data }) => {
      if (!watching) return;
      const events: RunEvent[] = JSON.parse(data);
      listener.events(events, replay);
      replay = false;
      if (events.some(({ kind }) => kind === "ended")) watching = false;
    };
    socket.onclose = retryLater;
  }

  function retryLater(): void {
    if (watching) timer = setTimeout(reconnect, RECONNECT_MS);
  }

  async function reconnect(): Promise<void> {
    try {
      await getRun(id);
      if (watching) connect();
    } catch (error) {
      if (!watching || !(error instanceof RequestError)) return;
      if (!error.isServiceFault) return listener.gone?.();
      listener.unreachable?.(error);
      retryLater();
    }
  }

  connect();
  return () => {
    watching = false;
    clearTimeout(timer);
    // Closing a socket that is still connecting logs an error in the browser's console.
    if (socket.readyState === WebSocket.CONNECTING) socket.onopen = () => socket.close();
    else socket.close();
  };
}
