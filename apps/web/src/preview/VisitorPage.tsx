import { CloudOff } from "lucide-react";
import { useCallback, useState, type ReactNode } from "react";
import { Button } from "../ui/Button.tsx";
import { EmptyState, Notice } from "../ui/Feedback.tsx";
import { useLoad } from "../ui/Loaded.tsx";
import { rootOf, urlOf } from "./address.ts";
import { PreviewFrames, type PreviewFramesProps } from "./PreviewFrames.tsx";
import { findObstacle } from "./reach.ts";
import "./preview.css";

interface VisitorPageProps extends Omit<PreviewFramesProps, "load" | "onSilentLoad"> {
  visitor: string;
  path: string;
  /** When it changes, `path` is loaded afresh. */
  loadKey: string;
}

/** A visitor's page, or the reason why this browser cannot reach it. */
export function VisitorPage({ visitor, path, loadKey, ...frames }: VisitorPageProps): ReactNode {
  // The page starts to load at once, while the way to it is tried.
  const { value: obstacle, reload: tryAgain } = useLoad(useCallback(() => findObstacle(visitor), [visitor]));
  const key = `${rootOf(visitor)} ${loadKey}`;
  const [load, setLoad] = useState({ key, url: urlOf(visitor, path) });
  if (load.key !== key) {
    setLoad({ key, url: urlOf(visitor, path) });
    if (obstacle) tryAgain();
  }

  const retry = <Button onClick={tryAgain}>Try again</Button>;
  if (obstacle && !obstacle.isPartial) {
    return (
      <EmptyState icon={CloudOff} title="The preview cannot be reached" action={retry}>
        {obstacle.reason} This is not a mistake in the program.
      </EmptyState>
    );
  }
  return (
    <>
      <PreviewFrames key={rootOf(visitor)} load={load} onSilentLoad={tryAgain} {...frames} />
      {obstacle && (
        <div className="preview-overlay">
          <Notice tone="warning" action={retry}>
            {obstacle.reason}
          </Notice>
        </div>
      )}
    </>
  );
}
