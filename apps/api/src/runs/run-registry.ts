import type { Logger } from "pino";
import type { CompiledProgram, Project } from "../../../../compiler/src/api.ts";
import type { Sandbox } from "../../../../sandbox/src/sandbox.ts";
import { formatDuration, MINUTE, SECOND } from "../../../../sandbox/src/units.ts";
import { ApiError } from "../http/api-error.ts";
import type { Metrics } from "../metrics.ts";
import type { RunLifeLimits } from "../settings.ts";
import { Audience } from "./audience.ts";
import { abbreviate, createSecret } from "./identifiers.ts";
import { keepData, type KeptData } from "./kept-data.ts";
import { LiveRun } from "./live-run.ts";

export interface RegistryOptions {
  sandbox: Sandbox;
  nodeName: string;
  limits: RunLifeLimits;
  log: Logger;
  metrics: Metrics;
}

export interface StartOptions {
  project: Project;
  program: CompiledProgram;
  previewUrlOf(token: string): string;
  replaces?: string;
  keepData?: boolean;
  record?: boolean;
}

export interface Visitor {
  run: LiveRun;
  /** From 1, in order of arrival. */
  number: number;
}

/** A serving run that was used more recently than this does not make way for a new one. */
const EVICTION_IDLE = 10 * SECOND;
/** A client that missed the reply to a rerun names a run that is gone, so its successor answers to it for a while. */
const REMEMBERED_PREDECESSORS = 4;
/** A page that is being left cannot tell a reload from a close, so its run waits this long for it to come back. */
export const RETURN_PATIENCE = 2 * MINUTE;
/** Guests cannot take the places that the IDE needs for its own visitors. */
const SHARE_OF_GUESTS = 0.9;

/** The live runs of this node and their visitors. It decides when each run ends. */
export class RunRegistry {
  readonly #options: RegistryOptions;
  readonly #runs = new Map<string, LiveRun>();
  readonly #visitors = new Map<string, Visitor>();
  readonly #invitations = new Map<string, LiveRun>();
  readonly #predecessors = new WeakMap<LiveRun, string[]>();
  readonly #reaper: NodeJS.Timeout;

  constructor(options: RegistryOptions) {
    this.#options = options;
    this.#reaper = setInterval(() => this.#reap(), Math.min(SECOND, options.limits.idleMilliseconds));
  }

  find(id: string): LiveRun | undefined {
    const run = this.#runs.get(id);
    run?.touch();
    return run;
  }

  /** Like `find`, with a 404 for a run that is not there. */
  get(id: string): LiveRun {
    const run = this.find(id);
    if (!run)
      throw new ApiError(404, "run-not-found", "There is no such run. It may have ended: run the program again.");
    return run;
  }

  findVisitor(token: string): Visitor | undefined {
    const visitor = this.#visitors.get(token);
    visitor?.run.touch();
    return visitor;
  }

  async start(options: StartOptions): Promise<LiveRun> {
    const replaced = options.replaces === undefined ? undefined : this.#findOrSuccessor(options.replaces);
    if (!replaced || !options.keepData) return this.#register(options, replaced);
    const { paths } = replaced.program;
    const stored = paths.length > 0 ? await replaced.sandboxed.dump() : {};
    // Another rerun may have replaced it during the wait.
    if (!this.#runs.has(replaced.id)) return this.start(options);
    return this.#register(options, replaced, keepData(paths, options.program.paths, stored));
  }

  /** Returns the new visitor's token. */
  addVisitor(run: LiveRun): string {
    const { limits, nodeName } = this.#options;
    if (run.audience.tokens.length >= limits.visitors) {
      throw new ApiError(429, "too-many-visitors", `The run is at its limit of ${limits.visitors} visitors.`);
    }
    const token = createSecret(nodeName);
    this.#visitors.set(token, { run, number: run.audience.tokens.push(token) });
    return token;
  }

  /** The id of the run's invitation, which is made when it is first asked for. */
  invite(run: LiveRun): string {
    const id = (run.audience.invitation ??= createSecret(this.#options.nodeName));
    this.#invitations.set(id, run);
    return id;
  }

  /** Asking does not keep the run alive: guests' pages ask all the time. */
  getInvited(invitation: string): LiveRun {
    const run = this.#invitations.get(invitation);
    if (!run) throw new ApiError(404, "invitation-not-found", "This invitation has ended.");
    return run;
  }

  /** Returns the new visitor's token. */
  addGuest(run: LiveRun): string {
    const limit = Math.floor(this.#options.limits.visitors * SHARE_OF_GUESTS);
    if (run.audience.guests.size >= limit) {
      throw new ApiError(429, "too-many-visitors", `The app is at its limit of ${limit} guests.`);
    }
    const token = this.addVisitor(run);
    run.audience.guests.add(token);
    return token;
  }

  end(run: LiveRun, reason: string, shutdown?: true): void {
    if (!this.#runs.delete(run.id)) return;
    for (const token of run.audience.tokens) this.#visitors.delete(token);
    if (run.audience.invitation) this.#invitations.delete(run.audience.invitation);
    run.end(reason, shutdown);
    const { status, error } = run.sandboxed;
    this.#options.metrics.liveRuns.set(this.#runs.size);
    this.#options.log.info({ run: abbreviate(run.id), status, error: error?.kind, reason }, "run ended");
  }

  close(): void {
    clearInterval(this.#reaper);
    for (const run of this.#runs.values()) this.end(run, "The playground is shutting down.", true);
  }

  #register({ project, program, previewUrlOf, record }: StartOptions, replaced?: LiveRun, data?: KeptData): LiveRun {
    const { sandbox, nodeName, log, metrics } = this.#options;
    if (replaced) this.end(replaced, "A newer run has taken its place.");
    this.#makeRoom();

    const id = createSecret(nodeName);
    const audience = replaced?.audience ?? new Audience(createSecret(nodeName));
    const run = new LiveRun(sandbox, {
      id,
      project,
      program,
      audience,
      version: (replaced?.version ?? 0) + 1,
      data,
      record,
      previewUrl: previewUrlOf(audience.tokens[0]),
      onFailure: ({ kind }) => metrics.failedRuns.inc({ kind }),
    });
    this.#runs.set(id, run);
    audience.tokens.forEach((token, index) => this.#visitors.set(token, { run, number: index + 1 }));
    if (audience.invitation) this.invite(run);
    if (replaced) {
      const earlier = this.#predecessors.get(replaced) ?? [];
      this.#predecessors.set(run, [replaced.id, ...earlier].slice(0, REMEMBERED_PREDECESSORS));
    }
    metrics.startedRuns.inc();
    metrics.liveRuns.set(this.#runs.size);
    log.info({ run: abbreviate(id) }, "run started");
    return run;
  }

  #findOrSuccessor(id: string): LiveRun | undefined {
    return this.#runs.get(id) ?? this.#runs.values().find((run) => this.#predecessors.get(run)?.includes(id));
  }

  #makeRoom(): void {
    const { liveRuns } = this.#options.limits;
    if (this.#runs.size < liveRuns) return;
    const now = performance.now();
    const [longestIdle] = [...this.#runs.values()]
      .filter((run) => !run.sandboxed.isActive || now - run.lastUsedAt >= EVICTION_IDLE)
      .sort((a, b) => a.lastUsedAt - b.lastUsedAt);
    const limit = `The playground is at its limit of ${liveRuns} live runs`;
    if (!longestIdle) throw new ApiError(503, "too-many-runs", `${limit}. Try again in a few seconds.`);
    this.end(longestIdle, `${limit}, and this one had been idle the longest.`);
  }

  #reap(): void {
    const { idleMilliseconds, lifeMilliseconds } = this.#options.limits;
    const now = performance.now();
    for (const run of this.#runs.values()) {
      if (now - run.startedAt >= lifeMilliseconds) {
        this.end(run, `The run reached its life limit of ${formatDuration(lifeMilliseconds)}.`);
      } else if (now - run.lastUsedAt >= idleMilliseconds) {
        this.end(run, `The run reached its idle limit of ${formatDuration(idleMilliseconds)}.`);
      } else if (run.leftAt !== undefined && now - run.leftAt >= RETURN_PATIENCE) {
        run.leftAt = undefined;
        if (run.events.subscriberCount === 0) this.end(run, "The page that started it was closed.");
      }
    }
  }
}
