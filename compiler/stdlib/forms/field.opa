package stdlib.web.forms

/** Whether a field may stay empty, and what to say if it may not. */
type Field.required = {no} or {yes} or {xhtml with_msg}

/** What a password must have. */
type Field.passwd_validator = {
  int min_length,
  bool force_uppercase,
  bool force_digit,
  bool force_special_char
}

/** A further check of a field: the same text as another, the rules for a password, or a function of your own. */
type Field.validator('ty) =
  {no_validator}
  or {Field.field('ty) equals, xhtml err_msg}
  or {Field.passwd_validator passwd}
  or {('ty -> outcome('ty, xhtml)) custom}

/** The settings of a field. Start from `Field.new`, as in `{Field.new with label: "Name"}`. */
type Field.options('ty) = {
  string label,
  Field.required required,
  xhtml hint,
  Field.validator('ty) validator
}

/** A field whose value has the type `'ty`. */
abstract type Field.field('ty) = {string name, string input_type, Field.options('ty) options}

/** The fields of a `Form`. */
module Field {
  /** An optional field with no label, hint or check. */
  Field.options('ty) new = {label: "", required: {no}, hint: empty_xhtml, validator: {no_validator}}

  /** At least six characters, with a digit among them. */
  Field.passwd_validator default_passwd_validator = {
    min_length: 6,
    force_uppercase: false,
    force_digit: true,
    force_special_char: false
  }

  /** A field for one line of text. */
  function Field.field(string) text_field(Field.options(string) options) { make("text", options) }

  /** A field that hides what is typed. */
  function Field.field(string) passwd_field(Field.options(string) options) {
    make("password", options)
  }

  /** A field for a mail address. */
  function Field.field(Email.email) email_field(Field.options(Email.email) options) {
    make("email", options)
  }

  /** The field with its label, its hint and a place for its error, to go in the body of `Form.render`. */
  function xhtml render(Form.form form, Field.field('ty) field) {
    form_id = form.id
    id = form_id + "_" + field.name
    <div id="{id}_group" class="control-group">
      <label class="control-label" for={id}>{field.options.label}</label>
      <div class="controls">
        <input
          id={id}
          name={field.name}
          type={field.input_type}
          aria-describedby="{id}_error {id}_hint"
          onready={function(_) { watch(id, field) }}
          onnewline={function(_) { Dom.trigger(#{form_id}, {submit}) }}
          options:onnewline="prevent_default"
        />
        <span id="{id}_error" class="help-inline" aria-live="polite"/>
        <p id="{id}_hint" class="help-block">{field.options.hint}</p>
      </div>
    </div>
  }

  /** What the field holds, or `none` when it is empty or cannot be read as its type. */
  function option('ty) get_value(Field.field('ty) field) {
    typed = text_of(field.name)
    if (typed == "") {
      none
    } else if (field.input_type == "email") {
      %%formTypedValue%%(Email.of_string_opt(String.trim(typed)))
    } else {
      %%formTypedValue%%(some(typed))
    }
  }

  private function Field.field('ty) make(string input_type, Field.options('ty) options) {
    {name: Dom.fresh_id(), ~input_type, ~options}
  }

  private function string text_of(string name) { %%formFieldText%%(name) }

  private client function void watch(string id, Field.field('ty) field) {
    %%formAddCheck%%(#{id}, function() { show_verdict(id, mistake(field)) })
  }

  private function bool show_verdict(string id, option(xhtml) found) {
    valid = Option.is_none(found)
    #{id + "_error"} = found ? empty_xhtml
    Dom.set_attribute_unsafe(#{id}, "aria-invalid", if (valid) "false" else "true")
    Dom.set_class(#{id + "_group"}, if (valid) "control-group" else "control-group error")
    valid
  }

  private function option(xhtml) mistake(Field.field('ty) field) {
    typed = text_of(field.name)
    match (get_value(field), field.options.required) {
      case ({some: value}, _): validate(field.options.validator, value, typed)
      case (_, ~{with_msg}): some(if (typed == "") with_msg else bad_address)
      case (_, {yes}): some(if (typed == "") <>Please fill in this field.</> else bad_address)
      case (_, {no}): if (typed == "") none else some(bad_address)
    }
  }

  private bad_address = <>This is not a valid email address.</>

  private function option(xhtml) validate(Field.validator('ty) validator, 'ty value, string typed) {
    match (validator) {
      case {no_validator}: none
      case ~{equals, err_msg}: if (text_of(equals.name) == typed) none else some(err_msg)
      case ~{passwd}: password_mistake(passwd, typed)
      case ~{custom}:
        match (custom(value)) {
          case {success: _}: none
          case ~{failure}: some(failure)
        }
    }
  }

  private function option(xhtml) password_mistake(Field.passwd_validator rules, string password) {
    function bool lacks(string kind) { %%formLacks%%(password, kind) }
    if (String.length(password) < rules.min_length) {
      some(<>The password needs at least {Int.to_string(rules.min_length)} characters.</>)
    } else if (rules.force_digit && lacks("digit")) {
      some(<>The password needs a digit.</>)
    } else if (rules.force_uppercase && lacks("capital")) {
      some(<>The password needs a capital letter.</>)
    } else if (rules.force_special_char && lacks("symbol")) {
      some(<>The password needs a character that is not a letter or a digit.</>)
    } else {
      none
    }
  }
}
