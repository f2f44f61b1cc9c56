package stdlib.web.template

/** The engine for HTML. Visitors write templates, so it knows no tag that runs code or loads another page. */
private module TemplateHtml {
  private function list(string) words(string all) { String.explode(" ", all) }

  private empty_tags = words("br hr img input col wbr link")

  private plain_tags = words(
    "abbr acronym address article aside b bdi big br caption center cite code colgroup dd del details dfn div dl dt em "
      + "fieldset figcaption figure footer h1 h2 h3 h4 h5 h6 head header hgroup hr html body i ins kbd legend li main mark "
      + "menu nav ol p pre s samp section small span strike strong sub summary sup table tbody tfoot thead title tr tt u "
      + "ul var wbr"
  )

  private cell = "abbr align axis char charoff colspan headers rowspan scope valign"

  private attributes_by_tag = [
    ("a", "href name rel target"),
    ("blockquote", "cite"),
    ("q", "cite"),
    ("time", "datetime"),
    ("col", "span"),
    ("img", "src alt width height"),
    ("td", cell),
    ("th", cell),
    ("link", "charset href hreflang media rel rev type"),
    ("form", "accept action enctype method name"),
    ("label", "for"),
    ("button", "disabled name type value"),
    (
      "input",
      "accept alt checked disabled maxlength name placeholder readonly size src type value"
    ),
    ("textarea", "cols disabled name readonly rows"),
    ("select", "disabled multiple name size"),
    ("optgroup", "disabled label"),
    ("option", "disabled label selected value")
  ]

  private function option(list(string)) attributes_of(string tag) {
    own = if (List.mem(tag, plain_tags)) some("") else List.assoc(tag, attributes_by_tag)
    Option.map(function(names) { words("class dir id lang style title " + names) }, own)
  }

  function parse(Template.conf conf, Template.import_arg('a, 'b) given) {
    match (given.xmlns) {
      case {~namespace, ~tag, ~args, ~content, ...}:
        known = if (namespace == "" || namespace == Xhtml.ns_uri) attributes_of(tag) else none
        function is_unknown(attribute) { not(List.mem(attribute.name, known ? [])) }
        match (known, if (conf.strict) List.find(is_unknown, args) else none) {
          case ({none}, _): {failure: {unsupported_tag, ~tag, ns: namespace}}
          case (_, {some: attribute}): {failure: {unknown_attribute: attribute.name}}
          default:
            inside = Template.parse_list_xmlns(content, given.xmlns_parser)
            Outcome.map_success(function(content) { ~{tag, args, content} })(inside)
        }
      case other: Template.error_unsupported_node(other)
    }
  }

  private function xhtml element(string tag, Template.args args, xhtml inside) {
    attributes = List.filter(function(attribute) { attribute.namespace == "" }, args)
    %%xhtmlOfParts%%(tag, attributes, inside)
  }

  function export(
    Template.content(either('a, 'b)) part,
    Template.exporter('a, 'b, xhtml) exporter
  ) {
    match (part) {
      // A page has these three already.
      case {tag: "html", ~content, ...}
      case {tag: "head", ~content, ...}
      case {tag: "body", ~content, ...}: exporter(content)
      case ~{tag, args, content}: Outcome.map_success(element(tag, args, _))(exporter(content))
      default: {failure: {unknown_tag: "extension"}}
    }
  }

  function source(
    Template.content(either('a, 'b)) part,
    Template.exporter('a, 'b, string) exporter,
    stringmap(string) _prefixes,
    (int -> Template.printer) printer,
    int depth
  ) {
    match (part) {
      case ~{tag, args, content}:
        function written(Xml.attribute attribute) {
          " {attribute.name}=\"{Xhtml.escape_special_chars(attribute.value)}\""
        }
        function whole(string inside) {
          closes_itself = inside == "" && List.mem(tag, empty_tags)
          attributes = String.of_list(written, "", args)
          printer(depth)(
            Template.print_tag(tag, none, attributes, closes_itself, false, some(inside))
          )
        }
        Outcome.map_success(whole)(exporter(content))
      default: {failure: {unknown_tag: "extension"}}
    }
  }
}
