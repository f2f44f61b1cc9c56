// An embed's options, as they stand in its address. The embed, the Share dialog and oEmbed all use this.

export const EMBED_PANES = ["code", "preview", "console"] as const;
export const EMBED_THEMES = ["auto", "light", "dark"] as const;
export const EMBED_HEIGHT = 420;

export type EmbedPane = (typeof EMBED_PANES)[number];

export interface EmbedOptions {
  /** The file shown first; empty for the project's main one. */
  file: string;
  /** Never empty. */
  panes: EmbedPane[];
  theme: (typeof EMBED_THEMES)[number];
  readOnly: boolean;
  /** The lines to highlight, such as `2,5-7`; see `linesOf`. */
  lines: string;
  autorun: boolean;
  /** How many users see the app, side by side. */
  visitors: 1 | 2;
  /** The files that the list of files leaves out. */
  hide: string[];
}

export const defaultEmbedOptions: EmbedOptions = {
  file: "",
  panes: ["code", "preview"],
  theme: "auto",
  readOnly: false,
  lines: "",
  autorun: false,
  visitors: 1,
  hide: [],
};

const MAX_HIGHLIGHTED_LINES = 2000;

export function isLineList(text: string): boolean {
  return /^(\d{1,6}(-\d{1,6})?(,(?!$)|$))*$/.test(text);
}

export function linesOf(list: string): number[] {
  const lines = new Set<number>();
  for (const range of isLineList(list) && list !== "" ? list.split(",") : []) {
    const [first, last = first] = range.split("-").map(Number);
    const end = Math.min(last, first + MAX_HIGHLIGHTED_LINES);
    for (let line = first; line <= end && lines.size < MAX_HIGHLIGHTED_LINES; line++) lines.add(line);
  }
  return [...lines];
}

/** A value that means nothing leaves the option at its default, so that a mistyped embed still shows. */
export function readEmbedOptions(query: URLSearchParams): EmbedOptions {
  const isOn = (name: string): boolean => ["", "1", "true"].includes(query.get(name) ?? "0");
  const panes = EMBED_PANES.filter((pane) => query.get("panes")?.split(",").includes(pane));
  const lines = query.get("lines")?.replaceAll(" ", "") ?? "";
  return {
    file: query.get("file") ?? "",
    panes: panes.length > 0 ? panes : defaultEmbedOptions.panes,
    theme: EMBED_THEMES.find((theme) => theme === query.get("theme")) ?? "auto",
    readOnly: isOn("readonly"),
    lines: isLineList(lines) ? lines : "",
    autorun: isOn("autorun"),
    visitors: query.get("visitors") === "2" ? 2 : 1,
    hide: query.get("hide")?.split(",").filter(Boolean) ?? [],
  };
}

/** Without the `?`. Options at their default are left out. */
export function embedQuery({ file, panes, theme, readOnly, lines, autorun, visitors, hide }: EmbedOptions): string {
  const query = new URLSearchParams({
    ...(file !== "" && { file }),
    ...(String(panes) !== String(defaultEmbedOptions.panes) && { panes: String(panes) }),
    ...(theme !== "auto" && { theme }),
    ...(readOnly && { readonly: "1" }),
    ...(lines !== "" && { lines }),
    ...(autorun && { autorun: "1" }),
    ...(visitors > 1 && { visitors: String(visitors) }),
    ...(hide.length > 0 && { hide: String(hide) }),
  });
  return String(query).replaceAll("%2C", ",");
}

export function embedUrl(origin: string, id: string, options: EmbedOptions): string {
  const query = embedQuery(options);
  return `${origin}/embed/${id}${query && `?${query}`}`;
}

/** Without a width, the frame fills its column. */
export function embedHtml(url: string, { width, height }: { width?: number; height: number }): string {
  const style = `${width === undefined ? "width" : "max-width"}: 100%; border: 0`;
  const size = `${width === undefined ? "" : `width="${width}" `}height="${height}"`;
  return `<iframe src="${escapeAttribute(url)}" title="Opa example" ${size} style="${style}" loading="lazy"></iframe>`;
}

export function escapeAttribute(text: string): string {
  return text.replaceAll("&", "&amp;").replace(/["'<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}
