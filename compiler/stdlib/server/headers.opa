package stdlib.core.web.resource

/** How long a browser may keep a resource. */
type web_cache_control =
  {volatile}
  or {Date.date modified_on}
  or {Duration.duration check_for_changes_after}
  or {permanent}

/** Another name for `web_cache_control`. */
type Resource.cache = web_cache_control

/** One attribute of a cookie. `max_age` is in seconds. */
type Resource.cookie_attributes =
  {string comment}
  or {string domain}
  or {int max_age}
  or {string path}
  or {secure}
  or {httpOnly}
  or {int version}
  or {Date.date expires}

/** A cookie to set. */
type Resource.cookie_def = {string name, string value, list(Resource.cookie_attributes) attributes}

/** A header of an HTTP response. `{custom: (name, value)}` is any other one. */
type Resource.http_header =
  {web_cache_control lastm}
  or {Resource.cookie_def set_cookie}
  or {int age}
  or {string location}
  or {{string date} or {int delay} retry_after}
  or {list(string) `server`}
  or {{string attachment} content_disposition}
  or {(string, string) custom}

private module ResponseHeader {
  function (string, string) to_pair(Resource.http_header header) {
    match (header) {
      case {lastm: {volatile}}: ("cache-control", "no-store")
      case {lastm: {permanent}}: ("cache-control", "max-age=31536000, immutable")
      case {lastm: {modified_on: date}}: ("last-modified", http_date(date))
      case {lastm: {check_for_changes_after: delay}}:
        ("cache-control", "max-age={Duration.in_milliseconds(delay) / 1000}")
      case {set_cookie: ~{name, value, attributes}}:
        (
          "set-cookie",
          String.concat("; ", ["{plain(name)}={plain(value)}" | List.map(attribute, attributes)])
        )
      case ~{age}: ("age", "{age}")
      case ~{location}: ("location", location)
      case {retry_after: ~{date}}: ("retry-after", date)
      case {retry_after: ~{delay}}: ("retry-after", "{delay}")
      case {`server`: names}: ("server", String.concat(" ", names))
      case {content_disposition: ~{attachment}}:
        ("content-disposition", "attachment; filename*=UTF-8''{plain(attachment)}")
      case ~{custom}: custom
    }
  }

  // HttpRequest.get_cookie undoes this, so any text can be a cookie.
  function string plain(string text) { %%percentEncode%%(text) }

  function string http_date(Date.date date) { %%httpDate%%(date) }

  function string attribute(Resource.cookie_attributes given) {
    match (given) {
      case ~{comment}: "Comment={plain(comment)}"
      case ~{domain}: "Domain={plain(domain)}"
      case ~{max_age}: "Max-Age={max_age}"
      case ~{path}: "Path={String.replace(";", "%3B", path)}"
      case {secure}: "Secure"
      case {httpOnly}: "HttpOnly"
      case ~{version}: "Version={version}"
      case ~{expires}: "Expires={http_date(expires)}"
    }
  }
}
