package stdlib.widgets.datepicker

private type Calendar.picker = {WDatepicker.config config, (Date.date -> void) on_change, string id}

private type Calendar.actions = {(-> void) open, (-> void) close, (-> void) read_typed}

/** The month that a `WDatepicker` shows. Days are worked out on the side that made the picker, in its time zone. */
private module Calendar {
  private function string format_of(WDatepicker.config config) {
    match (config.format) {
      case {F}: "%Y-%m-%d"
      case {D}: "%m/%d/%y"
      case {id}: "%Y_%m_%d"
    }
  }

  function string written(WDatepicker.config config, Date.date date) {
    Date.to_formatted_string(format_of(config), date)
  }

  private Parser.general_parser((int, int, int)) three_numbers = parser {
    case a=Rule.natural [\-/_] b=Rule.natural [\-/_] c=Rule.natural: (a, b, c)
  }

  /** A year of two digits is the one picked last if it ends so, and otherwise the first such in the range. */
  function option(Date.date) read(WDatepicker.config config, string typed, string last_year) {
    function int whole(int year) {
      first = config.year_range.f1
      known = Option.filter(function(int last) {
        mod(last, 100) == year
      }, Int.of_string_opt(last_year))
      if (year >= 100) year else known ? first + mod(year - mod(first, 100) + 100, 100)
    }
    function option(Date.date) day_of((int a, int b, int c)) {
      (year, month, day) = if (config.format == {D}) (whole(c), a, b) else (a, b, c)
      if (month < 1 || month > 12 || day < 1 || day > 31 || year > 9999) {
        none
      } else {
        Option.filter(function(date) {
          Date.get_day(date) == day
        }, some(Date.build(~{year, month: Date.Month.of_int(month - 1), day})))
      }
    }
    Option.bind(day_of, Parser.try_parse(three_numbers, String.trim(typed)))
  }

  function void close(Calendar.picker picker) {
    if (not(picker.config.inline) && WidgetParts.is_open(picker.id)) {
      WidgetParts.set_open(picker.config.open_class, picker.id, false)
      picker.config.on_close(picker.id)
    }
  }

  function void pick(Calendar.picker picker, Date.date day) {
    hold(picker.id, written(picker.config, day), Date.get_year(day))
    redraw(picker.id, month(picker, day, day))
    close(picker)
    picker.on_change(day)
  }

  private client function void hold(string id, string typed, int year) {
    Dom.set_value(#{id + "_input"}, typed)
    Dom.remove_attribute(#{id + "_input"}, "aria-invalid")
    Dom.set_attribute_unsafe(#{id}, "data-year", Int.to_string(year))
  }

  private client function void redraw(string id, xhtml sheet) {
    function dom controls() { WidgetParts.within(id + "_popup", "button, select") }
    focused = Dom.find(WidgetParts.within(id + "_popup", ":focus"), controls())
    #{id + "_popup"} = sheet
    Option.iter(function(index) { Dom.give_focus(Dom.get(controls(), index)) }, focused)
  }

  /** Months are counted from January of the year 0. */
  private function Date.date first_of(int months) {
    Date.build({year: months / 12, month: Date.Month.of_int(mod(months, 12)), day: 1})
  }

  private function int months_of(Date.date date) {
    Date.get_year(date) * 12 + Date.Month.to_int(Date.get_month(date))
  }

  function xhtml month(Calendar.picker picker, Date.date shown, Date.date selected) {
    function xhtml link((string name, Date.date day)) {
      WidgetParts.button(WStyler.empty, name, <>{name}</>, function() {
        pick(picker, Date.round_to_day(day))
      })
    }
    <>{heading(picker, months_of(shown), selected)}{days(picker, months_of(shown), selected)}
      {List.map(link, picker.config.links)}</>
  }

  private function xhtml heading(Calendar.picker picker, int months, Date.date selected) {
    ~{config, id, ...} = picker
    function void go(int target) { redraw(id, month(picker, first_of(target), selected)) }
    (year, in_year) = (months / 12, mod(months, 12))
    (first, last) = (min(config.year_range.f1, year), max(config.year_range.f2, year))
    function xhtml menu(string name, list(string) labels, int index, (int -> int) target) {
      function void choose(int chosen) {
        if (chosen >= 0 && chosen < List.length(labels)) go(target(chosen))
      }
      Xhtml.set_attribute(
        "aria-label",
        name,
        WidgetParts.menu("{id}_{name}", List.map(Xhtml.of_string, labels), some(index), choose)
      )
    }
    years = List.init(function(index) { Int.to_string(first + index) }, last - first + 1)
    title =
      if (config.menus) {
        menu("Month", DateFormat.month_names, in_year, year * 12 + _)
          <+> menu("Year", years, year - first, function(index) { (first + index) * 12 + in_year })
      } else {
        <b>{Date.to_formatted_string("%B %Y", first_of(months))}</b>
      };
    <span class="opa-calendar-heading">
      {WidgetParts.button(
        config.prev_next_style.f1,
        "Previous month",
        config.prev_next.f1,
        function() { go(months - 1) }
      )}
      {title}
      {WidgetParts.button(config.prev_next_style.f2, "Next month", config.prev_next.f2, function() {
        go(months + 1)
      })}
    </span>
  }

  private function xhtml days(Calendar.picker picker, int months, Date.date selected) {
    config = picker.config
    first = first_of(months)
    week_start = Date.Weekday.to_int(config.first_wday)
    function xhtml name(int column) {
      <b>{Date.Weekday.to_short_string(Date.Weekday.of_int(mod(week_start + column, 7)))}</b>
    }
    function xhtml cell(int index) {
      day = Date.build({year: Date.get_year(first), month: Date.get_month(first), day: index + 1})
      function WStyler.styler if_is(Date.date other, WStyler.styler styler) {
        if (Date.round_to_day(other) == day) styler else WStyler.empty
      }
      enabled = config.is_enabled(day)
      look = WStyler.merge([
        if (enabled) config.enabled_style else config.disabled_style,
        if_is(Date.now(), config.today_style),
        if_is(selected, config.selected_style),
        config.get_styler(day)
      ])
      if (enabled) {
        WidgetParts.button(look, written(config, day), <>{index + 1}</>, function() {
          pick(picker, day)
        })
      } else {
        WStyler.add(look, <button type="button" disabled="disabled">{index + 1}</button>)
      }
    }
    blanks = mod(Date.Weekday.to_int(Date.get_weekday(first)) - week_start + 7, 7)
    count = Date.get_day(Date.advance_by_days(first_of(months + 1), -1))
    <span class="opa-days">
      {List.init(name, 7)}{List.init(function(_) { <span/> }, blanks)}{List.init(cell, count)}
    </span>
  }
}
