function results(rule, inputs) { String.of_list(function(input) { Option.switch(Debug.dump, "no", Parser.try_parse(rule, input)) }, " ", inputs) }
comma = Rule.of_string(",")
show(Parser.parse(Rule.natural, "12")) //> 12
show(Parser.partial_parse(Rule.natural, "12a")) //> 12
show(Parser.ws_length(" a")) //> 1
show(Parser.try_parse(Rule.natural, "12a")) //> {none = {}}
show(Parser.partial_try_parse(Rule.natural, "12a")) //> {some = 12}
show(Parser.try_parse_opt(Rule.map(Rule.digit, some), "1")) //> {some = 1}
show(Parser.int("-3")) //> {some = -3}
show(Option.map(function((at, _)) { Itextrator.pos(at) }, Parser.parse_and_it(Rule.natural, "12a"))) //> {some = 2}
show(Parser.parse_generic(false, Rule.natural, "x", function() { -1 }, _.f2)) //> -1
show(Parser.float("1.5")) //> {some = 1.5}
show(Parser.bool("True")) //> {some = true}
show(Parser.alphanum("a_")) //> {none = {}}
show(Parser.ident("a_")) //> {some = a_}
show(Parser.Text.parse(Rule.digit, Text.cons("1"))) //> 1
show(Parser.Text.partial_parse(Rule.digit, Text.cons("2a"))) //> 2
show(Parser.Text.try_parse(Rule.digit, Text.cons("3a")) ? 0) //> 0
show(Parser.Text.partial_try_parse(Rule.digit, Text.cons("4a")) ? 0) //> 4
//! Parser.parse(Rule.natural, "abc") => The parser does not match "abc".
show(results(Rule.succeed, ["", "a"])) //> {} no
show(results(Rule.fail, [""])) //> no
show(results(Rule.eos, [""])) //> {}
show(results(Rule.eol, ["\n"])) //> {}
show(results(Rule.ws, ["", " \t\n"])) //> {} {}
show(results(Rule.strict_ws, ["", " "])) //> no {}
show(results(Rule.white_space, ["  "])) //> no
show([results(Rule.consume, ["a😀"]), results(Rule.full_line, ["a\n", "a\nb"])]) //> [a😀, a no]
show(results(Rule.integer, ["-7", "007", "-"])) //> -7 7 no
show(results(Rule.fixed_length_natural(2), ["05", "5"])) //> 5 no
show(results(Rule.byte, ["255", "256"])) //> 255 no
show(results(Rule.float, ["2", "-1.5", ".5", "."])) //> 2.0 -1.5 0.5 no
show(results(Rule.float_0_1, ["0.5", "1.5"])) //> 0.5 no
show(results(Rule.hexadecimal, ["f", "g"])) //> 15 no
show(results(Rule.hexadecimal_number, ["1F"])) //> 31
show(results(Rule.bool, ["false"])) //> false
show(results(Rule.alphanum_char, ["a", "ab"])) //> a no
show(results(Rule.alphanum_string, ["a1"])) //> a1
show(results(Rule.ident, ["_"])) //> _
show(results(Rule.base64_char, ["/"])) //> /
show(results(Rule.base64_string, ["a+/"])) //> a+/
show(results(Rule.of_text(Text.cons("a")), ["a", "A"])) //> a no
show(results(Rule.of_string_case_insensitive("ab"), ["AB"])) //> AB
show([results(Rule.succeed_if(false), [""]), results(Rule.succeed_opt(some(1)), [""])]) //> [no, 1]
show(results(Rule.or(Rule.digit, Rule.hexadecimal), ["1", "a"])) //> 1 10
show(results(Rule.of_parsers([Rule.digit, Rule.natural]), ["12"])) //> 12
show(results(Rule.of_map(StringMap.From.assoc_list([("a", 1), ("ab", 2)])), ["a", "ab", "b"])) //> 1 2 no
show(results(Rule.rep(2, Rule.digit), ["12", "123"])) //> [1, 2] no
show(results(Rule.repi(2, function(i) { Rule.fixed_length_natural(i + 1) }), ["123"])) //> [1, 23]
show(results(Rule.parse_list(Rule.digit, comma), ["", "1,2", "1,"])) //> [] [1, 2] no
show(results(Rule.parse_list_non_empty(Rule.digit, comma), [""])) //> no
show(results(Rule.parse_list_sep(true, Rule.digit, comma), [",1,2", "1"])) //> [1, 2] no
show(results(Rule.parse_list_sep_min_length(2, false, Rule.digit, comma), ["1", "1,2"])) //> no [1, 2]
show(results(Rule.parse_list_sep_non_empty(Rule.digit, comma), [",,1,,2,"])) //> [1, 2]
show(results(Rule.has_suffix(Rule.natural), ["a1b23", "a"])) //> {f1 = a1b; f2 = 23} no
show(Parser.partial_parse(Rule.function_to_parser(Rule.debug_parse_string(String.to_upper)), "ab")) //> AB
