package stdlib.web.template

/** Puts engines together, each of which has its own view of what a template holds. */
private module TemplateEngines {
  function Template.content('b) convert(('a -> 'b) f, Template.content('a) part) {
    match (part) {
      case ~{text}: ~{text}
      case ~{fragment}: {fragment: List.map(convert(f, _), fragment)}
      case ~{tag, args, content}: {~tag, ~args, content: convert(f, content)}
      case ~{extension}: {extension: f(extension)}
    }
  }

  function Template.engine('c, 'd) adapt(
    Template.engine('a, 'b) engine,
    (either('a, 'b) -> either('c, 'd)) outward,
    (either('c, 'd) -> either('a, 'b)) inward
  ) {
    function inside(exporter) { function(part) { exporter(convert(outward, part)) } }
    {
      parse: function(conf, given) {
        function xmlns_parser(node) {
          Outcome.map_success(convert(inward, _))(given.xmlns_parser(node))
        }
        Outcome.map_success(convert(outward, _))(
          engine.parse(conf, {xmlns: given.xmlns, ~xmlns_parser})
        )
      },
      export: function(part, exporter) { engine.export(convert(inward, part), inside(exporter)) },
      source: function(part, exporter, prefixes, printer, depth) {
        engine.source(convert(inward, part), inside(exporter), prefixes, printer, depth)
      },
      cachable: function(part) { engine.cachable(convert(inward, part)) }
    }
  }

  private function outcome('a, 'b) or_else(outcome('a, 'b) first, (-> outcome('a, 'b)) second) {
    if (Outcome.is_success(first)) first else second()
  }

  /** An engine that only says that the node is not its own tells less than one that tried. */
  private function bool is_refusal(outcome('a, Template.failure) result, Xml.node node) {
    match (result, node) {
      case ({failure: {unsupported_tag, tag: refused, ns: _}}, {~tag, ...}): refused == tag
      case ({failure: ~{unsupported_node}}, _): unsupported_node == node
      case ({failure: {empty_engine}}, _) | ({failure: {namespace_not_supported_by_engine: _}}, _):
        true
      default: false
    }
  }

  function Template.engine('a, 'b) first_of(
    Template.engine('a, 'b) first,
    Template.engine('a, 'b) second
  ) {
    {
      parse: function(conf, given) {
        tried = first.parse(conf, given)
        or_else(tried, function() {
          next = second.parse(conf, given)
          if (is_refusal(next, given.xmlns) && not(is_refusal(tried, given.xmlns))) tried else next
        })
      },
      export: function(part, exporter) {
        or_else(first.export(part, exporter), function() { second.export(part, exporter) })
      },
      source: function(part, exporter, prefixes, printer, depth) {
        function write(engine) { engine.source(part, exporter, prefixes, printer, depth) }
        or_else(write(first), function() { write(second) })
      },
      cachable: function(part) { first.cachable(part) && second.cachable(part) }
    }
  }

  function either('b, 'a) swap(either('a, 'b) value) {
    match (value) {
      case ~{left}: {right: left}
      case ~{right}: {left: right}
    }
  }

  function either(either('a, 'b), 'c) group_left(either('a, either('b, 'c)) value) {
    match (value) {
      case ~{left}: {left: ~{left}}
      case {right: ~{left}}: {left: {right: left}}
      case {right: ~{right}}: ~{right}
    }
  }

  function either('a, either('b, 'c)) group_right(either(either('a, 'b), 'c) value) {
    match (value) {
      case {left: ~{left}}: ~{left}
      case {left: ~{right}}: {right: {left: right}}
      case ~{right}: {right: ~{right}}
    }
  }

  function either(either('b, 'a), 'c) swap_left(either(either('a, 'b), 'c) value) {
    match (value) {
      case ~{left}: {left: swap(left)}
      case ~{right}: ~{right}
    }
  }
}
