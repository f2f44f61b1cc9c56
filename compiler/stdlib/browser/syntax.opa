package stdlib.core.xhtml

/** What the language's notations for selectors, actions, CSS and resources stand for. */
private module Syntax {
  select_id = Dom.select_id
  select_class = Dom.select_class
  read_dom = Dom.get_content

  function Dom.transformation content_action(dom jq, Dom.Transformation.verb verb, xhtml content) {
    {~jq, subject: {~content}, ~verb}
  }

  function Dom.transformation value_action(dom jq, Dom.Transformation.verb verb, 'a value) {
    {~jq, subject: {value: "{value}"}, ~verb}
  }

  star_action = value_action

  function Dom.transformation css_action(
    dom jq,
    Dom.Transformation.verb verb,
    Css.properties properties
  ) {
    {~jq, subject: {style: Css.to_string(properties)}, ~verb}
  }

  function Dom.transformation property_action(
    dom jq,
    string property,
    Dom.Transformation.verb verb,
    string value_p
  ) {
    {~jq, subject: ~{property, value_p}, ~verb}
  }

  function void run_action(Dom.transformation action) { %%domTransformOne%%(action) }

  function Css.unary css_property(string name, string value) { {not_typed: (name, value)} }

  function string css_text('a value) { %%cssValue%%(value) }

  function string css_alpha('a value) { %%cssAlpha%%(@typeof(value), value) }

  function Css.rule css_rule(string selector, Css.properties properties) { ~{selector, properties} }

  function Css.declaration css_sheet(list(Css.rule) rules) { ~{rules} }

  function void register_css(Css.declaration sheet) {
    ServerSyntax.register_css_text(Css.sheet_to_string(sheet))
  }

  function void register_all_css(list(Css.declaration) sheets) { List.iter(register_css, sheets) }

  function Css.size css_size(float amount, string unit) {
    match (unit) {
      case "%": {percent: amount}
      case "em": {em: amount}
      case "ex": {ex: amount}
      case "cm": {cm: amount}
      case "mm": {mm: amount}
      case "in": {inch: amount}
      case "pc": {pc: amount}
      case "pt": {pt: amount}
      default: {px: Float.to_int(amount)}
    }
  }

  css_color = Color.rgb

  function ip(int a, int b, int c, int d) { ~{a, b, c, d} }

  callcc = Continuations.with_current
  catch = Continuations.catch
  spawn = Continuations.spawn
  wait = Continuations.wait

  language = I18n.lang
  intl_plural = IntlFormats.plural
  intl_select = IntlFormats.select
  intl_number = IntlFormats.number
  intl_date = IntlFormats.date
  intl_time = IntlFormats.time

  xml_parser = XmlSteps.first
  xml_then = XmlSteps.chain
  xml_give = XmlSteps.give
  xml_node = XmlSteps.node
  xml_text = XmlSteps.text
  xml_enter = XmlSteps.enter
  xml_leave = XmlSteps.leave
  xml_element = XmlSteps.element
  xml_attribute = XmlSteps.attribute
  xml_attribute_equal = XmlSteps.attribute_equal
  xml_attribute_through = XmlSteps.attribute_through
  xml_optional = XmlSteps.optional
  xml_times = XmlSteps.times
  xml_repeat = XmlSteps.repeat

  add_server = ServerSyntax.add_server
  static_resource = ServerSyntax.static_resource
  static_resource_directory = ServerSyntax.static_resource_directory
  static_content = ServerSyntax.static_content
  static_content_directory = ServerSyntax.static_content_directory
}
