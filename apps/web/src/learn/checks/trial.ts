import type { BindingSummary, Project } from "../../../../../compiler/src/api.ts";
import type { ProgramReply, ProgramRequest, Run, RunRequest } from "../../../../api/src/contract.ts";
import { addVisitor, endRun, getRun, request, RequestError } from "../../api/client.ts";
import { normalPath, urlOf } from "../../preview/address.ts";
import { withFiles } from "../../project/files.ts";
import { findObstacle } from "../../preview/reach.ts";
import { watchRun } from "../../run/watch-run.ts";
import type { Comparison, Step, StepOf } from "../format/lesson.ts";
import { judgeBinding } from "./bindings.ts";
import {
  compileError,
  expectation,
  handlerError,
  holds,
  Mismatch,
  runError,
  sighting,
  type Observation,
} from "./failure.ts";
import { withValue } from "./given.ts";
import { PageDriver } from "./page-driver.ts";
import { judgePage } from "./pages.ts";
import { pause } from "./patience.ts";
import { settledRun } from "./settled-run.ts";
import { judgeTrace } from "./traces.ts";
import { judgeValue } from "./values.ts";

function compare(subject: string, comparison: Comparison, text: string): void {
  const wanted = comparison.relation === "is" ? { ...comparison, text: comparison.text.trimEnd() } : comparison;
  const actual = comparison.relation === "is" ? text.trimEnd() : text;
  if (!holds(wanted, actual)) throw new Mismatch(expectation(subject, wanted), sighting(text.trimEnd()));
}

/** The steps of one check, on a run of their own: no data or visitor is left from the preview or another check. */
export class Trial {
  /** The first failure in a page or its handlers, which is the likely cause when a page is not as expected. */
  pageError: Observation | undefined;
  readonly #bindings: BindingSummary[];
  readonly #signal: AbortSignal;
  readonly #visitorUrls: string[] = [];
  readonly #pages = new Map<number, PageDriver>();
  #project: Project;
  #run: Run | null = null;
  #stopWatching: (() => void) | undefined;
  #visitor = 1;
  #reply: ProgramReply = { status: 0, headers: [], body: "" };

  constructor(project: Project, bindings: BindingSummary[], signal: AbortSignal) {
    this.#project = project;
    this.#bindings = bindings;
    this.#signal = signal;
  }

  /** Rejects with a `Mismatch` when the program does not do what the step expects. */
  async take(step: Step): Promise<void> {
    this.#signal.throwIfAborted();
    switch (step.kind) {
      case "type":
      case "side":
        return judgeBinding(step, this.#bindings);
      case "value":
        return judgeValue(step, this.#project, this.#signal);
      case "output":
        return compare("The output", step.comparison, (await this.#healthyRun()).output);
      case "given":
        this.#project = await withValue(this.#project, step, this.#signal);
        return;
      case "file":
        this.#project = withFiles(this.#project, { [step.path]: step.text });
        return;
      case "log":
      case "stored":
        return judgeTrace(step, (await this.#healthyRun()).id, this.#visitor, this.#signal);
      case "received":
        return judgeTrace(step, (await this.#visit()).id, this.#visitor, this.#signal);
      case "restart":
        return this.#restart();
      case "wait":
        return pause(step.milliseconds);
      case "visitor":
        this.#visitor = step.number;
        return;
      case "request":
        return this.#send(step);
      case "status":
        if (this.#reply.status === step.expected) return;
        throw new Mismatch(
          { says: "The status is", code: String(step.expected) },
          sighting(String(this.#reply.status)),
        );
      case "reply":
        return compare("The reply", step.comparison, this.#reply.body);
      case "header": {
        const value = this.#reply.headers.find(([name]) => name === step.name)?.[1];
        return compare(`The header ${step.name}`, step.comparison, value ?? "");
      }
      case "open":
        return this.#open(step.path);
      default:
        return judgePage(step, this.#pages.get(this.#visitor)!, this.#signal).catch(async (error: unknown) => {
          if (error instanceof Mismatch) await this.#assertReachable();
          throw error;
        });
    }
  }

  end(): void {
    this.#leave();
    if (this.#run) endRun(this.#run.id);
  }

  #leave(): void {
    for (const page of this.#pages.values()) page.close();
    this.#pages.clear();
    this.#stopWatching?.();
    this.#stopWatching = undefined;
  }

  /** The project has compiled, so an error now comes from a `given` step that does not fit the learner's code. */
  #start(rerun?: Pick<RunRequest, "replaces" | "keepData">): Promise<Run> {
    return settledRun({ ...this.#project, ...rerun, record: true }, this.#signal).catch((error: unknown) => {
      const problem = error instanceof RequestError && error.diagnostics.find(({ severity }) => severity === "error");
      throw problem ? new Mismatch({ says: "The code still compiles" }, compileError(problem)) : error;
    });
  }

  /** Only the database lasts. The visitors are the same people, with their pages closed. */
  async #restart(): Promise<void> {
    const { id } = await this.#healthyRun();
    this.#leave();
    this.#run = await this.#start({ replaces: id, keepData: true });
    if (!this.#run.data || this.#run.data.lost) throw new Error("The service lost the run's data during the check.");
  }

  async #healthyRun(): Promise<Run> {
    this.#run = await (this.#run ? getRun(this.#run.id) : this.#start());
    if (this.#run.error) throw new Mismatch({ says: "The program runs without an error" }, runError(this.#run.error));
    return this.#run;
  }

  /** The run's id and the present visitor's address. */
  async #visit(): Promise<{ id: string; url: string }> {
    const { id, previewUrl } = await this.#healthyRun();
    if (!previewUrl) throw new Mismatch({ says: "The program starts a server" }, { says: "It starts none" });
    this.#visitorUrls[0] = previewUrl;
    while (this.#visitorUrls.length < this.#visitor) this.#visitorUrls.push(await addVisitor(id));
    return { id, url: this.#visitorUrls[this.#visitor - 1] };
  }

  /** A page that the browser cannot reach, or whose run the service has lost, says nothing about the program. */
  async #assertReachable(): Promise<void> {
    const obstacle = await findObstacle(this.#visitorUrls[0]);
    if (obstacle) throw new Error(`The preview cannot be reached. ${obstacle.reason}`);
    const { error } = await getRun(this.#run!.id);
    if (error?.kind === "internal") throw new Error(error.message);
  }

  async #send({ method, path, body }: StepOf<"request">): Promise<void> {
    const { id } = await this.#visit();
    const sent: ProgramRequest = { method, path: normalPath(path).split("#")[0], body, visitor: this.#visitor };
    this.#reply = await request("POST", `/api/runs/${id}/requests`, sent, this.#signal);
    // The request itself may have taken the program over a limit.
    if (this.#reply.status >= 500) await this.#healthyRun();
  }

  async #open(path: string): Promise<void> {
    const { id, url } = await this.#visit();
    this.#stopWatching ??= watchRun(id, {
      events: (events) => {
        for (const event of events) if (event.kind === "error") this.pageError ??= handlerError(event.error);
      },
    });
    await this.#assertReachable();
    const page = new PageDriver(urlOf(url, path));
    this.#pages.get(this.#visitor)?.close();
    this.#pages.set(this.#visitor, page);
    await page.load();
  }
}
