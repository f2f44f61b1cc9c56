package stdlib.core

/** An IPv4 address, also written as a literal: `127.0.0.1`. */
type IPv4.ip = {int a, int b, int c, int d}

/** Another name for `IPv4.ip`. */
type ip = IPv4.ip

/** IPv4 addresses. */
module IPv4 {
  /** Four numbers from 0 to 255, with dots between them. */
  Parser.general_parser(IPv4.ip) ip_parser = parser {
    case a=Rule.byte "." b=Rule.byte "." c=Rule.byte "." d=Rule.byte: ~{a, b, c, d}
  }

  /** The address with dots. */
  @stringifier(IPv4.ip) function string string_of_ip(IPv4.ip ip) { "{ip.a}.{ip.b}.{ip.c}.{ip.d}" }

  /** Reads an address, if the string is one. */
  function option(IPv4.ip) ip_of_string_opt(string source) { Parser.try_parse(ip_parser, source) }

  /** Reads an address. It fails if the string is not one. */
  function IPv4.ip ip_of_string(string source) {
    ip_of_string_opt(source) ? error("\"{source}\" is not an IPv4 address.")
  }
}
