import { chooseEngine, mingoEngine } from "../../../sandbox/src/database/choose-engine.ts";
import type { ChosenEngine } from "../../../sandbox/src/database/engine.ts";
import type { Log } from "../../../sandbox/src/log.ts";
import { prepareJail, type Jail } from "../../../sandbox/src/pool/jail.ts";
import { Sandbox } from "../../../sandbox/src/sandbox.ts";
import { installation } from "./installation.ts";
import type { Settings } from "./settings.ts";
import { UserError } from "./user-error.ts";

export interface SandboxParts {
  log: Log;
  onRunnerLost?(): void;
  /** Where bubblewrap may be, in place of the usual places. */
  bubblewrap?: string[];
}

/** Starts the database engine and the runners that the settings ask for. `resources` stops them. */
export async function openSandbox(
  settings: Settings,
  { log, onRunnerLost, bubblewrap }: SandboxParts,
  resources: AsyncDisposableStack,
): Promise<{ sandbox: Sandbox; engine: ChosenEngine; jail: Jail }> {
  const { mongodbUri, nodeName: name, run: limits, runnerJail } = settings;
  const [jail, engine] = await Promise.all([
    runnerJail === "off" ? ({ reason: "RUNNER_JAIL is off" } as Jail) : prepareJail(installation.runner, bubblewrap),
    settings.databaseEngine === "mingo"
      ? mingoEngine
      : chooseEngine({ mongodbUri, name, maxBytes: limits.dataBytes, keeperEntry: installation.keeper, log }),
  ]);
  resources.defer(() => engine.stop());
  if (!jail.command && runnerJail === "required") {
    throw new UserError(`RUNNER_JAIL is required, but runners cannot be jailed: ${jail.reason}.`);
  }

  const sandbox = new Sandbox({
    engine,
    limits,
    runners: settings.runners,
    runnerEntry: installation.runner,
    jail: jail.command,
    hangMilliseconds: settings.runnerHangMilliseconds,
    onRunnerLost: (reason) => {
      onRunnerLost?.();
      log.error({ reason }, "a runner was lost");
    },
  });
  resources.defer(() => sandbox.stop());
  return { sandbox, engine, jail };
}
