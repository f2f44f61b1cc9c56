import stdlib.web.mail
kim = Email.of_string(" Kim Lee <kim.lee+opa@example.org> ")
show(kim) //> "Kim Lee" <kim.lee+opa@example.org>
show(Email.to_string(Email.of_string("<a@b>"))) //> a@b
show(Email.of_string("\"Lee, K\" <k@b>").name) //> {some = Lee, K}
show(Email.to_name(kim)) //> Kim Lee
show(Email.to_name(Email.of_string("a@b"))) //> a@b
show(Email.to_string_only_address(kim)) //> kim.lee+opa@example.org
show(Email.address_to_string(Email.address_of_string("no-reply@localhost"))) //> no-reply@localhost
show(List.filter(Email.is_valid_string, ["", "a", "a@", "@b", "a..b@c", "a b@c", "a@b@c", "x\nBcc: y <a@b>", "o'k@b.c"]))
//> [o'k@b.c]
show(Option.is_some(Email.of_string_opt("K <a@b>"))) //> true
show(Option.is_some(Email.address_of_string_opt("K <a@b>"))) //> false
show(Email.default_options.dryrun) //> false
show(Xhtml.to_string(Email.to_xml(Email.of_string("K <a@b>"))) == Xhtml.to_string(<>{Email.of_string("K <a@b>")}</>))
//> true
//! Email.of_string("kim") => "kim" is not a mail address.
