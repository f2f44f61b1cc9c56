// The time, and the time zone of the side that runs the code.

export function clockNow(): number {
  return Date.now();
}

/** How many minutes UTC is ahead of local time at that date. */
export function clockZoneOffset(date: number): number {
  return new Date(date).getTimezoneOffset();
}
