show(String.length("héllo")) //> 5
show(String.byte_length("héllo")) //> 6
show(String.char_at("a😀", 1)) //> 128512
show(String.ws_length("  a")) //> 2
show(String.word_count(" a  b c")) //> 3
show(String.byte_at_unsafe(0, "A")) //> 65
show([String.is_empty(""), String.is_blank(" \n"), String.is_blank(" a")]) //> [true, true, false]
show(String.get(1, "abc")) //> b
show(String.get_end(0, "abc")) //> c
show(String.substring(1, 2, "abc")) //> bc
show(String.substring_unsafe(0, 1, "abc")) //> a
show(String.drop_left(1, "abc")) //> bc
show(String.drop_right(1, "abc")) //> ab
show(String.substring_opt(2, 2, "abc")) //> {none = {}}
show(String.get_prefix(2, "abc")) //> {some = ab}
show(String.get_suffix(2, "abc")) //> {some = bc}
show(String.get_suffix(4, "abc")) //> {none = {}}
show([String.strip(" a "), String.strip_left(" a "), String.strip_right(" a ")]) //> [a, a ,  a]
show(String.explode(",", ",a,,b,")) //> [a, b]
show(String.explode_with(",", ",a,,b,", false)) //> [, a, , b]
show(String.explode("", "ab")) //> [ab]
show(String.explode(",", "")) //> []
show(String.index("c", "abc")) //> {some = 2}
show(String.index("C", "abc")) //> {none = {}}
show(String.index_i("C", "abc")) //> {some = 2}
show(String.contains("abc", "b")) //> true
show(String.check_substring("abc", 1, "bc")) //> true
show(String.has_prefix("", "")) //> true
show(String.has_suffix("bc", "abc")) //> true
show(String.has_suffix("abc", "ab")) //> false
show(String.concat("-", ["a", "b"])) //> a-b
show(String.flatten(["a", "b"])) //> ab
show(String.of_list(Int.to_string, "+", [1, 2])) //> 1+2
show(String.print_list(["a", "b"])) //> [a,b]
show(String.init(Int.to_string, 3)) //> 012
show(String.repeat(2, "ab")) //> abab
show(String.padding_left("0", 3, "7")) //> 007
show(String.padding_right("ab", 4, "7")) //> 7aba
show(String.next("")) //> a
show(String.next("aY")) //> aZ
show(String.next("z")) //> za
fresh = String.fresh(25)
show([fresh(), fresh()]) //> [Z, BA]
show(String.replace("aba", "$&", "ababa")) //> $&ba
show(String.replace(".", "!", "a.b.")) //> a!b!
show(String.replace_first("a", "x", "banana")) //> bxnana
show(String.replace_char("a1", _ < 58, Int.to_string)) //> a49
show([String.to_lower("ÉA"), String.to_upper("éa"), String.capitalize("élan"), String.capitalize(""), String.uppercase_first(2, "abc"), String.reverse("a😀b"), String.remove_accents("déjà")])
//> [éa, ÉA, Élan, , ABc, b😀a, deja]
show(String.escape_non_utf8_special("a\"\n")) //> a\"\n
show(String.escape_html("<a b='&'>")) //> &lt;a b=&#39;&amp;&#39;&gt;
show(String.map(_ + ".", "a😀")) //> a.😀.
show(String.fold(`^`, "abc", "")) //> cba
show(String.of_char(233)) //> é
show(String.of_chars([97, 98])) //> ab
show(String.of_void(void)) //> {}
show(String.of_string("s")) //> s
show(String.equals("a", "a")) //> true
show(String.ne("a", "a")) //> false
show(String.lt("B", "a")) //> true
show(String.le("a", "a")) //> true
show(String.gt("a", "b")) //> false
show(String.ge("b", "a")) //> true
show(String.ordering("a", "b")) //> {lt = {}}
show(String.compare("a", "a")) //> {eq = {}}
show(String.compare_raw("b", "a")) //> 1
show(String.diff("abc", "abd")) //> 3
show(String.diff("a", "a")) //> 0
show(String.diff_i("aB", "Ab")) //> 0
//! String.get(3, "abc") => A string of length 3 has no part of length 1 at offset 3.
//! String.of_char(-1) => No character has the code -1.
t = Text.cons("abc")
show(Text.from_character(97)) //> a
show(Text.lcconcat([97, 98])) //> ab
show(Text.ltconcat([t, t])) //> abcabc
show(Text.concat(t, t)) //> abcabc
show(Text.insert_left(t, "<")) //> <abc
show(Text.insert_right(t, ">")) //> abc>
show(Text.insert(t, t, 1)) //> aabcbc
show([Text.sub(t, 1, 1), Text.from(t, 1), Text.uppercase(t), Text.lowercase(Text.cons("A"))]) //> [b, bc, ABC, a]
show(Text.to_string(t)) //> abc
show(Text.length(t)) //> 3
show(Text.get(t, 0)) //> 97
show(Text.sub_opt(t, 3, 1)) //> {none = {}}
show(Text.compare(t, t)) //> {eq = {}}
start = Text.itstart(t)
second = Itextrator.forward(Itextrator.make("abc"), 1)
show(Text.itsub(start, second)) //> a
show(Itextrator.pos(second)) //> 1
show(Itextrator.txt(second)) //> abc
show(Itextrator.length(second)) //> 3
show([Itextrator.next(start) == some((second, 97)), Itextrator.equals(start, second)]) //> [true, false]
show(Cactutf.length("😀a")) //> 2
show(Cactutf.length_until("😀a", 2)) //> 1
show(Cactutf.nth("😀a", 1)) //> 2
show(Cactutf.next("😀a", 0)) //> 2
show(Cactutf.get("😀a", 1)) //> 97
show(Cactutf.sub("😀ab", 1, 1)) //> a
show(Cactutf.sub_opt("😀", 0, 2)) //> {none = {}}
