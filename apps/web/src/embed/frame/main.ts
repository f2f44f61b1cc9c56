// The page of an embed. It imports neither React nor Monaco: live/ is fetched when the reader runs or edits.
import "../../styles/base.css";
import "../../ui/button.css";
import "./embed.css";
import "./exercise.css";
import "./listing.css";
import { guardAgainstTranslators } from "../../ui/translators.ts";
import { messageOf } from "../../api/client.ts";
import { readEmbedOptions } from "../../share/embed-options.ts";
import { EmbedStore } from "../embed-store.ts";
import { element, showFailure } from "./elements.ts";
import { setUpExercise } from "./exercise.ts";
import { linkedProject } from "./linked-project.ts";
import { Listing } from "./listing.ts";
import { LiveLoader } from "./live-loader.ts";
import { obeyPage, projectFromPage } from "./page-link.ts";
import { setUpPlaygroundLink } from "./playground-link.ts";
import { setUpToolbar } from "./toolbar.ts";

guardAgainstTranslators();

const options = readEmbedOptions(new URLSearchParams(location.search));
const hasCode = options.panes.includes("code");
const hasResult = options.panes.some((pane) => pane !== "code");

async function start(): Promise<void> {
  const linked = await linkedProject(options.file);
  const opening = linked ? null : await projectFromPage();
  const store = new EmbedStore(options, linked ?? { project: opening!.original });

  store.watch(({ isRunning, failure }) => {
    showFailure(failure);
    element("code").hidden = !hasCode;
    element("result").hidden = !hasResult || (hasCode && !isRunning);
  });
  const live = new LiveLoader(store, new Listing(store));
  setUpToolbar(store, hasResult ? live.run : null);
  setUpPlaygroundLink(store);
  setUpExercise(store, live);
  if (opening) obeyPage(store, opening, live.run);
  if (options.autorun && hasResult) whenInView(live.run);
}

/** In a frame, the observer looks at the viewport of the page around it. */
function whenInView(action: () => unknown): void {
  const observer = new IntersectionObserver((entries) => {
    if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
    observer.disconnect();
    action();
  });
  observer.observe(element("embed"));
}

if (options.theme !== "auto") document.documentElement.dataset.theme = options.theme;
start().catch((error) => showFailure(messageOf(error)));
