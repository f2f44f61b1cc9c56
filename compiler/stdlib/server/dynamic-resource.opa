package stdlib.core.web.resource

/** When an address stops working. A `grace_delay` counts from its last use. */
type DynamicResource.parameters.expiration =
  {Duration.duration grace_delay}
  or {Duration.duration timeout}
  or {Date.date expiration}
  or {none}

/** How many times an address works. */
type DynamicResource.parameters.consumption = {int limited} or {unlimited}

/** For which visitor an address works. */
type DynamicResource.parameters.visibility =
  {current_context}
  or {ThreadContext.t thread_context}
  or {shared}

/** For how long, how often and for whom an address works. */
type DynamicResource.parameters = {
  DynamicResource.parameters.expiration expiration,
  DynamicResource.parameters.consumption consumption,
  DynamicResource.parameters.visibility visibility
}

private type DynamicResource.entry = {
  resource content,
  DynamicResource.parameters parameters,
  option(string) visitor,
  Date.date made,
  Date.date used,
  int uses
}

/** Serves a resource at an address that is made while the program runs. */
@server_bound module DynamicResource {
  private protected reference(stringmap(DynamicResource.entry)) published = Reference.create(Map.empty)

  private protected reference(bool) is_serving = Reference.create(false)

  private function bool is_live(DynamicResource.entry entry) {
    deadline = match (entry.parameters.expiration) {
      case ~{grace_delay}: some(Date.advance(entry.used, grace_delay))
      case ~{timeout}: some(Date.advance(entry.made, timeout))
      case ~{expiration}: some(expiration)
      case {none}: none
    }
    is_used_up = match (entry.parameters.consumption) {
      case ~{limited}: entry.uses >= limited
      default: false
    }
    not(is_used_up || Option.switch(function(end) { Date.now() > end }, false, deadline))
  }

  private function option(resource) answer(HttpRequest.request request) {
    url = UriParts.cut("?", HttpRequest.Generic.get_uri(request)).f1
    match (Map.get(url, Reference.get(published))) {
      case {some: entry}:
        if (
          is_live(entry)
          && (
            entry.visitor == none
              || entry.visitor == HttpRequest.Generic.get_internal_cookie(request)
          )
        ) {
          Reference.update(
            published,
            Map.add(url, {entry with used: Date.now(), uses: entry.uses + 1}, _)
          )
          some(entry.content)
        } else {
          some(Resource.default_error_page({wrong_address}))
        }
      case {none}: none
    }
  }

  /** Gives a new address that serves the resource, and that cannot be guessed. It ends with `name`. */
  function string publish(string name, resource content, DynamicResource.parameters parameters) {
    if (Reference.compare_and_swap(is_serving, false, true)) {
      ServerSyntax.add_server(ServerSyntax.service_of(answer, true))
    }
    request = match (parameters.visibility) {
      case {current_context}: HttpRequest.get_request()
      case ~{thread_context}: thread_context.request
      case {shared}: none
    }
    visitor = Option.bind(HttpRequest.Generic.get_internal_cookie, request)
    url = "/_dynamic/{Random.string(32)}/{Uri.encode_string(name)}"
    entry = ~{content, parameters, visitor, made: Date.now(), used: Date.now(), uses: 0}
    Reference.set(
      published,
      Map.add(url, entry, Map.filter(function(_, old) { is_live(old) }, Reference.get(published)))
    )
    url
  }
}
