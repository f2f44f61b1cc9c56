feed = Option.get(Xmlns.try_parse("<a:feed xmlns:a='urn:a' a:n='1'><a:item>x</a:item><other/></a:feed>"))
function tags(Xml.node node, found) {
  match (node) {
    case {~namespace, ~tag, ...}: found ++ ["{namespace}/{tag}"]
    default: found
  }
}
function shout(node) {
  match (node) {
    case ~{text}: {text: String.to_upper(text)}
    case other: other
  }
}
show(String.concat(" ", Xml.fold(tags, [], feed))) //> urn:a/feed urn:a/item /other
show(Xmlns.to_string(Xml.map(shout, feed))) //> <a:feed xmlns:a="urn:a" a:n="1"><a:item>X</a:item><other/></a:feed>
show(Xmlns.to_string(List.head(Xmlns.get_children(feed)))) //> <ns0:item xmlns:ns0="urn:a">x</ns0:item>
show(Outcome.is_failure(Xmlns.parse_with_outcome("<a><b></a>"))) //> true
header = Option.get(Xmlns.try_parse_document("<?xml version='1.0' standalone='no'?><a/>")).header
show(header == {version: some(1.), encoding: none, standalone: some(false)}) //> true
show(Xmlns.to_string(Xml.list_to_xml([1, 2]))) //> 12
