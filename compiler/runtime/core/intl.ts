// Numbers, dates and plurals as a language has them, for the formats of `@intl`.

/** A language is any string that a visitor or a program gave. */
function localeOf(language: string): string {
  return /^[a-z]{2,3}([-_][a-z]{2})?$/i.test(language) ? language.replace("_", "-") : "en";
}

export function intlPluralCategory(language: string, count: number): string {
  return new Intl.PluralRules(localeOf(language)).select(count);
}

export function intlNumber(language: string, value: number, style: string): string {
  const options = { integer: { maximumFractionDigits: 0 }, percent: { style: "percent" as const } }[style];
  return new Intl.NumberFormat(localeOf(language), options).format(value);
}

export function intlDate(language: string, time: number, part: "dateStyle" | "timeStyle", style: string): string {
  return new Intl.DateTimeFormat(localeOf(language), { [part]: style || "medium" }).format(time);
}
