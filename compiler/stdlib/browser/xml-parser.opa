package stdlib.core.xhtml

/** Each prefix with the address of its namespace, innermost first. */
private type XmlParser.namespaces = {
  list((string, string)) in_rule,
  list((string, string)) in_markup
}

/** The nodes that are left in the current element, and where reading goes on after it. */
private type XmlParser.place = {
  list(xmlns) here,
  XmlParser.namespaces namespaces,
  option(XmlParser.place) outside
}

/** What an `xml_parser` expression gives. */
abstract type XmlParser.t('result) = XmlParser.place -> option(('result, XmlParser.place))

/** Runs `xml_parser` expressions. */
module XmlParser {
  /** The result of the first rule that matches the whole of the markup. Blank text between elements is skipped. */
  function option('result) try_parse(XmlParser.t('result) rules, xmlns markup) {
    match (rules({
      here: %%xmlNodes%%(markup),
      namespaces: {in_rule: [], in_markup: []},
      outside: none
    })) {
      case {some: (result, {here: [], ...})}: some(result)
      default: none
    }
  }

  /** Like `try_parse`, and fails when no rule matches. */
  function 'result parse(XmlParser.t('result) rules, xmlns markup) {
    try_parse(rules, markup) ? error("The markup matches no rule of the xml_parser.")
  }
}

/** Another name for `XmlParser`. */
Xml_parser = XmlParser

// What the patterns of an `xml_parser` stand for.
private module XmlSteps {
  function XmlParser.t('a) give('a value) { function(place) { some((value, place)) } }

  private function XmlParser.t('a) of_option(option('a) found) {
    function(place) { Option.map(function(value) { (value, place) }, found) }
  }

  function XmlParser.t('b) chain(XmlParser.t('a) step, ('a -> XmlParser.t('b)) next) {
    function(place) { Option.bind(function((value, after)) { next(value)(after) }, step(place)) }
  }

  function XmlParser.t('a) first(list(-> XmlParser.t('a)) rules) {
    function(place) { List.find_map(function(rule) { rule()(place) }, rules) }
  }

  function XmlParser.t(xmlns) node() {
    function(place) {
      match (place.here) {
        case [next | here]: some((next, {place with ~here}))
        case []: none
      }
    }
  }

  function XmlParser.t('a) text(Parser.general_parser('a) rule) {
    function(place) {
      (content, here) = match (place.here) {
        case [next | others]: (%%xmlText%%(next), others)
        case []: (some(""), [])
      }
      of_option(Option.bind(Parser.try_parse(rule, _), content))({place with ~here})
    }
  }

  function XmlParser.t(xmlns) enter(string tag, list((string, string)) declared) {
    function(place) {
      match (place.here) {
        case [next | others]:
          around = {place.namespaces with in_rule: declared ++ place.namespaces.in_rule}
          outside = some({place with here: others})
          Option.map(function((here, namespaces)) {
            (next, ~{here, namespaces, outside})
          }, %%xmlChildren%%(next, tag, around))
        case []: none
      }
    }
  }

  function XmlParser.t(void) leave() {
    function(place) {
      match (place) {
        case {here: [], outside: {some: after}, ...}: some((void, after))
        default: none
      }
    }
  }

  function XmlParser.t(xmlns) element(XmlParser.t('a) steps) {
    function(place) {
      Option.map(function((_, after)) { (List.head(place.here), after) }, steps(place))
    }
  }

  function XmlParser.t(string) attribute(xmlns element, string name) {
    function(place) { of_option(%%xmlAttribute%%(element, name, place.namespaces))(place) }
  }

  function XmlParser.t(string) attribute_equal(xmlns element, string name, string wanted) {
    chain(attribute(element, name), function(value) {
      of_option(if (value == wanted) some(value) else none)
    })
  }

  function XmlParser.t('a) attribute_through(
    xmlns element,
    string name,
    Parser.general_parser('a) rule
  ) {
    chain(attribute(element, name), function(value) { of_option(Parser.try_parse(rule, value)) })
  }

  function XmlParser.t(option('a)) optional(XmlParser.t('a) step) {
    first([
      function() { chain(step, function(value) { give(some(value)) }) },
      function() { give(none) }
    ])
  }

  function XmlParser.t(list('a)) times(XmlParser.t('a) step, int count) {
    repeat(step, count, count)
  }

  /** A negative `most` is no limit. */
  function XmlParser.t(list('a)) repeat(XmlParser.t('a) step, int least, int most) {
    recursive function from(XmlParser.place place, int count, found) {
      // A step that takes nothing would match for ever.
      next = if (count == most || List.is_empty(place.here)) none else step(place)
      function advanced((value, after)) {
        if (`===`(after.here, place.here)) none else some((value, after))
      }
      match (Option.bind(advanced, next)) {
        case {some: (value, after)}: from(after, count + 1, [value | found])
        case {none}: if (count < least) none else some((List.rev(found), place))
      }
    }
    from(_, 0, [])
  }
}
