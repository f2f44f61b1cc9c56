d = Duration.sum([Duration.h(3), Duration.min(2), Duration.s(17), Duration.ms(5)])
function shown(format, duration) { Duration.to_formatted_string(Duration.generate_printer(format), duration) }
show([Duration.s_in_min * Duration.ms_in_s, Duration.min_in_h * Duration.ms_in_min, Duration.h_in_day * Duration.ms_in_h, Duration.days_in_week * Duration.ms_in_day, Duration.months_in_year * Duration.ms_in_month] == [Duration.ms_in_min, Duration.ms_in_h, Duration.ms_in_day, Duration.ms_in_week, Duration.ms_in_year])
//> true
show(Duration.days_in_year) //> 365
show(Float.round(Duration.days_in_month)) //> 30
show(Duration.in_milliseconds(d)) //> 10937005
show(Duration.in_full_days(Duration.h(47))) //> 1
show(Duration.in_seconds(Duration.ms(500))) //> 0.5
show(Duration.in_minutes(Duration.h(1))) //> 60.0
show(Duration.in_hours(Duration.days(1))) //> 24.0
show(Duration.in_days(Duration.weeks(1))) //> 7.0
show(Duration.in_months(Duration.years(1))) //> 12.0
show(Duration.in_years(Duration.months(6))) //> 0.5
show(Duration.seconds_between(Date.epoch, Date.milliseconds(1500))) //> 1.5
long = Duration.subtract(Duration.empty, Duration.add(Duration.days(400), d))
show(Duration.to_human_readable(long))
//> {day = 4; forward = false; h = 17; min = 2; month = 1; ms = 5; s = 17; year = 1}
show(Duration.of_human_readable(Duration.to_human_readable(long)) == long) //> true
show(Duration.is_positive(d)) //> true
show(Duration.is_negative(d)) //> false
show(Duration.is_instantenous(Duration.empty)) //> true
show(Order.is_smaller(long, d, Duration.order)) //> true
show(Duration.ordering(long, d)) //> {lt = {}}
show(Duration.compare(d, d)) //> {eq = {}}
show(Duration.execution_time(function() { 1 }).f2) //> 1
show([d, long, Duration.days(1), Duration.h(-30), Duration.ms(5)])
//> [in 3 hours , 1 year ago , tomorrow , yesterday , now ]
show([Duration.to_string(Duration.s(-2)), Duration.to_two_components_string(d), Duration.to_two_components_string(Duration.days(-3)), Duration.to_detailed_string(d)])
//> [2 seconds ago , in 3h 2m , 3D ago , 3:02:17.005]
show(List.map(Duration.to_formatted_string(_, d), [Duration.default_printer, Duration.two_components_printer, Duration.short_time_printer, Duration.long_time_printer, Duration.long_time_with_ms_printer]))
//> [in 3 hours , in 3h 2m , 3:02, 3:02:17, 3:02:17.005]
show(shown("[%m] min", d)) //> 182 min
show(shown("[%h:#\\:[%m:##]]", d)) //> 3:02
show(shown("[%Y:# year[#<>1:s:!]][%<: ago][%>: ahead]", long)) //> 1 year! ago
show(List.map(function(format) { Outcome.is_failure(Duration.try_generate_printer(format)) }, ["#", "[%q]", "[%h:#"]))
//> [true, true, true]
show(List.map(Option.map(Duration.in_minutes, _), [Duration.of_string("1h30m"), Duration.of_string("1D-4h"), Duration.of_string("soon")]))
//> [{some = 90.0}, {some = 1200.0}, {none = {}}]
