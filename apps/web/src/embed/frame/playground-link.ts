import type { Project } from "../../../../../compiler/src/api.ts";
import { messageOf } from "../../api/client.ts";
import { fragmentOf } from "../../share/fragment-link.ts";
import { publish } from "../../share/my-links.ts";
import type { EmbedStore } from "../embed-store.ts";
import { element } from "./elements.ts";
import { snippetId } from "./linked-project.ts";

const PAUSE_MS = 200;
const ASK_TO_PUBLISH =
  "This project is too large to open without publishing it as a short link. To publish it, choose Open in playground again.";

/** Keeps "Open in playground" a real link to the code as the reader has it. */
export function setUpPlaygroundLink(store: EmbedStore): void {
  const link = element<HTMLAnchorElement>("open");
  const isStored = (): boolean => snippetId !== undefined && store.getState().project === store.getState().original;
  const addressOf = async (project: Project): Promise<string> =>
    isStored() ? `/s/${snippetId}` : `/${await fragmentOf(project)}`;
  let linked: Project | null = null;
  let askedAbout: Project | null = null;
  let timer: ReturnType<typeof setTimeout> | undefined;

  async function refresh(): Promise<void> {
    if (!isStored() && !(await store.complete())) return;
    const { project } = store.getState();
    const address = await addressOf(project).catch(() => null);
    if (address === null || project !== store.getState().project) return;
    link.href = address;
    linked = project;
  }

  // The click came before the address was ready, or the project is too large for a fragment and must be stored.
  link.onclick = async (event) => {
    if (store.getState().project === linked) return;
    event.preventDefault();
    if (!(await store.complete())) return;
    const { project } = store.getState();
    try {
      const address = await addressOf(project).catch(() => null);
      if (address === null && askedAbout !== project) {
        askedAbout = project;
        return store.set({ failure: ASK_TO_PUBLISH });
      }
      open(address ?? (await publish(project)).url, "_blank", "noopener");
      if (address === null) store.set({ failure: null });
    } catch (error) {
      store.set({ failure: messageOf(error) });
    }
  };

  void refresh();
  store.subscribe(({ project }, previous) => {
    if (project === previous.project) return;
    clearTimeout(timer);
    timer = setTimeout(refresh, PAUSE_MS);
  });
}
