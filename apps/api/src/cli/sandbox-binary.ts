import { buildToolsAdvice } from "../../../../bin/build-tools.js";
import { UserError } from "../user-error.ts";

/** Without this check the playground would start, and every program would fail as its runner died. */
export async function requireSandboxBinary(
  load = (): Promise<unknown> => import("isolated-vm"),
  advice = buildToolsAdvice(),
): Promise<void> {
  try {
    await load();
  } catch (error) {
    const cause = advice ?? (error as Error).message.trim().split("\n", 1)[0];
    const remedy = "Once that is mended, run npm rebuild isolated-vm. The playground's Docker image needs neither.";
    throw new UserError(`The sandbox, isolated-vm, cannot be loaded. ${cause}\n${remedy}`);
  }
}
