package stdlib.core

/** Why a request got no reply. A reply with an error status, such as 404, is a success. */
type WebClient.failure =
  {network}
  or {timeout}
  or {ssl}
  or {no_redirect}
  or {string uri, {relative_uri} or {incorrect_protocol} or {cannot_parse_redirect} reason}
  or {WebClient.success(string) result_does_not_parse}
  or {string other}

/** A reply. `headers` has the names of its headers, and `header_get` gives their values, ignoring case. */
type WebClient.success('content) = {
  int code,
  'content content,
  list(string) headers,
  (string -> option(string)) header_get
}

/** A reply, or why there is none. */
type WebClient.result('content) =
  {WebClient.failure failure}
  or {WebClient.success('content) success}

/** The kind of a status, by its first digit. */
type WebClient.status_class =
  {informational}
  or {success}
  or {redirection}
  or {client_error}
  or {server_error}
  or {unknown}

/** The options of `WebClient.request`. */
type WebClient.options('content) = {
  string method,
  list((string, string)) headers,
  option('content) content,
  option(Duration.duration) timeout,
  option(SSL.private_key) ssl_key,
  option(SSL.policy) ssl_policy
}

/** The options of a GET. `auth` is the Authorization header, and each custom header is a `"Name: value"`. */
type WebClient.Get.options = {
  int follow_redirects,
  option(string) auth,
  list(string) custom_headers,
  option(string) custom_agent,
  option(float) timeout_sec,
  option(SSL.private_key) ssl_key,
  option(SSL.policy) ssl_policy
}

/** The options of a HEAD. */
type WebClient.Head.options = WebClient.Get.options

/** The options of a DELETE. */
type WebClient.Delete.options = {
  option(string) auth,
  list(string) custom_headers,
  option(string) custom_agent,
  option(float) timeout_sec,
  option(SSL.private_key) ssl_key,
  option(SSL.policy) ssl_policy
}

/** The options of a POST. With `redirect_to_get`, a redirection is followed by a GET with those options. */
type WebClient.Post.options('content) = {
  string mimetype,
  option('content) content,
  option(WebClient.Get.options) redirect_to_get,
  option(string) auth,
  list(string) custom_headers,
  option(string) custom_agent,
  option(float) timeout_sec,
  option(SSL.private_key) ssl_key,
  option(SSL.policy) ssl_policy
}

/** The options of a PUT. */
type WebClient.Put.options = {
  string mimetype,
  option(WebClient.Get.options) redirect_to_get,
  option(string) auth,
  list(string) custom_headers,
  option(string) custom_agent,
  option(float) timeout_sec,
  option(SSL.private_key) ssl_key,
  option(SSL.policy) ssl_policy
}
