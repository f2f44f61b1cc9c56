// An account is `pending` until its owner follows the link in the mail.
type User.status = {active} or {string pending}

type User.t = {string name, string salt, string digest, User.status status, list(string) follows}

database users {
  User.t /all[{name}]
  /all[_]/status = {pending: ""}
}

module User {
  private UserContext.t(option(string)) signed_in = UserContext.make(none)

  name_rule = parser { case name=([a-zA-Z0-9_]+): Text.to_string(name) }

  protected function option(string) current() {
    UserContext.execute(function(name) { name }, signed_in)
  }

  protected function bool exists(string name) {
    Option.is_some(?/users/all[~{name}])
  }

  protected function list(string) followed_by(string name) {
    /users/all[~{name}]/follows
  }

  // Both outcomes are a sentence for the visitor.
  exposed function outcome(string, string) sign_up(
    string name,
    Email.email email,
    string password
  ) {
    if (Option.is_none(Parser.try_parse(name_rule, name))) {
      {failure: "A name is made of letters, digits and _."}
    } else if (exists(name)) {
      {failure: "The name {name} is taken."}
    } else {
      salt = Random.string(16)
      code = Random.string(24)
      /users/all[~{name}] <- ~{
        name,
        salt,
        digest: digest_of(salt, password),
        status: {pending: code},
        follows: []
      }
      send_activation(name, email, code)
      {success: "Almost there: follow the link in the mail. It is in the playground's Mail panel."}
    }
  }

  protected function bool activate(string name, string code) {
    expected = ?/users/all[~{name}]/status == some({pending: code})
    if (expected) {
      /users/all[~{name}]/status <- {active}
      UserContext.change(function(_) { some(name) }, signed_in)
    }
    expected
  }

  exposed function outcome(void, string) sign_in(string name, string password) {
    refusal = {failure: "Wrong name or password."}
    match (?/users/all[~{name}]) {
      case {none}: refusal
      case {some: user}:
        if (user.digest != digest_of(user.salt, password)) {
          refusal
        } else if (user.status != {active}) {
          {failure: "Follow the link in the mail first."}
        } else {
          UserContext.change(function(_) { some(name) }, signed_in)
          {success: void}
        }
    }
  }

  exposed function sign_out() {
    UserContext.change(function(_) { none }, signed_in)
  }

  exposed function set_following(string other, bool following) {
    name = current() ? error("Nobody is signed in.")
    others = List.filter(function(followed) { followed != other }, followed_by(name))
    /users/all[~{name}]/follows <- if (following) [other | others] else others
  }

  private function send_activation(string name, Email.email email, string code) {
    link = "http://localhost:8080/activate/{name}/{code}"
    html = <p>Welcome, {name}! <a href={link}>Activate your account</a>.</p>
    sender = Email.of_string("hello@murmur.example")
    SmtpClient.try_send_async(
      sender,
      email,
      "Welcome to Murmur",
      ~{html},
      Email.default_options,
      ignore
    )
  }

  // The password itself is never stored. A real site would use a hash that is slow on purpose.
  private function string digest_of(string salt, string password) {
    Crypto.Hash.hmac_sha256(salt, password)
  }
}
