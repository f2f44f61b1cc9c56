show(I18n.lang()) //> en
I18n.set_lang("fr")
show(I18n.lang()) //> fr
show(ServerI18n.extract_lang("en;q=0.5, pt-BR, *;q=0.1") ? "none") //> pt
show(ServerI18n.extract_lang("de;q=0") ? "none") //> none
show(I18n_language.parse("fr_CA.UTF-8") ? "none") //> fr
show(List.map(I18n.plurial, ["0", "1", "2"])) //> [false, false, true]
show(I18n.quaternary_plurial("2") == {`2`} && I18n.quaternary_plurial("7") == {`3`}) //> true
