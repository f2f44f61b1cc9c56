package stdlib.web.forms

/**
 * Forms of typed fields, with hints and checks. Make each field with `mk_field`, draw them with `render_field` inside
 * `render_form`, and read them with `get_field_value` once the form is sent.
 */
module FormBuilder {
  /** No classes and no styles. */
  FormBuilder.style empty_style = {
    form_style: WStyler.empty,
    field_complete_style: function(_) { WStyler.empty },
    field_right_col_style: WStyler.empty,
    label_style: function(_) { WStyler.empty },
    input_style: function(_) { WStyler.empty },
    hint_style: WStyler.empty,
    error_style: WStyler.empty,
    non_required_style: WStyler.empty,
    required_style: WStyler.empty,
    hint_elt_type: {always_visible},
    error_elt_type: {inline},
    fade_duration: {fast}
  }

  /** Bootstrap's classes, with labels beside their fields. */
  FormBuilder.style bootstrap_style = {empty_style with
    form_style: {class: ["form-horizontal"]},
    field_complete_style: function(is_wrong) {
      {class: if (is_wrong) ["control-group", "error"] else ["control-group"]}
    },
    field_right_col_style: {class: ["controls"]},
    label_style: function(_) { {class: ["control-label"]} },
    hint_style: {class: ["help-block"]},
    error_style: {class: ["help-inline"]}
  }

  /** Accepts every value. */
  function outcome('ty, xhtml) empty_validator('ty value) { {success: value} }

  /** At least 6 characters, with a digit. */
  FormBuilder.passwd_validator_spec empty_passwd_validator_spec = {
    min_length: 6,
    force_uppercase: false,
    force_digit: true,
    force_special_char: false,
    error_msg_shows_all_reqs: true,
    error_msg_emph: function(need) { <strong>{need}</strong> },
    error_formatter: function(needs) {
      XmlConvert.of_list_using(<>{"The password needs "}</>, <>.</>, <>{", "}</>, needs)
    },
    min_length_err_msg: function(int count) { <>at least {count} characters</> },
    force_uppercase_err_msg: <>a capital letter</>,
    force_digit_err_msg: <>a digit</>,
    force_special_char_err_msg: <>a character that is not a letter or a digit</>
  }

  /** Accepts the passwords that have all that is asked for. */
  function FormBuilder.field_validator(string) password_validator(
    FormBuilder.passwd_validator_spec spec
  ) {
    function(string password) {
      function bool lacks(string kind) { %%formLacks%%(password, kind) }
      needs = List.filter(_.f1, [
        (
          spec.min_length > 0,
          String.length(password) < spec.min_length,
          spec.min_length_err_msg(spec.min_length)
        ),
        (spec.force_uppercase, lacks("capital"), spec.force_uppercase_err_msg),
        (spec.force_digit, lacks("digit"), spec.force_digit_err_msg),
        (spec.force_special_char, lacks("symbol"), spec.force_special_char_err_msg)
      ])
      function told((_, bool is_lacking, xhtml words)) {
        if (spec.error_msg_shows_all_reqs) {
          some(if (is_lacking) spec.error_msg_emph(words) else words)
        } else if (is_lacking) {
          some(words)
        } else {
          none
        }
      }
      if (List.exists(_.f2, needs)) {
        {failure: spec.error_formatter(List.filter_map(told, needs))}
      } else {
        {success: password}
      }
    }
  }

  /** Accepts only what another field holds. */
  function FormBuilder.field_validator('ty) equals_validator(
    FormBuilder.field('ty) other,
    xhtml mistake
  ) {
    function(value) {
      if (other.converter.accessor(other.data) == ~{value}) {success: value}
      else {failure: mistake}
    }
  }

  /** Runs validators in turn, until one refuses. */
  function FormBuilder.field_validator('ty) merge_validators(
    list(FormBuilder.field_validator('ty)) validators
  ) {
    function step(validator, result) {
      match (result) {
        case ~{success}: validator(success)
        case ~{failure}: ~{failure}
      }
    }
    function(value) { List.fold(step, validators, {success: value}) }
  }

  /** Reads a field's text. */
  function FormBuilder.field_value(string) string_accessor(FormBuilder.field_data data) {
    value = Dom.get_value(#{data.id})
    if (value == "") { {no_value} } else { ~{value} }
  }

  /** Reads a field's text through `convert`. Text that it refuses is that mistake. */
  function FormBuilder.field_value('ty) string_converter(
    FormBuilder.field_data data,
    xhtml mistake,
    (string -> option('ty)) convert
  ) {
    match (string_accessor(data)) {
      case {value: typed}:
        Option.switch(function(value) {
          ~{value}
        }, {conversion_error: mistake}, convert(String.trim(typed)))
      default: {no_value}
    }
  }

  /** Reads which of some values is chosen. */
  function FormBuilder.field_value('ty) selection_accessor(
    FormBuilder.field_data data,
    list('ty) choices,
    ('ty -> string) to_id,
    xhtml mistake
  ) {
    string_converter(
      data,
      mistake,
      function(id) { List.find(function(choice) { String.trim(to_id(choice)) == id }, choices) }
    )
  }

  /** Reads a mail address. */
  function email_accessor(FormBuilder.field_data data, xhtml mistake) {
    string_converter(data, mistake, Email.of_string_opt)
  }

  /** Reads an address on the web. */
  function uri_accessor(FormBuilder.field_data data, xhtml mistake) {
    string_converter(data, mistake, Uri.of_string)
  }

  /** Draws a text field, whose first value `show` writes. */
  function xhtml render_text_input(
    {FormBuilder.field_rendering_data data, option('ty) initial_value} field,
    ('ty -> string) show
  ) {
    <input id={field.data.ids.input_id} type="text" value={Option.map(show, field.initial_value)}/>
  }

  /** Draws a field of several lines. */
  function xhtml render_text_area(
    {FormBuilder.field_rendering_data data, option(string) initial_value} field,
    {int rows, int cols} size
  ) {
    <textarea id={field.data.ids.input_id} rows={size.rows} cols={size.cols}>{field.initial_value}</textarea>
  }

  /** Draws a field that hides what is typed. It always starts empty. */
  function xhtml render_passwd_input(
    {FormBuilder.field_rendering_data data, option(string) initial_value} field
  ) {
    <input id={field.data.ids.input_id} type="password"/>
  }

  /** Draws a list of choices. */
  function xhtml render_combobox(
    {FormBuilder.field_rendering_data data, option('ty) initial_value} field,
    list('ty) choices,
    ('ty -> string) to_id,
    ('ty -> xhtml) to_label
  ) {
    function xhtml entry('ty choice) {
      <option
        value={to_id(choice)}
        selected={Option.map(to_id, field.initial_value) == some(to_id(choice))}
      >{to_label(choice)}</option>
    }
    <select id={field.data.ids.input_id}><option value=""/>{List.map(entry, choices)}</select>
  }

  /** A line of text. */
  FormBuilder.field_converter(string) text_field = {
    render: render_text_input(_, identity),
    accessor: string_accessor
  }

  /** A password. */
  FormBuilder.field_converter(string) passwd_field = {
    render: render_passwd_input,
    accessor: string_accessor
  }

  /** A mail address, with the words for text that is none. */
  function FormBuilder.field_converter(Email.email) email_field(xhtml mistake) {
    {render: render_text_input(_, Email.to_string), accessor: email_accessor(_, mistake)}
  }

  /** An address on the web, with the words for text that is none. */
  function FormBuilder.field_converter(Uri.uri) uri_field(xhtml mistake) {
    {render: render_text_input(_, Uri.to_string), accessor: uri_accessor(_, mistake)}
  }

  /** A longer text, in a box of that size. */
  function FormBuilder.field_converter(string) desc_field_with({int rows, int cols} size) {
    {render: render_text_area(_, size), accessor: string_accessor}
  }

  /** A longer text. */
  FormBuilder.field_converter(string) desc_field = desc_field_with({rows: 4, cols: 40})

  /** One of some values. `to_id` must tell them apart. */
  function FormBuilder.field_converter('ty) select_combobox_field(
    list('ty) choices,
    ('ty -> string) to_id,
    ('ty -> xhtml) to_label,
    xhtml mistake
  ) {
    {
      render: render_combobox(_, choices, to_id, to_label),
      accessor: selection_accessor(_, choices, to_id, mistake)
    }
  }

  /** An optional field's data, with a fresh id and no hint. */
  function FormBuilder.field_data field_data(string label) {
    {id: Dom.fresh_id(), ~label, hint: none, optionality: {optional}}
  }

  /** An optional field of a kind, such as `text_field`. */
  function FormBuilder.field('ty) mk_field(
    string label,
    FormBuilder.field_converter('ty) converter
  ) {
    {data: field_data(label), ~converter, validator: empty_validator, initial_value: none}
  }

  /** The field with one more check. */
  function FormBuilder.field('ty) add_validator(
    FormBuilder.field('ty) field,
    FormBuilder.field_validator('ty) validator
  ) {
    {field with validator: merge_validators([field.validator, validator])}
  }

  /** The field with a hint. */
  function FormBuilder.field('ty) add_hint(FormBuilder.field('ty) field, xhtml hint) {
    {field with data.hint: some(hint)}
  }

  /** The field with that id for its input. */
  function FormBuilder.field('ty) set_id(FormBuilder.field('ty) field, string id) {
    {field with data.id: id}
  }

  /** The field with a value to start with. */
  function FormBuilder.field('ty) set_initial_value(FormBuilder.field('ty) field, 'ty value) {
    {field with initial_value: some(value)}
  }

  /** The field, which must now be filled in, with the words for when it is not. */
  function FormBuilder.field('ty) make_required(FormBuilder.field('ty) field, xhtml required) {
    {field with data.optionality: ~{required}}
  }

  /** Like `make_required`, with the usual words. */
  function FormBuilder.field('ty) make_required_with_default_msg(FormBuilder.field('ty) field) {
    make_required(field, <>Please fill in this field.</>)
  }

  /** A label, and beside it the input, its mistake and its hint. */
  FormBuilder.field_builder default_field_builder = FormLayout.builder

  /** A fresh id, and Bootstrap's looks. */
  function FormBuilder.form_config default_form_config() {
    {id: Dom.fresh_id(), builder: default_field_builder, style: bootstrap_style}
  }

  /** A form that calls `on_submit` when it is sent and every field is right. */
  function FormBuilder.form mk_form_with(
    (FormBuilder.form_data -> void) on_submit,
    FormBuilder.form_config config
  ) {
    {config: if (config.id == "") {config with id: Dom.fresh_id()} else config, ~on_submit}
  }

  /** `mk_form_with` with the default settings. */
  function FormBuilder.form mk_form((FormBuilder.form_data -> void) on_submit) {
    mk_form_with(on_submit, default_form_config())
  }

  /** Draws a field. It is checked when it changes, and when the form is sent. */
  function xhtml render_field(FormBuilder.form form, FormBuilder.field('ty) field) {
    FormLayout.field(form.config, field)
  }

  /** Draws a form around its fields and buttons. */
  function xhtml render_form(FormBuilder.form form, xhtml body) {
    WStyler.add(
      form.config.style.form_style,
      FormLayout.form(form.config.id, body, function() { form.on_submit(void) })
    )
  }

  /** A handler that sends the form. */
  function (Dom.event -> void) submit_action(FormBuilder.form form) {
    id = form.config.id
    function(_) { FormSending.request(id) }
  }

  /** Puts the cursor in a field. */
  function void focus_on(FormBuilder.field('ty) field) { Dom.give_focus(#{field.data.id}) }

  /** A field's value. The checks run again, since a browser can skip them: a value that fails gives `none`. */
  function option('ty) get_field_value(FormBuilder.field('ty) field) {
    match (FormLayout.verdict(field)) {
      case ~{success}: success
      case {failure: _}: none
    }
  }
}
