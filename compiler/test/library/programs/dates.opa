d = Date.build({year: 2012, month: {march}, day: 5, h: 14, min: 7, s: 9, ms: 50})
function shown(format) { Date.to_formatted_string(Date.generate_printer(format), d) }
function read(format, input) { Option.switch(Date.to_debug_string, "no", Date.of_formatted_string(Date.generate_scanner(format), input)) }
function days(dates) { List.map(Date.to_string_date_only, dates) }
show(d) //> Mon Mar  5 2012 14:07:09
show(Date.to_string(d)) //> Mon Mar  5 2012 14:07:09
show(Date.to_string_time_only(d)) //> 14:07:09
show(Date.to_debug_string(d)) //> 2012-03-05 | 14:07:09.050
show(List.map(Date.to_formatted_string(_, d), [Date.default_printer, Date.time_only_printer, Date.date_only_printer, Date.debug_printer]) == List.map(shown, [Date.default_printer_fmt, Date.time_only_printer_fmt, Date.date_only_printer_fmt, Date.debug_printer_fmt]))
//> true
show(shown("%A %B %E, %y %C %u %w | %I %l %k %p %P | %-d %_m %D %R 100%%"))
//> Monday March 5th, 12 20 1 1 | 02  2 14 PM pm | 5  3 03/05/12 14:07 100%
show(Date.try_generate_printer("%Q")) //> {failure = The date format "%Q" has the unknown directive %Q.}
//! Date.generate_printer("%Q") => unknown directive %Q
show(Date.get_year(d)) //> 2012
show(Date.get_day(d)) //> 5
show(Date.get_hour(d)) //> 14
show(Date.get_min(d)) //> 7
show(Date.get_sec(d)) //> 9
show(Date.get_msec(d)) //> 50
show(Date.get_week_number(d)) //> 10
show(Date.get_month(d)) //> March
show(Date.get_weekday(d)) //> Monday
show(Date.of_human_readable(Date.to_human_readable(d)) == d) //> true
show(Date.in_milliseconds(Date.epoch)) //> 0
show(Date.in_milliseconds(Date.milliseconds(5))) //> 5
show(Date.in_milliseconds(Date.of_duration(Date.to_duration(Date.milliseconds(7))))) //> 7
show([Date.now() > d, Date.now_gmt() > d, String.length(Date.get_local_timezone()) == 5]) //> [true, true, true]
show(days([Date.build({year: 2012, week: 10, weekday: {sunday}}), Date.get_first_week(2015), Date.build({year: 2012, month: {february}, day: 30})]))
//> [2012-03-11, 2014-12-29, 2012-03-01]
show(days([Date.advance(d, Duration.days(1)), Date.shift_backward(d, Duration.days(5)), Date.advance_by_days(d, 30), Date.calendar_advance(d, {Duration.zero with month: 4, forward: false})]))
//> [2012-03-06, 2012-02-29, 2012-04-04, 2011-11-05]
show(days([Date.move_to_weekday(d, {forward}, {sunday}), Date.move_to_weekday(d, {backward}, {friday}), Date.move_to_weekday(d, {backward}, {monday})]))
//> [2012-03-11, 2012-03-02, 2012-03-05]
show(List.map(Date.to_debug_string, [Date.round_to_day(d), Date.round_to_second(d)]))
//> [2012-03-05 | 00:00:00.000, 2012-03-05 | 14:07:09.000]
later = Date.advance(d, Duration.h(2))
show(Duration.in_hours(Date.between(d, later))) //> 2.0
show(Date.get_hour(Date.in_between(d, later))) //> 15
show(Date.ordering(d, later)) //> {lt = {}}
show(Date.compare(later, d)) //> {gt = {}}
show(List.sort_with_order(Date.order, [later, d]) == Date.Set.To.list(Date.Set.From.list([later, d]))) //> true
show(Date.binary_search(function(guess, _) { Date.ordering(d, guess) }, DateRange.between(Date.epoch, later)) == some(d))
//> true
show(read("%F %T.%x", "2012-03-05 14:07:09.050")) //> 2012-03-05 | 14:07:09.050
show(read("%Y%m%d", "20120305")) //> 2012-03-05 | 00:00:00.000
show(read("%F", "2012-13-05")) //> no
show(read("%F", "soon")) //> no
show(read("%a %b %e %y, %I%p", "Mon Mar  5 99, 12AM")) //> 1999-03-05 | 00:00:00.000
show(read("%A %B %d %l:%M %P", "Monday march 05 2:30 pm")) //> 1970-03-05 | 14:30:00.000
show(Option.map(Date.in_milliseconds, Date.of_formatted_string(Date.generate_scanner("%F %T %z"), "1970-01-02 01:30:00 +0130")))
//> {some = 86400000}
show(Option.map(Date.to_string, Date.of_formatted_string_aux(Date.generate_scanner("%H"), d, "08")))
//> {some = Mon Mar  5 2012 08:07:09}
show(Outcome.is_failure(Date.try_generate_scanner("%E"))) //> true
show(List.map(Date.Hour.convert_24h_to_12h, [0, 1, 12, 13])) //> [12, 1, 12, 1]
show(Date.Hour.is_am(12)) //> false
show(Date.Weekday.of_int(0)) //> Sunday
show(Date.Weekday.to_int({saturday})) //> 6
show(Date.Weekday.to_string({friday})) //> Friday
show(Date.Weekday.to_short_string({friday})) //> Fri
show(Date.Weekday.equals({friday}, {monday})) //> false
show(Date.Month.of_int(11)) //> December
show(Date.Month.to_int({may})) //> 4
show(Date.Month.to_string({june})) //> June
show(Date.Month.to_short_string({june})) //> Jun
show(Date.Month.equals({may}, {may})) //> true
show([Date.Month.next({december}), Date.Month.prev({december})]) //> [{none = {}}, {some = November}]
range = DateRange.construct(later, Duration.h(-2))
show(DateRange.get_beg(range) == d) //> true
show(DateRange.get_end(range) == later) //> true
show(DateRange.is_empty(range)) //> false
show(DateRange.length(range) == Duration.h(2)) //> true
show(Option.map(DateRange.to_string, DateRange.intersection(range, DateRange.between(Date.epoch, d))))
//> {some = [Mon Mar  5 2012 14:07:09 - Mon Mar  5 2012 14:07:09]}
