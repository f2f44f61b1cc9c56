/** `FormBuilder`, as it was before Opa 1.1.1. */
package stdlib.widgets.formbuilder

/** An older name for `FormBuilder.passwd_validator_spec`. */
type WFormBuilder.passwd_validator_spec = FormBuilder.passwd_validator_spec

/** An older name for `FormBuilder.field_value`. */
type WFormBuilder.field_value('ty) = FormBuilder.field_value('ty)

/** An older name for `FormBuilder.field_data`. */
type WFormBuilder.field_data = FormBuilder.field_data

/** An older name for `FormBuilder.field_accessor`. */
type WFormBuilder.field_accessor('ty) = FormBuilder.field_accessor('ty)

/** An older name for `FormBuilder.field_renderer`. */
type WFormBuilder.field_renderer('ty) = FormBuilder.field_renderer('ty)

/** An older name for `FormBuilder.field_validator`. */
type WFormBuilder.field_validator('ty) = FormBuilder.field_validator('ty)

/** An older name for `FormBuilder.field_converter`. */
type WFormBuilder.field_converter('ty) = FormBuilder.field_converter('ty)

/** An older name for `FormBuilder.field`. */
type WFormBuilder.field('ty) = FormBuilder.field('ty)

/** An older name for `FormBuilder.style`. */
type WFormBuilder.style = FormBuilder.style

/** An older name for `FormBuilder.field_ids`. */
type WFormBuilder.field_ids = FormBuilder.field_ids

/** An older name for `FormBuilder.field_rendering_data`. */
type WFormBuilder.field_rendering_data = FormBuilder.field_rendering_data

/** An older name for `FormBuilder.field_builder`. */
type WFormBuilder.field_builder = FormBuilder.field_builder

/** An older name for `FormBuilder.form_config`. */
type WFormBuilder.form_config = FormBuilder.form_config

/** An older name for `FormBuilder.form_data`. */
type WFormBuilder.form_data = FormBuilder.form_data

/** An older name for `FormBuilder.form`. */
type WFormBuilder.form = FormBuilder.form

/** The older `FormBuilder`. It differs in that `render_form` takes the function to call when the form is sent. */
module WFormBuilder {
  /** Bootstrap's looks, and a fresh id for each form. */
  FormBuilder.form_config default_form_config = {
    id: "",
    builder: default_field_builder,
    style: bootstrap_style
  }

  /** A form with those settings. */
  function FormBuilder.form mk_form_with(FormBuilder.form_config config) {
    FormBuilder.mk_form_with(ignore, config)
  }

  /** A form with the default settings. */
  function FormBuilder.form mk_form() { mk_form_with(default_form_config) }

  /** Draws a form that calls `on_submit` when it is sent and every field is right. */
  function xhtml render_form(
    FormBuilder.form form,
    xhtml body,
    (FormBuilder.form_data -> void) on_submit
  ) {
    FormBuilder.render_form({form with ~on_submit}, body)
  }

  empty_style = FormBuilder.empty_style
  bootstrap_style = FormBuilder.bootstrap_style
  empty_validator = FormBuilder.empty_validator
  empty_passwd_validator_spec = FormBuilder.empty_passwd_validator_spec
  password_validator = FormBuilder.password_validator
  equals_validator = FormBuilder.equals_validator
  merge_validators = FormBuilder.merge_validators
  string_accessor = FormBuilder.string_accessor
  string_converter = FormBuilder.string_converter
  selection_accessor = FormBuilder.selection_accessor
  email_accessor = FormBuilder.email_accessor
  uri_accessor = FormBuilder.uri_accessor
  render_text_input = FormBuilder.render_text_input
  render_text_area = FormBuilder.render_text_area
  render_passwd_input = FormBuilder.render_passwd_input
  render_combobox = FormBuilder.render_combobox
  text_field = FormBuilder.text_field
  passwd_field = FormBuilder.passwd_field
  email_field = FormBuilder.email_field
  uri_field = FormBuilder.uri_field
  desc_field_with = FormBuilder.desc_field_with
  desc_field = FormBuilder.desc_field
  select_combobox_field = FormBuilder.select_combobox_field
  field_data = FormBuilder.field_data
  mk_field = FormBuilder.mk_field
  add_validator = FormBuilder.add_validator
  add_hint = FormBuilder.add_hint
  set_id = FormBuilder.set_id
  set_initial_value = FormBuilder.set_initial_value
  make_required = FormBuilder.make_required
  make_required_with_default_msg = FormBuilder.make_required_with_default_msg
  default_field_builder = FormBuilder.default_field_builder
  render_field = FormBuilder.render_field
  submit_action = FormBuilder.submit_action
  focus_on = FormBuilder.focus_on
  get_field_value = FormBuilder.get_field_value
}
