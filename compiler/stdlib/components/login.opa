package stdlib.components.login

/** Draws the box for a credential. It gets the function that tries a login. */
type CLogin.loginbox('data, 'credential) = ('data -> void), 'credential -> xhtml

/**
 * `authenticate` gets what the visitor gave and their state, and gives the next state, or `none` for the first one.
 * `get_credential` is the part of a state that a page may know. `on_change` updates the page after each try, and
 * `prelude` may give something to try as soon as the box is shown.
 */
type CLogin.config('data, 'state, 'credential) = {
  ('data, 'state -> option('state)) authenticate,
  ('state -> 'credential) get_credential,
  CLogin.loginbox('data, 'credential) loginbox,
  (('data -> void), 'credential -> void) on_change,
  option(-> option('data)) prelude
}

/** A login, with a state for each visitor. */
abstract type CLogin.t('data, 'state, 'credential) = {
  UserContext.t('state) context,
  CLogin.config('data, 'state, 'credential) config
}

/** Signs visitors in and out. Their states, and the checks, stay on the server. */
@server_bound module CLogin {
  /** A login in which every visitor starts with `initial`. */
  function CLogin.t('data, 'state, 'credential) make(
    'state initial,
    CLogin.config('data, 'state, 'credential) config
  ) {
    {context: UserContext.make(initial), ~config}
  }

  /** The box, as the current visitor is to see it. */
  function xhtml html(CLogin.t('data, 'state, 'credential) login) {
    box = login.config.loginbox(do_change(login, _), get_credential(login))
    match (login.config.prelude) {
      case {some: prelude}:
        <>{box}<span onready={function(_) { Option.iter(do_change(login, _), prelude()) }}/></>
      case {none}: box
    }
  }

  /** Tries a login or a logout for the current visitor, and updates their page. */
  function void do_change(CLogin.t('data, 'state, 'credential) login, 'data given) {
    UserContext.change_or_destroy(login.config.authenticate(given, _), login.context)
    login.config.on_change(do_change(login, _), get_credential(login))
  }

  /** The current visitor's credential. */
  function 'credential get_credential(CLogin.t('data, 'state, 'credential) login) {
    login.config.get_credential(get_state(login))
  }

  /** The current visitor's state. */
  function 'state get_state(CLogin.t('data, 'state, 'credential) login) {
    UserContext.get(login.context)
  }

  /** Replaces the current visitor's state, without a check. */
  function void set_state(CLogin.t('data, 'state, 'credential) login, 'state state) {
    UserContext.set(login.context, state)
  }

  /** The same login and states, with another box. */
  function CLogin.t('data, 'state, 'credential) change_box(
    CLogin.t('data, 'state, 'credential) login,
    ~{loginbox, on_change}
  ) {
    {login with config: {login.config with ~loginbox, ~on_change}}
  }

  /** A `WLoginbox` with that id. `authenticate` gets a name and a password, or `none` for a logout. */
  function CLogin.config(option((string, string)), option('a), option('a)) default_config(
    string id,
    (option((string, string)), option('a) -> option(option('a))) authenticate
  ) {
    function loginbox(change, credential) {
      signed_in = if (Option.is_some(credential)) some(logout_button(change)) else none
      WLoginbox.html_default(id, function(name, password) {
        change(some((name, password)))
      }, signed_in)
    }
    function on_change(change, credential) {
      if (Option.is_some(credential)) {
        WLoginbox.set_logged_in(id, logout_button(change))
      } else {
        WLoginbox.set_logged_out(id, <></>)
      }
    }
    ~{authenticate, get_credential: identity, loginbox, on_change, prelude: none}
  }

  /** Like `default_config`. The address is not used: the password travels as the rest of the page does. */
  function default_config_ssl_post(string id, authenticate, string _address) {
    default_config(id, authenticate)
  }

  private function xhtml logout_button((option((string, string)) -> void) change) {
    WidgetParts.button(WStyler.empty, "Logout", <>Logout</>, function() { change(none) })
  }
}
