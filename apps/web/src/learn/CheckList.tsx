import { Circle, CircleCheck, CircleX, LoaderCircle } from "lucide-react";
import type { ReactNode } from "react";
import type { Observation } from "./checks/failure.ts";
import type { Failure } from "./checks/judge.ts";
import type { Check } from "./format/lesson.ts";
import type { Attempt } from "./use-checker.ts";

const marks = {
  waiting: { icon: Circle, label: "Not checked" },
  checking: { icon: LoaderCircle, label: "Checking" },
  passed: { icon: CircleCheck, label: "Passed" },
  failed: { icon: CircleX, label: "Failed" },
};

function stateOf(index: number, attempt: Attempt | null): keyof typeof marks {
  if (!attempt || attempt.status === "fault" || index > attempt.passed) return "waiting";
  if (index < attempt.passed) return "passed";
  if (attempt.status === "checking") return "checking";
  return attempt.compiles ? "failed" : "waiting";
}

export function CheckList({ checks, attempt }: { checks: Check[]; attempt: Attempt | null }): ReactNode {
  const failure = attempt?.status === "judged" ? attempt.failure : null;
  const compiles = attempt?.status !== "judged" || attempt.compiles;
  return (
    <>
      {failure && !compiles && <FailureReport failure={failure} />}
      <ul className="check-list" aria-label="Checks">
        {checks.map(({ title }, index) => {
          const state = stateOf(index, attempt);
          const { icon: Icon, label } = marks[state];
          return (
            <li key={index} data-state={state}>
              <Icon className={state === "checking" ? "spin" : undefined} role="img" aria-label={label} />
              <span>{title}</span>
              {state === "failed" && failure && <FailureReport failure={failure} />}
            </li>
          );
        })}
      </ul>
    </>
  );
}

function FailureReport({ failure: { actions, expected, saw, error } }: { failure: Failure }): ReactNode {
  return (
    <dl className="check-failure">
      {actions.length > 0 && (
        <>
          <dt>Did</dt>
          <dd>
            <ol>
              {actions.map((action, index) => (
                <li key={index}>{action}</li>
              ))}
            </ol>
          </dd>
        </>
      )}
      <Row name="Expected" observation={expected} />
      <Row name="Saw" observation={saw} />
      {error && <Row name="Error" observation={error} />}
    </dl>
  );
}

function Row({ name, observation: { says, code } }: { name: string; observation: Observation }): ReactNode {
  return (
    <>
      <dt>{name}</dt>
      <dd>
        {says} {code !== undefined && <code>{code}</code>}
      </dd>
    </>
  );
}
