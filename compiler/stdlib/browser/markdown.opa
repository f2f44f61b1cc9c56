package stdlib.tools.markdown

/** With `detect_text_links`, a web address in the text becomes a link. */
type Markdown.options = {bool detect_text_links}

/** A Markdown document. */
abstract type Markdown.t = {string source}

/** Shows Markdown (CommonMark, with tables). It is safe for what visitors write: HTML in it stays text. */
module Markdown {
  /** Addresses in the text stay text. */
  Markdown.options default_options = {detect_text_links: false}

  /** The markup for Markdown source. */
  server function xhtml xhtml_of_string(Markdown.options options, string source) {
    Xhtml.of_string_unsafe(%%markdownToHtml%%(source, options.detect_text_links))
  }

  /** A document from its source. */
  function Markdown.t of_string(Markdown.options _options, string source) { ~{source} }

  /** The markup for a document. */
  function xhtml to_xhtml(Markdown.options options, Markdown.t document) {
    xhtml_of_string(options, document.source)
  }

  /** A short reminder of the notation, itself in Markdown. */
  help_string =
    "# Heading\n\n*emphasis*, **strong**, `code` and [a link](https://example.org)\n\n- an item\n- another\n\n> a quote"
}
