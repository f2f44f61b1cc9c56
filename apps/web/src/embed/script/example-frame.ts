import { mainPath } from "../../project/files.ts";
import { embedQuery } from "../../share/embed-options.ts";
import type { FrameMessage, PageMessage, Versioned } from "../protocol.ts";
import type { ExampleSource } from "./blocks.ts";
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
  #source: ExampleSource;
  #frame = document.createElement("iframe");
  #life = new AbortController();
  #nearby = new IntersectionObserver((entries) => entries.some(({ isIntersecting }) => isIntersecting) && this.load(), {
    rootMargin: LOOK_AHEAD,
  });
  #blockStyle: string;
  #isShown = false;

  constructor(origin: string, block: HTMLElement, source: ExampleSource, hear: (message: FrameMessage) => void) {
    this.#origin = origin;
    this.#block = block;
    this.#source = source;
    this.#blockStyle = block.style.cssText;
    // The room is taken now, so that the page does not jump as the reader scrolls.
    Object.assign(block.style, { boxSizing: "border-box", minHeight: `${expectedHeight(source)}px` });
    this.#nearby.observe(block);
    const receive = ({ source: sender, origin: from, data }: MessageEvent<Versioned<FrameMessage> | null>): void => {
      if (sender !== this.#frame.contentWindow || from !== origin || data?.opaEmbed !== 1) return;
      if (data.kind === "height") this.#show(data.height);
      hear(data);
    };
    addEventListener("message", receive, this.#life);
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
    this.#block.after(frame);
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
  }

  #followTheme(): void {
    const isLive = this.#isShown && this.#frame.isConnected;
    if (isLive && this.#source.options.theme === "auto") this.tell({ kind: "theme", theme: themeAround(this.#frame) });
  }

  #show(contentHeight: number): void {
    const { style } = this.#frame;
    const height = this.#source.height ?? contentHeight;
    const hasOpenedPane = height - parseInt(style.height) > PANE_PIXELS;
    style.height = `${height}px`;
    // A reader who presses Run must see the result.
    if (hasOpenedPane && document.activeElement === this.#frame) this.#frame.scrollIntoView({ block: "nearest" });
    if (this.#isShown) return;
    const { marginTop, marginBottom } = getComputedStyle(this.#block);
    Object.assign(style, { marginTop, marginBottom, visibility: "" });
    this.#isShown = true;
    this.#block.style.setProperty("display", "none", "important");
    this.#followTheme();
  }
}

/** What frame/embed.css makes of the example at rest, if no line wraps. */
function expectedHeight({ project, options, height }: ExampleSource): number {
  const [toolbar, padding, line, maxCode, poster] = [40, 24, 21, 611, 340];
  const lines = String(project.files[options.file || mainPath(project)]).split("\n").length;
  return height ?? toolbar + (options.panes.includes("code") ? Math.min(padding + lines * line, maxCode) : poster);
}
