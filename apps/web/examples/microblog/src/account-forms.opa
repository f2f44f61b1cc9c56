module SignUp {
  private name = Field.text_field({Field.new with label: "Name", required: {yes}})
  private email = Field.email_field({Field.new with label: "Email", required: {yes}, hint: <>No mail really leaves.</>})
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
      case {success: news}:
        Modal.hide(#sign_up)
        #notice = Page.notice("success", news)
      case {failure: reason}:
        #sign_up_problem = Page.notice("error", reason)
    }
  }

  function xhtml dialog() {
    form = Form.make(submit, {})
    fields = <>{Field.render(form, name)}{Field.render(form, email)}{Field.render(form, password)}</>
    body = <div id=#sign_up_problem/> <+> Form.render(form, fields)
    footer = <button class="btn btn-primary" onclick={Form.submit_action(form)}>Sign up</button>
    Modal.make("sign_up", <>Join Murmur</>, body, footer, Modal.default_options)
  }
}

module SignIn {
  private name = Field.text_field({Field.new with label: "Name", required: {yes}})
  private password = Field.passwd_field({Field.new with label: "Password", required: {yes}})

  private client function submit(_data) {
    match (User.sign_in(Field.get_value(name) ? "", Field.get_value(password) ? "")) {
      case {success: _}: Client.goto("/")
      case {failure: reason}: #sign_in_problem = Page.notice("error", reason)
    }
  }

  function xhtml dialog() {
    form = Form.make(submit, {})
    body = <div id=#sign_in_problem/> <+> Form.render(form, Field.render(form, name) <+> Field.render(form, password))
    footer = <button class="btn btn-primary" onclick={Form.submit_action(form)}>Sign in</button>
    Modal.make("sign_in", <>Welcome back</>, body, footer, Modal.default_options)
  }
}
