// The frame's end of protocol.ts. Only an embed whose address names no project talks to the page around it.
import { withSourcesDecoded } from "../../project/bytes.ts";
import { isProject } from "../../share/fragment-link.ts";
import type { EmbedStore } from "../embed-store.ts";
import type { FrameMessage, PageMessage, RunResult, Versioned } from "../protocol.ts";
import { element, showFailure } from "./elements.ts";

type Opening = Extract<PageMessage, { kind: "open" }>;

const NO_PROJECT = "This address names no example. Use Share in the playground to get the HTML of one.";
const BAD_PROJECT = "The page gave this example an invalid project. Its files must map relative paths to text.";
const PATIENCE_MS = 5000;

/** Any site may embed, and a frame never outlives its parent, so there is no origin to insist on. */
function tell(message: FrameMessage): void {
  parent.postMessage({ opaEmbed: 1, ...message }, "*");
}

function listen(hear: (message: PageMessage) => void): void {
  addEventListener("message", ({ source, data }: MessageEvent<Versioned<PageMessage> | null>) => {
    if (source === parent && data?.opaEmbed === 1) hear(data);
  });
}

function isValid({ original, project }: Opening): boolean {
  return isProject(original) && isProject(project);
}

function reportHeight(): void {
  const isAsked = !document.activeElement?.closest("#code, #live");
  tell({ kind: "height", height: Math.ceil(element("embed").getBoundingClientRect().height), isAsked });
}

export function projectFromPage(): Promise<Opening> {
  return new Promise((resolve, reject) => {
    if (parent === window) return reject(new Error(NO_PROJECT));
    const timer = setTimeout(showFailure, PATIENCE_MS, NO_PROJECT);
    listen((message) => {
      if (message.kind !== "open") return;
      clearTimeout(timer);
      document.documentElement.dataset.sizing = message.fitsContent ? "content" : "fixed";
      if (isValid(message)) return resolve(message);
      showFailure(BAD_PROJECT);
      reportHeight();
    });
    tell({ kind: "ready" });
  });
}

export function obeyPage(store: EmbedStore, first: Opening, run: () => Promise<RunResult>): void {
  let revision = 0;
  let isOpening = false;

  function open(opening: Opening): void {
    if (!isValid(opening)) return store.set({ failure: BAD_PROJECT });
    ({ revision } = opening);
    isOpening = true;
    store.open(withSourcesDecoded(opening.original), withSourcesDecoded(opening.project));
    isOpening = false;
    if (store.getState().failure === BAD_PROJECT) store.set({ failure: null });
    if (opening.failure) store.set({ failure: String(opening.failure) });
  }

  open(first);
  listen(async (message) => {
    if (message.kind === "open") open(message);
    if (message.kind === "theme") document.documentElement.dataset.theme = message.theme;
    if (message.kind === "run") tell({ kind: "ran", id: message.id, result: await run() });
  });
  store.subscribe(({ project, result, verdict }, previous) => {
    if (project !== previous.project && !isOpening) tell({ kind: "change", project, revision });
    if (result && result !== previous.result) tell({ kind: "result", result });
    if (verdict && verdict !== previous.verdict) tell({ kind: "checked", passed: verdict.passed });
  });
  tell({ kind: "opened", revision });
  // A browser holds back the observers of a frame that is out of view.
  reportHeight();
  new ResizeObserver(reportHeight).observe(element("embed"));
}
