package stdlib.core.i18n

// What the formats in a string of `@intl` stand for.
private module IntlFormats {
  function string number('a value, string style) {
    // The minus sign lets only an int or a float through.
    %%intlNumber%%(I18n.lang(), -(-value), style)
  }

  function string date(Date.date moment, string style) {
    %%intlDate%%(I18n.lang(), moment, "dateStyle", style)
  }

  function string time(Date.date moment, string style) {
    %%intlDate%%(I18n.lang(), moment, "timeStyle", style)
  }

  private function 'a choose(list(string) selectors, list((string, 'a)) cases) {
    Option.get(List.find_map(List.assoc(_, cases), selectors ++ ["other"]))
  }

  function string select(string value, list((string, (-> string))) cases) {
    choose([value], cases)()
  }

  function string plural(int count, int offset, list((string, (string -> string))) cases) {
    string category = %%intlPluralCategory%%(I18n.lang(), count - offset)
    choose(["={count}", category], cases)(number(count - offset, ""))
  }
}
