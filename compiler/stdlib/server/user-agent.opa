package stdlib.core.web.request

/** The system that a browser runs on. */
type environment_interface_engine =
  {X11}
  or {Macintosh}
  or {iPhone}
  or {Windows}
  or {Symbian}
  or {Unidentified}

/** A browser's engine, with the parts of its version. */
type renderer_engine =
  {string Bot}
  or {list(int) Gecko}
  or {list(int) Trident}
  or {list(int) Presto}
  or {list(int) Nokia}
  or {Text}
  or {Unidentified}
  or {list(int) Webkit, {list(int) Chrome} or {list(int) Safari} or {Unidentified} variant}

/** What a request's User-Agent header tells. */
type user_compat = {environment_interface_engine environment, renderer_engine renderer}

private module UserAgent {
  function user_compat of_header(string header) {
    function has(word) { String.contains(header, word) }
    function version(product) {
      rest = String.drop_left(
        (String.index(product, header) ? 0) + String.length(product) + 1,
        header
      )
      List.filter_map(
        Int.of_string_opt,
        String.explode(".", List.head_opt(String.explode(" ", rest)) ? "")
      )
    }
    environment_interface_engine environment =
      if (has("iPhone")) {
        {iPhone}
      } else if (has("Macintosh")) {
        {Macintosh}
      } else if (has("Windows")) {
        {Windows}
      } else if (has("Symbian")) {
        {Symbian}
      } else if (has("X11")) {
        {X11}
      } else {
        {Unidentified}
      }
    renderer_engine renderer =
      if (String.contains(String.to_lower(header), "bot")) {
        {Bot: header}
      } else if (has("Trident")) {
        {Trident: version("Trident")}
      } else if (has("Presto")) {
        {Presto: version("Presto")}
      } else if (has("Chrome")) {
        {Webkit: version("AppleWebKit"), variant: {Chrome: version("Chrome")}}
      } else if (has("AppleWebKit")) {
        {Webkit: version("AppleWebKit"), variant: {Safari: version("Version")}}
      } else if (has("Firefox")) {
        {Gecko: version("Firefox")}
      } else if (has("Lynx")) {
        {Text}
      } else {
        {Unidentified}
      }
    ~{environment, renderer}
  }
}
