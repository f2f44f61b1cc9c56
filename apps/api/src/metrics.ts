import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from "prom-client";

const buckets = [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5];

/** What `/metrics` reports. */
export class Metrics {
  readonly registry = new Registry();
  readonly requests = new Histogram({
    name: "opa_http_request_duration_seconds",
    help: "Time to answer an HTTP request.",
    labelNames: ["method", "route", "status"],
    buckets,
    registers: [this.registry],
  });
  readonly compilerTasks = new Histogram({
    name: "opa_compiler_task_duration_seconds",
    help: "Time of a check, compile or editor query, with its wait for a thread.",
    labelNames: ["task", "outcome"],
    buckets,
    registers: [this.registry],
  });
  readonly liveRuns = new Gauge({
    name: "opa_live_runs",
    help: "Runs that have not ended.",
    registers: [this.registry],
  });
  readonly startedRuns = new Counter({ name: "opa_runs_total", help: "Runs started.", registers: [this.registry] });
  readonly failedRuns = new Counter({
    name: "opa_failed_runs_total",
    help: "Runs that failed, by kind of error.",
    labelNames: ["kind"],
    registers: [this.registry],
  });
  readonly lostRunners = new Counter({
    name: "opa_lost_runners_total",
    help: "Runner processes that died or hung.",
    registers: [this.registry],
  });

  constructor() {
    collectDefaultMetrics({ register: this.registry });
  }
}
