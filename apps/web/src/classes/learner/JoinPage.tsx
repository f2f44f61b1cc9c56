import { useCallback, useRef, useState, type ReactNode, type SubmitEvent } from "react";
import { classLimits, type Invitation, type Membership } from "../../../../api/src/classes/contract.ts";
import { formatCode } from "../../../../api/src/classes/join-code.ts";
import { request } from "../../api/client.ts";
import { Button } from "../../ui/Button.tsx";
import { Notice } from "../../ui/Feedback.tsx";
import { newSecret } from "../../ui/local-records.ts";
import { ClassPage, Pending } from "../ClassFrame.tsx";
import { ClassLink, go } from "../navigation.tsx";
import { addressWith, pathOf, readPass } from "../passes.ts";
import { PassList } from "../PassList.tsx";
import { useAction } from "../use-action.ts";
import { usePoll } from "../use-poll.ts";
import { cleanedCode, joinAddress } from "./join-address.ts";
import { WhatIsSeen } from "./WhatIsSeen.tsx";

/** Asks for the code, unless the address has it, and then for a nickname. */
export function JoinPage({ code }: { code: string }): ReactNode {
  return (
    <ClassPage title="Join a class">
      <div className="course class-narrow">{code ? <Invited code={cleanedCode(code)} /> : <CodeForm code="" />}</div>
    </ClassPage>
  );
}

function CodeForm({ code, error }: { code: string; error?: string }): ReactNode {
  const [typed, setTyped] = useState(formatCode(code));
  function submit(event: SubmitEvent): void {
    event.preventDefault();
    go(joinAddress(typed));
  }
  return (
    <>
      <h2>Join a class</h2>
      <form className="class-form" onSubmit={submit}>
        <label>
          The code from your teacher
          <input
            className="field class-code-field"
            placeholder="ABC-DEF-GHJ"
            autoFocus
            required
            autoCapitalize="characters"
            autoComplete="off"
            spellCheck={false}
            value={typed}
            onChange={({ target }) => setTyped(target.value)}
          />
        </label>
        {error && <Notice tone="error">{error}</Notice>}
        <Button type="submit" variant="primary">
          Continue
        </Button>
      </form>
      <PassList role="learner" />
    </>
  );
}

function Invited({ code }: { code: string }): ReactNode {
  const { value, failure } = usePoll(
    useCallback((signal) => request<Invitation>("GET", `/api/class-codes/${code}`, undefined, signal), [code]),
  );
  if (failure?.isFinal) return <CodeForm code={code} error={failure.message} />;
  if (!value) return <Pending what="the class" failure={failure} />;
  const pass = readPass("learner", value.id);
  return (
    <>
      <h2>{value.name}</h2>
      {pass && (
        <div className="class-form">
          <ClassLink className="button button-primary" href={pathOf("learner", value.id)}>
            Continue as {pass.nickname}
          </ClassLink>
        </div>
      )}
      {value.isOpen ? (
        <NicknameForm code={code} invitation={value} isSecond={pass !== null} />
      ) : (
        <p>The teacher has closed this class to new learners.</p>
      )}
      <p>Joined before, in another browser? Open your personal link, or ask your teacher for it.</p>
    </>
  );
}

interface NicknameFormProps {
  code: string;
  invitation: Invitation;
  /** Someone has joined in this browser already. */
  isSecond: boolean;
}

function NicknameForm({ code, invitation, isSecond }: NicknameFormProps): ReactNode {
  const [nickname, setNickname] = useState("");
  // Made here, so that pressing Join again after a lost reply finds the same place.
  const [secret] = useState(newSecret);
  const { isBusy, error, run } = useAction();
  const field = useRef<HTMLInputElement>(null);

  async function submit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const hasJoined = await run(async () => {
      const joined = await request<Membership>("POST", `/api/class-codes/${code}/learners`, { nickname, secret });
      go(addressWith("learner", { id: joined.classId, name: invitation.name, nickname, secret: joined.token }));
    });
    // On a phone the button is a screen below the field and its error.
    if (!hasJoined) field.current?.focus();
  }

  return (
    <form className="class-form" onSubmit={submit}>
      <label>
        {isSecond ? "Someone else? Choose a nickname" : "Choose a nickname"}
        <input
          ref={field}
          className="field"
          placeholder="It need not be your real name"
          autoFocus={!isSecond}
          required
          autoComplete="off"
          maxLength={classLimits.nicknameLength}
          value={nickname}
          onChange={({ target }) => setNickname(target.value)}
        />
      </label>
      {error && <Notice tone="error">{error}</Notice>}
      <WhatIsSeen idleDays={invitation.idleDays} />
      <Button type="submit" variant={isSecond ? "normal" : "primary"} disabled={isBusy}>
        Join the class
      </Button>
    </form>
  );
}
