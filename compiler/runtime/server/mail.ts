// Mail goes to the run's outbox, never out.
import type { Waiting } from "../core/fibers.ts";
import { askHost } from "./host.ts";

/** A line break in a header would start another header. */
function headerText(text: string): string {
  return text.replace(/[\r\n]+/g, " ");
}

export function* sendMail(from: string, to: string, subject: string, text: string, html: string): Waiting<void> {
  const mail = { from: headerText(from), to: headerText(to), subject: headerText(subject), text, html };
  yield* askHost({ kind: "mail", mail });
}
