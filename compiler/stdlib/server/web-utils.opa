package stdlib.core.web.core

/** One of the two sides. */
type web_side = {client} or {server}

/** Small helpers for web code. */
module WebUtils {
  /** The side that runs this call. */
  function web_side get_side() { @sliced_expr({client: {client}, server: {server}}) }

  /** Whether this call runs on the server. */
  function bool is_server() { get_side() == {server} }

  /** Whether this call runs in a browser. */
  function bool is_client() { get_side() == {client} }

  /** The status with that HTTP number: `{wrong_address}` for 404. */
  function option(web_response) web_response_of_code(int code) {
    List.find(function(status) { code_of_status(status) == code }, all_statuses)
  }
}

/** An address, as text. `Uri.uri` is one that is taken apart. */
type url = string

/** Addresses as text. */
module Url {
  /** That text as an address. */
  function url make(string text) { text }

  /** The address with `%` escapes for spaces, quotes, `%`, `#`, `+` and whatever is not ASCII. */
  function string encode(url address) {
    piece = parser {
      case kept=([a-zA-Z0-9~!@$^&*()_|\\=\-\[\]{};:?/.,]+): Text.to_string(kept)
      case "'": "%27"
      case other=(.): Uri.encode_string(Text.to_string(other))
    }
    Parser.parse(parser { case pieces=piece*: String.flatten(pieces) }, address)
  }
}
