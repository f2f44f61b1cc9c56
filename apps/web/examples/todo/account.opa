import stdlib.crypto

type Account.t = {string name, string salt, string digest}

database accounts {
  Account.t /all[{name}]
}

module Account {
  // Each visitor has a value of their own in a user context.
  private UserContext.t(option(string)) signed_in = UserContext.make(none)

  protected function option(string) current() {
    UserContext.execute(function(name) { name }, signed_in)
  }

  exposed function outcome(void, string) sign_up(string name, string password) {
    if (name == "") {
      {failure: "Choose a name."}
    } else if (String.length(password) < 6) {
      {failure: "Choose a password of at least 6 characters."}
    } else if (Option.is_some(?/accounts/all[~{name}])) {
      {failure: "That name is taken."}
    } else {
      salt = Random.string(16)
      /accounts/all[~{name}] <- ~{name, salt, digest: digest_of(salt, password)}
      sign_in(name, password)
    }
  }

  exposed function outcome(void, string) sign_in(string name, string password) {
    function matches(Account.t account) { account.digest == digest_of(account.salt, password) }
    if (Option.map(matches, ?/accounts/all[~{name}]) ? false) {
      UserContext.change(function(_) { some(name) }, signed_in)
      {success: void}
    } else {
      {failure: "Wrong name or password."}
    }
  }

  exposed function sign_out() {
    UserContext.change(function(_) { none }, signed_in)
  }

  // The password itself is never stored. A real site would use a hash that is slow on purpose.
  private function string digest_of(string salt, string password) {
    Crypto.Hash.hmac_sha256(salt, password)
  }
}
