/** Mail addresses, and the parts of a message. */
package stdlib.web.mail

/** What stands before and after the `@`. */
type Email.address = {string local, string domain}

/** An address, with or without the name of its owner. */
type Email.email = {option(string) name, Email.address address}

/** An attachment. */
type Email.file =
  {string filename, string content, string mime_type}
  or {string filename, string content, string mime_type, string encoding}

/** The attachments of a message. */
type Email.files = list(Email.file)

/** The body of a message: text, HTML or both. */
type Email.content = {string text} or {xhtml html} or {string text, xhtml html}

/** How sending went. */
type Email.send_status =
  {bad_sender}
  or {bad_recipient}
  or {sending}
  or {string ok}
  or {string error}

/**
 * More recipients, and whether to send at all. Mail goes to the run's outbox, so the settings of a mail server change
 * nothing, and the outbox keeps neither attachments nor custom headers.
 */
type Email.options = {
  list(Email.email) to,
  list(Email.email) cc,
  list(Email.email) bcc,
  list((string, string)) custom_headers,
  Email.files files,
  option(string) via,
  option(string) server_addr,
  option(int) server_port,
  option(string) auth,
  option(string) user,
  option(string) pass,
  bool dryrun,
  option(SSL.secure_type) secure_type
}

/** Mail addresses. */
module Email {
  /** No further recipients, to start from with `with`. */
  Email.options default_options = {
    to: [],
    cc: [],
    bcc: [],
    custom_headers: [],
    files: [],
    via: none,
    server_addr: none,
    server_port: none,
    auth: none,
    user: none,
    pass: none,
    dryrun: false,
    secure_type: none
  }

  private Parser.general_parser(text) atom = parser {
    case found=([a-zA-Z0-9!#$%&'*+/=?^_`{|}~\-]+): found
  }

  /** Reads `kim@example.org`. */
  Parser.general_parser(Email.address) address_parser = parser {
    case local=(atom ("." atom)*) "@" domain=UriParser.domain: ~{local, domain}
  }

  /** Reads an address without a name, with any white space around it. */
  Parser.general_parser(Email.email) email_simple_parser = parser {
    case Rule.ws address=address_parser Rule.ws: {name: none, ~address}
  }

  private Parser.general_parser(option(string)) owner = parser {
    case "\"" name=((![\"\r\n] .)*) "\"" Rule.ws: some(name)
    case name=((![<\"\r\n] .)*): if (String.is_blank(name)) none else some(String.trim(name))
  }

  /** Reads `kim@example.org`, `Kim <kim@example.org>` or `"Kim" <kim@example.org>`. */
  Parser.general_parser(Email.email) email_parser = parser {
    case Rule.ws name=owner "<" plain=email_simple_parser ">" Rule.ws: {plain with ~name}
    case plain=email_simple_parser: plain
  }

  /** Reads an address without a name, if the string is one. */
  function option(Email.address) address_of_string_opt(string source) {
    Parser.try_parse(address_parser, source)
  }

  /** Reads an address without a name. It fails if the string is not one. */
  function Email.address address_of_string(string source) {
    address_of_string_opt(source) ? reject(source)
  }

  /** Reads an address, with or without a name, if the string is one. */
  function option(Email.email) of_string_opt(string source) {
    Parser.try_parse(email_parser, source)
  }

  /** Reads an address, with or without a name. It fails if the string is not one. */
  function Email.email of_string(string source) { of_string_opt(source) ? reject(source) }

  private function 'a reject(string source) { error("\"{source}\" is not a mail address.") }

  /** Whether `of_string` accepts the string. */
  function bool is_valid_string(string source) { Option.is_some(of_string_opt(source)) }

  /** The address as `kim@example.org`. */
  function string address_to_string(Email.address address) { "{address.local}@{address.domain}" }

  /** The address without its owner's name. */
  function string to_string_only_address(Email.email email) { address_to_string(email.address) }

  /** The owner's name, or else the address. */
  function string to_name(Email.email email) { email.name ? to_string_only_address(email) }

  /** The address as in an insert: `"Kim" <kim@example.org>`, or the bare address if there is no name. */
  @stringifier(Email.email) function string to_string(Email.email email) {
    address = to_string_only_address(email)
    Option.switch(function(string name) { "\"{name}\" <{address}>" }, address, email.name)
  }

  /** The text of `to_string`, as XHTML. */
  function xhtml to_xml(Email.email email) { <>{to_string(email)}</> }

  /** An older name for `SmtpClient.try_send`. */
  try_send = SmtpClient.try_send

  /** An older name for `SmtpClient.try_send_async`. */
  try_send_async = SmtpClient.try_send_async

  /** An address that stands in for a real one. */
  Email.address dummy_address = {local: "nobody", domain: "example.org"}

  /** `dummy_address`, without a name. */
  Email.email dummy_email = {name: none, address: dummy_address}

  /** An older name for `SmtpClient.string_of_send_status`. */
  string_of_send_status = SmtpClient.string_of_send_status
}

/** An older name for `Email.files`. */
type Email.attachments = Email.files
