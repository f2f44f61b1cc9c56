package stdlib.web.template

/**
 * Reads HTML that arrives as text, from a file or a visitor, and shows it without letting scripts in:
 * `Template.to_xhtml(Template.default, Template.parse(Template.default, source))`.
 * An engine says which tags are known. Make one for tags of your own from `Template.empty`, and `combine` it.
 */
module Template {
  /** Unknown attributes are kept, and source that is not XML is plain text. */
  Template.conf default_conf = {strict: false, fallback_to_text_node: true}

  /** An engine that knows no tag. */
  Template.engine('a, 'b) empty = {
    parse: function(_, _) { {failure: {empty_engine}} },
    export: function(_, _) { {failure: {unknown_tag: "extension"}} },
    source: function(_, _, _, _, _) { {failure: {unknown_tag: "extension"}} },
    cachable: function(_) { true }
  }

  /** The engine for HTML's text, lists, tables, links, pictures and forms. It refuses scripts, styles and frames. */
  Template.engine('a, 'b) `default` = {
    parse: TemplateHtml.parse,
    export: TemplateHtml.export,
    source: TemplateHtml.source,
    cachable: function(_) { true }
  }

  /** An engine that knows the tags of both. The first is asked first. */
  function Template.engine('a, 'b) combine(
    Template.engine('a, 'b) first,
    Template.engine('b, 'a) second
  ) {
    TemplateEngines.first_of(
      first,
      TemplateEngines.adapt(second, TemplateEngines.swap, TemplateEngines.swap)
    )
  }

  /** Like `combine`, and leaves room for a further engine. */
  function Template.engine(either('a, 'b), 'c) extend(
    Template.engine('a, either('b, 'c)) first,
    Template.engine('b, either('a, 'c)) second
  ) {
    function grouped(engine) {
      TemplateEngines.adapt(engine, TemplateEngines.group_left, TemplateEngines.group_right)
    }
    swapped = TemplateEngines.adapt(
      grouped(second),
      TemplateEngines.swap_left,
      TemplateEngines.swap_left
    )
    TemplateEngines.first_of(grouped(first), swapped)
  }

  /** Plain text. */
  function Template.content(either('a, 'b)) text(string words) { {text: words} }

  /** A `title` element. */
  function Template.content(either('a, 'b)) title(string words) {
    {tag: "title", args: [], content: {text: words}}
  }

  /** Several parts, one after the other. */
  function Template.content(either('a, 'b)) fragment(list(Template.content(either('a, 'b))) parts) {
    {fragment: parts}
  }

  /** An engine's own value, as a part of a template. */
  function Template.content(either('a, 'b)) to_extension('a value) { {extension: {left: value}} }

  /** The engine's own value, if that is what the part is. */
  function option('a) from_extension(Template.content(either('a, 'b)) part) {
    match (part) {
      case {extension: ~{left}}: some(left)
      default: none
    }
  }

  private function outcome(Template.content(either('a, 'b)), Template.failure) read(
    Template.conf conf,
    Template.engine('a, 'b) engine,
    Xml.node node
  ) {
    match (node) {
      case {text: words}: {success: {text: words}}
      case {fragment: nodes}: parse_list_xmlns(nodes, read(conf, engine, _))
      default: engine.parse(conf, {xmlns: node, xmlns_parser: read(conf, engine, _)})
    }
  }

  /** Like `try_of_xmlns`, with settings. */
  function try_of_xmlns_with_conf(
    Template.conf conf,
    Template.engine('a, 'b) engine,
    xmlns markup
  ) {
    read(conf, engine, Xml.to_node(markup))
  }

  /** Makes a template of markup, or says which tags the engine does not know. */
  function try_of_xmlns(Template.engine('a, 'b) engine, xmlns markup) {
    try_of_xmlns_with_conf(default_conf, engine, markup)
  }

  private server function outcome(xmlns, string) read_xml(string source) {
    %%xmlFragmentOfString%%(source)
  }

  /** Like `try_parse`, with settings. */
  function try_parse_with_conf(Template.conf conf, Template.engine('a, 'b) engine, string source) {
    match (read_xml(source)) {
      case {success: markup}: try_of_xmlns_with_conf(conf, engine, markup)
      case {failure: reason}:
        if (conf.fallback_to_text_node) {success: text(source)}
        else {failure: {xml_parse_error: reason}}
    }
  }

  /** Reads a template, or says which tags the engine does not know. Source that is not XML is plain text. */
  function try_parse(Template.engine('a, 'b) engine, string source) {
    try_parse_with_conf(default_conf, engine, source)
  }

  /** Like `parse`, with settings. */
  function Template.content(either('a, 'b)) parse_with_conf(
    Template.conf conf,
    Template.engine('a, 'b) engine,
    string source
  ) {
    match (try_parse_with_conf(conf, engine, source)) {
      case ~{success}: success
      case {failure: _}: text(source)
    }
  }

  /** Reads a template. Source that the engine cannot read is plain text. */
  function Template.content(either('a, 'b)) parse(Template.engine('a, 'b) engine, string source) {
    parse_with_conf(default_conf, engine, source)
  }

  private function outcome('out, Template.export_failure) write(
    Template.content('a) part,
    (string -> 'out) of_text,
    (list('out) -> 'out) join,
    (Template.content('a) -> outcome('out, Template.export_failure)) by_engine
  ) {
    match (part) {
      case {text: words}: {success: of_text(words)}
      case {fragment: parts}:
        Outcome.map(join, List.head)(
          merge_outcome(List.map(write(_, of_text, join, by_engine), parts))
        )
      default: by_engine(part)
    }
  }

  private function 'out written(outcome('out, Template.export_failure) result) {
    match (result) {
      case ~{success}: success
      case ~{failure}:
        error("The template's engine cannot write one of its tags ({failure.unknown_tag}).")
    }
  }

  /** The markup of a template. It fails if the template has a part that the engine cannot write. */
  function xhtml to_xhtml(
    Template.engine('a, 'b) engine,
    Template.content(either('a, 'b)) template
  ) {
    recursive function exporter(part) {
      write(part, Xhtml.of_string, Xhtml.createFragment, engine.export(_, exporter))
    }
    written(exporter(template))
  }

  /** Like `to_source`, where `printer` lays out the tags at each depth. */
  function string to_source_with_printer(
    Template.engine('a, 'b) engine,
    Template.content(either('a, 'b)) template,
    (int -> Template.printer) printer
  ) {
    recursive function exporter(int depth, part) {
      by_engine = engine.source(_, exporter(depth + 1, _), StringMap.empty, printer, depth)
      write(part, Xhtml.escape_special_chars, String.flatten, by_engine)
    }
    written(exporter(0, template))
  }

  /** The source of a template, which `parse` reads back as the same template. */
  function string to_source(
    Template.engine('a, 'b) engine,
    Template.content(either('a, 'b)) template
  ) {
    to_source_with_printer(engine, template, function(_) { function(tag) { tag("", "") } })
  }

  /** Starts each tag on a line of its own, indented by its depth. */
  function Template.printer default_printer(int depth) {
    function(tag) {
      line = "\n" + String.repeat(depth, "  ")
      tag(line, line)
    }
  }

  /**
   * A tag's source, for a printer. `attributes` is written as it is; `breaks_after` puts the end tag on its own line.
   */
  function (string, string -> string) print_tag(
    string tag,
    option(string) prefix,
    string attributes,
    bool closes_itself,
    bool breaks_after,
    option(string) inside
  ) {
    name = Option.switch(function(string known) { "{known}:{tag}" }, tag, prefix)
    start = if (String.is_blank(attributes)) name else "{name} {String.trim(attributes)}"
    function(string before, string after) {
      if (closes_itself && (inside ? "") == "") "{before}<{start}/>"
      else "{before}<{start}>{inside ? ""}{if (breaks_after) after else ""}</{name}>"
    }
  }

  /** All the results, or else all the failures. */
  function outcome(list('a), list('b)) merge_outcome(list(outcome('a, 'b)) outcomes) {
    function failure_of(result) {
      match (result) {
        case ~{failure}: some(failure)
        case {success: _}: none
      }
    }
    match (List.filter_map(failure_of, outcomes)) {
      case []: {success: List.map(Outcome.get, outcomes)}
      case failures: {failure: failures}
    }
  }

  /** The parts as one, or else their failures as one. */
  function outcome(Template.content('a), Template.failure) merge_outcome_content(
    list(outcome(Template.content('a), Template.failure)) outcomes
  ) {
    match (merge_outcome(outcomes)) {
      case {success: [only]}: {success: only}
      case {success: parts}: {success: {fragment: parts}}
      case {failure: [only]}: {failure: only}
      case {failure: failures}: multiple_failure(failures)
    }
  }

  /** Reads the nodes inside a tag, with the `xmlns_parser` that an engine is given. */
  function outcome(Template.content('a), Template.failure) parse_list_xmlns(
    list(Xml.node) nodes,
    (Xml.node -> outcome(Template.content('a), Template.failure)) xmlns_parser
  ) {
    merge_outcome_content(List.map(xmlns_parser, nodes))
  }

  /** The markup of several parts, with the exporter that an engine is given. */
  function xhtml export_list_content(
    list(Template.content('a)) parts,
    (Template.content('a) -> outcome(xhtml, Template.export_failure)) exporter
  ) {
    Xhtml.createFragment(List.map(function(part) { written(exporter(part)) }, parts))
  }

  /** An `xmlns_parser` whose results go through `convert`. */
  function abstract_map_xmlns_parser(
    (Xml.node -> outcome(Template.content('a), Template.failure)) xmlns_parser,
    (Template.content('a) -> Template.content('b)) convert
  ) {
    function(Xml.node node) { Outcome.map_success(convert)(xmlns_parser(node)) }
  }

  /** An engine's answer for a tag that is not its own. */
  function outcome('a, Template.failure) error_unsupported_tag(string tag) {
    {failure: {unsupported_tag, ~tag, ns: ""}}
  }

  /** An engine's answer for a node that is not its own. */
  function outcome('a, Template.failure) error_unsupported_node(Xml.node node) {
    {failure: {unsupported_node: node}}
  }

  /** Several failures as one. */
  function outcome('a, Template.failure) multiple_failure(list(Template.failure) failures) {
    {failure: {multiple_failure: failures}}
  }

  /** A failure in words. */
  function string string_of_template_failure(Template.failure failure) {
    match (failure) {
      case {unsupported_tag, ~tag, ns: _} | {unsupported_node: {~tag, ...}}:
        "The tag <{tag}> is not allowed."
      case {unsupported_node: _}: "A part of the template is not allowed."
      case {empty_engine}: "The engine knows no tags."
      case {unknown_attribute: name}: "The attribute {name} is not allowed."
      case {attribute_required: name}: "The attribute {name} is missing."
      case {attribute_tag_error: reason} | {dom_error: reason}: reason
      case {xml_parse_error: reason}: "The template is not XML: {reason}"
      case {namespace_not_supported_by_engine: namespace}: "The namespace {namespace} is not known."
      case {multiple_failure: failures}: String.of_list(string_of_template_failure, " ", failures)
    }
  }

  /** The words of `string_of_template_failure`, as markup. */
  function xhtml xhtml_of_template_failure(Template.failure failure) {
    <>{string_of_template_failure(failure)}</>
  }
}
