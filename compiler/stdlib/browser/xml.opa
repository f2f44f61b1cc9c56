package stdlib.core.xhtml

/** An attribute of an element. Its namespace is empty unless its name has a prefix. */
type Xml.attribute = {string namespace, string name, string value}

/** What an `xmlns:name` or an `xmlns` attribute declares. */
type Xml.binding = {string name, string uri} or {string `default`}

/** Markup as records that a `match` can take apart. `namespace` is the address that the tag's prefix stands for. */
type Xml.node =
  {string text}
  or {string content_unsafe}
  or {list(Xml.node) fragment}
  or {
    string namespace,
    string tag,
    list(Xml.attribute) args,
    list(Xml.binding) xmlns,
    list(Xml.node) content,
    option(void) specific_attributes
  }
  or {option(void) xml_dialect}

/** What the `<?xml … ?>` line of a document says. */
type xml_header = {option(float) version, option(string) encoding, option(bool) standalone}

/** A whole XML document. */
type xml_document = {xml_header header, xmlns element}

/** Markup as XML. */
module Xmlns {
  /** The XML source. Unlike in HTML, an empty element closes itself. */
  function string to_string(xmlns markup) { %%renderXml%%(markup) }

  /** Another name for `to_string`. */
  serialize_to_string = to_string

  /** The namespace of an element that names none. */
  default_ns_uri = ""

  /** Reads XML source. It gives `none` if the source is not well formed. */
  server function option(xmlns) try_parse(string source) { %%xmlOfString%%(source) }

  /** Reads XML source, or says what is wrong with it and where. */
  server function outcome(xmlns, string) parse_with_outcome(string source) {
    Outcome.map_success(_.element)(read_document(source))
  }

  /** Like `try_parse`, with what the `<?xml … ?>` line says. */
  server function option(xml_document) try_parse_document(string source) {
    match (read_document(source)) {
      case ~{success}: some(success)
      case {failure: _}: none
    }
  }

  /** The same markup, for use in a page. */
  function xhtml to_xhtml(xmlns markup) { markup }

  /** The same markup, as XML. Every `xhtml` is. */
  function option(xmlns) of_xhtml(xhtml markup) { some(markup) }

  /** What an element or a fragment holds. Text holds nothing. */
  function list(xmlns) get_children(xmlns markup) {
    List.map(Xml.of_node, Xml.children(Xml.to_node(markup)))
  }

  private function outcome(xml_document, string) read_document(string source) {
    %%xmlDocumentOfString%%(source)
  }
}

/** Builds XML, and looks inside it. */
module Xml {
  /** The pieces of a list, one after the other. */
  create_fragment = Xhtml.createFragment

  /** Gives the markup as it is. */
  to_xml = Xhtml.to_xhtml

  /** The items of a list, shown one after the other. */
  function xml list_to_xml(list('a) items) { <>{items}</> }

  /** The content of an option, or nothing. */
  function xml option_to_xml(option('a) item) { <>{item}</> }

  /** The items of an iterator, shown one after the other. */
  function xml iterator_to_xml(iter('a) items) { <>{items}</> }

  /** The markup as records, without its handlers: `case {tag: "p", ~content, ...}`. */
  function Xml.node to_node(xml markup) { %%xmlToNode%%(markup) }

  /** The markup that records describe. */
  function xml of_node(Xml.node node) { %%xmlOfNode%%(node) }

  /** The nodes directly inside an element or a fragment. */
  function list(Xml.node) children(Xml.node node) {
    match (node) {
      case {~content, ...}: content
      case ~{fragment}: fragment
      default: []
    }
  }

  /** The value of the attribute with that namespace and name, if there is one. */
  function option(string) find_attr(list(Xml.attribute) attributes, string namespace, string name) {
    Option.map(
      _.value,
      List.find(function(found) { found.namespace == namespace && found.name == name }, attributes)
    )
  }

  /** Goes through every node in the order of the source, each before those that it holds. */
  function 'acc fold((Xml.node, 'acc -> 'acc) f, 'acc start, xml markup) {
    fold_node(f, to_node(markup), start)
  }

  /** Replaces every node by what `f` makes of it, the innermost first. Handlers are dropped. */
  function xml map((Xml.node -> Xml.node) f, xml markup) { of_node(map_node(f, to_node(markup))) }

  private function 'acc fold_node((Xml.node, 'acc -> 'acc) f, Xml.node node, 'acc acc) {
    List.fold(fold_node(f, _, _), children(node), f(node, acc))
  }

  private function Xml.node map_node((Xml.node -> Xml.node) f, Xml.node node) {
    inside = List.map(map_node(f, _), children(node))
    match (node) {
      case ~{namespace, tag, args, xmlns, content: _, specific_attributes}:
        f(~{namespace, tag, args, xmlns, content: inside, specific_attributes})
      case {fragment: _}: f({fragment: inside})
      default: f(node)
    }
  }

  /** Patterns for the text of an element, in an `xml_parser`. */
  module Rule {
    /** Text that a parser accepts. */
    of_rule = XmlSteps.text

    /** Any text. */
    XmlParser.t(string) string = of_rule(@toplevel.Rule.consume)

    /** A whole number. */
    XmlParser.t(int) integer = of_rule(@toplevel.Rule.integer)

    /** A number. */
    XmlParser.t(float) float = of_rule(@toplevel.Rule.float)
  }
}
