package stdlib.core

/**
 * HTTP requests from the server. In the playground they reach only the program's own server, as `localhost:8080` or by
 * the address of its preview. Any other host gives a failure that says so.
 */
module WebClient {
  /** A GET without headers or a timeout, to start from with `with`. */
  WebClient.options('content) default_options = {
    method: "GET",
    headers: [],
    content: none,
    timeout: none,
    ssl_key: none,
    ssl_policy: none
  }

  /** Sends a request of any method, in bytes, and waits for the reply. */
  request = WebRequests.send

  /** Like `request`, without waiting: `on_result` gets the reply. */
  function void request_async(Uri.uri uri, WebClient.options(binary) options, on_result) {
    WebRequests.later(function() { request(uri, options) }, on_result)
  }

  /** Reading a resource. */
  module Get {
    /** A timeout of 36 seconds, and no redirection followed. */
    WebClient.Get.options default_options = {
      follow_redirects: 0,
      auth: none,
      custom_headers: [],
      custom_agent: none,
      timeout_sec: {some: 36.},
      ssl_key: none,
      ssl_policy: none
    }

    /** Sends the request and waits for the reply. */
    function WebClient.result(string) try_get(Uri.uri uri) {
      try_get_with_options(uri, default_options)
    }

    /** Like `try_get`, with options. */
    function WebClient.result(string) try_get_with_options(
      Uri.uri uri,
      WebClient.Get.options options
    ) {
      WebRequests.read("GET", uri, options)
    }

    /** Sends the request without waiting: `on_result` gets the reply. */
    function void try_get_async(Uri.uri uri, on_result) {
      try_get_with_options_async(uri, default_options, on_result)
    }

    /** Sends the request with options, without waiting: `on_result` gets the reply. */
    function void try_get_with_options_async(
      Uri.uri uri,
      WebClient.Get.options options,
      on_result
    ) {
      WebRequests.later(function() { try_get_with_options(uri, options) }, on_result)
    }

    /** Sends the request, and gives a function that waits for the reply. */
    function try_get_bg(Uri.uri uri) { try_get_with_options_bg(uri, default_options) }

    /** Like `try_get_bg`, with options. */
    function try_get_with_options_bg(Uri.uri uri, WebClient.Get.options options) {
      WebRequests.in_background(function() { try_get_with_options(uri, options) })
    }
  }

  /** Reading only the headers of a resource. */
  module Head {
    /** A timeout of 36 seconds, and no redirection followed. */
    WebClient.Head.options default_options = {
      follow_redirects: 0,
      auth: none,
      custom_headers: [],
      custom_agent: none,
      timeout_sec: {some: 36.},
      ssl_key: none,
      ssl_policy: none
    }

    /** Sends the request and waits for the reply. */
    function WebClient.result(string) try_head(Uri.uri uri) {
      try_head_with_options(uri, default_options)
    }

    /** Like `try_head`, with options. */
    function WebClient.result(string) try_head_with_options(
      Uri.uri uri,
      WebClient.Head.options options
    ) {
      WebRequests.read("HEAD", uri, options)
    }

    /** Another name for `try_head_with_options_async`. */
    try_head_async = try_head_with_options_async

    /** Sends the request with options, without waiting: `on_result` gets the reply. */
    function void try_head_with_options_async(
      Uri.uri uri,
      WebClient.Head.options options,
      on_result
    ) {
      WebRequests.later(function() { try_head_with_options(uri, options) }, on_result)
    }

    /** Sends the request, and gives a function that waits for the reply. */
    function try_head_bg(Uri.uri uri) { try_head_with_options_bg(uri, default_options) }

    /** Like `try_head_bg`, with options. */
    function try_head_with_options_bg(Uri.uri uri, WebClient.Head.options options) {
      WebRequests.in_background(function() { try_head_with_options(uri, options) })
    }
  }

  /** Removing a resource. */
  module Delete {
    /** A timeout of 36 seconds. */
    WebClient.Delete.options default_options = {
      auth: none,
      custom_headers: [],
      custom_agent: none,
      timeout_sec: {some: 36.},
      ssl_key: none,
      ssl_policy: none
    }

    /** Sends the request and waits for the reply. */
    function WebClient.result(string) try_delete(Uri.uri uri) {
      try_delete_with_options(uri, default_options)
    }

    /** Like `try_delete`, with options. */
    function WebClient.result(string) try_delete_with_options(
      Uri.uri uri,
      WebClient.Delete.options options
    ) {
      WebRequests.send_text("DELETE", uri, none, options)
    }

    /** Another name for `try_delete_with_options_async`. */
    try_delete_async = try_delete_with_options_async

    /** Sends the request with options, without waiting: `on_result` gets the reply. */
    function void try_delete_with_options_async(
      Uri.uri uri,
      WebClient.Delete.options options,
      on_result
    ) {
      WebRequests.later(function() { try_delete_with_options(uri, options) }, on_result)
    }

    /** Sends the request, and gives a function that waits for the reply. */
    function try_delete_bg(Uri.uri uri) { try_delete_with_options_bg(uri, default_options) }

    /** Like `try_delete_bg`, with options. */
    function try_delete_with_options_bg(Uri.uri uri, WebClient.Delete.options options) {
      WebRequests.in_background(function() { try_delete_with_options(uri, options) })
    }
  }

  /** Sending content to a resource. */
  module Post {
    /** A timeout of 36 seconds, and no redirection followed. */
    WebClient.Post.options('content) default_options = {
      mimetype: "application/x-www-form-urlencoded",
      content: none,
      redirect_to_get: none,
      auth: none,
      custom_headers: [],
      custom_agent: none,
      timeout_sec: {some: 36.},
      ssl_key: none,
      ssl_policy: none
    }

    /** Sends the request and waits for the reply. */
    function WebClient.result(string) try_post(Uri.uri uri, string content) {
      try_post_with_options(uri, {default_options with content: some(content)})
    }

    /** Like `try_post`, with options. */
    function WebClient.result(string) try_post_with_options(
      Uri.uri uri,
      WebClient.Post.options(string) options
    ) {
      result = WebRequests.send_text(
        "POST",
        uri,
        some((options.mimetype, options.content ? "")),
        options
      )
      WebRequests.follow("GET", uri, options.redirect_to_get, result)
    }

    /** Sends the request without waiting: `on_result` gets the reply. */
    function void try_post_async(Uri.uri uri, string content, on_result) {
      try_post_with_options_async(uri, {default_options with content: some(content)}, on_result)
    }

    /** Sends the request with options, without waiting: `on_result` gets the reply. */
    function void try_post_with_options_async(
      Uri.uri uri,
      WebClient.Post.options(string) options,
      on_result
    ) {
      WebRequests.later(function() { try_post_with_options(uri, options) }, on_result)
    }

    /** Sends the request, and gives a function that waits for the reply. */
    function try_post_bg(Uri.uri uri, string content) {
      try_post_with_options_bg(uri, {default_options with content: some(content)})
    }

    /** Like `try_post_bg`, with options. */
    function try_post_with_options_bg(Uri.uri uri, WebClient.Post.options(string) options) {
      WebRequests.in_background(function() { try_post_with_options(uri, options) })
    }

    /** Writes the content as the fields of a form. */
    function WebClient.Post.options(string) of_form(
      WebClient.Post.options(list((string, string))) options
    ) {
      WebRequests.encoded(options, options.mimetype, UriParts.write_pairs)
    }

    /** Writes the content as JSON, and says so in the type. */
    function WebClient.Post.options(string) of_json(WebClient.Post.options(RPC.Json.json) options) {
      WebRequests.encoded(options, "application/json", Json.serialize)
    }

    /** Writes the content as XML. */
    function WebClient.Post.options(string) of_xml(WebClient.Post.options(xmlns) options) {
      WebRequests.encoded(options, options.mimetype, Xmlns.to_string)
    }
  }

  /** Replacing a resource. */
  module Put {
    /** A timeout of 36 seconds, and no redirection followed. */
    WebClient.Put.options default_options = {
      mimetype: "application/x-www-form-urlencoded",
      redirect_to_get: none,
      auth: none,
      custom_headers: [],
      custom_agent: none,
      timeout_sec: {some: 36.},
      ssl_key: none,
      ssl_policy: none
    }

    /** Sends the request and waits for the reply. */
    function WebClient.result(string) try_put(Uri.uri uri, string content) {
      try_put_with_options(uri, content, default_options)
    }

    /** Like `try_put`, with options. */
    function WebClient.result(string) try_put_with_options(
      Uri.uri uri,
      string content,
      WebClient.Put.options options
    ) {
      result = WebRequests.send_text("PUT", uri, some((options.mimetype, content)), options)
      WebRequests.follow("GET", uri, options.redirect_to_get, result)
    }

    /** Sends the request without waiting: `on_result` gets the reply. */
    function void try_put_async(Uri.uri uri, string content, on_result) {
      try_put_with_options_async(uri, content, default_options, on_result)
    }

    /** Sends the request with options, without waiting: `on_result` gets the reply. */
    function void try_put_with_options_async(
      Uri.uri uri,
      string content,
      WebClient.Put.options options,
      on_result
    ) {
      WebRequests.later(function() { try_put_with_options(uri, content, options) }, on_result)
    }

    /** Sends the request, and gives a function that waits for the reply. */
    function try_put_bg(Uri.uri uri, string content) {
      try_put_with_options_bg(uri, content, default_options)
    }

    /** Like `try_put_bg`, with options. */
    function try_put_with_options_bg(Uri.uri uri, string content, WebClient.Put.options options) {
      WebRequests.in_background(function() { try_put_with_options(uri, content, options) })
    }
  }

  /** Reading a reply. Content that is not of the kind asked for gives `result_does_not_parse`. */
  module Result {
    /** Reads the content as JSON. */
    function WebClient.result(RPC.Json.json) as_json(WebClient.result(string) result) {
      WebRequests.parse(Json.deserialize, result)
    }

    /** Reads the content as an XML document. */
    function WebClient.result(xmlns) as_xml(WebClient.result(string) result) {
      WebRequests.parse(function(source) { %%xmlOfString%%(source) }, result)
    }

    /** Reads the content as the fields of a form. */
    function WebClient.result(list((string, string))) as_form(WebClient.result(string) result) {
      WebRequests.parse(Parser.try_parse(UriParser.query_parser, _), result)
    }

    /** The kind of the reply's status. */
    function WebClient.status_class get_class(WebClient.success('content) reply) {
      classes = [{informational}, {success}, {redirection}, {client_error}, {server_error}]
      List.get(reply.code / 100 - 1, classes) ? {unknown}
    }
  }
}
