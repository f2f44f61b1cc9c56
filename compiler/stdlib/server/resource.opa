package stdlib.core.web.resource

private type Resource.content =
  {{string title, xhtml head, xhtml body, list(string) styles} page}
  or {string text}
  or {binary binary}
  or {string file}
  or {(HttpRequest.request -> resource) dynamic}

/** What a server answers a request with: a page, a file or some data, with its status and headers. */
abstract type resource = {
  Resource.content content,
  string mime_type,
  int status,
  list((string, string)) headers
}

/** Another name for `resource`. */
type Resource.resource = resource

/** The bytes of a picture, by its format. */
type image = {binary jpg} or {binary ico} or {binary png} or {binary gif}

/** A document type. Whichever is asked for, pages are HTML5. */
type Resource.doctype = {html5} or {xhtml1_1} or {string custom}

/** What a kind of browser adds to a page. */
type platform_customization = user_compat -> option({
  option(xhtml) custom_body,
  option(xhtml) custom_headers,
  list(string) custom_css,
  list(string) custom_js
})

/** Another name for `Resource.doctype`. */
type html_resource_doctype = Resource.doctype

/** The kind of an icon's file. */
type Favicon.format =
  {ico}
  or {png}
  or {gif}
  or {`apple-touch-icon`}
  or {`apple-touch-icon-precomposed`}

/** An icon for the browser's tab. */
type Favicon.t = {Favicon.format format, string path}

/** Icons for the browser's tab. */
module Favicon {
  /** The icon at that address. */
  function Favicon.t make(Favicon.format format, string path) { ~{format, path} }

  /** The element that names the icon in a page's head. */
  function xhtml to_html(Favicon.t icon) {
    match (icon.format) {
      case {`apple-touch-icon`}: <link rel="apple-touch-icon" href={icon.path}/>
      case {`apple-touch-icon-precomposed`}:
        <link rel="apple-touch-icon-precomposed" href={icon.path}/>
      default: <link rel="icon" href={icon.path}/>
    }
  }
}

/** Makes the answers that a server gives. */
module Resource {
  private function resource make(Resource.content content, string mime_type, web_response status) {
    ~{content, mime_type, status: code_of_status(status), headers: []}
  }

  /** An HTML page with that title and body. */
  function resource page(string title, xhtml body) { styled_page(title, [], body) }

  /** Another name for `page`. */
  html = page

  /** An HTML page that uses the style sheets at those addresses. */
  function resource styled_page(string title, list(string) styles, xhtml body) {
    make({page: ~{title, head: <></>, body, styles}}, "text/html", {success})
  }

  /** Another name for `page`. A page without handlers never has a script. */
  static_page = page

  /** Another name for `styled_page`. */
  static_styled_page = styled_page

  /** An HTML page with more elements in its head, a status, and additions for some browsers. */
  function resource full_page(
    string title,
    xhtml body,
    xhtml head,
    web_response status,
    list(platform_customization) customizations
  ) {
    function customized(request) {
      browser = HttpRequest.Generic.get_user_agent(request)
      additions = List.filter_map(function(customize) { customize(browser) }, customizations)
      scripts = List.map(function(url) {
        <script src={url}/>
      }, List.flatten(List.map(_.custom_js, additions)))
      page = {
        ~title,
        head: <>{head}{List.filter_map(_.custom_headers, additions)}{scripts}</>,
        body: <>{body}{List.filter_map(_.custom_body, additions)}</>,
        styles: List.flatten(List.map(_.custom_css, additions))
      }
      make(~{page}, "text/html", status)
    }
    content =
      if (List.is_empty(customizations)) {page: ~{title, head, body, styles: []}}
      else {dynamic: customized}
    make(content, "text/html", status)
  }

  /** Like `full_page`. The page is HTML5 whatever the document type. */
  function resource full_page_with_doctype(
    string title,
    Resource.doctype _doctype,
    xhtml body,
    xhtml head,
    web_response status,
    list(platform_customization) customizations
  ) {
    full_page(title, body, head, status, customizations)
  }

  /** An HTML page with a status such as `{wrong_address}`. */
  function resource error_page(string title, xhtml body, web_response status) {
    status_control(page(title, body), status)
  }

  /** A short page that names the status. */
  function resource default_error_page(web_response status) {
    title = "Error {code_of_status(status)}"
    error_page(title, <h1>{title}</h1>, status)
  }

  /** A page that moves on to `url` after `delay` seconds. */
  function resource redirection_page(
    string title,
    xhtml body,
    web_response status,
    int delay,
    string url
  ) {
    full_page(title, body, <meta http-equiv="refresh" content="{delay}; url={url}"/>, status, [])
  }

  /** Sends the browser to `url` at once. */
  function resource default_redirection_page(string url) {
    moved = error_page("Redirection", <p>This page is now at <a href={url}>{url}</a>.</p>, {found})
    add_header(moved, {location: url})
  }

  /** Text of that MIME type, with a status. */
  function resource raw_response(string text, string mime_type, web_response status) {
    make(~{text}, mime_type, status)
  }

  /** A status with no content. */
  function resource raw_status(web_response status) { raw_response("", "", status) }

  /** Text of that MIME type. */
  function resource source(string text, string mime_type) {
    raw_response(text, mime_type, {success})
  }

  /** Plain text. */
  function resource raw_text(string text) { source(text, "text/plain") }

  /** A style sheet. */
  function resource build_css(string text) { source(text, "text/css") }

  /** A JSON document. */
  function resource json(RPC.Json.json value) { source(Json.serialize(value), "application/json") }

  /** An XML document. */
  function resource xml(xhtml document) { source(%%renderXml%%(document), "application/xml") }

  /** A SOAP message. */
  function resource soap(xhtml document) { source(%%renderXml%%(document), "application/soap+xml") }

  /** A `binary` or a `string` of that MIME type. */
  function resource binary('bytes bytes, string mime_type) {
    make({binary: %%binaryOfEither%%(bytes)}, mime_type, {success})
  }

  /** Pieces of bytes, one after the other, of that MIME type. */
  function resource iter(iter(binary) pieces, string mime_type) {
    binary(Binary.of_iter(pieces), mime_type)
  }

  /** A picture. */
  function resource image(image picture) {
    match (picture) {
      case ~{jpg}: binary(jpg, "image/jpeg")
      case ~{ico}: binary(ico, "image/x-icon")
      case ~{png}: binary(png, "image/png")
      case ~{gif}: binary(gif, "image/gif")
    }
  }

  /** Another name for `image`. */
  dyn_image = image

  /** A resource that is computed anew for each request. */
  function resource dynamic((HttpRequest.request -> resource) compute) {
    make({dynamic: compute}, "", {success})
  }

  /** A resource that is ready when `maker` calls the function that it is given. */
  function resource later(((resource -> void) -> void) maker) {
    dynamic(function(_) { %%waitForCallback%%(maker) })
  }

  /** A request handler that is also given the visitor's state. */
  function in_context(
    (HttpRequest.request, 'state -> resource) maker,
    UserContext.t('state) context
  ) {
    function(HttpRequest.request request) { maker(request, UserContext.get(context)) }
  }

  // A dynamic resource takes the change when it is computed.
  private function resource changed(resource original, (resource -> resource) change) {
    match (original.content) {
      case {dynamic: compute}: dynamic(function(request) { changed(compute(request), change) })
      default: change(original)
    }
  }

  /** The same resource with another status. */
  function resource status_control(resource original, web_response status) {
    changed(original, function(ready) { {ready with status: code_of_status(status)} })
  }

  /** The same resource with another MIME type. */
  function resource override_type_unsafe(resource original, string mime_type) {
    changed(original, function(ready) { {ready with ~mime_type} })
  }

  /** The same resource with more headers. */
  function resource add_headers(resource original, list(Resource.http_header) headers) {
    changed(original, function(ready) {
      {ready with headers: ready.headers ++ List.map(ResponseHeader.to_pair, headers)}
    })
  }

  /** The same resource with one more header. */
  function resource add_header(resource original, Resource.http_header header) {
    add_headers(original, [header])
  }

  /** The same resource with a rule for caches. A preview is never cached; a downloaded app is. */
  function resource cache_control(resource original, web_cache_control rule) {
    add_header(original, {lastm: rule})
  }

  /** The HTTP number of a status: 404 for `{wrong_address}`. */
  status_code = code_of_status

  /** The address under which the application is mounted. It is always at the root. */
  option(string) base_url = none

  /** The address at which `add_permanent_to_server` serves the file of that name. */
  function string get_uri_of_permanent(string name) { "/{name}" }

  /** Serves the files of a map, and otherwise what `urls` gives. */
  function simple_url_handler(resource) add_auto_simple_server(
    stringmap(resource) files,
    simple_url_handler(resource) urls
  ) {
    parser {
      case found={Server.resource_map(files)}: found
      case found=urls: found
    }
  }

  /** Like `add_auto_simple_server`, for a parser whose results take the request. */
  function url_handler(resource) add_auto_server(
    stringmap(resource) files,
    url_handler(resource) urls
  ) {
    parser {
      case found={Server.resource_map(files)}: function(_) { found }
      case found=urls: found
    }
  }

  /** Another name for `add_auto_simple_server`. */
  add_permanent_to_simple_server = add_auto_simple_server

  /** Another name for `add_auto_server`. */
  add_permanent_to_server = add_auto_server

  /** Adds the script at that address to every page. */
  function void register_external_js(string url) { %%addToPages%%("js", url) }

  /** Adds the style sheet at that address to every page. */
  function void register_external_css(string url) { %%addToPages%%("css", url) }

  /** Gives every page that icon. */
  function void register_external_favicon(Favicon.t icon) { %%addToPages%%("favicon", icon.path) }

  /** Accepts any document type. Pages are HTML5 all the same. */
  function void register_default_doctype(Resource.doctype _doctype) { void }

  /** What an iPhone adds to a page: its icon, its start-up picture, style sheets and scripts. */
  function platform_customization iphone_customizer(
    string icon,
    string startup_image,
    list(string) custom_css,
    list(string) custom_js
  ) {
    head =
      <link rel="apple-touch-icon" href={icon}/><link rel="apple-touch-startup-image" href={startup_image}/>
    function(browser) {
      if (browser.environment == {iPhone}) {
        some(~{custom_body: none, custom_headers: some(head), custom_css, custom_js})
      } else {
        none
      }
    }
  }

  /** Undoes `register_external_js`. */
  function void unregister_external_js(string url) { %%removeFromPages%%("js", url) }

  /** Undoes `register_external_css`. */
  function void unregister_external_css(string url) { %%removeFromPages%%("css", url) }
}

/** Another name for `Resource.page`. */
html = Resource.page
