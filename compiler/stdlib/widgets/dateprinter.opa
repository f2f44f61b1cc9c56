package stdlib.widgets.dateprinter

/**
 * `interval` is the milliseconds between updates; without it, they slow down as the date gets older.
 * `server_date` says whose clock tells the time: the browser's, or the server's, asked each time or once.
 */
type WDatePrinter.config = {
  Duration.printer duration_printer,
  (Date.date -> string) title_printer,
  string css_class,
  option(int) interval,
  {disable} or {enable} or {cache} server_date
}

/** Shows how long ago a date was, and keeps that up to date. */
module WDatePrinter {
  /** Words such as "5 minutes ago", with the full date as a tooltip. */
  WDatePrinter.config default_config = {
    duration_printer: Duration.default_printer,
    title_printer: Date.to_string,
    css_class: "",
    interval: none,
    server_date: {cache}
  }

  /** The date's distance from now. */
  function xhtml html(WDatePrinter.config config, string id, Date.date date) {
    <span
      id={id}
      class={config.css_class}
      title={config.title_printer(date)}
      onready={function(_) { follow(config, id, date) }}
    >
      {words(config, Date.now(), date)}
    </span>
  }

  private function string words(WDatePrinter.config config, Date.date now, Date.date date) {
    Duration.to_formatted_string(config.duration_printer, Duration.between(now, date))
  }

  private server function Date.date server_now() { Date.now() }

  private client server_lead = ClientReference.create(option(Duration.duration) none)

  private client function Date.date now_by(WDatePrinter.config config) {
    match (config.server_date, ClientReference.get(server_lead)) {
      case ({disable}, _): Date.now()
      case ({cache}, {some: lead}): Date.advance(Date.now(), lead)
      default:
        now = server_now()
        ClientReference.set(server_lead, some(Duration.between(Date.now(), now)))
        now
    }
  }

  private client function void follow(WDatePrinter.config config, string id, Date.date date) {
    element = Dom.resolve(#{id})
    recursive function void refresh() {
      if (Option.is_some(Dom.find(element, #{id}))) {
        now = now_by(config)
        Dom.set_text(element, words(config, now, date))
        age = Int.abs(Duration.in_milliseconds(Duration.between(now, date)))
        Scheduler.sleep(config.interval ? min(max(age / 20, 1000), 60000), refresh)
      }
    }
    refresh()
  }
}
