import type { ReactNode } from "react";
import { errorAddress } from "../../../manual/shared/addresses.ts";
import { Dialog } from "../ui/Dialog.tsx";
import { Loaded, useLoad } from "../ui/Loaded.tsx";
import { ManualLink } from "../ui/ManualLink.tsx";
import { Markdown } from "../ui/Markdown.tsx";

async function loadExplanations(): Promise<Record<string, string>> {
  return (await import("../../../../compiler/src/diagnostics/explanations.ts")).explanations;
}

export function ExplanationDialog({ code, onClose }: { code: string; onClose(): void }): ReactNode {
  const explanations = useLoad(loadExplanations);
  return (
    <Dialog title={code} onClose={onClose}>
      <Loaded load={explanations} what="the explanation">
        {(texts) => <Markdown text={texts[code] ?? "There is no more to say about this than its message does."} />}
      </Loaded>
      <p>
        <ManualLink address={errorAddress(code)}>Open in the manual</ManualLink>
      </p>
    </Dialog>
  );
}
