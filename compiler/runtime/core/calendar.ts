// Dates, which are milliseconds since 1970, to and from the local calendar. Months count from 0, weekdays from Sunday.

export interface CalendarFields {
  readonly day: number;
  readonly h: number;
  readonly min: number;
  readonly month: number;
  readonly ms: number;
  readonly s: number;
  readonly wday: number;
  readonly year: number;
}

export function calendarFields(time: number): CalendarFields {
  const date = new Date(time);
  return {
    day: date.getDate(),
    h: date.getHours(),
    min: date.getMinutes(),
    month: date.getMonth(),
    ms: date.getMilliseconds(),
    s: date.getSeconds(),
    wday: date.getDay(),
    year: date.getFullYear(),
  };
}

/** A field out of its range carries over into the next one. `wday` is not used. */
export function calendarTime({ year, month, day, h, min, s, ms }: CalendarFields): number {
  // The Date constructor would read the years 0 to 99 as 1900 to 1999.
  const date = new Date(2000, 0, 1, 12);
  date.setFullYear(year, month, day);
  return date.setHours(h, min, s, ms);
}

/** How many minutes UTC is ahead of local time at that date. */
export function calendarZoneOffset(time: number): number {
  return new Date(time).getTimezoneOffset();
}
