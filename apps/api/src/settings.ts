// Every setting is an environment variable. docs/operations.md lists them.
import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import { z } from "zod";
import { defaultRunLimits, type RunLimits } from "../../../sandbox/src/limits.ts";
import { MB, MINUTE, SECOND } from "../../../sandbox/src/units.ts";
import { defaultProjectLimits, type ProjectLimits } from "./http/project-schema.ts";
import { installation } from "./installation.ts";
import { UserError } from "./user-error.ts";

export interface CompilerSettings {
  threads: number;
  milliseconds: number;
  heapBytes: number;
  maxNesting: number;
  maxTypeSize: number | undefined;
  serverPlugins: boolean;
}

export interface RunLifeLimits {
  liveRuns: number;
  visitors: number;
  idleMilliseconds: number;
  lifeMilliseconds: number;
}

/** Requests a minute from one address. */
interface RateLimits {
  requests: number;
  runs: number;
  snippets: number;
  classes: number;
  wrongCodes: number;
}

export interface ClassSettings {
  most: number;
  idleDays: number;
}

export interface Settings {
  /** Other machines are meant to connect, and links name the address that they can reach. */
  lan: boolean;
  host: string;
  port: number;
  dataDir: string;
  webRoot: string;
  mongodbUri: string | undefined;
  databaseEngine: "auto" | "mingo";
  nodeName: string;
  publicUrl: URL | undefined;
  previewDomain: string | undefined;
  trustedProxies: number;
  logLevel: string;
  runners: number;
  runnerJail: "auto" | "required" | "off";
  runnerHangMilliseconds: number;
  compiler: CompilerSettings;
  project: ProjectLimits;
  run: RunLimits;
  life: RunLifeLimits;
  rates: RateLimits;
  classes: ClassSettings;
}

type Environment = Record<string, string | undefined>;

/** Node's timers cannot wait longer. */
const LONGEST_DELAY = 2 ** 31 - 1;

/** Each gives undefined for a setting that is absent or empty. */
interface SettingReader {
  read<T>(name: string, expected: string, schema: z.ZodType<T>): T | undefined;
  whole(name: string, least: number, most: number): number | undefined;
  count(name: string): number | undefined;
  /** Given in megabytes, returned in bytes. */
  size(name: string, least?: number): number | undefined;
  /** Given in `unit`, returned in milliseconds. */
  duration(name: string, unit: number): number | undefined;
  text(name: string, expected?: string, pattern?: RegExp): string | undefined;
}

function reader(environment: Environment): SettingReader {
  function read<T>(name: string, expected: string, schema: z.ZodType<T>): T | undefined {
    const text = environment[name]?.trim();
    if (!text) return undefined;
    const result = schema.safeParse(text);
    if (result.success) return result.data;
    // A connection string can hold a password.
    const found = name === "MONGODB_URI" ? "" : `, but it is ${JSON.stringify(text)}`;
    throw new UserError(`${name} must be ${expected}${found}.`);
  }
  const whole = (name: string, least: number, most: number): number | undefined =>
    read(name, `a whole number from ${least} to ${most}`, z.coerce.number().int().min(least).max(most));
  const amount = (name: string, unit: number, least: number, most: number): number | undefined => {
    const value = read(name, `a number from ${least} to ${most}`, z.coerce.number().min(least).max(most));
    return value && Math.ceil(value * unit);
  };
  return {
    read,
    whole,
    count: (name) => whole(name, 1, 1e9),
    size: (name, least = 0.001) => amount(name, MB, least, 4096),
    duration: (name, unit) => amount(name, unit, 0.001, Math.floor(LONGEST_DELAY / unit)),
    text: (name, expected = "text", pattern = /./) => read(name, expected, z.string().regex(pattern)),
  };
}

const origin = z
  .url({ protocol: /^https?$/ })
  .transform((text) => new URL(text))
  .refine((url) => url.href === `${url.origin}/`);

/** Throws a `UserError` that names the first bad setting. */
export function readSettings(environment: Environment, { lan = false } = {}): Settings {
  const { read, whole, count, size, duration, text } = reader(environment);
  const run = defaultRunLimits;
  const logLevels = /^(debug|info|warn|error|silent)$/;
  const domain = /^[a-z0-9-]+(\.[a-z0-9-]+)*$/i;

  return {
    lan,
    host: text("HOST") ?? (lan ? "0.0.0.0" : "127.0.0.1"),
    port: whole("PORT", 0, 65535) ?? 8080,
    dataDir: resolve(text("DATA_DIR") ?? "data"),
    webRoot: resolve(text("WEB_ROOT") ?? installation.web),
    mongodbUri: text("MONGODB_URI", "a URI that starts with mongodb:// or mongodb+srv://", /^mongodb(\+srv)?:\/\/./),
    databaseEngine: read("DATABASE_ENGINE", "auto or mingo", z.enum(["auto", "mingo"])) ?? "auto",
    nodeName: text("NODE_NAME", "1 to 16 lower-case letters or digits", /^[a-z0-9]{1,16}$/) ?? "local",
    publicUrl: read("PUBLIC_URL", "an origin without a path, such as https://play.example.com", origin),
    previewDomain: text("PREVIEW_DOMAIN", "a domain name, such as previews.example.net", domain)?.toLowerCase(),
    trustedProxies: whole("TRUST_PROXY", 0, 10) ?? 0,
    logLevel:
      text("LOG_LEVEL", "debug, info, warn, error or silent", logLevels) ?? (process.stderr.isTTY ? "warn" : "info"),
    runners: whole("RUNNERS", 1, 64) ?? 2,
    runnerJail: read("RUNNER_JAIL", "auto, required or off", z.enum(["auto", "required", "off"])) ?? "auto",
    runnerHangMilliseconds: duration("RUNNER_HANG_SECONDS", SECOND) ?? 10 * SECOND,
    compiler: {
      threads: whole("COMPILER_THREADS", 1, 64) ?? Math.max(Math.min(availableParallelism() - 1, 4), 1),
      milliseconds: duration("MAX_COMPILE_SECONDS", SECOND) ?? 5 * SECOND,
      heapBytes: size("MAX_COMPILE_MB", 32) ?? 1024 * MB,
      maxNesting: whole("MAX_NESTING", 1, 5000) ?? 500,
      maxTypeSize: count("MAX_TYPE_SIZE"),
      serverPlugins: read("SERVER_PLUGINS", "on or off", z.enum(["on", "off"])) !== "off",
    },
    project: {
      sourceBytes: size("MAX_SOURCE_MB") ?? defaultProjectLimits.sourceBytes,
      projectBytes: size("MAX_PROJECT_MB") ?? defaultProjectLimits.projectBytes,
      files: count("MAX_FILES") ?? defaultProjectLimits.files,
    },
    run: {
      cpuMilliseconds: duration("MAX_CPU_SECONDS", SECOND) ?? run.cpuMilliseconds,
      cpuMillisecondsPerMinute: duration("MAX_CPU_SECONDS_PER_MINUTE", SECOND) ?? run.cpuMillisecondsPerMinute,
      heapBytes: size("MAX_HEAP_MB", 8) ?? run.heapBytes,
      stackBytes: size("MAX_STACK_MB", 2) ?? run.stackBytes,
      outputBytes: size("MAX_OUTPUT_MB") ?? run.outputBytes,
      dataBytes: size("MAX_DATA_MB") ?? run.dataBytes,
      mails: count("MAX_MAILS") ?? run.mails,
      timers: count("MAX_TIMERS") ?? run.timers,
      pendingOperations: count("MAX_PENDING_OPERATIONS") ?? run.pendingOperations,
      responseBytes: size("MAX_RESPONSE_MB") ?? run.responseBytes,
      frameBytes: size("MAX_MESSAGE_MB") ?? run.frameBytes,
      framesPerMinute: count("MAX_MESSAGES_PER_MINUTE") ?? run.framesPerMinute,
    },
    life: {
      liveRuns: count("MAX_LIVE_RUNS") ?? 200,
      visitors: count("MAX_VISITORS") ?? 200,
      idleMilliseconds: duration("MAX_IDLE_MINUTES", MINUTE) ?? 10 * MINUTE,
      lifeMilliseconds: duration("MAX_LIFE_MINUTES", MINUTE) ?? 120 * MINUTE,
    },
    rates: {
      requests: count("MAX_REQUESTS_PER_MINUTE") ?? 60_000,
      runs: count("MAX_RUNS_PER_MINUTE") ?? 6000,
      snippets: count("MAX_SNIPPETS_PER_MINUTE") ?? 600,
      classes: count("MAX_CLASSES_PER_MINUTE") ?? 30,
      wrongCodes: count("MAX_WRONG_CODES_PER_MINUTE") ?? 60,
    },
    classes: {
      most: count("MAX_CLASSES") ?? 2000,
      idleDays: whole("CLASS_IDLE_DAYS", 1, 3650) ?? 90,
    },
  };
}
