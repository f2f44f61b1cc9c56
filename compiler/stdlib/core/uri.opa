package stdlib.core

/** The `user:password@` of a URI. */
type Uri.uri_credentials = {option(string) username, option(string) password}

/** A URI with a host. `is_directory` says that its path ends in a slash. */
type Uri.absolute = {
  option(string) schema,
  Uri.uri_credentials credentials,
  string domain,
  option(int) port,
  list(string) path,
  list((string, string)) query,
  option(string) fragment,
  bool is_directory
}

/** A URI without a host, such as that of a request. `is_from_root` says that its path starts with a slash. */
type Uri.relative = {
  list(string) path,
  list((string, string)) query,
  option(string) fragment,
  bool is_directory,
  bool is_from_root
}

/** A `mailto:` URI. */
type Uri.mailto = {string address, list((string, string)) query}

/** Any URI. Its parts are held decoded. */
type Uri.uri = Uri.absolute or Uri.relative or Uri.mailto

/** Another name for `Uri.uri`. */
type Url.url = Uri.uri

/** Reading and writing URIs. */
module Uri {
  /** `example.org/`, to start from with `with`. */
  Uri.absolute default_absolute = {
    schema: none,
    credentials: {username: none, password: none},
    domain: "example.org",
    port: none,
    path: [],
    query: [],
    fragment: none,
    is_directory: true
  }

  /** `/`, to start from with `with`. */
  Uri.relative default_relative = {
    path: [],
    query: [],
    fragment: none,
    is_directory: false,
    is_from_root: true
  }

  /** `default_absolute` with a domain and a path. */
  function Uri.absolute default_absolute_domain(string domain, list(string) path) {
    {default_absolute with ~domain, ~path}
  }

  /** An absolute URI as a `Uri.uri`. */
  function Uri.uri of_absolute(Uri.absolute uri) { @opensums(uri) }

  /** A relative URI as a `Uri.uri`. */
  function Uri.uri of_relative(Uri.relative uri) { @opensums(uri) }

  /** The parser of `of_string`. */
  uri_parser = UriParser.uri

  /** Reads an `http`, `https`, `ftp` or `mailto` URI, or a relative one. */
  function option(Uri.uri) of_string(string source) { Parser.try_parse(uri_parser, source) }

  /** Reads the target of an HTTP request, such as `/wiki/Caf%C3%A9?edit=1`. It accepts any string. */
  function Uri.relative of_request_target(string target) {
    (address, fragment) = UriParts.cut("#", target)
    (path, query) = UriParts.cut("?", address)
    UriParts.relative(
      path,
      Option.switch(UriParts.query, [], query),
      Option.map(decode_string, fragment)
    )
  }

  /** Whether `of_string` accepts the string, which it never does of a `javascript:` or `data:` URI. */
  function bool is_secure(string source) { Option.is_some(of_string(source)) }

  /** Whether the URI has a host. */
  function bool is_absolute(Uri.uri uri) {
    match (uri) {
      case {domain: _, ...}: true
      default: false
    }
  }

  /** Whether the URI is `http` or `https`, or has no scheme and starts with what could be a host name. */
  function bool is_valid_http(Uri.uri uri) {
    match (uri) {
      case {schema: {some: schema}, ...}: schema == "http" || schema == "https"
      case {~domain, ...}: String.contains(domain, ".")
      case {is_from_root: _, path: [first | _], ...}: String.contains(first, ".")
      default: false
    }
  }

  /** Escapes a string so that it can be one part of a URI, as JavaScript's `encodeURIComponent` does. */
  function string encode_string(string source) { %%percentEncode%%(source) }

  /** Undoes `encode_string`. A `%` that starts no escape stays as it is. */
  function string decode_string(string source) { %%percentDecode%%(source) }

  /** Escapes each segment of a path. */
  function list(string) encode_path(list(string) path) { List.map(encode_string, path) }

  /** Escapes the segments of a path and joins them with slashes. */
  function string path_to_string(list(string) path) { String.concat("/", encode_path(path)) }

  /** The URI as text, with its parts escaped. */
  @stringifier(Uri.uri) function string to_string(Uri.uri uri) {
    match (uri) {
      case ~{schema, credentials, domain, port, path, query, fragment, is_directory}:
        Option.switch(_ + "://", "", schema)
          + UriParts.write_credentials(credentials)
          + domain
          + Option.switch(function(int n) { ":{n}" }, "", port)
          + UriParts.write_relative(~{path, query, fragment, is_directory, is_from_root: true})
      case ~{path, query, fragment, is_directory, is_from_root}:
        UriParts.write_relative(~{path, query, fragment, is_directory, is_from_root})
      case ~{address, query}:
        "mailto:" + String.replace("%40", "@", encode_string(address)) + UriParts.write_query(query)
    }
  }
}

private module UriParts {
  /** The text before the first `mark`, and the text after it if there is one. */
  function (string, option(string)) cut(string mark, string source) {
    match (String.index(mark, source)) {
      case {some: at}: (String.substring(0, at, source), some(String.drop_left(at + 1, source)))
      case {none}: (source, none)
    }
  }

  /** Decodes the segments and resolves `.` and `..`, which never leads above the root. */
  function list(string) segments(string path) {
    function enter(string segment, list(string) parents) {
      match (Uri.decode_string(segment)) {
        case ".": parents
        case "..": List.drop(1, parents)
        case name: [name | parents]
      }
    }
    List.rev(List.fold(enter, String.explode("/", path), []))
  }

  function list((string, string)) query(string source) {
    function decode(string part) { Uri.decode_string(String.replace("+", " ", part)) }
    function pair(string item) {
      (key, value) = cut("=", item)
      (decode(key), decode(value ? ""))
    }
    List.map(pair, String.explode("&", String.replace(";", "&", source)))
  }

  function Uri.relative relative(
    string written_path,
    list((string, string)) query,
    option(string) fragment
  ) {
    path = segments(written_path)
    is_from_root = String.has_prefix("/", written_path)
    is_directory = not(List.is_empty(path)) && String.has_suffix("/", written_path)
    ~{path, query, fragment, is_from_root, is_directory}
  }

  function string write_credentials(Uri.uri_credentials credentials) {
    password = Option.switch(function(word) {
      ":" + Uri.encode_string(word)
    }, "", credentials.password)
    Option.switch(function(name) {
      Uri.encode_string(name) + password + "@"
    }, "", credentials.username)
  }

  function string write_pairs(list((string, string)) pairs) {
    String.of_list(function((key, value)) {
      Uri.encode_string(key) + "=" + Uri.encode_string(value)
    }, "&", pairs)
  }

  function string write_query(list((string, string)) pairs) {
    if (List.is_empty(pairs)) "" else "?" + write_pairs(pairs)
  }

  function string write_relative(Uri.relative uri) {
    start = if (uri.is_from_root) "/" else ""
    finish = if (uri.is_directory && not(List.is_empty(uri.path))) "/" else ""
    fragment = Option.switch(function(name) {
      "#" + %%percentEncodeFragment%%(name)
    }, "", uri.fragment)
    start + Uri.path_to_string(uri.path) + finish + write_query(uri.query) + fragment
  }
}
