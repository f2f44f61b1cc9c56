import type { ReactNode } from "react";
import type { RunError } from "../../../api/src/contract.ts";
import type { Location } from "../../../../compiler/src/ide/protocol.ts";
import { Button } from "../ui/Button.tsx";

interface PlaceLinkProps {
  location: Location;
  onReveal?(location: Location): void;
}

export function PlaceLink({ location: { path, range }, onReveal }: PlaceLinkProps): ReactNode {
  const place = `${path}:${range.start.line}:${range.start.column}`;
  if (!onReveal) return <span className="quiet">{place}</span>;
  return (
    <Button variant="link" onClick={() => onReveal({ path, range })}>
      {place}
    </Button>
  );
}

export function RunErrorText({ error, onReveal }: { error: RunError } & Pick<PlaceLinkProps, "onReveal">): ReactNode {
  const { kind, message, path, range } = error;
  if (kind === "internal") return <>The playground failed; this is not a mistake in your code. {message}</>;
  return (
    <>
      {message} {path && range && <PlaceLink location={{ path, range }} onReveal={onReveal} />}
    </>
  );
}
