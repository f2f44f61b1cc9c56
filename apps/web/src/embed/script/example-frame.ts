import { mainPath } from "../../project/files.ts";
import { embedQuery } from "../../share/embed-options.ts";
import type { FrameMessage, PageMessage, Versioned } from "../protocol.ts";
import type { ExampleSource, PageBlock } from "./blocks.ts";
import { clearRemains, cover, uncover } from "./cover.ts";
import { themeAround, watchPageTheme } from "./page-theme.ts";

/** A frame loads when its block is this close to the screen. */
const LOOK_AHEAD = "600px";
/** A frame that grows by more than this has opened a pane. */
const PANE_PIXELS = 90;
const WAITING_STYLE = "display:block;width:100%;height:0;margin:0;border:0;border-radius:8px;visibility:hidden";

/** The frame that takes a block's place. The block stays until the frame has its code, and for good if it never loads. */
export class ExampleFrame {
  #origin: string;
  #block: HTMLElement;
  #isWrapped: boolean;
  #source: ExampleSource;
  #frame = document.createElement("iframe");
  #life = new AbortController();
  #nearby = new IntersectionObserver((entries) => entries.some(({ isIntersecting }) => isIntersecting) && this.load(), {
    rootMargin: LOOK_AHEAD,
  });
  #blockStyle: string;
  #isShown = false;

  constructor(
    origin: string,
    { element: block, isWrapped }: PageBlock,
    source: ExampleSource,
    hear: (message: FrameMessage) => void,
  ) {
    clearRemains(block);
    this.#isWrapped = isWrapped;
    this.#origin = origin;
    this.#block = block;
    this.#source = source;
    this.#blockStyle = block.style.cssText;
    // The room is taken now, so that the page does not jump as the reader scrolls.
    Object.assign(block.style, { boxSizing: "border-box", minHeight: `${expectedHeight(source)}px` });
    this.#nearby.observe(block);
    const receive = ({ source: sender, origin: from, data }: MessageEvent<Versioned<FrameMessage> | null>): void => {
      if (sender !== this.#frame.contentWindow || from !== origin || data?.opaEmbed !== 1) return;
      if (data.kind === "height") this.#show(data.height, data.isAsked);
      hear(data);
    };
    addEventListener("message", receive, this.#life);
  }

  get isInPlace(): boolean {
    return this.#frame.src === "" || this.#frame.isConnected;
  }

  load(): void {
    if (this.#frame.src !== "") return;
    this.#nearby.disconnect();
    const { options, title } = this.#source;
    const frame = this.#frame;
    frame.className = "opa-example";
    frame.title = title ?? "Opa example";
    frame.style.cssText = WAITING_STYLE;
    const theme = options.theme === "auto" ? themeAround(this.#block.parentElement ?? this.#block) : options.theme;
    frame.src = `${this.#origin}/embed?${embedQuery({ ...options, theme })}`;
    // Inside its wrapper, the frame comes and goes with it, as when the wrapper is one of several tabs.
    if (this.#isWrapped) this.#block.append(frame);
    else this.#block.after(frame);
    if (options.theme === "auto") watchPageTheme(() => this.#followTheme(), this.#life.signal);
  }

  tell(message: PageMessage): void {
    this.#frame.contentWindow?.postMessage({ opaEmbed: 1, ...message }, this.#origin);
  }

  remove(): void {
    this.#life.abort();
    this.#nearby.disconnect();
    this.#frame.remove();
    this.#block.style.cssText = this.#blockStyle;
    uncover(this.#block);
  }

  #followTheme(): void {
    const isLive = this.#isShown && this.#frame.isConnected;
    if (isLive && this.#source.options.theme === "auto")
      this.tell({ kind: "theme", theme: themeAround(this.#block.parentElement ?? this.#frame) });
  }

  #show(contentHeight: number, isAsked: boolean): void {
    const { style } = this.#frame;
    const height = this.#source.height ?? contentHeight;
    const hasOpenedPane = height - parseInt(style.height) > PANE_PIXELS;
    style.height = `${height}px`;
    // A reader who presses Run must see the result.
    if (hasOpenedPane && isAsked && document.activeElement === this.#frame)
      this.#frame.scrollIntoView({ block: height > innerHeight ? "end" : "nearest" });
    if (this.#isShown) return;
    const { marginTop, marginBottom } = getComputedStyle(this.#block);
    Object.assign(style, { ...(!this.#isWrapped && { marginTop, marginBottom }), visibility: "" });
    this.#isShown = true;
    this.#block.style.cssText = this.#blockStyle;
    cover(this.#block, this.#isWrapped ? "inside" : "whole");
    this.#followTheme();
  }
}

/** What frame/embed.css makes of the example at rest, if no line wraps. */
function expectedHeight({ project, options, height }: ExampleSource): number {
  const [toolbar, padding, line, maxCode, poster] = [40, 24, 21, 1283, 340];
  const lines = String(project.files[options.file || mainPath(project)]).split("\n").length;
  return height ?? toolbar + (options.panes.includes("code") ? Math.min(padding + lines * line, maxCode) : poster);
}
