import type { Run, RunEvent } from "../../../api/src/contract.ts";
import type { Project } from "../../../../compiler/src/api.ts";
import { addVisitor, checkProject, endRun, messageOf, RequestError, startRun } from "../api/client.ts";
import { countErrors, eventsOf, filesForRerun, initialState, trimEvents } from "./run-state.ts";
import type { LoggedEvent, RunState } from "./run-state.ts";
import { watchRun } from "./watch-run.ts";

export const CHECK_PAUSE_MS = 120;
export const RUN_PAUSE_MS = 320;
export const RETRY_MS = 2000;

type Timer = "check" | "run" | "retry";

let lastEventId = 0;

/** Checks a project as it changes and keeps one run of it alive. */
export class ProjectRunner {
  autorun = false;
  #project: Project;
  #state = initialState;
  #listeners = new Set<() => void>();
  #timers = new Map<Timer, ReturnType<typeof setTimeout>>();
  #check: { project: Project; abort: AbortController; done: Promise<void> } | null = null;
  /** Starts go one at a time, because each replaces the run before it. */
  #starts: Promise<unknown> = Promise.resolve();
  /** Grows at each stop, so that a start under way can tell that it is no longer wanted. */
  #stops = 0;
  #startIsOwed = false;
  #firstVisitor: string | null = null;
  #unwatch: (() => void) | null = null;

  constructor(project: Project) {
    this.#project = project;
  }

  getState = (): RunState => this.#state;

  subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  setProject(project: Project): void {
    if (project === this.#project) return;
    this.#project = project;
    this.#after("check", CHECK_PAUSE_MS, () => this.check());
    this.#after("run", RUN_PAUSE_MS, () => this.autorun && !this.#state.heldBack && this.start());
  }

  /** Resolves once the current project is checked, or the attempt has failed or been overtaken. */
  check(): Promise<void> {
    if (this.#check?.project !== this.#project) {
      this.#check?.abort.abort();
      const abort = new AbortController();
      this.#check = { project: this.#project, abort, done: this.#sendCheck(this.#project, abort.signal) };
    }
    return this.#check.done;
  }

  /** Runs the current project. Resolves with null when it has errors or the service fails. */
  start = (): Promise<Run | null> => this.#queueStart(true);

  /** Starts again with an empty database; while the code is broken, with the last good code. */
  reset = (): Promise<Run | null> => this.#queueStart(false);

  stop = (reason = "You stopped it."): void => {
    const { run, ended } = this.#state;
    this.#stops++;
    this.#startIsOwed = false;
    clearTimeout(this.#timers.get("run"));
    this.#unwatch?.();
    if (!run || ended) return;
    endRun(run.id);
    this.#set({ ended: reason });
  };

  dispose(): void {
    this.stop();
    this.#timers.forEach(clearTimeout);
    this.#check?.abort.abort();
    this.#check = null;
  }

  holdBack(): void {
    this.#set({ heldBack: true });
  }

  dismissDataChange = (): void => this.#set({ dataChange: null });

  /** Adds a visitor, or gives the place of `replaced` to a new one. */
  addVisitor = async (replaced?: string): Promise<void> => {
    try {
      await this.#starts;
      if (!this.#state.run) return;
      const added = await addVisitor(this.#state.run.id);
      const { visitors } = this.#state;
      this.#set({
        visitors: replaced ? visitors.map((url) => (url === replaced ? added : url)) : [...visitors, added],
      });
    } catch (error) {
      this.#fail(error);
    }
  };

  removeVisitor = (removed: string): void => {
    this.#set({ visitors: this.#state.visitors.filter((url) => url !== removed) });
  };

  async #sendCheck(project: Project, signal: AbortSignal): Promise<void> {
    try {
      const { diagnostics, bindings } = await checkProject(project, signal);
      if (!signal.aborted) this.#set({ diagnostics, bindings, checked: project, fault: null });
    } catch (error) {
      if (!signal.aborted) this.#fail(error);
    }
  }

  #queueStart(keepData: boolean): Promise<Run | null> {
    const stops = this.#stops;
    clearTimeout(this.#timers.get("run"));
    const started = this.#starts.then(() => this.#start(keepData, () => stops === this.#stops));
    this.#starts = started;
    return started;
  }

  async #start(keepData: boolean, isWanted: () => boolean): Promise<Run | null> {
    if (!isWanted()) return null;
    if (this.#state.fault) this.#check = null;
    this.#startIsOwed = true;
    this.#set({ starting: true, heldBack: false });
    try {
      do await this.check();
      while (isWanted() && this.#state.checked !== this.#project && !this.#state.fault);
      if (!isWanted() || this.#state.fault) return null;
      this.#startIsOwed = false;
      const isBroken = countErrors(this.#state.diagnostics) > 0;
      const project = isBroken ? (keepData ? null : this.#state.ran) : this.#project;
      if (!project) return null;
      const run = await this.#sendRun(project, keepData);
      if (isWanted()) return this.#adopt(run, project);
      endRun(run.id);
      return null;
    } catch (error) {
      this.#startIsOwed = isWanted() && error instanceof RequestError && error.isServiceFault;
      if (isWanted()) this.#fail(error);
      return null;
    } finally {
      this.#set({ starting: false });
    }
  }

  async #sendRun(project: Project, keepData: boolean): Promise<Run> {
    const { run, ran, ended } = this.#state;
    if (!run || !ran || ended) return startRun(project);
    try {
      return await startRun({ ...project, files: filesForRerun(project, ran), replaces: run.id, keepData });
    } catch (error) {
      if (error instanceof RequestError && error.status === 404) return startRun(project);
      throw error;
    }
  }

  #adopt(run: Run, project: Project): Run {
    this.#unwatch?.();
    // A mail's link is as good as the data behind it, so the two stay together.
    const oldMail = run.data?.kept.length ? eventsOf(this.#state.events, "mail") : [];
    const dataChange = run.data?.dropped.length ? run.data : run.data ? this.#state.dataChange : null;
    this.#set({ ...this.#withRun(run), ran: project, events: oldMail, ended: null, fault: null, dataChange });
    let output = "";
    this.#unwatch = watchRun(run.id, {
      events: (events, replay) => {
        const printed = events.map((event) => (event.kind === "output" ? event.text : ""));
        output = (replay ? "" : output) + printed.join("");
        this.#receive(events, replay ? oldMail : this.#state.events, output);
      },
      gone: () => this.#set({ ended: "The playground's server no longer has it.", fault: null }),
      unreachable: (error) => this.#fail(error),
    });
    return run;
  }

  #receive(fresh: RunEvent[], earlier: LoggedEvent[], streamed: string): void {
    const { run, ended } = this.#state;
    if (!run) return;
    const events = fresh.map((event) => ({ ...event, id: ++lastEventId }));
    const output = streamed.length > run.output.length ? streamed : run.output;
    this.#set({
      ...this.#withRun({ ...run, ...eventsOf(events, "status").at(-1)?.run, output }),
      events: trimEvents([...earlier, ...events]),
      ended: eventsOf(events, "ended").at(-1)?.reason ?? ended,
    });
  }

  /** The visitors last as long as the service keeps their hosts. */
  #withRun(run: Run): Partial<RunState> {
    if (!run.previewUrl || run.previewUrl === this.#firstVisitor) return { run };
    this.#firstVisitor = run.previewUrl;
    return { run, visitors: [run.previewUrl] };
  }

  #fail(error: unknown): void {
    if (error instanceof RequestError && error.diagnostics.length > 0)
      return this.#set({ diagnostics: error.diagnostics });
    const retrying = error instanceof RequestError && error.isServiceFault;
    this.#set({ fault: { message: messageOf(error), retrying } });
    if (!retrying) return;
    this.#after("retry", RETRY_MS, () => {
      this.#check = null;
      return this.#startIsOwed ? this.start() : this.check();
    });
  }

  #after(timer: Timer, milliseconds: number, action: () => unknown): void {
    clearTimeout(this.#timers.get(timer));
    this.#timers.set(timer, setTimeout(action, milliseconds));
  }

  #set(change: Partial<RunState>): void {
    this.#state = { ...this.#state, ...change };
    this.#listeners.forEach((listener) => listener());
  }
}
