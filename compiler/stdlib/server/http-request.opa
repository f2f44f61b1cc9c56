package stdlib.core.web.request

/** An HTTP request. */
type HttpRequest.request = external

/** Another name for `HttpRequest.request`. */
type http_request = HttpRequest.request

/** The method of an HTTP request. */
type HttpRequest.method =
  {get}
  or {head}
  or {post}
  or {put}
  or {delete}
  or {trace}
  or {connect}
  or {options}
  or {string other}

/** A field of a form that was posted as `multipart/form-data`: a text or a file. */
type HttpRequest.part =
  {string name, string value}
  or {string name, string filename, iter(binary) content}

/** The headers of one part. */
type HttpRequest.headers = list({string name, string value})

/** The parts of a `multipart/form-data` body. */
type HttpRequest.multipart = iter({HttpRequest.part part, HttpRequest.headers headers})

/** What tells one visitor from another. */
abstract type user_id = string

/** A visitor's id, from its text. */
function user_id user_id_of_string(string text) { text }

/** The text of a visitor's id. */
function string string_of_user_id(user_id id) { id }

/** Reads the request that the running code answers. In an event handler, that is the request for its page. */
module HttpRequest {
  /** The same functions, for a request that you have in hand. */
  @server_bound module Generic {
    private function string text(HttpRequest.request request, string part) {
      %%requestText%%(request, part)
    }

    private function list((string, string)) header_list(HttpRequest.request request) {
      %%requestHeaders%%(request)
    }

    private function option(string) header(request, string name) {
      List.assoc(String.to_lower(name), header_list(request))
    }

    /** The method. */
    function HttpRequest.method get_method(HttpRequest.request request) {
      match (text(request, "method")) {
        case "GET": {get}
        case "HEAD": {head}
        case "POST": {post}
        case "PUT": {put}
        case "DELETE": {delete}
        case "TRACE": {trace}
        case "CONNECT": {connect}
        case "OPTIONS": {options}
        case other: ~{other}
      }
    }

    /** The path and the query, still encoded. */
    function string get_uri(HttpRequest.request request) { text(request, "url") }

    /** The path and the query, taken apart. */
    function option(Uri.relative) get_url(HttpRequest.request request) {
      some(Uri.of_request_target(get_uri(request)))
    }

    /** The headers' names, and a function that gives a header's value. */
    function {list(string) headers, (string -> option(string)) header_get} get_headers(
      HttpRequest.request request
    ) {
      headers = header_list(request)
      {
        headers: List.map(_.f1, headers),
        header_get: function(name) { List.assoc(String.to_lower(name), headers) }
      }
    }

    /** The host, with its port. */
    function option(string) get_host(HttpRequest.request request) { header(request, "host") }

    /** Whether it came over HTTPS. */
    function bool is_secured(HttpRequest.request request) {
      String.has_prefix("https:", text(request, "origin"))
    }

    /** The cookie of that name. */
    function option(string) get_cookie(HttpRequest.request request, string name) {
      prefix = "{ResponseHeader.plain(name)}="
      cookies = List.map(String.trim, String.explode(";", header(request, "cookie") ? ""))
      function string value(cookie) {
        %%percentDecode%%(String.drop_left(String.length(prefix), cookie))
      }
      Option.map(value, List.find(String.has_prefix(prefix, _), cookies))
    }

    /** A text that is the same for all the requests of one visitor. */
    function option(string) get_internal_cookie(HttpRequest.request request) {
      some(text(request, "visitor"))
    }

    /** The kind of system and browser that sent it. */
    function user_compat get_user_agent(HttpRequest.request request) {
      UserAgent.of_header(header(request, "user-agent") ? "")
    }

    /** The sender's address; 127.0.0.1 when that is no IPv4 address. */
    function ip get_ip(HttpRequest.request request) {
      match (List.filter_map(
        Int.of_string_opt,
        String.explode(".", String.replace("::ffff:", "", text(request, "address")))
      )) {
        case [a, b, c, d]: ~{a, b, c, d}
        default: 127.0.0.1
      }
    }

    /** The body, as bytes. */
    function binary get_bin_body(HttpRequest.request request) { %%requestBody%%(request) }

    /** The body, as text. */
    function string get_body(HttpRequest.request request) {
      Binary.to_string(get_bin_body(request))
    }

    /** The body, if it is JSON. */
    function option(RPC.Json.json) get_json_body(HttpRequest.request request) {
      Json.deserialize(get_body(request))
    }

    /** The body, if it is XML. */
    function option(xmlns) get_xml_body(HttpRequest.request request) {
      Xmlns.try_parse(get_body(request))
    }

    /** The visitor who sent it. */
    function option(user_id) get_user(HttpRequest.request request) { get_internal_cookie(request) }

    /** The visitor who sent it. There always is one. */
    function user_id get_user_unsafe(HttpRequest.request request) { text(request, "visitor") }

    /** The parts of the body, if it is `multipart/form-data`. */
    function option(HttpRequest.multipart) get_multipart(HttpRequest.request request) {
      function described(~{name, filename, content, headers}) {
        HttpRequest.part part = match (option(string) filename) {
          case {some: filename}: ~{name, filename, content: Iter.of_list([content])}
          case {none}: ~{name, value: Binary.to_string(content)}
        }
        ~{part, headers}
      }
      parts = %%multipartParts%%(header(request, "content-type") ? "", get_bin_body(request))
      Option.map(function(found) { Iter.of_list(List.map(described, found)) }, parts)
    }

    /** Goes through the parts. With each, `step` gets a function that goes through its headers. */
    function 'acc fold_multipart(
      HttpRequest.multipart parts,
      'acc start,
      (HttpRequest.part, ('a, (string, string, 'a -> 'a) -> 'a), 'acc -> 'acc) step
    ) {
      function with_part(~{part, headers}, acc) {
        function fold_headers(first, f) {
          List.fold(function(~{name, value}, a) { f(name, value, a) }, headers, first)
        }
        step(part, fold_headers, acc)
      }
      Iter.fold(with_part, parts, start)
    }

    /** The fields of a posted form. */
    function stringmap(string) get_form_data(HttpRequest.request request) {
      Map.of_list(Uri.of_request_target("/?" + String.replace("+", "%20", get_body(request))).query)
    }
  }

  /** The request; none at the top level. */
  @server_bound function option(HttpRequest.request) get_request() { %%currentRequest%%() }

  /** The method. */
  function option(HttpRequest.method) get_method() { Option.map(Generic.get_method, get_request()) }

  /** The path and the query, still encoded. */
  function option(string) get_uri() { Option.map(Generic.get_uri, get_request()) }

  /** The path and the query, taken apart. */
  function option(Uri.relative) get_url() { Option.bind(Generic.get_url, get_request()) }

  /** The headers' names, and a function that gives a header's value. */
  function option({list(string) headers, (string -> option(string)) header_get}) get_headers() {
    Option.map(Generic.get_headers, get_request())
  }

  /** The host, with its port. */
  function option(option(string)) get_host() { Option.map(Generic.get_host, get_request()) }

  /** Whether it came over HTTPS. */
  function option(bool) is_secured() { Option.map(Generic.is_secured, get_request()) }

  /** A text that is the same for all the requests of one visitor. */
  function option(string) get_internal_cookie() {
    Option.bind(Generic.get_internal_cookie, get_request())
  }

  /** The kind of system and browser that sent it. */
  function option(user_compat) get_user_agent() {
    Option.map(Generic.get_user_agent, get_request())
  }

  /** The sender's address. */
  function option(ip) get_ip() { Option.map(Generic.get_ip, get_request()) }

  /** The body, as text. */
  function option(string) get_body() { Option.map(Generic.get_body, get_request()) }

  /** The body, as bytes. */
  function option(binary) get_bin_body() { Option.map(Generic.get_bin_body, get_request()) }

  /** The body, if it is JSON. */
  function option(RPC.Json.json) get_json_body() {
    Option.bind(Generic.get_json_body, get_request())
  }

  /** The fields of a posted form. */
  function option(stringmap(string)) get_form_data() {
    Option.map(Generic.get_form_data, get_request())
  }

  /** The body, if it is XML. */
  function option(xmlns) get_xml_body() { Option.bind(Generic.get_xml_body, get_request()) }

  /** The parts of the body, if it is `multipart/form-data`. */
  function option(HttpRequest.multipart) get_multipart() {
    Option.bind(Generic.get_multipart, get_request())
  }

  /** The visitor. */
  function option(user_id) get_user() { Option.bind(Generic.get_user, get_request()) }

  /** The visitor. It fails at the top level. */
  function user_id get_user_unsafe() {
    get_user() ? error("There is no visitor here, as no request is being answered.")
  }

  /** The cookie of that name. */
  function option(string) get_cookie(string name) {
    Option.bind(Generic.get_cookie(_, name), get_request())
  }
}

/** The older name of `HttpRequest`. */
HttpServer = HttpRequest
