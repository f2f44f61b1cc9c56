module SignUp {
  private name = Field.text_field({Field.new with label: "Name", required: {yes}})
  private email = Field.email_field({Field.new with
    label: "Email",
    required: {yes},
    hint: <>No mail really leaves.</>
  })
  private password = Field.passwd_field({Field.new with
    label: "Password",
    required: {yes},
    hint: <>Six characters or more, with a digit.</>,
    validator: {passwd: Field.default_passwd_validator}
  })

  // The form calls this only once its fields are valid.
  private client function submit(_data) {
    address = Option.get(Field.get_value(email))
    match (User.sign_up(Field.get_value(name) ? "", address, Field.get_value(password) ? "")) {
      case {success: news}: #notice = Page.notice("success", news)
      case {failure: reason}: #notice = Page.notice("error", reason)
    }
  }

  function xhtml render() {
    form = Form.make(submit, {})
    fields =
      <>{Field.render(form, name)}{Field.render(form, email)}{Field.render(form, password)}</>;
    <article id=#sign_up>{Form.render(form, fields <+> <button>Sign up</button>)}</article>
  }
}

module SignIn {
  private name = Field.text_field({Field.new with label: "Name", required: {yes}})
  private password = Field.passwd_field({Field.new with label: "Password", required: {yes}})

  private client function submit(_data) {
    match (User.sign_in(Field.get_value(name) ? "", Field.get_value(password) ? "")) {
      case {success: _}: Client.goto("/")
      case {failure: reason}: #notice = Page.notice("error", reason)
    }
  }

  function xhtml render() {
    form = Form.make(submit, {})
    fields = <>{Field.render(form, name)}{Field.render(form, password)}</>;
    <article id=#sign_in>{Form.render(form, fields <+> <button>Sign in</button>)}</article>
  }
}
