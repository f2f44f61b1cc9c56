// What the methods of `WebClient` share.
package stdlib.core

private type WebRequests.reply =
  {int code, list((string, string)) headers, binary body}
  or {timeout}

private module WebRequests {
  function WebClient.result(binary) send(Uri.uri uri, WebClient.options(binary) options) {
    match (uri) {
      case ~{schema, domain, port, path, query, is_directory, ...}:
        is_secure = schema == some("https")
        host = String.to_lower(domain)
        if (not(is_secure || (schema ? "http") == "http")) {
          refuse(uri, {incorrect_protocol})
        } else if (not(%%isOwnServer%%(host, port ? (if (is_secure) 443 else 80)))) {
          {
            failure: {
              other: "A program in the playground can reach only its own server, localhost:8080, not {host}."
            }
          }
        } else {
          target = Uri.to_string(~{path, query, is_directory, fragment: none, is_from_root: true})
          send_to_own_server(target, options)
        }
      case {address: _, query: _}: refuse(uri, {incorrect_protocol})
      default: refuse(uri, {relative_uri})
    }
  }

  function WebClient.result('content) refuse(Uri.uri uri, reason) {
    {failure: {uri: Uri.to_string(uri), ~reason}}
  }

  function WebClient.result(binary) send_to_own_server(
    string target,
    WebClient.options(binary) options
  ) {
    body = options.content ? Binary.of_string("")
    WebRequests.reply reply = %%requestOwnServer%%(
      options.method,
      target,
      options.headers,
      body,
      options.timeout
    )
    match (reply) {
      case {timeout}: {failure: {timeout}}
      case ~{code, headers, body}:
        function header_get(string name) { List.assoc(String.to_lower(name), headers) }
        {success: ~{code, content: body, headers: List.map(_.f1, headers), header_get}}
    }
  }

  /** Sends text with the options that every method has. */
  function WebClient.result(string) send_text(
    string method,
    Uri.uri uri,
    option((string, string)) typed_content,
    options
  ) {
    function header(string line) {
      (name, value) = UriParts.cut(":", line)
      (String.trim(name), String.trim(value ? ""))
    }
    function given((name, value)) { Option.map(function(present) { (name, present) }, value) }
    usual = [
      ("Content-Type", Option.map(_.f1, typed_content)),
      ("Authorization", options.auth),
      ("User-Agent", options.custom_agent)
    ]
    result = send(uri, {WebClient.default_options with
      ~method,
      headers: List.filter_map(given, usual) ++ List.map(header, options.custom_headers),
      content: Option.map(function((_, content)) { Binary.of_string(content) }, typed_content),
      timeout: Option.map(function(float seconds) {
        Duration.ms(Float.round(seconds * 1000.))
      }, options.timeout_sec)
    })
    convert(function(reply) {
      {success: with_content(reply, Binary.to_string(reply.content))}
    }, result)
  }

  /** A GET or a HEAD, with as many redirections as the options allow. */
  function WebClient.result(string) read(
    string method,
    Uri.uri uri,
    WebClient.Get.options options
  ) {
    left = options.follow_redirects - 1
    next = if (left < 0) none else some({options with follow_redirects: left})
    follow(method, uri, next, send_text(method, uri, none, options))
  }

  function WebClient.result(string) follow(
    string method,
    Uri.uri from,
    option(WebClient.Get.options) next,
    WebClient.result(string) result
  ) {
    match (result, next) {
      case ({success: reply}, {some: options}):
        if (not(List.mem(reply.code, [301, 302, 303, 307, 308]))) {
          result
        } else {
          match (reply.header_get("Location")) {
            case {none}: {failure: {no_redirect}}
            case {some: location}:
              Option.map(function(to) {
                read(method, resolve(from, to), options)
              }, Uri.of_string(location))
                ? {failure: {uri: location, reason: {cannot_parse_redirect}}}
          }
        }
      default: result
    }
  }

  function Uri.uri resolve(Uri.uri base, Uri.uri location) {
    match (base, location) {
      case (
        {~schema, ~credentials, ~domain, ~port, path: base_path, is_directory: in_directory, ...},
        ~{path, query, fragment, is_directory, is_from_root}
      ):
        folder =
          if (is_from_root) []
          else if (in_directory) base_path
          else List.rev(List.drop(1, List.rev(base_path)))
        ~{schema, credentials, domain, port, path: folder ++ path, query, fragment, is_directory}
      default: location
    }
  }

  function WebClient.success('b) with_content(WebClient.success('a) reply, 'b content) {
    {code: reply.code, ~content, headers: reply.headers, header_get: reply.header_get}
  }

  function WebClient.result('b) convert(
    (WebClient.success('a) -> WebClient.result('b)) f,
    WebClient.result('a) result
  ) {
    match (result) {
      case ~{success}: f(success)
      case ~{failure}: ~{failure}
    }
  }

  function WebClient.result('a) parse(
    (string -> option('a)) read_content,
    WebClient.result(string) result
  ) {
    function WebClient.result('a) parsed(WebClient.success(string) reply) {
      match (read_content(reply.content)) {
        case {some: content}: {success: with_content(reply, content)}
        case {none}: {failure: {result_does_not_parse: reply}}
      }
    }
    convert(parsed, result)
  }

  function WebClient.Post.options(string) encoded(
    WebClient.Post.options('a) options,
    string mimetype,
    ('a -> string) write
  ) {
    ~{
      auth,
      custom_headers,
      custom_agent,
      timeout_sec,
      ssl_key,
      ssl_policy,
      redirect_to_get,
      ...
    } = options
    content = Option.map(write, options.content)
    ~{
      mimetype,
      content,
      auth,
      custom_headers,
      custom_agent,
      timeout_sec,
      ssl_key,
      ssl_policy,
      redirect_to_get
    }
  }

  /** Starts the request, and gives the function that waits for its result. */
  function (-> 'a) in_background((-> 'a) request) { %%startInBackground%%(request) }

  function void later((-> 'a) request, ('a -> void) on_result) {
    Scheduler.push(function() { on_result(request()) })
  }
}
