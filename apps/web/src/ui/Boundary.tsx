import { Component, Suspense, type ReactNode } from "react";
import { CircleAlert } from "lucide-react";
import { Button } from "./Button.tsx";
import { EmptyState } from "./Feedback.tsx";

interface BoundaryProps {
  waiting?: ReactNode;
  /** Wraps the message, in a dialog for example. */
  frame?(message: ReactNode): ReactNode;
  children: ReactNode;
}

/** Keeps a part that fails to load or to render from taking the rest of the page with it. */
export class Boundary extends Component<BoundaryProps, { hasFailed: boolean }> {
  override state = { hasFailed: false };

  static getDerivedStateFromError(): { hasFailed: boolean } {
    return { hasFailed: true };
  }

  override render(): ReactNode {
    const { waiting, frame = (message) => message, children } = this.props;
    if (!this.state.hasFailed) return <Suspense fallback={waiting}>{children}</Suspense>;
    return frame(
      <EmptyState
        icon={CircleAlert}
        title="This part of the playground could not be shown"
        action={<Button onClick={() => location.reload()}>Reload</Button>}
      >
        The server may be out of reach. Your drafts stay in this browser, and a reload brings them back.
      </EmptyState>,
    );
  }
}
