package stdlib.core

/** Parsers of URIs and of their parts. Each gives its part decoded. */
module UriParser {
  private Parser.general_parser(void) delimiter = parser { case [\t\r\n<>#]: void }

  private Parser.general_parser(text) raw_segment = parser {
    case found=((!delimiter ![/?\"\\] .)+): found
  }

  private Parser.general_parser(text) raw_path = parser { case found=((raw_segment | "/")*): found }

  private Parser.general_parser(text) raw_query_part = parser {
    case found=((!delimiter ![&;=] .)+): found
  }

  /** A run of escapes such as `%C3%A9`. */
  Parser.general_parser(string) escaped = parser {
    case found=(("%" Rule.hexadecimal Rule.hexadecimal)+): Uri.decode_string(found)
  }

  /** Characters that need no escape in any part. */
  Parser.general_parser(string) unreserved = parser { case found=([a-zA-Z0-9_.!~*'()\-]+): found }

  /** Any characters that a URI may hold, up to a `#`. */
  Parser.general_parser(string) chars = parser {
    case found=((!delimiter .)+): Uri.decode_string(found)
  }

  /** One segment of a path. */
  Parser.general_parser(string) chars_path = parser {
    case found=raw_segment: Uri.decode_string(found)
  }

  /** One key or value of a query. */
  Parser.general_parser(string) chars_query = parser {
    case found=raw_query_part: Uri.decode_string(String.replace("+", " ", found))
  }

  /** A path, which may be empty. */
  Parser.general_parser({list(string) path, bool is_from_root, bool is_directory}) path = parser {
    case found=raw_path:
      parts = UriParts.relative(found, [], none)
      {path: parts.path, is_from_root: parts.is_from_root, is_directory: parts.is_directory}
  }

  /** One `key=value`. */
  Parser.general_parser((string, string)) query_element = parser {
    case key=chars_query "="? value=chars_query?: (key, value ? "")
  }

  /** A query without its `?`, which is also the form of a posted body. */
  Parser.general_parser(list((string, string))) query_parser = parser {
    case found=((!delimiter .)*): UriParts.query(found)
  }

  /** A query with its `?`. */
  Parser.general_parser(list((string, string))) query = parser {
    case "?" pairs=query_parser: pairs
  }

  /** A fragment with its `#`. */
  Parser.general_parser(string) fragment = parser { case "#" name=chars?: name ? "" }

  /** A host name, or an IPv6 address in square brackets. */
  Parser.general_parser(string) domain = parser {
    case name=([a-zA-Z0-9_\-]+ ("." [a-zA-Z0-9_\-]+)*): name
    case address=("[" [0-9a-fA-F:.]+ "]"): address
  }

  /** A port with its colon. */
  Parser.general_parser(int) port = parser { case ":" number=Rule.natural: number }

  private Parser.general_parser(string) credential = parser {
    case found=((unreserved | escaped | [$&+,;=])+): Uri.decode_string(found)
  }

  /** A `user@` or `user:password@`. */
  Parser.general_parser(Uri.uri_credentials) authority = parser {
    case name=credential ":" password=credential "@":
      {username: some(name), password: some(password)}
    case name=credential "@": {username: some(name), password: none}
  }

  private Parser.general_parser(Uri.relative) relative = parser {
    case written=raw_path pairs=query? name=fragment? Rule.ws:
      UriParts.relative(written, pairs ? [], name)
  }

  /** What follows `http://`, or another scheme that is given. */
  function Parser.general_parser(Uri.uri) http_uri(option(string) schema) {
    parser {
      case user=authority? host=domain number=port? (&[/?# \t\r\n] | !.) rest=relative:
        Uri.of_absolute({
          ~schema,
          credentials: user ? Uri.default_absolute.credentials,
          domain: host,
          port: number,
          path: rest.path,
          query: rest.query,
          fragment: rest.fragment,
          is_directory: rest.is_directory
        })
    }
  }

  /** What follows `mailto:`. */
  Parser.general_parser(Uri.uri) mailto_uri = parser {
    case address=chars_path pairs=query?: {~address, query: pairs ? []}
  }

  private Parser.general_parser(string) web_scheme = parser {
    case name=([a-zA-Z]+)
        {Rule.succeed_if(List.mem(String.to_lower(name), ["http", "https", "ftp"]))}:
      String.to_lower(name)
  }

  // A browser takes what stands before such a colon for a scheme, so it cannot start a relative URI.
  private Parser.general_parser(void) other_scheme = parser { case (![/?#:] .)* ":": void }

  /** A whole URI: `http`, `https`, `ftp`, `mailto` or relative. */
  Parser.general_parser(Uri.uri) uri = parser {
    case Rule.ws schema=web_scheme ":" "//"? found={http_uri(some(schema))}: found
    case Rule.ws "mailto:" found=mailto_uri: found
    case Rule.ws !other_scheme found=relative: Uri.of_relative(found)
  }
}
