import { ArrowRight, X } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton } from "../ui/Button.tsx";
import { usePreference } from "../ui/use-preference.ts";

/** What a first visit needs to know. */
export function Welcome(): ReactNode {
  const [isShown, setIsShown] = usePreference("welcome");
  if (!isShown) return null;
  return (
    <aside className="welcome" aria-label="Welcome">
      <p>
        <strong>Opa</strong> is one typed language for a web app’s page, server and database.
        <span className="wide-only"> Edit the code below, and the app follows.</span>
      </p>
      <a className="button button-normal" href="/learn">
        Start the course
        <ArrowRight aria-hidden />
      </a>
      <IconButton icon={X} label="Hide the welcome" onClick={() => setIsShown(false)} />
    </aside>
  );
}
