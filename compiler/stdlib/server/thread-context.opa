package stdlib.core.rpc.core

/** A visitor, and one of their pages. */
type ThreadContext.client = {string client, int page}

/** Another server. A run has none. */
type ThreadContext.server = external

/** Whom the running code works for. */
type ThreadContext.key = {ThreadContext.server server} or {ThreadContext.client client} or {nothing}

/** What the running code works for. */
type ThreadContext.t = {
  ThreadContext.key key,
  option(HttpRequest.request) request,
  {free} or {no_client_calls} constraint,
  option({list(string) locale, user_compat browser}) details
}

/** Says which visitor and page the running code works for. */
@server_bound module ThreadContext {
  /** The context of the top level, which works for nobody. */
  ThreadContext.t `default` = {key: {nothing}, request: none, constraint: {free}, details: none}

  private function ThreadContext.client page_of(HttpRequest.request request) {
    {client: HttpRequest.Generic.get_user_unsafe(request), page: %%requestPageNumber%%(request)}
  }

  private function ThreadContext.t of_request(HttpRequest.request request) {
    languages = String.explode(
      ",",
      HttpRequest.Generic.get_headers(request).header_get("Accept-Language") ? ""
    )
    locale = List.map(function(language) { String.trim(UriParts.cut(";", language).f1) }, languages)
    details = some({~locale, browser: HttpRequest.Generic.get_user_agent(request)})
    {key: {client: page_of(request)}, request: some(request), constraint: {free}, ~details}
  }

  /** The context of the running code; none at the top level. */
  function option(ThreadContext.t) get_opt({current} _which) {
    Option.map(of_request, HttpRequest.get_request())
  }

  /** The context of the running code: `ThreadContext.get({current})`. */
  function ThreadContext.t get({current} which) { get_opt(which) ? `default` }

  /** The visitor's part of a context. */
  module Client {
    /** The visitor and the page; none at the top level. */
    function option(ThreadContext.client) get_opt({current} _which) {
      Option.map(page_of, HttpRequest.get_request())
    }
  }
}

/** The context of the running code. */
function ThreadContext.t thread_context() { ThreadContext.get({current}) }
