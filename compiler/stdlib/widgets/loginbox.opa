package stdlib.widgets.loginbox

/** The looks of the whole box, of its two states, and of its button. */
type WLoginbox.stylers = {
  WStyler.styler login_box,
  WStyler.styler logged_box,
  WStyler.styler unlogged_box,
  WStyler.styler submit
}

/** The texts and looks of a login box. `https_host` and `fading_time` have no effect. */
type WLoginbox.config = {
  string login_text,
  option(string) login_label,
  option(string) password_label,
  option(string) login_placeholder,
  option(string) password_placeholder,
  option(xhtml) password_help,
  option(string) https_host,
  int fading_time,
  WLoginbox.stylers stylers
}

/** A box that asks for a name and a password, or shows who is signed in. Checking them is up to the program. */
module WLoginbox {
  /** Two fields with placeholders, and a Login button. */
  WLoginbox.config default_config = {
    login_text: "Login",
    login_label: none,
    password_label: none,
    login_placeholder: some("username"),
    password_placeholder: some("password"),
    password_help: none,
    https_host: none,
    fading_time: 0,
    stylers: {
      login_box: WStyler.empty,
      logged_box: WStyler.empty,
      unlogged_box: WStyler.empty,
      submit: WStyler.empty
    }
  }

  /** The id of a box's name field. */
  function string get_username_id(string id) { id + "_username" }

  /** The id of a box's password field. */
  function string get_password_id(string id) { id + "_password" }

  /** The id of the part that shows who is signed in. */
  function string get_logged_id(string id) { id + "_logged" }

  /** The id of the part that holds the fields. */
  function string get_not_logged_id(string id) { id + "_not_logged" }

  /** The id of the message beside the fields. */
  function string get_unlogged_id(string id) { id + "_unlogged" }

  /** The box. It calls `login` with the name and the password. With `user`, it shows that instead of the fields. */
  function xhtml html(
    WLoginbox.config config,
    string id,
    (string, string -> void) login,
    option(xhtml) user
  ) {
    stylers = config.stylers
    fields =
      <form
        id={get_not_logged_id(id)}
        hidden={Option.is_some(user)}
        onsubmit={function(_) { submit(id, login) }}
      >
        {field(get_username_id(id), "text", config.login_label, config.login_placeholder)}
        {field(get_password_id(id), "password", config.password_label, config.password_placeholder)}
        {WStyler.add(stylers.submit, <button type="submit">{config.login_text}</button>)}
        {config.password_help}
        <span id={get_unlogged_id(id)}/>
      </form>
    greeting = <span id={get_logged_id(id)} hidden={Option.is_none(user)}>{user}</span>
    states = WStyler.add(stylers.unlogged_box, fields) <+> WStyler.add(stylers.logged_box, greeting)
    WStyler.add(stylers.login_box, <div id={id}>{states}</div>)
  }

  /** `html` with the default settings. */
  function xhtml html_default(string id, (string, string -> void) login, option(xhtml) user) {
    html(default_config, id, login, user)
  }

  /** Fills in a box's fields. */
  function void init_login(string id, string username, string password) {
    Dom.set_value(#{get_username_id(id)}, username)
    Dom.set_value(#{get_password_id(id)}, password)
  }

  /** Shows a message in place of the fields. */
  function void set_logged_in(string id, xhtml message) {
    #{get_logged_id(id)} = message
    Dom.clear_value(#{get_password_id(id)})
    Dom.hide(#{get_not_logged_id(id)})
    Dom.show(#{get_logged_id(id)})
  }

  /** Shows the fields again, with a message beside them. */
  function void set_logged_out(string id, xhtml message) {
    #{get_unlogged_id(id)} = message
    Dom.hide(#{get_logged_id(id)})
    Dom.show(#{get_not_logged_id(id)})
  }

  private client function void submit(string id, (string, string -> void) login) {
    login(Dom.get_value(#{get_username_id(id)}), Dom.get_value(#{get_password_id(id)}))
  }

  private function xhtml field(
    string id,
    string input_type,
    option(string) label,
    option(string) placeholder
  ) {
    caption = Option.map(function(string words) { <label for={id}>{words}</label> }, label)
    <>{caption}<input
      id={id}
      type={input_type}
      placeholder={placeholder}
      aria-label={label ? (placeholder ? id)}
    /></>
  }
}
