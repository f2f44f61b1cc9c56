import type { Project, Script } from "../../../../compiler/src/api.ts";

/** What a built app carries besides its host. */
export interface AppContents {
  server: Script;
  client: Script | null;
  /** The resources that the program names. */
  files: Project["files"];
  /** The theme's files in base64, by their name under `/_opa/assets/`. */
  assets: Record<string, string>;
  args: string[];
}
