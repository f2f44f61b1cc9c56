function again(source) { Option.switch(Uri.to_string, "no", Uri.of_string(source)) }
function holds(test, source) { Option.switch(test, false, Uri.of_string(source)) }
show(Uri.of_string("https://kim:pw@example.org:8080/a/b%20c/?q=1+2&r#top"))
//> {some = https://kim:pw@example.org:8080/a/b%20c/?q=1%202&r=#top}
show(List.map(again, ["http://example.org", "/a/./b/../c", "../a", "/", "mailto:kim@example.org?subject=Hi", "/x#a/b"]))
//> [http://example.org/, /a/c, a, /, mailto:kim@example.org?subject=Hi, /x#a/b]
show(List.map(again, ["javascript:alert(1)", " JavaScript:x", "java\tscript:x", "data:text/html,x", "http://", "http://a:b"]))
//> [no, no, no, no, no, no]
show(Uri.of_request_target("/caf%C3%A9/a%2Fb/?q=a%3fb%26c&é=1;x=%"))
//> {fragment = {none = {}}; is_directory = true; is_from_root = true; path = [café, a/b]; query = [{f1 = q; f2 = a?b&c}, {f1 = é; f2 = 1}, {f1 = x; f2 = %}]}
show(Uri.of_request_target("/%2e%2e/../a").path) //> [a]
show(Parser.parse(UriParser.query, "?q=" + Uri.encode_string("é 😀?&+"))) //> [{f1 = q; f2 = é 😀?&+}]
show(Uri.encode_string("é /")) //> %C3%A9%20%2F
show(Uri.decode_string("%C3%A9%")) //> é%
show(Uri.path_to_string(["a b", "c"])) //> a%20b/c
show(String.flatten(Uri.encode_path(["/"]))) //> %2F
show(Uri.of_absolute(Uri.default_absolute)) //> example.org/
show(Uri.of_absolute({Uri.default_absolute_domain("a.org", ["b"]) with schema: some("http")})) //> http://a.org/b/
show(Uri.of_relative(Uri.default_relative)) //> /
show(Uri.is_secure("/a")) //> true
show(Uri.is_secure("javascript:x")) //> false
show(holds(Uri.is_absolute, "ftp://a")) //> true
show(holds(Uri.is_absolute, "/a")) //> false
show(List.map(holds(Uri.is_valid_http, _), ["http://a", "ftp://a", "example.org/a", "a"]))
//> [true, false, true, false]
show(List.map2(Parser.parse, [UriParser.escaped, UriParser.unreserved, UriParser.chars, UriParser.chars_path, UriParser.chars_query, UriParser.fragment, UriParser.domain], ["%C3%A9", "a-b", "a/%20", "a+b", "a+b", "#x", "a.b"]))
//> [é, a-b, a/ , a+b, a b, x, a.b]
show(Parser.parse(UriParser.path, "a/b/")) //> {is_directory = true; is_from_root = false; path = [a, b]}
show(Parser.parse(UriParser.port, ":80")) //> 80
show(Parser.parse(UriParser.authority, "kim@")) //> {password = {none = {}}; username = {some = kim}}
show(Parser.parse(UriParser.query_element, "a=1")) //> {f1 = a; f2 = 1}
show(Parser.parse(UriParser.query_parser, "b=2")) //> [{f1 = b; f2 = 2}]
show(List.map2(Parser.parse, [UriParser.uri, UriParser.http_uri(none), UriParser.mailto_uri], ["/a", "a.org", "kim@a.org"]))
//> [/a, a.org/, mailto:kim@a.org]
show(IPv4.ip_of_string_opt("10.0.0.256")) //> {none = {}}
show(Parser.try_parse(IPv4.ip_parser, "10.0.0.1")) //> {some = 10.0.0.1}
show(IPv4.string_of_ip(IPv4.ip_of_string("127.0.0.1"))) //> 127.0.0.1
show(Url.encode(Url.make("/a b?é='#'&x=%"))) //> /a%20b?%C3%A9=%27%23%27&x=%25
show((WebUtils.web_response_of_code(404), WebUtils.web_response_of_code(1)) == (some({wrong_address}), none)) //> true
show(WebUtils.is_server()) //> true
