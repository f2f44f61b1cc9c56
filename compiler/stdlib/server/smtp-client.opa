/** Sending mail. */
package stdlib.web.mail.smtp.client

/** A mail server, and how to sign in to it. Mail goes to the run's outbox whatever these say. */
type Smtp.options = {
  option(string) via,
  option(string) host,
  option(int) port,
  option(string) auth,
  option(string) user,
  option(string) pass,
  option(SSL.secure_type) secure
}

/** A way out for mail. */
abstract type SmtpTransport.t = Smtp.options

/** Sending through a mail server that is named once. The messages go to the run's outbox. */
module SmtpTransport {
  /** Another name for `SmtpClient.default_options`. */
  default_options = SmtpClient.default_options

  /** A transport to that server. */
  function SmtpTransport.t make(Smtp.options options) { options }

  /** Like `SmtpClient.try_send`. */
  function Email.send_status try_send(
    Email.email from,
    Email.email to,
    string subject,
    Email.content content,
    Email.options options,
    SmtpTransport.t _way
  ) {
    SmtpClient.try_send(from, to, subject, content, options)
  }

  /** Like `SmtpClient.try_send_async`. */
  function void try_send_async(
    Email.email from,
    Email.email to,
    string subject,
    Email.content content,
    Email.options options,
    SmtpTransport.t _way,
    (Email.send_status -> void) on_sent
  ) {
    SmtpClient.try_send_async(from, to, subject, content, options, on_sent)
  }
}

/** Sending mail. In the playground a message goes to the run's outbox, which the Mail panel shows. */
module SmtpClient {
  /** Sends a message, one copy for each recipient, and says how it went. HTML alone also gets a text version. */
  function Email.send_status try_send(
    Email.email from,
    Email.email to,
    string subject,
    Email.content content,
    Email.options options
  ) {
    recipients = Iter.of_list([to | options.to] ++ options.cc ++ options.bcc)
      |> Iter.distinct_by(_.address, _)
    (string plain, string marked_up) = match (content) {
      case ~{text}: (text, "")
      case ~{html}: (Xhtml.to_readable_string(html), Xhtml.to_string(html))
      case ~{text, html}: (text, Xhtml.to_string(html))
    }
    function void deliver(Email.email recipient) {
      %%sendMail%%(Email.to_string(from), Email.to_string(recipient), subject, plain, marked_up)
    }

    if (is_wrong(from)) {
      {bad_sender}
    } else if (Iter.exists(is_wrong, recipients)) {
      {bad_recipient}
    } else if (options.dryrun) {
      {ok: "Dry run: nothing was sent."}
    } else {
      Iter.iter(deliver, recipients)
      {ok: "The message is in the outbox."}
    }
  }

  /** Like `try_send`, without waiting: `on_sent` is told how it went. */
  function void try_send_async(
    Email.email from,
    Email.email to,
    string subject,
    Email.content content,
    Email.options options,
    (Email.send_status -> void) on_sent
  ) {
    Scheduler.push(function() { on_sent(try_send(from, to, subject, content, options)) })
  }

  private function bool is_wrong(Email.email email) {
    Email.address_of_string_opt(Email.to_string_only_address(email)) != some(email.address)
  }

  /** The status in words. */
  function string string_of_send_status(Email.send_status status) {
    match (status) {
      case {bad_sender}: "bad sender"
      case {bad_recipient}: "bad recipient"
      case {sending}: "sending"
      case {ok: detail}: "ok : {detail}"
      case {error: detail}: "error : {detail}"
    }
  }

  /** The addresses, with commas between them. */
  function string emails_list_to_string(list(Email.email) emails) {
    String.of_list(Email.to_string, ", ", emails)
  }

  /** No server is named. */
  Smtp.options default_options = {
    via: none,
    host: none,
    port: none,
    auth: none,
    user: none,
    pass: none,
    secure: none
  }

  /** Whether mail can be sent. The outbox always takes it. */
  function Email.send_status check_smtp(Smtp.options _options) { {ok: "Mail goes to the outbox."} }
}
