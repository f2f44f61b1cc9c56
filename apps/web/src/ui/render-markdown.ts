import DOMPurify from "dompurify";
import MarkdownIt from "markdown-it";
import { highlight } from "../highlight/highlight.ts";

const markdown = new MarkdownIt({
  html: false,
  highlight: (code, language) => (language === "" || language === "opa" ? highlight(code) : ""),
});

// An image would tell another site who reads the text.
markdown.disable("image");

markdown.renderer.rules.link_open = (tokens, index, options, _environment, renderer) => {
  tokens[index].attrSet("target", "_blank");
  tokens[index].attrSet("rel", "noopener noreferrer");
  return renderer.renderToken(tokens, index, options);
};

/** Safe HTML: no raw markup, no images, and links that open in a new tab. Code blocks are highlighted as Opa. */
export function renderMarkdown(text: string): string {
  return DOMPurify.sanitize(markdown.render(text), { ADD_ATTR: ["target"] });
}
