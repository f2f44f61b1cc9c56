package stdlib.web.template

/** The attributes of a tag. */
type Template.args = list(Xml.attribute)

/**
 * With `strict`, an attribute that HTML does not give its tag is a failure.
 * With `fallback_to_text_node`, source that is not XML is taken as plain text.
 */
type Template.conf = {bool strict, bool fallback_to_text_node}

/** A template that has been read. It is plain data, so it can be stored. `'a` is what an engine adds to HTML. */
abstract type Template.content('a) =
  {string text}
  or {list(Template.content('a)) fragment}
  or {string tag, Template.args args, Template.content('a) content}
  or {'a extension}

/** What `Template.default` reads. */
type Template.default_content = Template.content(either(void, void))

/** Why a template could not be read. */
type Template.failure =
  {unsupported_tag, string tag, string ns}
  or {Xml.node unsupported_node}
  or {empty_engine}
  or {string unknown_attribute}
  or {string attribute_tag_error}
  or {string attribute_required}
  or {string dom_error}
  or {string xml_parse_error}
  or {string namespace_not_supported_by_engine}
  or {list(Template.failure) multiple_failure}

/** Why a template could not be written. */
type Template.export_failure = {string unknown_tag}

/** Lays out one tag. The function that it gets takes what goes before the tag, and what goes after it. */
type Template.printer = (string, string -> string) -> string

/** The node that an engine is to read, and the function that reads the nodes inside it. */
type Template.import_arg('a, 'b) = {
  (Xml.node -> outcome(Template.content(either('a, 'b)), Template.failure)) xmlns_parser,
  Xml.node xmlns
}

/** Writes a part of a template as `'out`. */
type Template.exporter('a, 'b, 'out) = Template.content(either('a, 'b)) -> outcome('out, Template.export_failure)

/**
 * Reads some tags, and writes them as markup and as source. It keeps its own tags as values of `'a`;
 * `'b` is what the engines that it is combined with keep.
 */
type Template.engine('a, 'b) = {
  (Template.conf, Template.import_arg('a, 'b) -> outcome(
    Template.content(either('a, 'b)),
    Template.failure
  )) parse,
  (Template.content(either('a, 'b)),
    Template.exporter('a, 'b, xhtml) -> outcome(xhtml, Template.export_failure)) export,
  (Template.content(either('a, 'b)),
    Template.exporter('a, 'b, string),
    stringmap(string),
    (int -> Template.printer),
    int -> outcome(string, Template.export_failure)) source,
  (Template.content(either('a, 'b)) -> bool) cachable
}
