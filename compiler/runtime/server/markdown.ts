// Markdown, with raw HTML shown as text and script links left out.
import MarkdownIt from "markdown-it";

let renderer: InstanceType<typeof MarkdownIt> | undefined;

export function markdownToHtml(source: string, linkify: boolean): string {
  renderer ??= new MarkdownIt({ html: false });
  return renderer.set({ linkify }).render(source).trimEnd();
}
