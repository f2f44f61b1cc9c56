/** The visitor's language. */
package stdlib.core.i18n

/** A language, by its code in lower case: `"en"`, `"fr"`. */
type I18n.language = string

/** A country, by its code: `"CA"`. */
type I18n.region = string

/** The form of a word for none, one, and more. */
type I18n.plurial.ternary = {`0`} or {`1`} or {`2`}

/** The form of a word for none, one, two, and more. */
type I18n.plurial.quaternary = {`0`} or {`1`} or {`2`} or {`3`}

/** The language to speak to the current visitor in. */
module I18n {
  /** The language that `set_lang` chose for the visitor, or else their browser's. With no visitor, the server's. */
  function I18n.language lang() {
    @sliced_expr({client: PageLanguage.get(), server: PageLanguage.ask_server()})
  }

  /** Chooses the visitor's language, for this page and their later ones. With no visitor, the server's. */
  function void set_lang(I18n.language language) { PageLanguage.tell_server(language) }

  /** Whether a word is plural after this number, in languages such as English: all but `"1"`. */
  function bool plurial_zero_is_plurial(string count) { count != "1" }

  /** Whether a word is plural after this number, in languages such as French: all but `"0"` and `"1"`. */
  function bool plurial(string count) { count != "0" && count != "1" }

  /** The form after this number, where none, one and more differ. */
  function I18n.plurial.ternary ternary_plurial(string count) {
    if (count == "0") { {`0`} } else if (count == "1") { {`1`} } else { {`2`} }
  }

  /** The form after this number, where none, one, two and more differ. */
  function I18n.plurial.quaternary quaternary_plurial(string count) {
    if (count == "0" || count == "1" || count == "2") {
      @opensums(ternary_plurial(count))
    } else {
      {`3`}
    }
  }
}

/** Another name for `I18n.lang`. */
I18n_lang = I18n.lang

/** A page asks the server for its language once, and is told when it changes. */
private module PageLanguage {
  private client known = ClientReference.create(option(I18n.language) none)

  client function void remember(I18n.language language) {
    ClientReference.set(known, some(language))
  }

  client function I18n.language get() {
    if (Option.is_none(ClientReference.get(known))) remember(ask_server())
    Option.get(ClientReference.get(known))
  }

  server function I18n.language ask_server() { ServerI18n.page_lang() }

  server function void tell_server(I18n.language language) {
    if (Option.is_none(HttpRequest.get_request())) {
      ServerI18n.set_server_lang(language)
    } else {
      UserContext.set(chosen, some(language))
      remember(language)
    }
  }

  UserContext.t(option(I18n.language)) chosen = UserContext.make(none)

  UserContext.t(I18n.language) of_server = UserContext.make(ServerI18n.default_lang)
}

/** The languages of the server and of requests. */
module ServerI18n {
  /** The server's language until `set_server_lang` changes it. */
  I18n.language default_lang = "en"

  /** Another name for `default_lang`. */
  initial_server_lang = default_lang

  /** The language of the machine, which a run always sees as `default_lang`. */
  function I18n.language get_system_lang() { default_lang }

  /** The language for the top level, and for a browser that names none. */
  function I18n.language get_server_lang() { UserContext.get(PageLanguage.of_server) }

  /** Changes the server's language. */
  function void set_server_lang(I18n.language language) {
    UserContext.set_default(language, PageLanguage.of_server)
  }

  /** The language that an `Accept-Language` header prefers, if it names one. */
  function option(I18n.language) extract_lang(string header) {
    function weighed(string item) {
      (tag, weight) = UriParts.cut(";", item)
      quality = Option.bind(function(q) {
        Parser.try_parse(Rule.float, String.drop_left(2, String.trim(q)))
      }, weight)
        ? 1.
      if (quality > 0.) {
        Option.map(function(language) { (language, quality) }, I18n_language.parse(tag))
      } else {
        none
      }
    }
    ranked = List.sort_by(function((_, quality)) {
      0. - quality
    }, List.filter_map(weighed, String.explode(",", header)))
    Option.map(_.f1, List.head_opt(ranked))
  }

  /** The language that a request's browser prefers, or else the server's. */
  function I18n.language request_lang(HttpRequest.request request) {
    extract_lang(HttpRequest.Generic.get_headers(request).header_get("Accept-Language") ? "")
      ? get_server_lang()
  }

  /** Keeps the request's language for the visitor, unless they have chosen one. */
  function void touch_user_lang(HttpRequest.request request) {
    UserContext.change(function(chosen) {
      some(chosen ? request_lang(request))
    }, PageLanguage.chosen)
  }

  /** What `I18n.lang` gives on the server. */
  function I18n.language page_lang() {
    match (HttpRequest.get_request()) {
      case {some: request}: UserContext.get(PageLanguage.chosen) ? request_lang(request)
      case {none}: get_server_lang()
    }
  }
}

/** The codes of languages. */
module I18n_language {
  private Parser.general_parser(string) code = parser {
    case letters=([a-zA-Z] [a-zA-Z] [a-zA-Z]?) ([\-_.] .*)?:
      String.to_lower(Text.to_string(letters))
  }

  /** The language of a tag such as `"fr"`, `"fr-CA"` or `"fr_CA.UTF-8"`. */
  function option(I18n.language) parse(string tag) { Parser.try_parse(code, String.trim(tag)) }

  /** The code of a language. */
  function string to_string(I18n.language language) { language }
}

/** The codes of countries. */
module I18n_region {
  private Parser.general_parser(string) code = parser {
    case letters=([a-zA-Z] [a-zA-Z]): String.to_upper(Text.to_string(letters))
  }

  /** The country of a code of two letters. */
  function option(I18n.region) parse(string letters) {
    Parser.try_parse(code, String.trim(letters))
  }

  /** The code of a country. */
  function string to_string(I18n.region region) { region }
}
