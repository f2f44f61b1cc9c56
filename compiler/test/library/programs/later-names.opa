show(List.split_n(2, [1, 2, 3])) //> [[1, 2], [3]]
show([List.last([1, 2, 3]) | List.shift([1, 2, 3])]) //> [3, 1, 2]
show(List.is_empty(List.shift(list(int) []))) //> true
show(List.extract_map(function(n) { if (n > 1) some(n * 10) else none }, [1, 2, 3]) == some((20, [1, 3]))) //> true
show(List.partition_range(_ > 1, 1, 1, [1, 2, 3]) == none) //> true
show(StringMap_fold(function(_, n, sum) { n + sum }, StringMap_add("a", 2, StringMap_empty), 1)) //> 3
show(String.of_chars(List.map(Unicode.uppercase, [233, 223]))) //> Éß
show(Binary.to_hex(Binary.of_binary(Binary.to_binary(Binary.of_hex("ff00"))))) //> ff00
show(Parser.parse(Rule.utf8hex_with_sep(parser { case "%": void }), "E2%82%AC")) //> 8364
show({Server.one_page_server("t", function() { <p/> }) with port: 80, server_name: "s"}.port) //> 80

first = Session.make_callback(function(int _) { void })
second = Session.make_callback(function(int _) { void })
Channels = Set_make(Channel.order)
show(Channels.size(Channels.of_list([first, second, first]))) //> 2
show(Channel.is_local(first) && Option.is_none(Channel.owner(first))) //> true
//! List.split_n(0, [1]) => must be positive
//! Binary.of_binary("€") => fit
