import type { Run, RunEvent } from "../../../api/src/contract.ts";
import type { Project } from "../../../../compiler/src/api.ts";
import { addVisitor, checkProject, endRun, getRun, messageOf, RequestError, startRun } from "../api/client.ts";
import { getRunProject } from "../api/run-return.ts";
import { isSameProject, type LeftRun } from "./left-run.ts";
import { noticeOf, type Loss } from "./run-notices.ts";
import { countErrors, eventsOf, filesForRerun, initialState, trimEvents } from "./run-state.ts";
import type { LoggedEvent, RunState } from "./run-state.ts";
import { TypingPause } from "./typing-pause.ts";
import { watchRun } from "./watch-run.ts";

/** The check goes this long before the pause ends, so that the run need not wait for it. */
const CHECK_LEAD_MS = 20;
export const RETRY_MS = 2000;
/** A notice leaves with the next run, but not before it can have been read. */
export const NOTICE_MS = 6000;
/** A program that keeps taking its process down is not started for ever. */
const MAX_RECOVERIES_A_MINUTE = 3;

type Timer = "check" | "run" | "retry" | "recover" | "notice";

/** `edited` runs the editor's code. `reset` empties the database. `recover` replaces a run that was lost. */
type Start = "edited" | "reset" | "recover";

let lastEventId = 0;

/** Checks a project as it changes and keeps one run of it alive. */
export class ProjectRunner {
  autorun = false;
  #project: Project;
  #state = initialState;
  #listeners = new Set<() => void>();
  #timers = new Map<Timer, ReturnType<typeof setTimeout>>();
  #pause = new TypingPause();
  #check: { project: Project; abort: AbortController; done: Promise<void> } | null = null;
  /** Starts go one at a time, because each replaces the run before it. */
  #starts: Promise<unknown> = Promise.resolve();
  /** Grows at each stop, so that a start under way can tell that it is no longer wanted. */
  #stops = 0;
  /** A start that a fault of the service has kept from happening. */
  #owedStart: Start | null = null;
  /** What the next run must tell the user. */
  #loss: Loss | null = null;
  #recoveredAt: number[] = [];
  #noticedAt = 0;
  #firstVisitor: string | null = null;
  /** Someone has been given a link to the run. */
  #isInvited = false;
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
    const pause = this.#pause.afterEdit(performance.now());
    this.#after("check", pause - CHECK_LEAD_MS, () => this.check());
    this.#after("run", pause, () => this.autorun && !this.#state.heldBack && this.#rerun(project));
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
  start = (): Promise<Run | null> => {
    const before = this.#state.run?.id;
    // A start that is under way may bring this very code.
    return this.#queueStart("edited", () => this.#state.run?.id === before || !this.#runsLatest());
  };

  /** Starts again with an empty database; while the code is broken, with the last good code. */
  reset = (): Promise<Run | null> => this.#queueStart("reset");

  stop = (reason = "You stopped it."): void => {
    const { run, ended } = this.#state;
    this.#stops++;
    this.#owedStart = this.#loss = null;
    this.#isInvited = false;
    clearTimeout(this.#timers.get("run"));
    clearTimeout(this.#timers.get("recover"));
    this.#unwatch?.();
    if (!run || ended) return;
    endRun(run.id);
    this.#set({ ended: reason, notice: null });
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

  dismissNotice = (): void => this.#set({ notice: null });

  noteInvitation = (): void => {
    this.#isInvited = true;
  };

  /** What `resume` needs to take up the live run. */
  describeRun(): LeftRun | null {
    const { run, ended, visitors } = this.#state;
    if (!run || ended) return null;
    return { version: 1, id: run.id, firstVisitor: this.#firstVisitor, visitors, isInvited: this.#isInvited };
  }

  /** Takes up the run that this page had before a reload. Resolves with whether it runs the editor's code. */
  resume({ id, firstVisitor, visitors, isInvited = false }: LeftRun): Promise<boolean> {
    const stops = this.#stops;
    const resumed = this.#starts.then(async () => {
      const [run, ran] = await Promise.all([getRun(id), getRunProject(id)]).catch(() => []);
      if (stops !== this.#stops) return false;
      this.#isInvited = isInvited;
      if (!run || !ran) {
        if (firstVisitor) this.#loss = "away";
        return false;
      }
      const isCurrent = isSameProject(ran, this.#project);
      this.#firstVisitor = firstVisitor;
      this.#set({ visitors });
      this.#adopt(run, isCurrent ? this.#project : ran);
      return isCurrent;
    });
    this.#starts = resumed;
    return resumed;
  }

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
      if (signal.aborted) return;
      // Kept, it would answer every later call at once, and a start would wait for its result for ever.
      this.#check = null;
      this.#fail(error);
    }
  }

  /** It gives way to a later edit, which has a pause of its own. So a slow service is asked less, not more. */
  #rerun(project: Project): void {
    void this.#queueStart("edited", async () => {
      if (project === this.#project && !this.#state.fault) await this.check();
      return project === this.#project && !this.#runsLatest();
    });
  }

  #runsLatest(): boolean {
    return this.#state.ran === this.#project && !this.#state.ended;
  }

  /** `isNeeded` is asked when the start's turn has come. */
  #queueStart(start: Start, isNeeded = (): boolean | Promise<boolean> => true): Promise<Run | null> {
    const stops = this.#stops;
    const isWanted = (): boolean => stops === this.#stops;
    clearTimeout(this.#timers.get("run"));
    const started = this.#starts.then(async () =>
      isWanted() && !(await isNeeded()) ? this.#state.run : this.#start(start, isWanted),
    );
    this.#starts = started;
    return started;
  }

  async #start(start: Start, isWanted: () => boolean): Promise<Run | null> {
    if (!isWanted() || (start === "recover" && !this.#loss)) return null;
    if (this.#state.fault) this.#check = null;
    this.#owedStart = start;
    this.#set({ starting: true, replacing: !this.#state.ended, heldBack: false });
    try {
      do await this.check();
      while (isWanted() && this.#state.checked !== this.#project && !this.#state.fault);
      if (!isWanted() || this.#state.fault) return null;
      this.#owedStart = null;
      const project = this.#projectFor(start);
      if (!project) return null;
      const run = await this.#sendRun(project, start !== "reset");
      // A run that says nothing of the data has replaced none, so it has no visitors or invitation from before.
      const isFresh = !run.data && start !== "reset";
      const others = this.#loss && isFresh ? await this.#replaceOtherVisitors(run) : [];
      if (!isWanted()) {
        endRun(run.id);
        return null;
      }
      this.#announce(start === "reset" ? null : noticeOf(run, this.#loss, this.#isInvited));
      this.#loss = null;
      if (isFresh) this.#isInvited = false;
      this.#adopt(run, project);
      if (others.length > 0) this.#set({ visitors: [...this.#state.visitors, ...others] });
      return run;
    } catch (error) {
      this.#owedStart = isWanted() && error instanceof RequestError && error.isServiceFault ? start : null;
      if (isWanted()) this.#fail(error);
      return null;
    } finally {
      this.#set({ starting: false, replacing: false });
    }
  }

  /** Null when there is nothing to run. */
  #projectFor(start: Start): Project | null {
    const { diagnostics, ran } = this.#state;
    if (countErrors(diagnostics) > 0) return start === "edited" && !this.#loss ? null : ran;
    return start === "recover" && !this.autorun ? ran : this.#project;
  }

  async #sendRun(project: Project, keepData: boolean): Promise<Run> {
    const { run, ran, ended } = this.#state;
    if (!run || !ran || ended) return startRun(project);
    try {
      const next = await startRun({ ...project, files: filesForRerun(project, ran), replaces: run.id, keepData });
      // The service says nothing of data when it does not know the run that was to be replaced.
      if (!next.data) this.#loss ??= "unknown";
      return next;
    } catch (error) {
      if (!(error instanceof RequestError && error.status === 404)) throw error;
      this.#loss ??= "unknown";
      return startRun(project);
    }
  }

  /** As many visitors of `run` as stood beside the first one of the run that was lost. */
  async #replaceOtherVisitors({ id, previewUrl }: Run): Promise<string[]> {
    if (!previewUrl) return [];
    return Promise.all(this.#state.visitors.slice(1).map(() => addVisitor(id))).catch(() => []);
  }

  #announce(notice: string | null): void {
    if (notice === null) return this.#after("notice", this.#noticedAt + NOTICE_MS - Date.now(), this.dismissNotice);
    clearTimeout(this.#timers.get("notice"));
    this.#noticedAt = Date.now();
    this.#set({ notice });
  }

  /** Starts a new run in the place of one that the service has lost. */
  #recover(loss: Loss): void {
    const { run } = this.#state;
    this.#recoveredAt = this.#recoveredAt.filter((time) => Date.now() - time < 60_000);
    if (this.#loss || run?.status === "finished") return;
    this.dismissNotice();
    if (loss === "runner" && this.#recoveredAt.push(Date.now()) > MAX_RECOVERIES_A_MINUTE) return;
    this.#loss = loss;
    // A service that is stopping may still answer for a moment.
    this.#after("recover", loss === "restart" ? RETRY_MS : 0, () => this.#queueStart("recover"));
  }

  #adopt(run: Run, project: Project): void {
    this.#unwatch?.();
    // A mail's link is as good as the data behind it, so the two stay together.
    const oldMail = run.data?.kept.length ? eventsOf(this.#state.events, "mail") : [];
    this.#set({ ...this.#withRun(run), ran: project, events: oldMail, ended: null, fault: null });
    let output = "";
    this.#unwatch = watchRun(run.id, {
      events: (events, replay) => {
        const printed = events.map((event) => (event.kind === "output" ? event.text : ""));
        output = (replay ? "" : output) + printed.join("");
        this.#receive(events, replay ? oldMail : this.#state.events, output);
      },
      gone: () => {
        this.#set({ ended: "The playground's server no longer has it.", fault: null });
        this.#recover("unknown");
      },
      unreachable: (error) => this.#fail(error),
    });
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
    if (eventsOf(events, "ended").at(-1)?.shutdown) this.#recover("restart");
    else if (eventsOf(events, "status").at(-1)?.run.error?.kind === "internal") this.#recover("runner");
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
      return this.#owedStart ? this.#queueStart(this.#owedStart) : this.check();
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
