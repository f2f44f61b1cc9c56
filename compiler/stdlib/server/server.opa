package stdlib.core.web.server

/** Whether a server uses TLS. The playground decides that itself. */
type Server.encryption =
  {no_encryption}
  or {string certificate, string private_key, string password}

/** Where a server listens. Here every server of a program answers on its one preview. */
type Server.conf = {int port, ip netmask, Server.encryption encryption, string name}

/** What to add to every page, or a list of such things. */
type Server.registrable_resource =
  {list(Favicon.t) favicon}
  or {list(string) css}
  or {list(string) js}
  or {Resource.doctype doctype}
  or {list(string) files}
  or {nil}
  or {Server.registrable_resource hd, list(Server.registrable_resource) tl}

/** Chooses and rewrites the addresses that a handler gets. */
abstract type Server.filter = Uri.relative -> option(Uri.relative)

/** How a server answers. In a list, the first handler that accepts an address gets it. */
type Server.handler =
  {string text}
  or {string title, (-> xhtml) page}
  or {Parser.general_parser(resource) custom}
  or {(Uri.relative -> resource) dispatch}
  or {Server.filter filter, (Uri.relative -> resource) dispatch}
  or {stringmap(resource) resources}
  or {Server.registrable_resource register}
  or {nil}
  or {Server.handler hd, list(Server.handler) tl}

/** A parser of addresses. It is given the path and the query, still encoded. */
type simple_url_handler('result) = Parser.general_parser('result)

/** A parser of addresses whose result takes the request. */
type url_handler('result) = Parser.general_parser(HttpRequest.request -> 'result)

/** A resource that may depend on the request and its visitor. */
abstract type Server.secure_resource = HttpRequest.request -> resource

/** What `server = …` starts, in the classic syntax. Whatever its settings, it answers on the program's preview. */
type service = {
  int port,
  ip netmask,
  Server.encryption encryption,
  string server_name,
  (HttpRequest.request -> option(resource)) answer,
  bool only_files
}

/** Starts web servers. */
module Server {
  /** The usual configuration. */
  Server.conf http = {port: 8080, netmask: 0.0.0.0, encryption: {no_encryption}, name: "http"}

  /** The usual configuration with TLS. */
  Server.conf https = {
    port: 4343,
    netmask: 0.0.0.0,
    encryption: ssl_default_params,
    name: "https"
  }

  /** The usual names of a certificate and its key. */
  Server.encryption ssl_default_params = {
    certificate: "service.crt",
    private_key: "service.key",
    password: ""
  }

  /** Starts a server: `Server.start(Server.http, {title: "Hello", page: function() { <h1>Hello</h1> }})`. */
  function void start(Server.conf _configuration, Server.handler handler) {
    register_all(handler)
    ServerSyntax.add_server(of_handler(handler))
  }

  private function bool is_only_files(Server.handler handler) {
    match (handler) {
      case {resources: _} | {register: _} | {nil}: true
      case ~{hd, tl}: not(List.exists(function(other) { not(is_only_files(other)) }, [hd | tl]))
      default: false
    }
  }

  private function void register_all(Server.handler handler) {
    match (handler) {
      case ~{register}: register_resource(register)
      case ~{hd, tl}: List.iter(register_all, [hd | tl])
      default: void
    }
  }

  private function void register_resource(Server.registrable_resource addition) {
    match (addition) {
      case ~{favicon}: List.iter(Resource.register_external_favicon, favicon)
      case ~{css}: List.iter(Resource.register_external_css, css)
      case ~{js}: List.iter(Resource.register_external_js, js)
      case ~{files}: register_from_extension(files)
      case ~{hd, tl}: List.iter(register_resource, [hd | tl])
      default: void
    }
  }

  /** Adds scripts and style sheets to every page. A name must end in `.js` or `.css`. */
  function void register_from_extension(list(string) urls) {
    function register(url) {
      if (String.has_suffix(".js", url)) {
        Resource.register_external_js(url)
      } else if (String.has_suffix(".css", url)) {
        Resource.register_external_css(url)
      } else {
        Log.error("Server", "{url} was not registered, as it is neither a .js nor a .css file.")
      }
    }
    List.iter(register, urls)
  }

  private function option(resource) answer(Server.handler handler, HttpRequest.request request) {
    match (handler) {
      case ~{text}: some(Resource.raw_text(text))
      case ~{title, page}: some(Resource.page(title, page()))
      case ~{custom}: Parser.try_parse(custom, HttpRequest.Generic.get_uri(request))
      case ~{dispatch}: some(dispatch(relative_url(request)))
      case ~{filter, dispatch}: Option.map(dispatch, filter(relative_url(request)))
      case ~{resources}: file_at(HttpRequest.Generic.get_uri(request), resources)
      case ~{hd, tl}: first_answer([hd | tl], request)
      default: none
    }
  }

  private function option(resource) first_answer(
    list(Server.handler) handlers,
    HttpRequest.request request
  ) {
    match (handlers) {
      case []: none
      case [handler | others]:
        found = answer(handler, request)
        if (Option.is_some(found)) found else first_answer(others, request)
    }
  }

  private function Uri.relative relative_url(request) {
    Uri.of_request_target(HttpRequest.Generic.get_uri(request))
  }

  private function option(resource) file_at(string url, stringmap(resource) files) {
    string path = %%percentDecode%%(String.sub(0, String.index("?", url) ? String.length(url), url))
    string name = %%composeAccents%%(path)
    List.find_map(Map.get(_, files), [
      String.drop_left(1, name),
      name,
      String.drop_left(1, path),
      path
    ])
  }

  private service_of = ServerSyntax.service_of

  private function service of_handler(Server.handler handler) {
    service_of(answer(handler, _), is_only_files(handler))
  }

  private function list(Server.handler) bundle_handlers(list(stringmap(resource)) bundle) {
    List.map(function(resources) { ~{resources} }, bundle)
  }

  /** A service that shows one page at every address. */
  function service one_page_server(string title, (-> xhtml) page) { of_handler(~{title, page}) }

  /** A service with files, and one page with those style sheets at every other address. */
  function service one_page_bundle(
    string title,
    list(stringmap(resource)) bundle,
    list(string) styles,
    (-> xhtml) page
  ) {
    of_handler(
      bundle_handlers(bundle)
        ++ [{dispatch: function(_) { Resource.styled_page(title, styles, page()) }}]
    )
  }

  /** A service that gives each address, taken apart, to a function. */
  function service simple_dispatch((Uri.relative -> resource) dispatch) { of_handler(~{dispatch}) }

  /** Like `simple_dispatch`, for the addresses that a filter accepts. */
  function service make_dispatch(Server.filter filter, (Uri.relative -> resource) dispatch) {
    of_handler(~{filter, dispatch})
  }

  /** Like `simple_dispatch`, where `decode` says whether a result is an answer. */
  function service full_dispatch((Uri.relative -> 'a) dispatch, ('a -> option(resource)) decode) {
    service_of(function(request) { decode(dispatch(relative_url(request))) }, false)
  }

  /** A service of files. */
  function service of_bundle(list(stringmap(resource)) bundle) {
    of_handler(bundle_handlers(bundle))
  }

  /** A service whose resources are made when they are asked for. */
  function service of_map(stringmap(-> resource) makers) {
    of_bundle([Map.map(function(maker) { Resource.dynamic(function(_) { maker() }) }, makers)])
  }

  /** A service from a parser of addresses. */
  function service simple_server(simple_url_handler(resource) urls) { of_handler({custom: urls}) }

  /** A service with files, and a parser for every other address. */
  function service simple_bundle(
    list(stringmap(resource)) bundle,
    simple_url_handler(resource) urls
  ) {
    of_handler(bundle_handlers(bundle) ++ [{custom: urls}])
  }

  /** A service from a parser of addresses whose results take the request. */
  function service make(url_handler(resource) urls) {
    function parsed(request) {
      Option.map(function(respond) {
        respond(request)
      }, Parser.try_parse(urls, HttpRequest.Generic.get_uri(request)))
    }
    service_of(parsed, false)
  }

  /** Like `make`, for resources made with `public`. */
  function service secure(
    Server.encryption _encryption,
    Parser.general_parser(Server.secure_resource) urls
  ) {
    make(urls)
  }

  /** A resource for every visitor. */
  function Server.secure_resource `public`((HttpRequest.request -> resource) maker) { maker }

  /** A resource that `refuse` guards: when it gives an answer for the visitor's state, they get that instead. */
  function Server.secure_resource protect(
    UserContext.t('state) context,
    (HttpRequest.request, 'state -> option(resource)) refuse,
    (HttpRequest.request, 'state -> resource) maker
  ) {
    Resource.in_context(function(request, state) {
      refuse(request, state) ? maker(request, state)
    }, context)
  }

  /** A parser that gives the file at an address such as `/resources/site.css`. */
  function Parser.general_parser(resource) resource_map(stringmap(resource) files) {
    function(_may_stop, string input, int at) {
      match (file_at(String.drop_left(at, input), files)) {
        case {some: parsed}: {~parsed, until: String.length(input)}
        case {none}: {no_match}
      }
    }
  }

  /** Another name for `resource_map`. */
  permanent_resource_map = resource_map

  /** A parser that gives one resource at `/name`. */
  function Parser.general_parser(resource) resource(string name, resource content) {
    resource_map(Map.singleton(name, content))
  }

  /** Another name for `resource`. */
  permanent_resource = resource

  /** Filters for `{filter, dispatch}`. */
  module Filter {
    /** Accepts every address as it is. */
    Server.filter anywhere = function(url) { some(url) }

    /** Accepts no address. */
    Server.filter nowhere = function(_) { none }

    /** Accepts the addresses under a path, and takes that path off. */
    function Server.filter path(list(string) prefix) {
      function(Uri.relative url) {
        (start, rest) = List.split_at(url.path, List.length(prefix))
        if (start == prefix) some({url with path: rest}) else none
      }
    }

    /** Another name for `path`. */
    remove_path = path
  }
}

/** Another name for `Server.one_page_server`. */
one_page_server = Server.one_page_server

/** Another name for `Server.simple_server`. */
simple_server = Server.simple_server

private module ServerSyntax {
  function service service_of((HttpRequest.request -> option(resource)) answer, bool only_files) {
    ~{port, netmask, encryption, name} = Server.http
    ~{port, netmask, encryption, server_name: name, answer, only_files}
  }

  function void add_server(service started) {
    function respond() {
      request = Option.get(HttpRequest.get_request())
      Option.map(computed(_, request), started.answer(request))
    }
    %%addService%%(respond, started.only_files)
  }

  function resource computed(resource given, HttpRequest.request request) {
    match (given.content) {
      case {dynamic: compute}: computed(compute(request), request)
      default: given
    }
  }

  function resource static_resource(string file) {
    {content: ~{file}, mime_type: mime_type_of(file), status: 200, headers: []}
  }

  function stringmap(resource) static_resource_directory(list(string) paths) {
    Map.From.assoc_list(
      List.map(function(path) { (%%composeAccents%%(path), static_resource(path)) }, paths)
    )
  }

  function (-> string) static_content(string content) { function() { content } }

  function stringmap(-> string) static_content_directory(list((string, string)) files) {
    Map.map(static_content, Map.From.assoc_list(files))
  }

  function void register_css_text(string text) { %%addToPages%%("css_text", text) }
  function void register_theme_css(string url) { %%addToPages%%("theme_css", url) }
  function void register_theme_js(string url) { %%addToPages%%("theme_js", url) }
}
